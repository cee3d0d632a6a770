package io.github.unhinge.format.threemf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.ThreeMfText;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A slab of 20 × 10 × 5, and a cube of 10 that a slicer has put through its corner. */
class SlicerProjectTest {
    private static final Box SLAB = new Box(Vec3.ZERO, new Vec3(20, 10, 5));
    private static final Box CUBE = new Box(new Vec3(15, 5, -1), new Vec3(25, 15, 9));

    private static String object(int id, String metadata, Box... boxes) {
        return "<object id='" + id + "'>" + metadata
                + ThreeMfText.mesh(Stream.of(boxes)
                        .flatMap(box -> Models.boxFaces(box).stream())
                        .toList()) + "</object>";
    }

    private static Model prusa(String type) throws ModelException {
        return ModelFile.read(
                "a.3mf",
                ThreeMfText.pack(
                        object(1, "", SLAB, CUBE),
                        "<item objectid='1'/>",
                        "Metadata/Slic3r_PE_model.config",
                        "<config><object id='1'><volume firstid='0' lastid='11'><metadata key='volume_type' value='ModelPart'/></volume>"
                                + "<volume firstid='12' lastid='23'><metadata key='volume_type' value='" + type
                                + "'/></volume></object></config>"));
    }

    private static void assertOnlyTheSlabCounts(Model model, boolean cuts) {
        Assembly assembly = Models.assembly(model);
        assertThat(assembly.instances()).extracting(Instance::box).containsExactly(SLAB, CUBE);
        assertThat(Models.visible(model, null).instances())
                .extracting(Instance::box)
                .containsExactly(SLAB);
        assertThat(assembly.faceCount()).isEqualTo(12);
        assertThat(assembly.bounds().box()).isEqualTo(SLAB);

        Health health = Models.health(model);
        assertThat(health.volume()).isCloseTo(1000, within(1e-9));
        VisibleGeometry visible = Models.after(model, "show; section z -at 2");
        assertThat(visible.instances()).hasSize(2);
        assertThat(visible.section().area()).isCloseTo(200, within(1e-9));
        for (List<String> warnings :
                List.of(health.warnings(), visible.section().warnings())) {
            assertThat(warnings).hasSize(cuts ? 1 : 0).allMatch(warning -> warning.contains("is not subtracted"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ParameterModifier", "SupportBlocker", "SupportEnforcer", "NegativeVolume"})
    void aPrusaSlicerHelperIsInTheTreeButCountsForNothing(String type) throws ModelException {
        assertOnlyTheSlabCounts(prusa(type), type.equals("NegativeVolume"));
    }

    @Test
    void aSecondPrintedVolumeCounts() throws ModelException {
        assertThat(Models.health(prusa("ModelPart")).volume()).isCloseTo(2000, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"modifier_part", "support_blocker", "support_enforcer", "negative_part"})
    void aBambuStudioHelperIsInTheTreeButCountsForNothing(String type) throws ModelException {
        byte[] file = ThreeMfText.pack(
                object(1, "", SLAB) + object(2, "", CUBE)
                        + "<object id='3'><components><component objectid='1'/><component objectid='2'/></components></object>",
                "<item objectid='3'/>",
                "Metadata/model_settings.config",
                "<config><object id='3'><part id='1' subtype='normal_part'/><part id='2' subtype='" + type
                        + "'/></object></config>");
        assertOnlyTheSlabCounts(ModelFile.read("a.3mf", file), type.equals("negative_part"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"anti_overhang_mesh", "support_mesh", "infill_mesh", "cutting_mesh"})
    void aCuraHelperIsInTheTreeButCountsForNothing(String setting) throws ModelException {
        String metadata = "<metadatagroup><metadata name='cura:" + setting + "'>True</metadata></metadatagroup>";
        byte[] file = ThreeMfText.pack(
                object(1, metadata.replace("True", "False"), SLAB) + object(2, metadata, CUBE),
                "<item objectid='1'/><item objectid='2'/>");
        assertOnlyTheSlabCounts(ModelFile.read("a.3mf", file), false);
    }
}

package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.unhinge.testing.Corpus;
import io.github.unhinge.testing.QuadMeshes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopologyCallsTest {
    @TempDir
    Path folder;

    @Test
    void theSampleHasTheFaultsThatItWasGiven() throws IOException {
        JsonNode report = Call.of("topology", "samples/toadstool.obj", "--json").json();

        // Twenty segments of 4, 7, 3 and 7 bands of quads, and two leaves of 2 by 6.
        assertThat(report.get("quads").asInt()).isEqualTo(20 * 21 + 24);
        assertThat(report.get("triangles").asInt()).isEqualTo(20);
        assertThat(report.get("ngons").asInt()).isOne();
        assertThat(report.get("triangulated").asInt()).isEqualTo(2 * 444 + 20 + 18);
        assertThat(report.get("valences")).hasToString("{\"3\":20,\"4\":430,\"20\":1}");
        assertThat(report.at("/symmetry/axis").asText()).isEqualTo("x");
        assertThat(report.at("/symmetry/at").asDouble()).isZero();
        assertThat(report.at("/symmetry/unmatched").asInt()).isEqualTo(2);
        assertThat(report.get("textures")).hasToString("[{\"name\":\"toadstool.png\",\"width\":512,\"height\":512}]");
        assertThat(report.get("parts").findValuesAsText("name")).containsExactly("Cap", "Stem", "Mound", "Leaves");
        assertThat(report.get("parts").findValuesAsText("quads")).containsExactly("200", "140", "80", "24");
    }

    @Test
    void aMissingTextureHasNoSizeAndAModelWithoutUvsHasNone() throws IOException {
        Files.copy(Path.of("samples/toadstool.mtl"), folder.resolve("toadstool.mtl"));
        Path copy = Files.copy(Path.of("samples/toadstool.obj"), folder.resolve("toadstool.obj"));

        assertThat(Call.of("topology", copy, "--json").json().get("textures"))
                .hasToString("[{\"name\":\"toadstool.png\",\"width\":null,\"height\":null}]");
        assertThat(Call.of("topology", "samples/knot.obj", "--json")
                        .json()
                        .get("uv")
                        .isNull())
                .isTrue();
    }

    @Test
    void theTextSaysWhatItsFiguresRestOn() {
        assertThat(Call.of(
                                "topology",
                                "samples/toadstool.obj",
                                "--unit",
                                "cm",
                                "--non-planar",
                                "45",
                                "--tolerance",
                                "0.5")
                        .out())
                .contains("0 beyond 45°", "Symmetric across x = 0 cm, to within 0.5 cm.");
        assertThat(Call.of("topology", "samples/bearing-flange.step").out())
                .contains("tessellation, not from the file");
    }

    @Test
    void aWrongAngleAndAModelWithNoFacesAreRefused() throws IOException {
        Path line = Files.writeString(folder.resolve("line.obj"), "v 0 0 0\nv 1 0 0\nl 1 2\n");

        assertThat(Call.of("topology", "samples/knot.obj", "--non-planar", "120")
                        .err())
                .contains("--non-planar must be from 0 up to 90");
        assertThat(Call.of("topology", line).err()).contains("line.obj", "no faces");
    }

    @Test
    void aLoopIsSavedWithItsWorkspace() throws IOException {
        Path sheet = Files.writeString(folder.resolve("sheet.obj"), QuadMeshes.objText(QuadMeshes.grid(7, 5)));
        Path saved = folder.resolve("sheet.unhinge");
        assertThat(Call.of("camera", sheet, "--do", "measure loop 3.1 2.5 0", "--save", saved)
                        .exit())
                .isZero();

        JsonNode loop = Call.of("measure", saved, "--json").json().at("/measurements/0");
        assertThat(loop.get("kind").asText()).isEqualTo("loop");
        assertThat(loop.get("value").asDouble()).isEqualTo(5);
        assertThat(loop.get("edges").asInt()).isEqualTo(5);
        assertThat(loop.get("closed").asBoolean()).isFalse();
    }

    @Test
    void suzanneHasHerQuadsAndTriangles() throws IOException {
        JsonNode report =
                Call.of("topology", Corpus.file("obj/suzanne.obj"), "--json").json();

        assertThat(report.get("quads").asInt()).isEqualTo(468);
        assertThat(report.get("triangles").asInt()).isEqualTo(32);
        assertThat(report.at("/symmetry/unmatched").asInt()).isZero();
    }
}

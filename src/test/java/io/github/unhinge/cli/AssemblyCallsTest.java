package io.github.unhinge.cli;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Part;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.gltf.GltfBuilder;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.move.orientation.Turn;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.testing.ThreeMfText;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceSave;
import io.github.unhinge.workspace.source.ModelOpener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several files, their units and their tree, through the command line. */
class AssemblyCallsTest {
    private static final Path FIXTURES = Path.of("src/test/resources/io/github/unhinge/release1");

    @TempDir
    Path folder;

    /** A box of 10 × 20 × 30 in millimetres. */
    private Path block;

    /** A triangle of 1 × 2 in metres. */
    private Path sail;

    /** Two cubes in no unit: the base from 0 to 2, and the lid of 1 on top. */
    private Path jar;

    @BeforeEach
    void writeModels() throws IOException {
        block = Files.write(
                folder.resolve("block.3mf"),
                ThreeMfText.pack(
                        "<object id='1' name='Block'>"
                                + ThreeMfText.mesh(Models.boxFaces(new Box(Vec3.ZERO, new Vec3(10, 20, 30))))
                                + "</object>",
                        "<item objectid='1'/>"));
        sail = Files.write(
                folder.resolve("sail.glb"),
                GltfBuilder.triangle().binary(GltfBuilder.ONE_NODE + "," + GltfBuilder.mesh("")));
        jar = Files.writeString(
                folder.resolve("jar.obj"),
                "o base\n" + Models.boxText(Vec3.ZERO, new Vec3(2, 2, 2)) + "o lid\n"
                        + Models.boxText(new Vec3(0, 2, 0), new Vec3(1, 3, 1)));
    }

    private static Vec3 vector(JsonNode json) {
        return new Vec3(
                json.get(0).asDouble(), json.get(1).asDouble(), json.get(2).asDouble());
    }

    private static Workspace open(Path file) throws ModelException, MovedModelException {
        return LoadedFile.of(List.of(file), null, ModelOpener.USUAL).start(null, Randoms.PANE);
    }

    private static List<String> shown(Workspace workspace, ViewState state) {
        return workspace.inspector().visible(state.inspection().visibility()).instances().stream()
                .map(Instance::partName)
                .toList();
    }

    @Test
    void laterFilesAreConvertedToTheFirstOnesUnitWhereBothStateOne() throws IOException {
        JsonNode json = Call.of("info", block, sail, jar, "--json").json();
        assertThat(json.get("unit").asText()).isEqualTo("mm");
        assertThat(json.get("faces").asInt()).isEqualTo(12 + 1 + 12);
        assertThat(json.get("tree"))
                .extracting(top -> top.get("path").asText())
                .containsExactly("/block.3mf", "/sail.glb", "/jar.obj");
        assertClose(vector(json.at("/tree/1/bounds/max")), 1000, 2000, 0);
        assertClose(vector(json.at("/tree/2/bounds/max")), 2, 3, 2);
        assertClose(vector(Call.of("info", sail, block, "--json").json().at("/bounds/max")), 1, 2, 0.03);
        assertClose(vector(Call.of("info", jar, sail, "--json").json().at("/bounds/max")), 2, 3, 2);
    }

    @Test
    void aFileThatIsGivenTwiceHasTwoPaths() throws IOException {
        JsonNode json = Call.of("check", block, block, "--json").json();
        assertThat(json.get("bodies"))
                .extracting(
                        body -> body.get("path").asText(),
                        body -> Math.round(body.get("volume").asDouble()))
                .containsExactly(tuple("/block.3mf/Block", 6000L), tuple("/block.3mf[2]/Block", 6000L));
        assertThat(json.at("/warnings/0").asText()).contains("overlap");
    }

    @Test
    void aUnitThatTheFileContradictsIsWarnedOfUnlessItIsForced() throws IOException {
        Call ignored = Call.of("info", sail, "--unit", "mm", "--json");
        assertThat(ignored.json().get("unit").asText()).isEqualTo("m");
        assertThat(ignored.err()).contains("--unit mm is ignored", "--force-unit");
        assertThat(ignored.json().get("warnings")).hasSize(1);
        assertThat(Call.of("info", sail, "--unit", "m").err()).isEmpty();

        Call forced = Call.of("info", sail, "--force-unit", "mm", "--json");
        assertThat(forced.json().get("unit").asText()).isEqualTo("mm");
        assertClose(vector(forced.json().at("/bounds/max")), 1, 2, 0);
        assertThat(forced.err()).isEmpty();
    }

    @Test
    void aDisplayUnitConvertsWhatPeopleReadAndNotTheJson() throws IOException {
        assertThat(Call.of("check", block, "--display-unit", "cm").out()).contains("1 × 2 × 3 cm", "22 cm²", "6 cm³");
        assertThat(Call.of("measure", block, "--display-unit", "in", "--do", "measure distance 0 0 0 50.8 0 0")
                        .out())
                .contains("2 in");
        assertThat(Call.of("check", block, "--display-unit", "cm", "--json")
                        .json()
                        .get("volume")
                        .asDouble())
                .isCloseTo(6000, within(1e-9));
    }

    @Test
    void theTreeMarksHiddenNodesAndTheTotalsLeaveThemOut() throws IOException {
        String sheet = ThreeMfText.mesh(List.of(List.of(Vec3.ZERO, Vec3.X, new Vec3(0, 2, 0))));
        String resources = "<object id='1' name='Sail'>" + sheet + "</object>"
                + "<object id='2' name='Sail'><metadatagroup><metadata name='cura:anti_overhang_mesh'>True</metadata></metadatagroup>"
                + sheet + "</object>"
                + "<object id='3' name='Mast'><components><component objectid='1'/><component objectid='2'"
                + ThreeMfText.shift(7, 0, 0) + "/></components></object>";
        Path file = Files.write(
                folder.resolve("rig.3mf"),
                ThreeMfText.pack(resources, "<item objectid='3'" + ThreeMfText.shift(0, 0, 5) + "/>"));
        JsonNode json = Call.of("info", file, "--json").json();
        assertThat(json.get("faces").asInt()).isEqualTo(1);
        assertClose(vector(json.at("/bounds/max")), 1, 2, 5);
        assertThat(json.at("/tree/0/children/0/children")).containsExactlyElementsOf(new ObjectMapper().readTree("""
    [{"name": "Sail", "path": "/rig.3mf/Mast/Sail", "faces": 1, "hidden": false, "children": [],
      "bounds": {"min": [0.0, 0.0, 5.0], "max": [1.0, 2.0, 5.0]}},
     {"name": "Sail", "path": "/rig.3mf/Mast/Sail[2]", "faces": 1, "hidden": true, "children": [],
      "bounds": {"min": [7.0, 0.0, 5.0], "max": [8.0, 2.0, 5.0]}}]"""));
    }

    @Test
    void measurementsOfAnExplodedModelAreOfTheAssembledOneAndSaySo() throws IOException {
        JsonNode json = Call.of(
                        "measure", jar, "--json", "--do", "explode 1; measure distance 0 0 0 0 3 0; section z -at 0.5")
                .json();
        assertThat(json.at("/measurements/0/value").asDouble()).isEqualTo(3);
        assertThat(json.at("/section/area").asDouble()).isCloseTo(5, within(1e-9));
        assertThat(json.at("/warnings/0").asText()).contains("assembled");
    }

    @Test
    void aWorkspaceHoldsEveryFileWithItsUnitAndHowItsPartsAreShown() throws Exception {
        Path saved = folder.resolve("all.unhinge");
        Call.of(
                        "camera",
                        block,
                        sail,
                        jar,
                        "--force-unit",
                        "in",
                        "--display-unit",
                        "cm",
                        "--json",
                        "--save",
                        saved,
                        "--do",
                        "hide /sail.glb; see-through lid; explode 0.25; hide base; undo")
                .json();
        String text = Files.readString(saved);
        assertThat(new ObjectMapper().readTree(text).get("version").asInt()).isEqualTo(3);

        Workspace read = open(saved);
        assertThat(read.document().models())
                .extracting(Model::name, Model::unit)
                .containsExactly(tuple("block.3mf", Unit.IN), tuple("sail.glb", Unit.IN), tuple("jar.obj", Unit.IN));
        assertThat(read.units()).isEqualTo(new Units(Unit.IN, Unit.CM));
        assertThat(shown(read, read.state())).containsExactly("Block", "base", "lid");
        assertThat(shown(read, read.history().next().state())).containsExactly("Block", "lid");
        assertThat(read.state().inspection().seeThrough().in(read.assembly()).stream())
                .containsExactly(3);
        assertThat(read.state().inspection().explode()).isEqualTo(0.25);
        assertThat(read.isModified()).isFalse();
        WorkspaceSave.save(read.snapshot(), saved);
        assertThat(Files.readString(saved)).isEqualTo(text);
    }

    @Test
    void anAddedFileThatIsMissingKeepsItsPlaceUntilItComesBack() throws Exception {
        Path saved = folder.resolve("all.unhinge");
        Call.of("camera", block, jar, sail, "--json", "--save", saved, "--do", "hide /jar.obj/lid /sail.glb")
                .json();
        Path away = Files.move(jar, folder.resolve("away"));

        Call refused = Call.of("info", saved, "--json");
        assertThat(refused.exit()).isEqualTo(1);
        assertThat(refused.err()).contains("jar.obj");

        Workspace without = open(saved);
        assertThat(without.assembly().tops())
                .extracting(
                        Part::name, top -> without.assembly().instancesOf(top).size())
                .containsExactly(tuple("block.3mf", 1), tuple("jar.obj", 0), tuple("sail.glb", 1));
        assertThat(without.document().warnings()).singleElement().asString().contains("jar.obj");
        assertThat(shown(without, without.state())).containsExactly("Block");
        without.run(new Turn(Turn.Kind.ROLL, 5));
        WorkspaceSave.save(without.snapshot(), saved);

        Files.move(away, jar);
        Workspace back = open(saved);
        assertThat(shown(back, back.state())).containsExactly("Block", "base");
    }

    /** Release 1 saved this from the chapel, with the moves that are listed here. */
    @Test
    void aWorkspaceOfReleaseOneShowsTheSamePartsAtEveryEntry() throws Exception {
        Workspace read = open(FIXTURES.resolve("hidden-parts.unhinge"));
        assertThat(read.history().entries())
                .extracting(entry ->
                        (entry.move() == null ? "" : entry.move().text().replace("\"", "")) + ": "
                                + String.join(" ", shown(read, entry.state())))
                .containsExactly(
                        ": Floor Columns Arcades Vault Apse Altar",
                        "hide Vault Apse: Floor Columns Arcades Altar",
                        "show Apse: Floor Columns Arcades Apse Altar",
                        "isolate Vault Altar: Vault Altar",
                        "show Floor: Floor Vault Altar",
                        "hide Vault: Floor Altar",
                        "isolate Columns Floor: Floor Columns",
                        "show: Floor Columns Arcades Vault Apse Altar",
                        "hide Floor: Columns Arcades Vault Apse Altar",
                        "hide Columns: Floor");
        assertThat(shown(read, read.state())).containsExactly("Floor");
    }
}

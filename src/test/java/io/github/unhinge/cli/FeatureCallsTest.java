package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.samples.BearingFlange;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureCallsTest {
    private static final String FLANGE = "samples/bearing-flange.step";

    @TempDir
    Path folder;

    @Test
    void featuresListsPlanesCylindersAndHoles() throws IOException {
        JsonNode json = Call.of("features", FLANGE, "--json").json();
        assertThat(json.get("exact").asBoolean()).isTrue();
        assertThat(json.get("planes").get(0).fieldNames()).toIterable().contains("point", "normal", "area");
        assertThat(json.get("cylinders").get(0).fieldNames())
                .toIterable()
                .contains("point", "axis", "diameter", "sweep", "concave");
        assertThat(json.get("holes").size()).isEqualTo(9);
        assertThat(json.get("holes").get(8).toString())
                .contains("\"centre\":[0.0,0.0,14.0]", "\"diameter\":22.0", "\"depth\":28.0", "\"through\":true");
        assertThat(Call.of("features", "samples/bracket.obj", "--json")
                        .json()
                        .get("exact")
                        .asBoolean())
                .isFalse();
        assertThat(Call.of("features", FLANGE).out()).contains("4 × Ø6.6 mm through");
        assertThat(Call.of("features", FLANGE, "--json", "--csv").exit()).isEqualTo(2);
    }

    @Test
    void everyListOfHolesSaysThatATaperedOneIsLeftOut() throws IOException {
        List<Triangle> ring = Parts.trianglesOf(Models.assembly(Parts.turned(24, 9, 0, 9, 20, 4.5, 20, 3.5, 0))
                .instances()
                .get(0));
        String file = Files.writeString(
                        folder.resolve("taper.stl"),
                        Models.stlText(
                                "taper", ring.stream().map(Triangle::corners).toList()))
                .toString();
        String remark = "1 round concave face was not recognised";
        assertThat(Call.of("features", file).out()).contains(remark, "about Ø8 at (0, 0, 10)");
        assertThat(Call.of("features", file, "--json")
                        .json()
                        .at("/unrecognised/0/diameter")
                        .asDouble())
                .isCloseTo(8, within(1e-3));
        assertThat(Call.of("features", file, "--drillings-csv").err()).contains(remark);
        String sheet = folder.resolve("taper.svg").toString();
        assertThat(Call.of("render", file, "-o", sheet, "--hole-table").err()).contains(remark);
    }

    @Test
    void featuresLeavesAFilesAnnotationsUnread() throws IOException {
        String text = Files.readString(Path.of(FLANGE));
        int end = text.lastIndexOf("ENDSEC;");
        String file = Files.writeString(
                        folder.resolve("annotated.step"),
                        text.substring(0, end) + "#9000001=DRAUGHTING_CALLOUT('',(#9000002));\n" + text.substring(end))
                .toString();
        assertThat(Call.of("pmi", file).err()).contains("damaged or unknown PMI annotation");
        Call features = Call.of("features", file);
        assertThat(features.err()).isEmpty();
        assertThat(features.out()).contains("4 × Ø6.6 mm through");
    }

    @Test
    void aCounterboredHoleIsOneDrilling() throws IOException {
        JsonNode drillings = Call.of("features", FLANGE, "--json").json().get("drillings");
        assertThat(drillings).hasSize(5);
        assertThat(drillings.get(0).toString())
                .contains("\"mouth\":[-35.0,-20.0,10.0]", "\"counterbore\":{\"diameter\":11.0,\"depth\":4.0}")
                .contains("\"countersink\":null", "\"hint\":\"M6 clearance\"");
        assertThat(Call.of("features", FLANGE, "--drillings-csv").out().lines())
                .hasSize(6)
                .contains("A1,\"Bearing flange\",6.6,10,true,-35,-20,5,0,0,1,mm,false,-35,-20,10,11,4,,,,,"
                        + "\"Ø6.6 through ⌴ Ø11 ↧ 4\",\"M6 clearance\",\"\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"=1+1|\"'=1+1\"", "007|\"'007\"", "a,\"b\"|\"a,\"\"b\"\"\""})
    void aPartsNameStaysTextInCsv(String name, String cell) throws IOException {
        Path step =
                Files.writeString(folder.resolve("a.step"), BearingFlange.step().replace("Bearing flange", name));
        assertThat(Call.of("features", step, "--csv").out().lines().skip(1).findFirst())
                .contains("A1," + cell + ",6.6,6,true,-35,-20,3,0,0,1,mm,false");
    }

    @Test
    void aModelWithNoFacesIsRefused() throws IOException {
        Call call = Call.of("features", Files.writeString(folder.resolve("line.obj"), "v 0 0 0\nv 1 0 0\nl 1 2\n"));
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).contains("line.obj: the model has no faces");
    }

    @Test
    void measurementsKeepTheirNamesInAWorkspaceAndGoStaleWithTheirModel() throws IOException {
        Path model = Files.writeString(folder.resolve("a.obj"), Models.boxText(Vec3.ZERO, new Vec3(3, 4, 12)));
        Path saved = folder.resolve("a.unhinge");
        assertThat(Call.of(
                                "camera",
                                model,
                                "--save",
                                saved,
                                "--do",
                                "measure between 1 1 0 1 1 12; label 1 -name \"wall\" -at 5 5 5; note 1 1 0 -text base")
                        .exit())
                .isZero();
        JsonNode first =
                Call.of("measure", saved, "--json").json().get("measurements").get(0);
        assertThat(first.toString())
                .contains("\"kind\":\"between\"", "\"value\":12.0", "\"minimum\":12.0", "\"name\":\"wall\"");

        Files.writeString(model, Models.boxText(Vec3.ZERO, new Vec3(3, 4, 12.6)));
        JsonNode after = Call.of("measure", saved, "--json").json();
        assertThat(after.get("measurements").get(0).has("value")).isFalse();
        assertThat(after.get("warnings").toString())
                .contains("measurement 1 is stale")
                .doesNotContain("measurement 2");
    }

    @Test
    void autoDimensionGivesTheOverallSizesAndEveryHole() throws IOException {
        Path svg = folder.resolve("a.svg");
        assertThat(Call.of(
                                "render",
                                FLANGE,
                                "-o",
                                svg,
                                "--auto-dimension",
                                "--precision",
                                "1",
                                "--material",
                                "S235 <JR> & co",
                                "--revision",
                                "C2",
                                "--date",
                                "2026-12-24")
                        .err())
                .isEmpty();
        // A symbol is an element of its own, so the pieces of its line are joined.
        assertThat(Files.readString(svg)
                        .replaceAll("</text>\\s<path[^>]*>\\s<text[^>]*>([⌴↧])</text>\\s<text[^>]*>", "$1"))
                .contains(
                        ">90.0<",
                        ">60.0<",
                        ">28.0<",
                        "4 × Ø6.6 through",
                        "Ø6.6 through ⌴ Ø11.0 ↧ 4.0",
                        "Ø22.0 through",
                        ">A4<",
                        "S235 &lt;JR&gt; &amp; co",
                        ">C2<",
                        "2026-12-24");
    }

    /** Each entity's type, with its radius if it has one. */
    private List<String> dxfOf(Object model, String... options) throws IOException {
        Path dxf = folder.resolve("a.dxf");
        assertThat(Call.of(Stream.concat(Stream.of("render", model, "-o", dxf), Stream.of(options))
                                .toArray())
                        .err())
                .isEmpty();
        JsonNode size = Call.of("info", dxf, "--json").json().get("bounds");
        assertThat(size.get("max").get(0).asDouble() - size.get("min").get(0).asDouble())
                .isCloseTo(90, within(1e-4));
        return Pattern.compile("(LINE|ARC|CIRCLE)\r\n(?:8\r\n0\r\n10\r\n.*\r\n20\r\n.*\r\n30\r\n0\r\n40\r\n(.*))?")
                .matcher(Files.readString(dxf))
                .results()
                .map(found -> found.group(1)
                        + (found.group(2) == null ? "" : " " + NumberText.brief(Double.parseDouble(found.group(2)))))
                .toList();
    }

    @Test
    void aFlatViewOrASectionIsWrittenAtFullSizeWithTrueArcs() throws IOException {
        Path stl = Files.writeString(
                folder.resolve("a.stl"),
                Models.stlText(
                        "a",
                        Parts.trianglesOf(Models.assembly(Parts.flangeStl())
                                        .material()
                                        .get(0))
                                .stream()
                                .map(Triangle::corners)
                                .toList()));
        List<String> outline = Stream.concat(
                        Stream.of("LINE", "ARC 10", "CIRCLE 3.3")
                                .flatMap(each -> Collections.nCopies(4, each).stream()),
                        Stream.of("CIRCLE 11"))
                .toList();
        for (Object model : List.of(FLANGE, stl)) {
            assertThat(dxfOf(model, "--view", "bottom")).containsExactlyInAnyOrderElementsOf(outline);
            assertThat(dxfOf(model, "--do", "section z -at 2.3")).containsExactlyInAnyOrderElementsOf(outline);
        }
        assertThat(Call.of("render", FLANGE, "-o", folder.resolve("b.dxf")).err())
                .contains("b.dxf: a DXF holds one orthographic view or a section");
    }
}

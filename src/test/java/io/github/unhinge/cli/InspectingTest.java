package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InspectingTest {
    private static final String PULLEY = "samples/damaged-pulley.stl";

    @TempDir
    Path folder;

    private Path cube() throws IOException {
        return Files.writeString(folder.resolve("cube.obj"), Models.triangleCubeText());
    }

    private int[] render(Object... options) throws IOException {
        Path png = folder.resolve("out.png");
        Call call =
                Call.of(Stream.concat(Stream.of("render", PULLEY, "-o", png, "--size", "400x300"), Stream.of(options))
                        .toArray());
        assertThat(call.exit()).as(call.err()).isZero();
        return Scenes.pixels(ImageIO.read(png.toFile()));
    }

    @Test
    void checkPrintsEveryKeyAndExitsWithThreeForDefects() throws IOException {
        JsonNode sound = Call.of("check", cube(), "--json").json();
        assertThat(sound.fieldNames())
                .toIterable()
                .contains(
                        "watertight",
                        "shells",
                        "boundaryEdges",
                        "holes",
                        "nonManifoldEdges",
                        "flippedEdges",
                        "degenerateFaces",
                        "duplicateFaces",
                        "area",
                        "volume");
        assertThat(sound.get("volume").asDouble()).isCloseTo(1, within(1e-12));

        Call damaged = Call.of("check", PULLEY, "--json");
        assertThat(damaged.exit()).isEqualTo(3);
        assertThat(new ObjectMapper().readTree(damaged.out()).get("volume").isNull())
                .isTrue();
        assertThat(Call.of("check", PULLEY, "--unit", "mm").out()).contains("mm²", "Hole, ");
    }

    @Test
    void checkSaysThatItNeedsFaces() throws IOException {
        assertThat(Call.of("check", Files.writeString(folder.resolve("line.obj"), "v 0 0 0\nv 1 0 0\nl 1 2"))
                        .err())
                .contains("no faces");
    }

    @Test
    void measurePrintsMeasurementsTheSectionAndPicks() throws IOException {
        JsonNode json = Call.of(
                        "measure",
                        cube(),
                        "--json",
                        "--pick",
                        "480,270",
                        "--pick",
                        "1,1",
                        "--do",
                        "view front; measure distance 0 0 0 3 4 12; section z -at 0.5")
                .json();
        assertThat(Stream.of(
                                "/measurements/0/value",
                                "/measurements/0/delta/2",
                                "/section/length",
                                "/section/area",
                                "/section/closed")
                        .map(key -> json.at(key).asDouble()))
                .containsExactly(13.0, 12.0, 4.0, 1.0, 1.0);
        assertThat(json.at("/picks/0/point/0").asDouble()).isCloseTo(0.5, within(1e-9));
        assertThat(json.at("/picks/1").isNull()).isTrue();
    }

    @Test
    void everyDisplayOptionAndInspectingMoveChangesThePicture() throws IOException {
        List<String> calls = List.of(
                "--theme|light",
                "--style|hidden",
                "--style|outline",
                "--style|shaded",
                "--style|outline|--crease|2",
                "--style|outline|--hidden-lines|dashed",
                "--pane-style|top=shaded",
                "--dimensions",
                "--defects",
                "--compare",
                "--wipe|0.4",
                "--handles",
                "--stage|0",
                "--stage|3.5",
                "--do|section x",
                "--do|section x; section flip",
                "--do|measure angle 0 0 0 9 0 0 9 9 0");
        Set<Integer> pictures = new HashSet<>();
        for (String call : calls) {
            assertThat(pictures.add(Arrays.hashCode(render((Object[]) call.split("\\|", -1)))))
                    .as(call)
                    .isTrue();
        }
        assertThat(render("--renderer", "raster")).isNotEqualTo(render("--renderer", "java2d"));
    }

    @ParameterizedTest
    @CsvSource({
        "--stage, 4.5",
        "--stage, NaN",
        "--crease, -1",
        "--wipe, 2",
        "--style, smooth",
        "--pane-style, left=wire"
    })
    void aValueOutOfRangeIsAWrongCall(String option, String value) {
        assertThat(Call.of("render", PULLEY, "-o", folder.resolve("out.png"), option, value)
                        .exit())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hide wheel|no part \"wheel\"",
                "isolate|needs the name",
                "unmeasure 1|no measurement 1",
                "section flip|no section",
                "measure angle 0 0 0 1 1 1|takes 9 numbers, not 6",
                "section-plane -point 0 0 0 -normal 0 0 0|not zero",
                "aim|needs -eye"
            })
    void anImpossibleInspectionIsRefusedWithItsCause(String move, String cause) throws IOException {
        Call call = Call.of("measure", cube(), "--do", move);
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).contains(cause);
    }

    @Test
    void benchPrintsEveryKey() throws IOException {
        JsonNode json = Call.of("bench", cube(), "--json", "--size", "200x120").json();
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly("edges", "loadMs", "frameMs", "quadFrameMs", "hiddenFrameMs", "dragFrameP95Ms");
        assertThat(json.get("edges").asInt()).isEqualTo(18);
        assertThat(json).allMatch(value -> value.asDouble() > 0);
    }

    @Test
    void aDrawingNamesOnlyThePartsThatItShowsAndNoSizeThatIsCutShort() throws IOException {
        Path svg = folder.resolve("pinion.svg");
        assertThat(Call.of("render", "samples/gears.obj", "-o", svg, "--do", "isolate Pinion")
                        .exit())
                .isZero();
        assertThat(Files.readString(svg)).contains("Pinion", ">19<").doesNotContain("Wheel");
        assertThat(Call.of("render", "samples/gears.obj", "-o", svg, "--do", "section z", "--view", "side")
                        .exit())
                .isZero();
        assertThat(Files.readString(svg)).doesNotContain(">19<");
        assertThat(Call.of("render", "samples/gears.obj", "-o", svg, "--do", "section z")
                        .exit())
                .isZero();
        assertThat(Files.readString(svg)).contains(">19<", "SECTION A–A");
    }

    @Test
    void anOptionForAPaneThatIsNotDrawnIsWarnedOf() {
        assertThat(Call.of("render", PULLEY, "-o", folder.resolve("out.png"), "--view", "front", "--compare")
                        .err())
                .contains("--compare has no effect");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bracket", "gears", "knot"})
    void theSolidSamplesAreSound(String sample) {
        assertThat(Call.of("check", "samples/" + sample + ".obj").exit()).isZero();
    }
}

package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
    private static final String MATERIALS = "newmtl red\nKd 1 0 0\n";

    @TempDir
    Path folder;

    private Path model;

    /** A red brick from the origin to 10, 20, 30, and a cube beside it. */
    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("paint.mtl"), MATERIALS);
        model = Files.writeString(
                folder.resolve("in.obj"),
                "mtllib paint.mtl\no Brick\nusemtl red\n" + Models.boxText(Vec3.ZERO, new Vec3(10, 20, 30)) + "o Cube\n"
                        + Models.boxText(new Vec3(10, 0, 0), new Vec3(15, 5, 5)));
    }

    private Call convert(String output, Object... more) {
        return Call.of(Stream.concat(Stream.of("convert", model, "-o", folder.resolve(output)), Stream.of(more))
                .toArray());
    }

    private JsonNode info(String output) throws IOException {
        return Call.of("info", folder.resolve(output), "--json").json();
    }

    private void assertBounds(String output, double... minAndMax) throws IOException {
        JsonNode bounds = info(output).get("bounds");
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(i ->
                                bounds.get(i < 3 ? "min" : "max").get(i % 3).asDouble())
                        .toArray())
                .containsExactly(minAndMax, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.stl", "a.3MF", "a.glb", "a b#.obj"})
    void onlyTheShownPartsAreWrittenAndWhereTheyAreShown(String output) throws IOException {
        assertThat(convert(output, "--do", "hide Cube").exit()).isZero();
        assertBounds(output, 0, 0, 0, 10, 20, 30);
        assertThat(convert(output, "--do", "explode 1").exit()).isZero();
        JsonNode bounds = info(output).get("bounds");
        assertThat(bounds.get("max").get(0).asDouble()
                        - bounds.get("min").get(0).asDouble())
                .isGreaterThan(15.5);
    }

    @Test
    void aGlbIsInMetresWithYUp() throws IOException {
        assertThat(convert("a.glb", "--unit", "mm", "--up", "z").err()).isEmpty();
        assertBounds("a.glb", 0, 0, -0.02, 0.015, 0.03, 0);
        assertThat(convert("a.glb").err()).contains("written as metres; give it with --unit");
        assertBounds("a.glb", 0, 0, 0, 15, 20, 30);
    }

    @Test
    void theOtherFormatsKeepTheCoordinatesUnlessAskedToTurnOrConvertThem() throws IOException {
        assertThat(convert("a.3mf", "--unit", "in").err()).contains("unless you give --upright");
        assertBounds("a.3mf", 0, 0, 0, 15, 20, 30);
        assertThat(info("a.3mf").get("unit").asText()).isEqualTo("in");
        assertThat(convert("a.stl", "--unit", "cm").err()).contains("in cm, which an STL cannot state");
        assertBounds("a.stl", 0, 0, 0, 15, 20, 30);
        assertThat(convert("a.3mf", "--unit", "cm", "--display-unit", "mm", "--upright")
                        .err())
                .isEmpty();
        assertBounds("a.3mf", 0, -300, 0, 150, 0, 200);
    }

    @Test
    void aFinerQualityGivesMoreTriangles() throws IOException {
        model = Path.of("samples/bearing-flange.step");
        convert("coarse.stl", "--quality", "coarse");
        convert("fine.stl", "--quality", "fine");
        assertThat(info("fine.stl").get("faces").asInt())
                .isGreaterThan(info("coarse.stl").get("faces").asInt());
    }

    @Test
    void coloursAreTheFilesOrOneForEachPartOrNone() {
        convert("file.obj");
        convert("parts.obj", "--colours", "parts");
        convert("none.obj", "--colours", "none");
        assertThat(folder.resolve("file.mtl")).content().containsOnlyOnce("Kd").contains("Kd 1 0 0");
        assertThat(folder.resolve("parts.mtl"))
                .content()
                .containsSubsequence("Kd", "Kd")
                .doesNotContain("Kd 1 0 0");
        assertThat(folder.resolve("none.mtl")).doesNotExist();
    }

    @Test
    void aSectionAndSeeingThroughAreSaidToHaveNoEffect() {
        assertThat(convert("a.obj", "--do", "section x; see-through Cube").err())
                .contains("the section is not applied", "written opaque");
    }

    @Test
    void neitherAnObjNorItsMaterialsReplaceAnInput() throws IOException {
        String before = Files.readString(model);
        for (String output : List.of("in.obj", "paint.obj")) {
            Call call = convert(output);
            assertThat(call.exit()).isOne();
            assertThat(call.err()).contains("which is in use");
        }
        assertThat(model).hasContent(before);
        assertThat(folder.resolve("paint.mtl")).hasContent(MATERIALS);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void anotherModelsMaterialsAreKeptAndAnObjsOwnAreReplaced() throws IOException {
        Path library = Files.writeString(folder.resolve("a.mtl"), "newmtl mine\n");
        assertThat(convert("a.obj").err()).contains("a.mtl: cannot be written", "another model's materials");
        assertThat(library).hasContent("newmtl mine\n");
        assertThat(folder.resolve("a.obj")).doesNotExist();
        Files.writeString(folder.resolve("a.obj"), "mtllib a.mtl\n");
        assertThat(convert("a.obj").exit()).isZero();
        assertThat(library).content().contains("Kd 1 0 0");
    }

    @Test
    void aRefusedCallLeavesTheOldFile() throws IOException {
        Path old = Files.writeString(folder.resolve("a.obj"), "old");
        Files.createDirectory(folder.resolve("a.mtl"));
        assertThat(convert("a.obj").err()).contains("a.mtl: cannot be written");
        assertThat(convert("a.obj", "--do", "hide Brick Cube").err()).contains("no part is shown");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(4);
    }

    @Test
    void anotherExtensionIsAWrongCall() {
        Call call = convert("a.step");
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("must end in .stl, .3mf, .glb or .obj");
    }
}

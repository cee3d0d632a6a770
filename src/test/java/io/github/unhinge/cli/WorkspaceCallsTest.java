package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.Models;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceCallsTest {
    @TempDir
    Path folder;

    private Path model;
    private Path saved;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("box.obj"), Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        saved = folder.resolve("box.unhinge");
    }

    private byte[] render(Path file, String move) throws IOException {
        Path picture = folder.resolve("view.png");
        Call call = Call.of("render", file, "-o", picture, "--size", "160x90", "--view", "perspective", "--do", move);
        assertThat(call.err()).isEmpty();
        return Files.readAllBytes(picture);
    }

    @Test
    void tenNamedViewsComeBackExactlyAndRenderByNameAndARecallIsOneEntry() throws IOException {
        List<String> moves = IntStream.range(0, 10)
                .mapToObj(i -> "view iso; frame -size 160 90; tumble -aa " + (17.3 * i) + "; zoom 1." + i)
                .toList();
        String script = IntStream.range(0, 10)
                .mapToObj(i -> moves.get(i) + "\nname-view \"View " + i + "\"\n")
                .collect(Collectors.joining());
        assertThat(Call.withInput(script, "camera", model, "--script", "-", "--save", saved)
                        .err())
                .isEmpty();
        for (int i = 0; i < 10; i++) {
            String recall = "recall \"View " + i + "\"";
            assertThat(Call.of("camera", saved, "--do", recall, "--json").json())
                    .isEqualTo(Call.of("camera", model, "--do", moves.get(i), "--json")
                            .json());
            assertThat(render(saved, recall)).isEqualTo(render(model, moves.get(i)));
        }
        assertThat(Call.of("camera", saved, "--do", "recall \"View 3\"; undo", "--json")
                        .json())
                .isEqualTo(Call.of("camera", saved, "--json").json());
    }

    @Test
    void everyCommandTakesAWorkspaceWithItsUnitAndItsMeasurements() throws IOException {
        Call.of(
                "render",
                model,
                "-o",
                folder.resolve("a.png"),
                "--size",
                "64x64",
                "--unit",
                "in",
                "--style",
                "outline",
                "--do",
                "measure distance 0 0 0 3 4 0",
                "--save",
                saved);
        assertThat(saved).content().contains("\"file\": \"box.obj\"", "\"front\": \"outline\"");
        assertThat(Call.of("info", saved, "--json").json().get("unit").asText()).isEqualTo("in");
        assertThat(Call.of("info", saved, "--json", "--unit", "m")
                        .json()
                        .get("unit")
                        .asText())
                .isEqualTo("m");
        assertThat(Call.of("check", saved, "--json").json().get("volume").asDouble())
                .isCloseTo(6, within(1e-12));
        assertThat(Call.of("measure", saved).out()).contains("5 in");
    }

    @Test
    void aMovedModelIsAskedForByAnOption() throws IOException {
        Call.of("camera", model, "--save", saved);
        Path moved = Files.move(model, folder.resolve("moved.obj"));
        assertThat(Call.of("info", saved))
                .isEqualTo(new Call(
                        1,
                        "",
                        "unhinge: " + saved + ": its model is not at box.obj; say where it is with --model"
                                + System.lineSeparator()));
        Call.of("camera", saved, "--model", moved, "--save", saved);
        assertThat(Call.of("info", saved).exit()).isZero();
    }

    /** Every file in the folder with its bytes, to show that a refused call has changed nothing. */
    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private void assertRefused(String cause, Object... words) throws IOException {
        Map<Path, String> before = contents();
        Call call = Call.of(words);
        assertThat(call.err()).contains(cause).hasLineCount(1);
        assertThat(call.exit()).isEqualTo(1);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void savingOverAnotherModelsWorkspaceWarnsOfItsBackup() {
        Call.of("camera", model, "--do", "name-view mine", "--save", saved);
        Path backup = folder.resolve("box.backup-1.unhinge");

        Call call = Call.of("camera", "samples/gears.obj", "--save", saved);

        assertThat(call.exit()).isZero();
        assertThat(call.err()).contains("warning", backup.toString()).hasLineCount(1);
        assertThat(Call.of("camera", backup, "--do", "recall mine").exit()).isZero();
    }

    @Test
    void aModelBesideItsWorkspaceIsUsedWithANotice() throws IOException {
        Path apart = Files.createDirectory(folder.resolve("apart")).resolve("box.unhinge");
        Call.of("camera", model, "--save", apart);

        Call call = Call.of("info", Files.copy(apart, saved));

        assertThat(call.out()).isEqualTo(Call.of("info", model).out());
        assertThat(call.err()).contains("not at ../box.obj", "beside it is used");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noOutputReplacesAnInputOrTheOtherOutput() throws IOException {
        Call.of("camera", model, "--save", saved);
        Path script = Files.createFile(folder.resolve("moves.txt"));
        Path next = folder.resolve("next.unhinge");
        Path output = folder.resolve("out.png");

        for (Path input : List.of(model, saved, script, next)) {
            Files.createSymbolicLink(output, input);
            assertRefused("would replace", "render", saved, "--script", script, "-o", output, "--save", next);
            Files.delete(output);
        }
        assertRefused("would replace", "camera", "--script", script, "--save", Files.createLink(next, script));
    }

    @Test
    void noOutputReplacesAFileThatTheModelRefersTo() throws IOException {
        Path buffer = Files.write(folder.resolve("points.png"), new byte[12]);
        Path gltf = Files.writeString(folder.resolve("point.gltf"), """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 0}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 1, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 12}],
                 "buffers": [{"uri": "points.png", "byteLength": 12}]}""");

        assertRefused("would replace", "render", gltf, "-o", buffer);
    }

    @Test
    void aRefusedExportSavesNothingAndARefusedSaveExportsNothing() throws IOException {
        Call.of("camera", "samples/gears.obj", "--save", saved);
        Path sheet = Files.writeString(folder.resolve("sheet.svg"), "old");
        Path damaged = Files.writeString(folder.resolve("damaged.unhinge"), "{");
        Path locked = Files.writeString(folder.resolve("locked.png"), "old");
        assertThat(locked.toFile().setReadOnly()).isTrue();

        assertRefused("does not fit", "render", model, "-o", sheet, "--scale", "1000:1", "--save", saved);
        assertRefused("no such file", "render", model, "-o", folder.resolve("no/a.png"), "--save", saved);
        assertRefused("read-only", "render", model, "-o", locked, "--save", saved);
        assertRefused("left as it is", "render", model, "-o", sheet, "--save", damaged);
        assertRefused("no such file", "render", model, "-o", sheet, "--save", folder.resolve("no/a.unhinge"));
        assertThat(saved.toFile().setReadOnly()).isTrue();
        assertRefused("read-only", "render", model, "-o", sheet, "--save", saved);
    }

    @Test
    void nothingIsSavedOverAModelOrAfterARefusedMove() {
        assertThat(Call.of("camera", model, "--save", model).exit()).isEqualTo(2);
        assertThat(Call.of("camera", model, "--do", "recall nothing", "--save", saved)
                        .exit())
                .isEqualTo(1);
        assertThat(saved).doesNotExist();
    }
}

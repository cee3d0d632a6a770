package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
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

    @Test
    void nothingIsSavedOverAModelOrAfterARefusedMove() {
        assertThat(Call.of("camera", model, "--save", model).exit()).isEqualTo(2);
        assertThat(Call.of("camera", model, "--do", "recall nothing", "--save", saved)
                        .exit())
                .isEqualTo(1);
        assertThat(saved).doesNotExist();
    }
}

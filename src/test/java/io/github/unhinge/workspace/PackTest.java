package io.github.unhinge.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.Mutations;
import io.github.unhinge.format.Specimen;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.testing.Zips;
import io.github.unhinge.workspace.source.ModelOpener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class PackTest {
    private static final byte[] WORKSPACE = """
            {"format": "unhinge-workspace", "version": 2, "model": {"file": "1/a.obj"},
             "added": [{"file": "2/kit.zip/b.obj"}], "display": {"crease": 20, "pictures": []}, "current": 1,
             "history": [
              {"id": 0, "eye": [0, 0, 5], "v": [0, 1, 0], "w": [0, 0, 1], "coi": 5, "fov": 45,
               "projection": "perspective", "up": "y", "centre": [0, 0, 0], "span": 4, "follow": true},
              {"id": 1, "parent": 0, "move": "tumble -azimuthAngle 90", "eye": [5, 0, 0], "w": [1, 0, 0]}]}
            """.getBytes(StandardCharsets.UTF_8);

    public static List<Specimen> specimens() {
        return List.of(
                new Specimen("archive.unhingez", () -> packOf(WORKSPACE), PackTest::opens),
                new Specimen("workspace.unhingez", WORKSPACE::clone, text -> opens(packOf(text))));
    }

    private static byte[] packOf(byte[] workspace) {
        String triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
        return Zips.of("workspace.unhinge", workspace, "1/a.obj", triangle, "2/kit.zip", Zips.of("b.obj", triangle));
    }

    /** Damage must end in a workspace, or in one line that names the pack. */
    private static boolean opens(byte[] pack) {
        try {
            Path file = Files.write(Files.createTempFile("sent", ".unhingez"), pack);
            try {
                Workspace workspace =
                        LoadedFile.of(List.of(file), null, ModelOpener.USUAL).start(null, Randoms.PANE);
                assertThat(workspace.state().camera().eye().maxAbs()).isFinite();
                return true;
            } catch (ModelException | MovedModelException refusal) {
                assertThat(refusal.getMessage())
                        .contains(file.getFileName().toString())
                        .hasLineCount(1)
                        .doesNotContain("Exception", "-Xmx");
                return false;
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void damageEndsInAWorkspaceOrAClearRefusal(Specimen specimen) {
        Mutations.check(specimen);
    }
}

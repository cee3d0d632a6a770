package io.github.unhinge.workspace.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ModelLoaderTest {
    private static final String ONE = Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3));

    private Path file;
    private ModelLoader loader;
    private Model first;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException, ModelException {
        file = Files.writeString(folder.resolve("box.obj"), ONE);
        loader = new ModelLoader(file, TessellationQuality.NORMAL);
        first = loader.load(Progress.UNWATCHED);
    }

    private List<Boolean> askTwice() {
        return List.of(loader.watcher().hasChanged(), loader.watcher().hasChanged());
    }

    @Test
    void aChangeIsToldOnceTheFileStandsStill() throws IOException, ModelException {
        assertThat(askTwice()).containsExactly(false, false);
        Files.writeString(file, ONE + "v 1");
        assertThat(loader.watcher().hasChanged()).isFalse();
        Files.writeString(file, ONE + ONE);
        assertThat(askTwice()).containsExactly(false, true);
        assertThat(Models.mesh(loader.reloadIfComplete(first, Progress.UNWATCHED))
                        .faceCount())
                .isEqualTo(12);
        assertThat(askTwice()).containsExactly(false, false);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileOfTheSameSizeAndTimeThatIsRenamedIntoPlaceIsAChange() throws IOException {
        Path other = Files.writeString(file.resolveSibling("new"), ONE);
        Files.setLastModifiedTime(other, Files.getLastModifiedTime(file));
        Files.move(other, file, StandardCopyOption.ATOMIC_MOVE);
        assertThat(askTwice()).containsExactly(false, true);
    }

    @Test
    void aFileThatGoesAndComesBackIsReadAgain() throws IOException {
        Files.delete(file);
        assertThat(askTwice()).containsExactly(false, true);
        assertThatThrownBy(() -> loader.reloadIfComplete(first, Progress.UNWATCHED))
                .hasMessageContaining("no such file");
        assertThat(askTwice()).containsExactly(false, false);
        Files.writeString(file, ONE);
        assertThat(askTwice()).containsExactly(false, true);
    }

    @Test
    void aFileThatIsCutInsideALineOrBeforeItsFacesIsNotTaken() throws IOException {
        for (int length = 0; length < ONE.length(); length++) {
            String cut = ONE.substring(0, length);
            if (!(cut.endsWith("\n") && cut.contains("f"))) {
                Files.writeString(file, cut);
                assertThatThrownBy(() -> loader.reloadIfComplete(first, Progress.UNWATCHED), "%s", cut)
                        .isInstanceOf(ModelException.class);
            }
        }
    }
}

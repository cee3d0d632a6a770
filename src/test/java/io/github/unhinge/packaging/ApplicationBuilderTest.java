package io.github.unhinge.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What jpackage is given on the systems where it is used. */
class ApplicationBuilderTest {
    @TempDir
    Path work;

    @Test
    void windowsGetsASecondLauncherWithAConsole() throws IOException {
        List<Object> options = ApplicationBuilder.windowsOptions(work, "1.2.3");
        String[] launcher =
                options.get(options.indexOf("--add-launcher") + 1).toString().split("=", 2);
        assertThat(launcher[0]).isNotEqualToIgnoringCase("Unhinge");
        assertThat(Path.of(launcher[1])).hasContent("win-console=true");
        assertThat(options).doesNotContain("--win-console");
    }

    @Test
    void aMacsBundleViewsModelsAndOwnsWorkspaces() throws IOException {
        Path step = work.resolve("step.properties");
        Path workspace = work.resolve("unhinge.properties");
        assertThat(ApplicationBuilder.macOptions(work, "1.2.3"))
                .containsSequence("--file-associations", step)
                .containsSequence("--file-associations", workspace)
                .containsSequence("--app-version", "1.2.3");
        assertThat(Files.readAllLines(step))
                .contains("mime-type=model/step", "extension=step,stp", "mac.CFBundleTypeRole=Viewer");
        assertThat(Files.readAllLines(workspace)).contains("extension=unhinge", "mac.LSHandlerRank=Owner");
    }
}

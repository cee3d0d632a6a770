package io.github.unhinge.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.render.scene.Theme;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void whatWasSavedComesBack() throws IOException {
        Settings settings = new Settings(folder.resolve("new"));
        settings.setTheme(Theme.LIGHT);
        settings.setGlide(false);
        settings.setScale(1.5);
        settings.setWindowSize(new Dimension(900, 600));
        for (int i = 0; i < 14; i++) {
            settings.addRecentFile(folder.resolve("part " + i % 12 + ".stl"));
        }
        settings.snapshot().save();

        Settings again = new Settings(folder.resolve("new"));
        assertThat(List.of(again.theme(), again.glide(), again.scale())).containsExactly(Theme.LIGHT, false, 1.5);
        assertThat(again.windowSize()).contains(new Dimension(900, 600));
        assertThat(again.recentFiles())
                .hasSize(10)
                .startsWith(folder.resolve("part 1.stl"), folder.resolve("part 0.stl"));
    }

    @Test
    void aSnapshotIsNotTouchedByLaterChanges() throws IOException {
        Settings settings = new Settings(folder);
        settings.setScale(2);
        Settings.SettingsSnapshot snapshot = settings.snapshot();
        settings.setScale(3);

        snapshot.save();

        assertThat(new Settings(folder).scale()).isEqualTo(2);
    }

    @Test
    void damagedValuesFallBackAndUnknownKeysAreKept() throws IOException {
        Path file = Files.writeString(
                folder.resolve("settings.properties"),
                "theme=pink\nscale=1e9\nwindow.width=x\nrecent.1=no uri\nrecent.2=ftp://a\nlater=kept\n");
        Settings settings = new Settings(folder);
        assertThat(List.of(settings.theme(), settings.scale())).containsExactly(Theme.DARK, 1.0);
        assertThat(settings.windowSize()).isEmpty();
        assertThat(settings.recentFiles()).isEmpty();
        settings.snapshot().save();
        assertThat(file).content().contains("later=kept");
    }
}

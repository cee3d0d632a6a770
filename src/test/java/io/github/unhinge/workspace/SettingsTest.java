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
        new Settings(folder.resolve("new")).changeFile(settings -> {
            settings.set(Settings.THEME, Theme.LIGHT);
            settings.set(Settings.GLIDE, false);
            settings.set(Settings.SCALE, 1.5);
            settings.setWindowSize(new Dimension(900, 600));
            for (int i = 0; i < 14; i++) {
                settings.addRecentFile(folder.resolve("part " + i % 12 + ".stl"));
            }
        });

        Settings again = new Settings(folder.resolve("new"));
        assertThat(List.of(again.get(Settings.THEME), again.get(Settings.GLIDE), again.get(Settings.SCALE)))
                .containsExactly(Theme.LIGHT, false, 1.5);
        assertThat(again.windowSize()).contains(new Dimension(900, 600));
        assertThat(again.recentFiles())
                .hasSize(10)
                .startsWith(folder.resolve("part 1.stl"), folder.resolve("part 0.stl"));
    }

    @Test
    void twoWindowsKeepEachOthersChanges() throws IOException {
        Settings first = new Settings(folder);
        Settings second = new Settings(folder);
        first.changeFile(settings -> settings.set(Settings.THEME, Theme.LIGHT));
        first.changeFile(settings -> settings.addRecentFile(folder.resolve("a.stl")));
        second.changeFile(settings -> settings.addRecentFile(folder.resolve("b.stl")));

        Settings next = new Settings(folder);
        assertThat(next.get(Settings.THEME)).isEqualTo(Theme.LIGHT);
        assertThat(next.recentFiles()).containsExactly(folder.resolve("b.stl"), folder.resolve("a.stl"));
    }

    @Test
    void damagedValuesFallBackAndUnknownKeysAreKept() throws IOException {
        Path file = Files.writeString(
                folder.resolve("settings.properties"),
                "theme=pink\nscale=1e9\nwindow.width=x\nrecent.1=no uri\nrecent.2=ftp://a\nlater=kept\n");
        Settings settings = new Settings(folder);
        assertThat(List.of(settings.get(Settings.THEME), settings.get(Settings.SCALE)))
                .containsExactly(Theme.DARK, 1.0);
        assertThat(settings.windowSize()).isEmpty();
        assertThat(settings.recentFiles()).isEmpty();
        settings.changeFile(Settings::clearRecentFiles);
        assertThat(file).content().contains("later=kept");
    }
}

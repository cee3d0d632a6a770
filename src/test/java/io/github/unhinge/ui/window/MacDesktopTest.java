package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.render.scene.Theme;
import org.junit.jupiter.api.Test;

class MacDesktopTest {
    @Test
    void aMacGetsTheScreenMenuBarTheNameAndTheThemesTitleBar() {
        assertThat(MacDesktop.properties(Theme.DARK))
                .containsEntry("apple.laf.useScreenMenuBar", "true")
                .containsEntry("apple.awt.application.name", "Unhinge")
                .containsEntry("apple.awt.application.appearance", "NSAppearanceNameDarkAqua");
        assertThat(MacDesktop.properties(Theme.LIGHT))
                .containsEntry("apple.awt.application.appearance", "NSAppearanceNameAqua");
    }
}

package io.github.unhinge.ui.window;

import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.file.SettingsSaver;
import io.github.unhinge.ui.pane.PaneCanvas;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.workspace.Settings;

/** Binds the actions for the theme and the glide, and applies the interface scale. Each choice is remembered. */
final class PreferenceActions {
    private final SettingsSaver settings;
    private final WindowSize size;

    PreferenceActions(
            Actions actions, SettingsSaver settings, Workbench workbench, PaneCanvas canvas, WindowSize size) {
        this.settings = settings;
        this.size = size;
        Settings current = settings.current();
        workbench.setGlides(current.glide());
        actions.bind(
                ActionId.GLIDE,
                () -> {
                    settings.change(changed -> changed.setGlide(!changed.glide()));
                    workbench.setGlides(current.glide());
                },
                current::glide);
        for (Theme theme : Theme.values()) {
            actions.bind(
                    ActionId.valueOf(theme.name()),
                    () -> {
                        settings.change(changed -> changed.setTheme(theme));
                        Appearance.setTheme(theme);
                        canvas.setPalette(theme.palette());
                    },
                    () -> current.theme() == theme);
        }
    }

    void setScale(double scale) {
        settings.change(changed -> changed.setScale(scale));
        Appearance.setScale(scale);
        size.refit();
    }
}

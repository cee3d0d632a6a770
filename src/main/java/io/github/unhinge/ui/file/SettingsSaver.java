package io.github.unhinge.ui.file;

import io.github.unhinge.io.IoCause;
import io.github.unhinge.workspace.Settings;
import java.io.IOException;
import java.util.function.Consumer;

/** Saves the settings whenever they change, and says once if that cannot be done. */
public final class SettingsSaver {
    private final Settings settings;
    private final Consumer<String> onFailure;
    private boolean told;

    public SettingsSaver(Settings settings, Consumer<String> onFailure) {
        this.settings = settings;
        this.onFailure = onFailure;
    }

    public Settings settings() {
        return settings;
    }

    public void change(Consumer<Settings> change) {
        change.accept(settings);
        try {
            settings.save();
        } catch (IOException failure) {
            if (!told) {
                told = true;
                onFailure.accept("Settings cannot be remembered. " + settings.file() + ": " + IoCause.of(failure));
            }
        }
    }
}

package io.github.unhinge.ui;

import io.github.unhinge.text.IoCause;
import io.github.unhinge.workspace.Settings;
import java.io.IOException;
import java.util.function.Consumer;

/** Saves the settings whenever they change, and says once if that cannot be done. */
final class Memory {
    private final Settings settings;
    private final Consumer<String> onFailure;
    private boolean told;

    Memory(Settings settings, Consumer<String> onFailure) {
        this.settings = settings;
        this.onFailure = onFailure;
    }

    Settings settings() {
        return settings;
    }

    void change(Consumer<Settings> change) {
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

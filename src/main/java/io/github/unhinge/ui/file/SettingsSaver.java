package io.github.unhinge.ui.file;

import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.view.setting.Setting;
import io.github.unhinge.workspace.Settings;
import java.util.function.Consumer;

/** Saves the settings in the background whenever they change, and says once if that cannot be done. */
public final class SettingsSaver {
    private final Settings settings;
    private final TaskQueue disk;
    private final Consumer<String> onFailure;
    private boolean warned;

    /** The queue must be serial, so that the newest settings are written last. */
    public SettingsSaver(Settings settings, TaskQueue disk, Consumer<String> onFailure) {
        this.settings = settings;
        this.disk = disk;
        this.onFailure = onFailure;
    }

    public Settings current() {
        return settings;
    }

    public <T> void set(Setting<T> setting, T value) {
        change(changed -> changed.set(setting, value));
    }

    /** The change is made twice: here, and on another thread to what the file holds. */
    public void change(Consumer<Settings> change) {
        change.accept(settings);
        disk.write(() -> settings.changeFile(change), failure -> {
            if (!warned) {
                warned = true;
                onFailure.accept("The settings cannot be saved. " + settings.file() + ": " + IoErrorText.of(failure));
            }
        });
    }
}

package io.github.unhinge.view.setting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Settings that are stored together. The class that declares them fills it while it is initialised. */
public final class SettingTable {
    private final List<Setting<?>> settings = new ArrayList<>();

    public <T> Setting<T> add(String key, SettingType<T> type, T defaultValue) {
        return add(key, type, defaultValue, any -> {});
    }

    public <T> Setting<T> add(String key, SettingType<T> type, T defaultValue, Consumer<T> check) {
        Setting<T> setting = new Setting<>(key, type, defaultValue, check);
        settings.add(setting);
        return setting;
    }

    public List<Setting<?>> all() {
        return List.copyOf(settings);
    }
}

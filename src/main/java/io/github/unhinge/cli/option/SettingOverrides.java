package io.github.unhinge.cli.option;

import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.setting.Setting;
import org.jspecify.annotations.Nullable;

/** Lays the options that a call gives over a workspace's settings. */
record SettingOverrides(DisplaySettings display) {
    /** An option that was not given is null. */
    <T> SettingOverrides set(Setting<T> setting, @Nullable T value) {
        return value == null ? this : setIf(true, setting, value);
    }

    <T> SettingOverrides setIf(boolean given, Setting<T> setting, T value) {
        return given ? new SettingOverrides(display.with(setting, value)) : this;
    }
}

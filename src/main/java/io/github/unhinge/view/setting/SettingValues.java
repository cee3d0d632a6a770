package io.github.unhinge.view.setting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for every setting: the default, unless another has been chosen. It is immutable. */
public final class SettingValues {
    public static final SettingValues DEFAULTS = new SettingValues(Map.of());

    /** Only the values that differ from their defaults, so that equal choices make equal maps. */
    private final Map<Setting<?>, Object> chosen;

    private SettingValues(Map<Setting<?>, Object> chosen) {
        this.chosen = Map.copyOf(chosen);
    }

    @SuppressWarnings("unchecked") // Only a value of a setting's own type is ever put under it.
    public <T> T get(Setting<T> setting) {
        return (T) chosen.getOrDefault(setting, setting.defaultValue());
    }

    /** Throws a {@link RefusedException} if the value is out of range. */
    public <T> SettingValues with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new HashMap<>(chosen);
        changed.put(setting, setting.checked(value));
        changed.remove(setting, setting.defaultValue());
        return new SettingValues(changed);
    }

    /** These values, with some settings as another set has them. */
    public SettingValues with(List<Setting<?>> settings, SettingValues from) {
        Map<Setting<?>, Object> changed = new HashMap<>(chosen);
        settings.forEach(setting -> changed.compute(setting, (key, old) -> from.chosen.get(key)));
        return new SettingValues(changed);
    }

    /** These values, with each choice of another set for a setting that is here still as it was in a common base. */
    public SettingValues merge(SettingValues base, SettingValues other) {
        return with(
                other.chosen.keySet().stream()
                        .filter(setting -> get(setting).equals(base.get(setting)))
                        .toList(),
                other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SettingValues values && chosen.equals(values.chosen);
    }

    @Override
    public int hashCode() {
        return chosen.hashCode();
    }

    @Override
    public String toString() {
        return chosen.toString();
    }
}

package io.github.unhinge.view.setting;

import io.github.unhinge.camera.RefusedException;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One setting. Its key is what files store it under, so it must not change; a dot in it stands for a nested object. */
public final class Setting<T> {
    private final String key;
    private final SettingType<T> type;
    private final T defaultValue;
    private final Consumer<T> check;

    public Setting(String key, SettingType<T> type, T defaultValue) {
        this(key, type, defaultValue, any -> {});
    }

    /** {@code check} throws a {@link RefusedException} for a value that is out of range. */
    public Setting(String key, SettingType<T> type, T defaultValue, Consumer<T> check) {
        this.key = key;
        this.type = type;
        this.defaultValue = defaultValue;
        this.check = check;
    }

    public static <T> Consumer<T> requiring(Predicate<T> test, String refusal) {
        return value -> {
            if (!test.test(value)) {
                throw new RefusedException(refusal);
            }
        };
    }

    public String key() {
        return key;
    }

    public SettingType<T> type() {
        return type;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** Returns the value, or throws a {@link RefusedException} if it is out of range. */
    public T checked(T value) {
        check.accept(value);
        return value;
    }

    @Override
    public String toString() {
        return key;
    }
}

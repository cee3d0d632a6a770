package io.github.unhinge.view.setting;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.Keywords;
import java.util.Optional;
import java.util.function.Function;

/**
 * How a setting's value is stored: as a plain value, which a file format knows how to read and write.
 *
 * @param encoder gives an object of the {@code plainType}'s class, or nothing for an absent value
 * @param decoder takes such an object, and throws a {@link RefusedException} if it stands for no value
 * @param absent the value that is stored as null, if the type has one
 */
public record SettingType<T>(
        PlainType plainType, Function<T, Optional<?>> encoder, Function<Object, T> decoder, Optional<T> absent) {
    /** The plain values: a {@code Boolean}, a {@code Double}, an {@code Integer}, a {@code String} and a {@link Vec3}. */
    public enum PlainType {
        BOOLEAN,
        NUMBER,
        COUNT,
        TEXT,
        VECTOR
    }

    public static final SettingType<Boolean> BOOLEAN = plain(PlainType.BOOLEAN, Boolean.class);
    public static final SettingType<Double> NUMBER = plain(PlainType.NUMBER, Double.class);
    public static final SettingType<Integer> COUNT = plain(PlainType.COUNT, Integer.class);
    public static final SettingType<String> TEXT = plain(PlainType.TEXT, String.class);
    public static final SettingType<Vec3> VECTOR = plain(PlainType.VECTOR, Vec3.class);

    private static <T> SettingType<T> plain(PlainType plainType, Class<T> type) {
        return new SettingType<>(plainType, Optional::of, type::cast, Optional.empty());
    }

    public static <T> SettingType<T> text(Function<T, String> writer, Function<String, T> parser) {
        return new SettingType<>(
                PlainType.TEXT,
                value -> Optional.of(writer.apply(value)),
                text -> parser.apply((String) text),
                Optional.empty());
    }

    public static <E extends Enum<E>> SettingType<E> keyword(Class<E> type) {
        return text(Keywords::of, word -> Keywords.parse(type, word));
    }

    /** This type, for a value that may be absent. */
    public SettingType<Optional<T>> optional() {
        return new SettingType<>(
                plainType,
                value -> value.flatMap(encoder),
                plain -> Optional.of(decoder.apply(plain)),
                Optional.of(Optional.empty()));
    }
}

package io.github.unhinge.text;

import io.github.unhinge.camera.RefusedException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Enum constants as the words that users type: {@code SMALL_ANGLE} is {@code small-angle}. */
public final class Keywords {
    private Keywords() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The keyword with a capital first letter, for a label. */
    public static String title(Enum<?> constant) {
        return constant.name().charAt(0) + of(constant).substring(1);
    }

    /**
     * The constant that a word names, in any case.
     *
     * @throws RefusedException with the choices, if it names none
     */
    public static <E> E parse(Class<E> type, String word) {
        for (E constant : type.getEnumConstants()) {
            if (of((Enum<?>) constant).equalsIgnoreCase(word)) {
                return constant;
            }
        }
        throw new RefusedException(Quote.of(word) + " is not one of " + String.join(", ", all(type)));
    }

    /** The keywords of all of an enum's constants. */
    public static List<String> all(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> of((Enum<?>) constant))
                .toList();
    }
}

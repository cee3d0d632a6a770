package io.github.unhinge.move;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.text.Quote;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of one statement, sorted by flag. */
final class Arguments {
    private static final Pattern FLAG = Pattern.compile("(?i)-(?!(?:nan|inf|infinity)$)[-a-z].*");
    private static final Map<String, String> SHORT_FLAGS =
            Map.of("aa", "azimuthAngle", "ea", "elevationAngle", "pp", "pivotPoint");

    private final String word;
    private final Viewport defaultSize;
    private final Values plain;
    private final Map<String, Values> flags = new HashMap<>();

    /** Takes the words after the move's own, and the flags that the move knows. */
    Arguments(String word, List<String> words, List<String> known, Viewport defaultSize) {
        this.word = word;
        this.defaultSize = defaultSize;
        int at = nextFlag(words, 0);
        plain = new Values(word, words.subList(0, at));
        while (at < words.size()) {
            int next = nextFlag(words, at + 1);
            String flag = resolve(words.get(at), known);
            if (flags.put(flag, new Values("-" + flag, words.subList(at + 1, next))) != null) {
                throw new RefusedException("-" + flag + " is given twice");
            }
            at = next;
        }
    }

    /** The move's own word, in lower case. */
    String word() {
        return word;
    }

    /** The values before the first flag. */
    Values plain() {
        return plain;
    }

    Optional<Values> optional(String flag) {
        return Optional.ofNullable(flags.get(flag));
    }

    Values required(String flag) {
        return optional(flag).orElseThrow(() -> new RefusedException(word + " needs -" + flag));
    }

    /** Whether a flag that takes no value is given. */
    boolean has(String flag) {
        optional(flag).ifPresent(Values::none);
        return flags.containsKey(flag);
    }

    double numberOr(String flag, double absent) {
        return optional(flag).map(Values::number).orElse(absent);
    }

    @Nullable
    Double numberOrNull(String flag) {
        return optional(flag).map(Values::number).orElse(null);
    }

    @Nullable
    Vec3 vectorOrNull(String flag) {
        return optional(flag).map(Values::vector).orElse(null);
    }

    Viewport size() {
        return optional("size").map(Values::size).orElse(defaultSize);
    }

    private static int nextFlag(List<String> words, int from) {
        int at = from;
        while (at < words.size() && !FLAG.matcher(words.get(at)).matches()) {
            at++;
        }
        return at;
    }

    private String resolve(String written, List<String> known) {
        String name = written.substring(1).toLowerCase(Locale.ROOT);
        String wanted = SHORT_FLAGS.getOrDefault(name, name);
        String choices = known.isEmpty() ? "no flags" : "-" + String.join(", -", known);
        return known.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() ->
                        new RefusedException("unknown flag " + Quote.of(written) + "; " + word + " takes " + choices));
    }
}

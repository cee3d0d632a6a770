package io.github.unhinge.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;

/** An option or a parameter of a command. It has its value once the call has been parsed. */
final class Argument<T> {
    private final ArgSpec spec;
    private final Class<T> type;

    Argument(ArgSpec spec, Class<T> type) {
        this.spec = spec;
        this.type = type;
    }

    boolean isGiven() {
        return !spec.originalStringValues().isEmpty();
    }

    @Nullable
    T orNull() {
        return type.cast(spec.getValue());
    }

    T or(T otherwise) {
        return Objects.requireNonNullElse(orNull(), otherwise);
    }

    /** Of an argument that is required, or was given. */
    T get() {
        return Objects.requireNonNull(orNull());
    }

    /** Of an option that may be repeated. */
    List<T> all() {
        List<T> values = new ArrayList<>();
        if (spec.getValue() instanceof List<?> given) {
            for (Object value : given) {
                values.add(type.cast(value));
            }
        }
        return values;
    }
}

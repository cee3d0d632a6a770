package io.github.unhinge.cli;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An option of a command, or its file. It has its values once the call has been read. */
final class Argument<T> {
    /** How often a call may have it. */
    enum Count {
        OPTIONAL,
        REQUIRED,
        REPEATED
    }

    /** The usual one last. The file has none. */
    final List<String> names;
    /** Stands for the value in the help. */
    final String label;

    final Class<T> type;
    final Count count;
    final String description;
    private final List<T> values = new ArrayList<>();

    Argument(List<String> names, String label, Class<T> type, Count count, String description) {
        this.names = names;
        this.label = label;
        this.type = type;
        this.count = count;
        this.description = description;
    }

    String name() {
        return names.isEmpty() ? label : names.get(names.size() - 1);
    }

    boolean isFlag() {
        return type == Boolean.class;
    }

    /** Takes a value from the call. */
    void accept(String text) {
        if (isGiven() && count != Count.REPEATED) {
            throw new WrongCall(
                    names.isEmpty() ? Quote.of(text) + " is one file too many" : name() + " may be given only once");
        }
        try {
            values.add(ValueParser.parse(type, text));
        } catch (RefusedException refusal) {
            throw new WrongCall(name() + ": " + refusal.getMessage());
        }
    }

    boolean isGiven() {
        return !values.isEmpty();
    }

    @Nullable
    T orNull() {
        return isGiven() ? get() : null;
    }

    T or(T otherwise) {
        return isGiven() ? get() : otherwise;
    }

    /** Of an argument that is required, or was given. */
    T get() {
        return values.get(0);
    }

    List<T> all() {
        return List.copyOf(values);
    }
}

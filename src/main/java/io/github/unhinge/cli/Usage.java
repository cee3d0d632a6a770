package io.github.unhinge.cli;

import io.github.unhinge.cli.Argument.Count;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command's name and arguments, declared in the order of its help. */
final class Usage {
    final String name;
    final String description;
    private final List<Argument<?>> arguments = new ArrayList<>();

    Usage(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /** The file that the command works on. */
    Argument<Path> file() {
        return add(new Argument<>(List.of(), "FILE", Path.class, Count.REQUIRED, "The model or workspace."));
    }

    Argument<Path> optionalFile(String otherwise) {
        return add(new Argument<>(
                List.of(),
                "FILE",
                Path.class,
                Count.OPTIONAL,
                "The model or workspace. With none, " + otherwise + "."));
    }

    Argument<Boolean> flag(String name, String description) {
        return option(name, "", Boolean.class, description);
    }

    /** An option with a value of a type that {@link ValueParser} knows. */
    <T> Argument<T> option(String name, String label, Class<T> type, String description) {
        return add(new Argument<>(List.of(name), label, type, Count.OPTIONAL, description));
    }

    <T> Argument<T> required(String letter, String name, String label, Class<T> type, String description) {
        return add(new Argument<>(List.of(letter, name), label, type, Count.REQUIRED, description));
    }

    <T> Argument<T> repeated(String name, String label, Class<T> type, String description) {
        return add(new Argument<>(List.of(name), label, type, Count.REPEATED, description + " May be repeated."));
    }

    List<Argument<?>> arguments() {
        return arguments;
    }

    /** The option with a name; or with {@code FILE}, the file. */
    @Nullable
    Argument<?> find(String name) {
        for (Argument<?> argument : arguments) {
            if (argument.names.contains(name) || argument.name().equals(name)) {
                return argument;
            }
        }
        return null;
    }

    /** Warns of those among some options that the call has. */
    void warnOfUnused(List<String> names, String subject, Terminal terminal) {
        for (Argument<?> argument : arguments) {
            if (argument.isGiven() && names.contains(argument.name())) {
                terminal.say("warning: " + argument.name() + " has no effect on " + subject);
            }
        }
    }

    private <T> Argument<T> add(Argument<T> argument) {
        arguments.add(argument);
        return argument;
    }
}

package io.github.unhinge.cli;

import io.github.unhinge.text.Keywords;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/**
 * Declares a command's arguments to picocli, in the order of its help. Annotations would do the same, but Java generates
 * a class for each kind as it starts, and then spends longer compiling the generator than a large model takes to read.
 */
final class Usage {
    private final CommandSpec spec = CommandSpec.create();

    Usage(String name, String description) {
        spec.name(name).versionProvider(new Version());
        spec.usageMessage().description(description).sortOptions(false);
    }

    /** The file that the command works on. */
    Argument<Path> file() {
        return file(true, "The model or workspace.");
    }

    Argument<Path> optionalFile(String otherwise) {
        return file(false, "The model or workspace. With none, " + otherwise + ".");
    }

    Argument<Boolean> flag(String name, String description) {
        return add(OptionSpec.builder(name).type(boolean.class).description(description), Boolean.class);
    }

    /** An option with a value of a type that {@link ValueParser} knows. */
    <T> Argument<T> option(String name, String label, Class<T> type, String description) {
        return add(valued(label, type, description, name).type(type), type);
    }

    <T> Argument<T> required(String shortName, String name, String label, Class<T> type, String description) {
        return add(valued(label, type, description, shortName, name).type(type).required(true), type);
    }

    <T> Argument<T> repeated(String name, String label, Class<T> type, String description) {
        return add(
                valued(label, type, description + " May be repeated.", name)
                        .type(List.class)
                        .auxiliaryTypes(type),
                type);
    }

    /** Warns of those among some options that the call has. */
    void warnOfUnused(List<String> names, String subject, Terminal terminal) {
        for (String name : names) {
            if (spec.commandLine().getParseResult().hasMatchedOption(name)) {
                terminal.say("warning: " + name + " has no effect on " + subject);
            }
        }
    }

    /** To throw for a call that picocli cannot tell is wrong. */
    ParameterException wrongCall(@Nullable String cause) {
        return new ParameterException(spec.commandLine(), cause);
    }

    /** Ends the declaration with the options that every command has. */
    CommandSpec finish() {
        return spec.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help message and exit.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Print version information and exit.")
                        .build());
    }

    private Argument<Path> file(boolean required, String description) {
        PositionalParamSpec file = PositionalParamSpec.builder()
                .index("0")
                .arity(required ? "1" : "0..1")
                .required(required)
                .paramLabel("FILE")
                .type(Path.class)
                .converters(new ValueParser(Path.class))
                .description(description)
                .build();
        spec.addPositional(file);
        return new Argument<>(file, Path.class);
    }

    private static OptionSpec.Builder valued(String label, Class<?> type, String description, String... names) {
        OptionSpec.Builder option = OptionSpec.builder(names)
                .paramLabel(label)
                .converters(new ValueParser(type))
                .description(description);
        // Picocli would offer the constants' names in capitals.
        return type.isEnum() ? option.completionCandidates(Keywords.all(type)) : option;
    }

    private <T> Argument<T> add(OptionSpec.Builder builder, Class<T> type) {
        OptionSpec option = builder.build();
        spec.addOption(option);
        return new Argument<>(option, type);
    }
}

package io.github.unhinge.cli;

import io.github.unhinge.move.Syntax;
import io.github.unhinge.text.Keywords;
import java.io.PrintWriter;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The help and the completion script, which picocli writes from the commands' usages. */
final class Help {
    private final CommandLine program;

    Help(Usage window, List<Usage> commands) {
        program = new CommandLine(specOf(window));
        program.getCommandSpec().usageMessage().commandListHeading("%nCommands, which need no display:%n");
        for (Usage command : commands) {
            CommandSpec spec = specOf(command);
            if (command.find("--do") != null) {
                spec.usageMessage().footer("%nMoves:%n  " + String.join("%n  ", Syntax.usages()));
            }
            program.addSubcommand(spec);
        }
        program.setUsageHelpWidth(100);
    }

    void print(Usage usage, PrintWriter out) {
        program.getSubcommands().getOrDefault(usage.name, program).usage(out);
    }

    String completionScript() {
        return AutoComplete.bash(program.getCommandName(), program);
    }

    static CommandSpec specOf(Usage usage) {
        CommandSpec spec = CommandSpec.create().name(usage.name);
        spec.usageMessage().description(usage.description).sortOptions(false);
        usage.arguments().forEach(argument -> spec.add(specOf(argument)));
        return spec.mixinStandardHelpOptions(true);
    }

    private static ArgSpec specOf(Argument<?> argument) {
        boolean required = argument.count == Argument.Count.REQUIRED;
        if (argument.names.isEmpty()) {
            return PositionalParamSpec.builder()
                    .index("0")
                    .arity(required ? "1" : "0..1")
                    .required(required)
                    .paramLabel(argument.label)
                    .type(argument.type)
                    .description(argument.description)
                    .build();
        }
        OptionSpec.Builder option = OptionSpec.builder(argument.names.toArray(String[]::new))
                .required(required)
                .description(argument.description);
        if (argument.isFlag()) {
            return option.type(boolean.class).build();
        }
        option.paramLabel(argument.label)
                .type(argument.count == Argument.Count.REPEATED ? List.class : argument.type)
                .auxiliaryTypes(argument.type);
        // Picocli would offer the constants' names in capitals.
        return (argument.type.isEnum() ? option.completionCandidates(Keywords.all(argument.type)) : option).build();
    }
}

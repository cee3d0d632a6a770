package io.github.unhinge.cli;

import io.github.unhinge.text.Keywords;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(name = "completion", description = "Prints a completion script for Bash and Zsh.")
final class CompletionCommand implements Runnable {
    private final Terminal terminal;
    private final Supplier<CommandLine> program;

    /** Takes a maker of the command line with all its commands. */
    CompletionCommand(Terminal terminal, Supplier<CommandLine> program) {
        this.terminal = terminal;
        this.program = program;
    }

    @Override
    public void run() {
        CommandLine whole = program.get();
        offerKeywords(whole.getCommandSpec());
        whole.getSubcommands().values().forEach(command -> offerKeywords(command.getCommandSpec()));
        terminal.out().print(AutoComplete.bash("unhinge", whole));
    }

    /** Picocli would offer the constants' names in capitals. */
    private static void offerKeywords(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            if (option.type().isEnum()) {
                List<String> words = Arrays.stream(option.type().getEnumConstants())
                        .map(constant -> Keywords.of((Enum<?>) constant))
                        .toList();
                command.remove(option)
                        .addOption(
                                option.toBuilder().completionCandidates(words).build());
            }
        }
    }
}

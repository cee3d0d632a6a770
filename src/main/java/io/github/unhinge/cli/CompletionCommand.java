package io.github.unhinge.cli;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;

final class CompletionCommand extends Command {
    private final Supplier<CommandLine> program;

    /** Takes a maker of the command line with all its commands. */
    CompletionCommand(Terminal terminal, Supplier<CommandLine> program) {
        super(terminal, "completion", "Prints a completion script for Bash and Zsh.");
        this.program = program;
    }

    @Override
    int run() {
        terminal.out().print(AutoComplete.bash("unhinge", program.get()));
        return CommandLine.ExitCode.OK;
    }
}

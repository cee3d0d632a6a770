package io.github.unhinge.cli;

final class CompletionCommand extends Command {
    CompletionCommand(Terminal terminal) {
        super(terminal, "completion", "Prints a completion script for Bash and Zsh.");
    }

    @Override
    int run() {
        terminal.out().print(Commands.help(terminal).completionScript());
        return OK;
    }
}

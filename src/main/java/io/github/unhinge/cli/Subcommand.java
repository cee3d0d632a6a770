package io.github.unhinge.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command that needs no display. Its call returns the exit code. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private WindowCommand program;

    @Spec
    private CommandSpec spec;

    Terminal terminal() {
        return program.terminal();
    }

    CommandLine commandLine() {
        return spec.commandLine();
    }
}

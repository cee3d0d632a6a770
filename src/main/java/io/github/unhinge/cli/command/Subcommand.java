package io.github.unhinge.cli.command;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.cli.option.ParameterOptions;
import io.github.unhinge.cli.report.Terminal;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.task.Failures;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command that needs no display. Its call returns the exit code. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private WindowCommand program;

    private CommandSpec spec;

    @Spec
    void setSpec(CommandSpec given) {
        spec = given;
        ParameterOptions.addTo(given, parameters());
    }

    /** Those of the analyses that it runs, each of which is an option. */
    protected List<Parameter<?>> parameters() {
        return List.of();
    }

    Terminal terminal() {
        return program.terminal();
    }

    /** Does some work on a model that may be refused for its size. */
    static <T> T withinLimits(String file, Supplier<T> work) throws ModelException {
        try {
            return work.get();
        } catch (RefusedException refusal) {
            throw new ModelException(file, String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError tooLarge) {
            throw new ModelException(file, "the work is " + Failures.tooLargeForMemory());
        }
    }

    CommandLine commandLine() {
        return spec.commandLine();
    }
}

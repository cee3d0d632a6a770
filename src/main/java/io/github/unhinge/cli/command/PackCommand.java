package io.github.unhinge.cli.command;

import io.github.unhinge.cli.option.ModelArgument;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.task.Progress;
import io.github.unhinge.workspace.Pack;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(name = "pack", description = "Writes one file that holds a workspace with its models and pictures.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class PackCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.unhingez",
            required = true,
            description = "The file to write.")
    private Path output;

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Override
    public Integer call() throws ModelException {
        if (!Pack.hasExtension(output)) {
            throw new ParameterException(commandLine(), "the output must end in ." + Pack.EXTENSION);
        }
        Pack.write(input.open(terminal()).snapshot(), output, Progress.UNWATCHED);
        return ExitCode.OK;
    }
}

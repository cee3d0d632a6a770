package io.github.unhinge.cli;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.workspace.LoadedFile;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The file of a command that cannot do without one, with the options for loading it. */
final class ModelArgument extends ModelOptions {
    @Parameters(paramLabel = "FILE", description = "The model or workspace.")
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private Path file;

    LoadedFile load(Terminal terminal) throws ModelException {
        return load(file, terminal);
    }

    String name() {
        return FileNames.text(file);
    }
}

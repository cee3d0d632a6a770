package io.github.unhinge.cli.option;

import io.github.unhinge.cli.report.Terminal;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.reader.ImportScope;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The files of a command that requires at least one, with the options for loading them. */
public final class ModelArgument extends ModelOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The models, or a workspace and any models to add to it.")
    private List<Path> files = new ArrayList<>();

    public LoadedFile load(Terminal terminal) throws ModelException {
        return load(files, terminal);
    }

    /** For a command that needs no view. */
    public Workspace open(Terminal terminal) throws ModelException {
        return open(ImportScope.WHOLE, terminal);
    }

    public Workspace open(ImportScope scope, Terminal terminal) throws ModelException {
        return withDisplayUnit(load(files, scope, terminal).start(null, SizeOption.DEFAULT), terminal);
    }

    public String name() {
        return FileNames.text(files.get(0));
    }
}

package io.github.unhinge.cli;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.text.Quote;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option with which {@code camera} and {@code render} save a workspace. */
final class SaveOption {
    @Option(
            names = "--save",
            paramLabel = "FILE.unhinge",
            converter = WorkspaceName.class,
            description = "Saves a workspace, with the history and the named views.")
    private @Nullable Path file;

    void save(Workspace workspace) throws ModelException {
        if (file != null) {
            WorkspaceFile.save(workspace.snapshot(), file);
        }
    }

    /** A wrong name is refused before any work is done. */
    static final class WorkspaceName implements ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            Path path = RawArguments.path(text);
            if (!WorkspaceFile.hasExtension(path)) {
                throw new TypeConversionException(Quote.of(text) + " must end in ." + WorkspaceFile.EXTENSION);
            }
            return path;
        }
    }
}

package io.github.unhinge.cli;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Quote;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceFile;
import io.github.unhinge.workspace.WorkspaceSave;
import java.nio.file.Path;

/** The option with which {@code camera} and {@code render} save a workspace. */
final class SaveOption {
    private final Argument<WorkspaceName> file;

    SaveOption(Usage usage) {
        file = usage.option(
                "--save",
                "FILE.unhinge",
                WorkspaceName.class,
                "Saves a workspace, with the history and the named views.");
    }

    void save(Workspace workspace) throws ModelException {
        if (file.isGiven()) {
            WorkspaceSave.save(workspace.snapshot(), file.get().path());
        }
    }

    /** A wrong name is refused before any work is done. */
    record WorkspaceName(Path path) {
        WorkspaceName {
            if (!WorkspaceFile.hasExtension(path)) {
                throw new RefusedException(Quote.of(FileNames.text(path)) + " must end in ." + WorkspaceFile.EXTENSION);
            }
        }
    }
}

package io.github.unhinge.workspace;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Quote;
import io.github.unhinge.workspace.json.StoredWorkspace;
import io.github.unhinge.workspace.source.LoadedModel;
import java.nio.file.Path;
import java.util.List;

/** A save was not made, since something else has changed the file. After {@link Workspace#absorb}, it can be made again. */
public final class ChangedFileException extends Exception {
    private final transient StoredWorkspace stored;
    private final transient List<LoadedModel> addedModels;

    ChangedFileException(Path file, StoredWorkspace stored, List<LoadedModel> addedModels) {
        super(Quote.printable(
                FileNames.name(file) + " had been changed elsewhere, so those changes were merged" + " with yours"));
        this.stored = stored;
        this.addedModels = addedModels;
    }

    /** One line for the user, once the save has been made. */
    public String notice() {
        return String.valueOf(getMessage());
    }

    StoredWorkspace stored() {
        return stored;
    }

    /** The models that the file has gained. */
    List<LoadedModel> addedModels() {
        return addedModels;
    }
}

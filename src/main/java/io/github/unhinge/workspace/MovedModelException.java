package io.github.unhinge.workspace;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Quote;
import java.nio.file.Path;

/** A workspace whose model is not where it says. The message is one line for the user. */
public final class MovedModelException extends Exception {
    private final transient Path workspace;
    private final String model;

    MovedModelException(Path workspace, String model) {
        super(Quote.printable(FileNames.text(workspace) + ": its model is not at " + model));
        this.workspace = workspace;
        this.model = model;
    }

    public Path workspace() {
        return workspace;
    }

    /** The path as the workspace has it. */
    public String model() {
        return model;
    }
}

package io.github.unhinge.move;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.text.Keywords;
import java.util.List;

/**
 * Names, recalls, renames or deletes a view. Only a recall changes the state, and the history records that as a {@link
 * Restore}.
 *
 * @param names the view's name; for a renaming, the old and the new
 */
public record ViewCommand(Kind kind, List<String> names) implements Command {
    /** The operation on the view. */
    public enum Kind {
        NAME_VIEW,
        RECALL,
        RENAME_VIEW,
        DELETE_VIEW
    }

    public ViewCommand {
        names = List.copyOf(names);
        if (names.size() != (kind == Kind.RENAME_VIEW ? 2 : 1)) {
            throw new RefusedException(
                    Keywords.of(kind) + " takes " + (kind == Kind.RENAME_VIEW ? "two names" : "one name")
                            + "; put a name with spaces in quotation marks");
        }
    }

    public static ViewCommand parse(Arguments arguments) {
        return new ViewCommand(arguments.wordAs(Kind.class), arguments.plain().texts());
    }
}

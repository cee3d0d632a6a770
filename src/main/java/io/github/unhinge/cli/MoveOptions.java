package io.github.unhinge.cli;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.move.Script;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.journal.JournalStore;
import java.nio.file.Path;
import java.util.List;

/** The options that set the view: the window and the commands that have a camera share them. */
final class MoveOptions {
    private final Argument<String> moves;
    private final Argument<Path> script;
    private final Argument<UpAxis> up;

    MoveOptions(Usage usage) {
        moves = usage.repeated("--do", "MOVE", String.class, "A move, such as 'tumble -aa 40'.");
        script = usage.option(
                "--script", "FILE", Path.class, "Moves, one a line, to run before any --do; - is standard input.");
        up = usage.option("--up", "y|z", UpAxis.class, "The axis that is up. By default, the format's.");
    }

    boolean hasMoves() {
        return script.isGiven() || moves.isGiven();
    }

    /** A model goes on from its kept history; for a call that has no moves. */
    Workspace resume(LoadedFile opening, Viewport size) {
        return opening.resume(JournalStore.usual(), up.orNull(), size);
    }

    /** The model framed or the workspace at its saved place, with the moves made. */
    Workspace open(LoadedFile opening, Viewport size, Terminal terminal) throws ScriptException {
        Workspace workspace = opening.start(up.orNull(), size);
        if (script.isGiven()) {
            Path file = script.get();
            Script read =
                    file.toString().equals("-") ? Script.read("standard input", terminal.in()) : Script.read(file);
            read.run(size, workspace::run);
        }
        if (moves.isGiven()) {
            List<String> lines = moves.all().stream().flatMap(String::lines).toList();
            new Script("--do", lines).run(size, workspace::run);
        }
        return workspace;
    }
}

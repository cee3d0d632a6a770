package io.github.unhinge.cli;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.move.Script;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.workspace.KeptHistories;
import io.github.unhinge.workspace.Opening;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set the view: the window and the commands that have a camera share them. */
final class MoveOptions {
    @Option(names = "--do", paramLabel = "MOVE", description = "A move, such as 'tumble -aa 40'. May be repeated.")
    private List<String> moves = new ArrayList<>();

    @Option(
            names = "--script",
            paramLabel = "FILE",
            description = "Moves, one a line, to run before any --do; - is standard input.")
    private @Nullable Path script;

    @Option(names = "--up", paramLabel = "y|z", description = "The axis that is up. By default, the format's.")
    private @Nullable UpAxis up;

    boolean hasMoves() {
        return script != null || !moves.isEmpty();
    }

    /** A model goes on from its kept history; for a call that has no moves. */
    Workspace resume(Opening opening, Viewport size) {
        return opening.resume(KeptHistories.usual(), up, size);
    }

    /** The model framed or the workspace at its saved place, with the moves made. */
    Workspace open(Opening opening, Viewport size, Terminal terminal) throws ScriptException {
        Workspace workspace = opening.start(up, size);
        if (script != null) {
            Script read =
                    script.toString().equals("-") ? Script.read("standard input", terminal.in()) : Script.read(script);
            read.run(size, workspace::run);
        }
        List<String> lines = moves.stream().flatMap(String::lines).toList();
        new Script("--do", lines).run(size, workspace::run);
        return workspace;
    }
}

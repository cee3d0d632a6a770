package io.github.unhinge.cli.option;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.cli.report.Terminal;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.inspect.match.CameraMatch;
import io.github.unhinge.move.Command;
import io.github.unhinge.move.picture.SetPicture;
import io.github.unhinge.move.position.Fit;
import io.github.unhinge.move.position.Match;
import io.github.unhinge.move.script.Script;
import io.github.unhinge.move.script.ScriptException;
import io.github.unhinge.move.script.Syntax;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.workspace.FirstView;
import io.github.unhinge.workspace.LoadPreview;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.journal.JournalStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set the view: the window and the commands that have a camera share them. */
public final class MoveOptions {
    @Option(names = "--do", paramLabel = "MOVE", description = "A move, such as \"tumble -aa 40\". May be repeated.")
    private List<String> moves = new ArrayList<>();

    @Option(
            names = "--script",
            paramLabel = "FILE",
            description = "A file of moves, one per line, to run before any --do. Use - for standard input.")
    private @Nullable Path script;

    @Option(names = "--up", paramLabel = "y|z", description = "The up axis. By default, the usual one for the format.")
    private @Nullable UpAxis up;

    /** The section of a command's help that lists the moves. */
    public static String listMoves() {
        return Syntax.usages().stream()
                .map("  %s%n"::formatted)
                .collect(Collectors.joining("", "%nMoves:%n".formatted(), ""));
    }

    public boolean hasMoves() {
        return script != null || !moves.isEmpty();
    }

    /** The workspace with the history that the window kept for it, for a call that has no moves. */
    public Workspace resume(LoadedFile loaded, FirstView first) throws ModelException {
        return loaded.resume(JournalStore.usual(), up, first);
    }

    /** The preview of a file that is to be {@link #resume}d. */
    public LoadPreview preview(Path file, FirstView first) {
        return new LoadPreview(file, JournalStore.usual(), first, up);
    }

    /** The workspace after the moves, starting from the framed model or the workspace's saved view. */
    public Workspace start(LoadedFile loaded, Viewport size, Terminal terminal) throws ScriptException {
        return start(loaded, size, null, terminal);
    }

    /** The model is framed, at the start and by {@code frame}, so that it fits each pane of a layout of that size. */
    public Workspace start(LoadedFile loaded, Viewport size, @Nullable LayoutPreset layout, Terminal terminal)
            throws ScriptException {
        Viewport framing = layout == null || layout.equals(LayoutPreset.FOUR)
                ? size
                : PaneLayout.even(size, null).withPreset(layout).framingSize();
        Workspace workspace = loaded.start(up, framing);
        Consumer<Command> run = command -> workspace.run(
                command instanceof Fit fit && fit.size().equals(size)
                        ? new Fit(fit.withCamera(), fit.parts(), fit.margin(), fit.fills(), framing)
                        : command);
        List<Path> opened = workspace.state().backdrops().paths();
        if (script != null && script.toString().equals("-")) {
            Script.read("standard input", terminal.in()).run(size, run);
        } else if (script != null) {
            workspace.addScript(script);
            Script.read(script).run(size, run);
        }
        new Script("--do", moves.stream().flatMap(String::lines).toList()).run(size, run);
        workspace.state().backdrops().all().stream()
                .map(Backdrop::picture)
                .filter(picture -> !opened.contains(picture.path()))
                .flatMap(picture -> picture.problem().stream())
                .forEach(problem -> terminal.printMessage("warning: a picture cannot be shown: " + problem));
        lastMatch(workspace)
                .ifPresent(match -> match.doubts().forEach(doubt -> terminal.printMessage("warning: match: " + doubt)));
        return workspace;
    }

    /** The solution of the last move, if that was a match. */
    public static Optional<CameraMatch> lastMatch(Workspace workspace) {
        HistoryEntry last = workspace.history().current();
        if (last.move() instanceof SetPicture) {
            // The photo of --photo is placed after the moves.
            last = Objects.requireNonNull(last.parent());
        }
        return last.move() instanceof Match match
                ? Optional.ofNullable(last.parent()).map(before -> match.solve(before.state()))
                : Optional.empty();
    }
}

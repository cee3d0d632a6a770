package io.github.unhinge.cli;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.format.LoadObserver;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.ui.file.Job;
import io.github.unhinge.ui.window.Launcher;
import io.github.unhinge.view.Backend;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.source.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;

final class WindowCommand extends Command {

    private final Argument<Path> file = usage.optionalFile("a sample");
    private final MoveOptions moveOptions = new MoveOptions(usage);
    private final DisplayOptions displayOptions = new DisplayOptions(usage);
    private final ModelOptions modelOptions = new ModelOptions(usage);

    WindowCommand(Terminal terminal) {
        super(terminal, "unhinge", "Opens a model in four panes: top, front, side and perspective.");
    }

    /** Returns when the window has been closed. */
    @Override
    int run() throws CommandException, IOException, InterruptedException, ExecutionException {
        displayOptions.check();
        Job<Workspace> first =
                Job.start("Opening " + (file.isGiven() ? FileNames.name(file.get()) : "a sample"), this::open);
        if (!Launcher.hasDisplay()) {
            // What is wrong with the file or the moves is said first.
            first.get();
            throw new CommandException(
                    "there is no display to open the window on; for a picture, use: unhinge render FILE -o OUT.png");
        }
        Rehearsal.start(Backend.JAVA2D);
        Launcher.run(first, new Settings(Settings.usualFolder()), Version.number());
        return OK;
    }

    private Workspace open(LoadObserver observer) throws ModelException, ScriptException, MovedModelException {
        LoadedFile opening = file.isGiven() ? read(file.get(), observer) : LoadedFile.of(Sample.BRACKET);
        Viewport size = PictureSize.DEFAULT.viewport();
        Workspace workspace =
                isInteractive() ? moveOptions.resume(opening, size) : moveOptions.open(opening, size, terminal);
        workspace.setDisplay(displayOptions.applyTo(workspace.display()));
        return workspace;
    }

    private LoadedFile read(Path named, LoadObserver observer) throws ModelException, MovedModelException {
        try {
            LoadedFile opening = modelOptions.open(named, observer);
            ModelOptions.warn(opening, named, terminal);
            return opening;
        } catch (MovedModelException moved) {
            if (isInteractive()) {
                throw moved;
            }
            throw ModelOptions.refusal(moved);
        }
    }

    /** Whether a window will open that has been given no moves: only that one resumes a history, or asks for a model. */
    private boolean isInteractive() {
        return !moveOptions.hasMoves() && Launcher.hasDisplay();
    }
}

package io.github.unhinge.cli;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.format.LoadObserver;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.text.FileNames;
import io.github.unhinge.ui.Job;
import io.github.unhinge.ui.Launcher;
import io.github.unhinge.view.Renderer;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.Opening;
import io.github.unhinge.workspace.Sample;
import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

@Command(
        name = "unhinge",
        description = "Opens a model in four panes: top, front, side and perspective.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        commandListHeading = "%nCommands, which need no display:%n",
        scope = ScopeType.INHERIT)
final class WindowCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The model or workspace. With none, a sample.")
    private @Nullable Path file;

    @Mixin
    private MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private DisplayOptions displayOptions = new DisplayOptions();

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    WindowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns when the window has been closed. */
    @Override
    public Integer call() throws CommandException, IOException, InterruptedException, ExecutionException {
        displayOptions.check(spec);
        Job<Workspace> first = Job.start("Opening " + (file == null ? "a sample" : FileNames.name(file)), this::open);
        if (!Launcher.hasDisplay()) {
            // What is wrong with the file or the moves is said first.
            first.get();
            throw new CommandException(
                    "there is no display to open the window on; for a picture, use: unhinge render FILE -o OUT.png");
        }
        Rehearsal.start(Renderer.JAVA2D);
        Launcher.run(first, new Settings(Settings.usualFolder()), Version.number());
        return ExitCode.OK;
    }

    private Workspace open(LoadObserver observer) throws ModelException, ScriptException, MovedModelException {
        Opening opening = file == null ? Opening.of(Sample.BRACKET) : read(file, observer);
        Viewport size = PictureSize.DEFAULT.viewport();
        Workspace workspace =
                isInteractive() ? moveOptions.resume(opening, size) : moveOptions.open(opening, size, terminal);
        workspace.setDisplay(displayOptions.applyTo(workspace.display()));
        return workspace;
    }

    private Opening read(Path named, LoadObserver observer) throws ModelException, MovedModelException {
        try {
            Opening opening = modelOptions.open(named, observer);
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

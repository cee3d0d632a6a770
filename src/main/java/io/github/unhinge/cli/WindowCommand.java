package io.github.unhinge.cli;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.format.LoadObserver;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.model.Model;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.text.FileNames;
import io.github.unhinge.ui.Job;
import io.github.unhinge.ui.Launcher;
import io.github.unhinge.workspace.ModelWatch;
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
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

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

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The model. With none, a sample.")
    private @Nullable Path file;

    @Mixin
    private MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private ModelOptions modelOptions = new ModelOptions();

    WindowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns when the window has been closed. */
    @Override
    public Integer call() throws CommandException, IOException, InterruptedException, ExecutionException {
        Job<Workspace> first = Job.start("Opening " + (file == null ? "a sample" : FileNames.name(file)), this::open);
        if (!Launcher.hasDisplay()) {
            // What is wrong with the file or the moves is said first.
            first.get();
            throw new CommandException(
                    "there is no display to open the window on; for a picture, use: unhinge render FILE -o OUT.png");
        }
        Launcher.run(first, new Settings(Settings.usualFolder()), Version.number());
        return ExitCode.OK;
    }

    private Workspace open(LoadObserver observer) throws ModelException, ScriptException {
        Viewport size = PictureSize.DEFAULT.viewport();
        if (file == null) {
            return moveOptions.open(Sample.BRACKET.read(), size, terminal);
        }
        ModelWatch watch = new ModelWatch(file);
        Model model = modelOptions.accept(watch.read(observer), file, terminal);
        return moveOptions.open(model, size, terminal).from(watch);
    }
}

package io.github.unhinge.cli.command;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.cli.option.DisplayOptions;
import io.github.unhinge.cli.option.ModelOptions;
import io.github.unhinge.cli.option.MoveOptions;
import io.github.unhinge.cli.option.SizeOption;
import io.github.unhinge.cli.option.UsageErrorHandler;
import io.github.unhinge.cli.report.ExitStatus;
import io.github.unhinge.cli.report.Terminal;
import io.github.unhinge.cli.report.Version;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.reader.PreviewRequest;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.script.ScriptException;
import io.github.unhinge.task.Progress;
import io.github.unhinge.ui.window.Launcher;
import io.github.unhinge.workspace.FirstView;
import io.github.unhinge.workspace.LoadPreview;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.source.ModelOpener;
import io.github.unhinge.workspace.source.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The program itself, which opens the window unless a subcommand is named. */
@Command(
        name = "unhinge",
        description = "Opens a model in four panes: top, front, side and perspective.",
        commandListHeading = "%nCommands, which need no display:%n",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        usageHelpWidth = 100)
public final class WindowCommand implements Callable<Integer> {
    /** The settings that decide how a window starts. */
    private record StartupSettings(List<Path> lastFiles, Sample lastSample, FirstView first) {}

    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "The models, or a workspace. If none is given, the last ones are opened again.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private final DisplayOptions displayOptions = new DisplayOptions();

    @Mixin
    private final ModelOptions modelOptions = new ModelOptions();

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    /**
     * The approximate size of the panes in a small window, since the window is not yet laid out when the first model is
     * framed.
     */
    private static final Viewport PANES = new Viewport(960, 600);

    private final Terminal terminal;

    public WindowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    Terminal terminal() {
        return terminal;
    }

    /** Returns when the window has been closed. */
    @Override
    public Integer call() throws Exception {
        if (files.size() > 1 && UsageErrorHandler.isMistypedCommand(FileNames.text(files.get(0)))) {
            throw new ParameterException(spec.commandLine(), UsageErrorHandler.mistyped(FileNames.text(files.get(0))));
        }
        displayOptions.validate(spec.commandLine());
        Launcher launcher = new Launcher(Version.number());
        if (!launcher.hasDisplay()) {
            // Errors in the file or the moves are reported first.
            open(null, Progress.UNWATCHED, PreviewRequest.NONE);
            terminal.printMessage(
                    "there is no display to open the window on; for a picture, use: unhinge render FILE -o OUT.png");
            return ExitStatus.REFUSED;
        }
        Settings settings = launcher.settings();
        StartupSettings start = moveOptions.hasMoves()
                ? null
                : new StartupSettings(
                        settings.lastFiles(),
                        settings.get(Settings.LAST_SAMPLE),
                        new FirstView(PANES, settings.get(Settings.STYLE)));
        List<Path> named = files.isEmpty() && start != null ? start.lastFiles() : files;
        LoadPreview preview = start == null || named.isEmpty()
                ? null
                : moveOptions.preview(named.get(0), start.first().withPreset(displayOptions.layout()));
        PreviewRequest request = preview == null ? PreviewRequest.NONE : preview.request();
        launcher.run(
                "Opening " + (named.isEmpty() ? "a sample" : FileNames.name(named.get(0))),
                progress -> open(start, progress, request),
                preview,
                null);
        return ExitCode.OK;
    }

    /**
     * {@code start} is null if the call has moves. Otherwise the window resumes a history, and may ask for a moved
     * model.
     */
    private Workspace open(@Nullable StartupSettings start, Progress progress, PreviewRequest preview)
            throws ModelException, ScriptException, MovedModelException {
        LoadedFile loaded = !files.isEmpty()
                ? load(start != null, progress, preview)
                : start == null ? LoadedFile.of(Sample.BRACKET) : loadLast(start, progress, preview);
        Workspace workspace = start != null
                ? moveOptions.resume(loaded, start.first().withPreset(displayOptions.layout()))
                : moveOptions.start(loaded, SizeOption.DEFAULT, displayOptions.layout(), terminal);
        if (start == null && workspace.file() == null) {
            workspace.readInAuthorsUnit();
        }
        displayOptions.frameAnnotations(workspace, SizeOption.DEFAULT);
        displayOptions.addPhotoTo(workspace);
        workspace.setDisplay(displayOptions.applyTo(workspace.display()));
        return modelOptions.withDisplayUnit(workspace, terminal);
    }

    private LoadedFile loadLast(StartupSettings start, Progress progress, PreviewRequest preview)
            throws ModelException {
        try {
            return start.lastFiles().isEmpty()
                    ? LoadedFile.of(start.lastSample())
                    : LoadedFile.of(
                            start.lastFiles(), null, new ModelOpener(modelOptions.quality(), progress, preview));
        } catch (ModelException | MovedModelException gone) {
            return LoadedFile.of(Sample.BRACKET)
                    .withNotice("The files that were last open cannot be reopened. " + gone.getMessage());
        }
    }

    private LoadedFile load(boolean interactive, Progress progress, PreviewRequest preview)
            throws ModelException, MovedModelException {
        try {
            LoadedFile loaded = modelOptions.load(files, progress, preview);
            ModelOptions.printWarnings(loaded, files, terminal);
            return loaded;
        } catch (MovedModelException moved) {
            if (interactive) {
                throw moved;
            }
            throw ModelOptions.refusal(moved);
        }
    }
}

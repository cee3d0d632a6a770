package io.github.unhinge.cli.command;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.cli.option.JsonOption;
import io.github.unhinge.cli.option.ModelOptions;
import io.github.unhinge.cli.option.ParameterOptions;
import io.github.unhinge.cli.option.SaveOption;
import io.github.unhinge.cli.option.SizeOption;
import io.github.unhinge.cli.report.DiffReport;
import io.github.unhinge.cli.report.ExitStatus;
import io.github.unhinge.cli.report.Version;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.document.Units;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.ParameterValues;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.diff.ChangeRow;
import io.github.unhinge.inspect.diff.DiffAnalysis;
import io.github.unhinge.inspect.diff.DiffStudy;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.ShownStudy;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.state.StudyRequest;
import io.github.unhinge.ui.window.Launcher;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Guide;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Compares the shapes of two revisions. Exits with 3 if they differ.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class DiffCommand extends Subcommand {
    private static final int MAX_ROWS = 40;

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "The earlier revision. An empty file, or /dev/null, counts as an empty model.")
    private Path oldFile;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later revision, in any format.")
    private Path newFile;

    @Option(
            names = "--old-unit",
            paramLabel = "UNIT",
            description = "The unit of OLD, overriding any that the" + " file states.")
    private @Nullable Unit oldUnit;

    @Option(
            names = "--new-unit",
            paramLabel = "UNIT",
            description = "The unit of NEW, overriding any that the" + " file states.")
    private @Nullable Unit newUnit;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Writes a picture of the changes as .png, or the picture and their list as .pdf or .svg.")
    private @Nullable Path output;

    @Option(names = "--theme", paramLabel = "light|dark", description = "The picture's colours. By default, light.")
    private Theme theme = Theme.LIGHT;

    @Option(names = "--window", description = "Shows the comparison in the window.")
    private boolean window;

    @Mixin
    private final SizeOption size = new SizeOption();

    @Mixin
    private final JsonOption json = new JsonOption();

    @Mixin
    private final ModelOptions modelOptions = new ModelOptions();

    @Override
    public Integer call() throws Exception {
        ParameterValues values = ParameterOptions.read(commandLine().getCommandSpec(), parameters());
        FileType type = output == null
                ? null
                : FileType.of(output)
                        .filter(each -> each == FileType.PNG || each.isDrawing())
                        .orElseThrow(() ->
                                new ParameterException(commandLine(), "the output must end in .png, .pdf or .svg"));
        if (!window) {
            System.setProperty("java.awt.headless", "true");
        }
        Workspace old = load(oldFile, oldUnit);
        Workspace now = load(newFile, newUnit);
        if (window && output == null && !json.isWanted()) {
            return showWindow(old, now, values) ? ExitCode.OK : ExitStatus.REFUSED;
        }
        DiffStudy found = withinLimits(
                FileNames.text(newFile),
                () -> new DiffAnalysis(now.document(), false)
                        .analysis()
                        .run(old.inspector(), values, old.state().up(), Progress.UNWATCHED));
        if (output != null && type != null) {
            export(found, old, now, output, type);
        }
        found.warnings().forEach(warning -> terminal().printMessage("warning: " + warning));
        Units units = (old.models().all().isEmpty() ? now : old).units();
        json.printOrElse(DiffReport.of(found), terminal(), () -> printRows(found, units));
        terminal().out().flush();
        return window && !showWindow(old, now, values)
                ? ExitStatus.REFUSED
                : found.diff().isSame() ? ExitCode.OK : ExitStatus.FOUND;
    }

    @Override
    protected List<Parameter<?>> parameters() {
        return DiffAnalysis.PARAMETERS;
    }

    private Workspace load(Path file, @Nullable Unit unit) throws ModelException {
        LoadedFile loaded = isNothing(file) ? LoadedFile.empty() : modelOptions.load(List.of(file), terminal());
        Workspace workspace = loaded.start(null, size.viewport());
        if (unit != null) {
            workspace.setModels(workspace.models().map(each -> each.with(new UnitChoice(null, unit))));
        }
        return loaded.models().isEmpty() ? workspace : modelOptions.withDisplayUnit(workspace, terminal());
    }

    /** Git passes one of these for the side of a file that was added or deleted. Any other missing file is a mistake. */
    private static boolean isNothing(Path file) {
        String name = FileNames.text(file).replace('\\', '/');
        return name.equals("/dev/null")
                || name.equalsIgnoreCase("nul")
                || (Files.isRegularFile(file) && file.toFile().length() == 0);
    }

    /** The new revision is the one that is open, unless it is nothing. */
    private boolean showWindow(Workspace old, Workspace now, ParameterValues values)
            throws ExecutionException, InterruptedException, IOException {
        Launcher launcher = new Launcher(Version.number());
        if (!launcher.hasDisplay()) {
            terminal().printMessage("there is no display to open the window on; for a picture, use -o OUT.png");
            return false;
        }
        boolean showsNew = !now.models().all().isEmpty();
        Workspace shown = showsNew ? now : old;
        Unit unit = shown.document().unit();
        Unit statedIn = old.document().unit();
        Double tolerance = values.find(DiffAnalysis.TOLERANCE).orElse(null);
        Double converted = tolerance == null || unit == null || statedIn == null
                ? tolerance
                : Double.valueOf(tolerance * statedIn.millimetres() / unit.millimetres());
        launcher.run(
                "Opening",
                progress -> shown,
                null,
                new StudyRequest(new DiffAnalysis((showsNew ? old : now).document(), showsNew).analysis(), values)
                        .with(DiffAnalysis.TOLERANCE, converted));
        return true;
    }

    /** The picture has the old revision's coordinates, as the list has. */
    private void export(DiffStudy found, Workspace old, Workspace now, Path file, FileType type)
            throws ExportException {
        SaveOption.checkOutput(
                file,
                Stream.concat(old.inputs().stream(), now.inputs().stream()).toList());
        Study study = found.study();
        PaneLayout layout = PaneLayout.even(size.viewport(), null);
        Workspace named = old.models().all().isEmpty() ? now : old;
        Sphere all = Bounds.of(study.box().corners()).sphere();
        Scene scene = new Scene(
                named.inspector(),
                ViewState.start(
                        new Sphere(all.centre(), all.radius() * (1 + layout.framingMargin())),
                        named.document().up(),
                        layout.framingSize()),
                DisplaySettings.DEFAULT
                        .with(DisplaySettings.UNIT, named.display().get(DisplaySettings.UNIT))
                        .with(Guide.CAMERA, false)
                        .with(Guide.PIVOT, false),
                layout,
                theme.palette(),
                1,
                Marks.NONE.withStudy(ShownStudy.of(study)));
        Export export = new Export(file, Progress.UNWATCHED);
        if (type == FileType.PNG) {
            export.picture(scene);
        } else {
            export.report(scene, study);
        }
        export.warnings().forEach(warning -> terminal().printMessage(FileNames.text(file) + ": warning: " + warning));
    }

    private void printRows(DiffStudy found, Units units) {
        terminal().out().println(found.summary(units));
        Double mean = found.diff().mean();
        if (mean != null) {
            terminal().out().println("The mean distance is " + units.length(mean) + ".");
        }
        List<ChangeRow> rows = found.rows();
        rows.stream().limit(MAX_ROWS).forEach(row -> terminal().out().println(row.text(units)));
        if (rows.size() > MAX_ROWS) {
            terminal().out().println("and " + NumberText.count(rows.size() - MAX_ROWS) + " more");
        }
    }
}

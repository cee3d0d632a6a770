package io.github.unhinge.cli.option;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.cli.report.LoadMeter;
import io.github.unhinge.cli.report.Terminal;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.reader.ImportScope;
import io.github.unhinge.format.reader.PreviewRequest;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.task.Progress;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.source.LoadedModel;
import io.github.unhinge.workspace.source.ModelOpener;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How every command loads its model or its workspace. */
public class ModelOptions {
    @Option(
            names = "--unit",
            paramLabel = "mm|cm|m|in|ft",
            description = "The unit of a file that states none. The coordinates are not scaled.")
    private @Nullable Unit unit;

    @Option(
            names = "--force-unit",
            paramLabel = "UNIT",
            description = "The file's unit, overriding any that it states.")
    private @Nullable Unit forcedUnit;

    @Option(
            names = "--display-unit",
            paramLabel = "UNIT",
            description = "The unit in which lengths are displayed. JSON and moves keep the model's unit.")
    private @Nullable Unit displayUnit;

    @Option(
            names = "--quality",
            paramLabel = "coarse|normal|fine",
            description = "How finely a STEP file's faces are tessellated. By default, normal.")
    private TessellationQuality quality = TessellationQuality.NORMAL;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "The new path of a workspace's model, if the model has moved.")
    private @Nullable Path modelInstead;

    /**
     * Loads models or a workspace, and prints their progress and their warnings. It fails if any model cannot be
     * loaded, since a result needs them all.
     */
    public LoadedFile load(List<Path> files, Terminal terminal) throws ModelException {
        return load(files, ImportScope.WHOLE, terminal);
    }

    LoadedFile load(List<Path> files, ImportScope scope, Terminal terminal) throws ModelException {
        LoadedFile loaded;
        try (LoadMeter meter =
                new LoadMeter(terminal, FileNames.name(files.get(0)), () -> System.nanoTime() / 1_000_000)) {
            loaded = load(files, new ModelOpener(quality, scope, new Progress(meter::report), PreviewRequest.NONE));
        } catch (MovedModelException moved) {
            throw refusal(moved);
        }
        for (LoadedModel each : loaded.models()) {
            if (each.isPlaceholder()) {
                throw new ModelException(
                        FileNames.text(files.get(0)), each.model().warnings().get(0));
            }
        }
        printWarnings(loaded, files, terminal);
        return loaded;
    }

    public LoadedFile load(List<Path> files, Progress progress, PreviewRequest preview)
            throws ModelException, MovedModelException {
        return load(files, new ModelOpener(quality, progress, preview));
    }

    private LoadedFile load(List<Path> files, ModelOpener opener) throws ModelException, MovedModelException {
        return LoadedFile.of(files, modelInstead, opener).withUnitChoice(new UnitChoice(unit, forcedUnit));
    }

    /** The unit that the call asks for, whatever a workspace has saved. */
    public @Nullable Unit displayUnit() {
        return displayUnit;
    }

    public TessellationQuality quality() {
        return quality;
    }

    /** Sets the unit that lengths are displayed in, if one was given. */
    public Workspace withDisplayUnit(Workspace workspace, Terminal terminal) {
        if (displayUnit != null) {
            workspace.setDisplay(workspace.display().with(DisplaySettings.UNIT, Optional.of(displayUnit)));
            if (workspace.document().unit() == null) {
                terminal.printMessage(
                        "warning: --display-unit has no effect, since the model's unit is not known; give it with --unit");
            }
        }
        return workspace;
    }

    public static void printWarnings(LoadedFile loaded, List<Path> files, Terminal terminal) {
        loaded.notices().forEach(terminal::printMessage);
        List<LoadedModel> models = loaded.models();
        for (LoadedModel each : models) {
            String name = models.size() == 1
                    ? FileNames.text(files.get(0))
                    : each.model().name();
            each.model().warnings().forEach(warning -> terminal.printMessage(name + ": warning: " + warning));
        }
    }

    public static ModelException refusal(MovedModelException moved) {
        return new ModelException(
                FileNames.text(moved.workspace()),
                "its model is not at " + moved.model() + "; say where it is with --model");
    }
}

package io.github.unhinge.cli.command;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.cli.option.AnimationOptions;
import io.github.unhinge.cli.option.DisplayOptions;
import io.github.unhinge.cli.option.ExportOptions;
import io.github.unhinge.cli.option.ModelArgument;
import io.github.unhinge.cli.option.MoveOptions;
import io.github.unhinge.cli.option.SaveOption;
import io.github.unhinge.cli.option.SizeOption;
import io.github.unhinge.document.Unit;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.ExportException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.export.animation.AnimationFrames;
import io.github.unhinge.export.animation.FrameNames;
import io.github.unhinge.export.sheet.SheetOptions;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.script.ScriptException;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.style.Style;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(name = "render", description = "Writes a picture, a drawing or an animation of a model. Needs no display.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class RenderCommand extends Subcommand {
    private static final List<String> FOR_DRAWINGS =
            List.of("--scale", "--first-angle", "--hole-table", "--parts-list");
    private static final List<String> FOR_DRAWINGS_AND_SAVES = List.of(
            "--paper",
            "--portrait",
            "--title",
            "--number",
            "--author",
            "--material",
            "--revision",
            "--date",
            "--general-tolerance",
            "--sheet-note");

    private static final List<String> FOR_PIXELS = List.of(
            "--theme",
            "--colours",
            "--normals",
            "--seams",
            "--defects",
            "--magnify",
            "--compare",
            "--wipe",
            "--handles",
            "--stage",
            "--clipping",
            "--horizon",
            "--gate",
            "--photo");
    private static final List<String> FOR_ORTHO_PANES = List.of("--dimensions", "--handles", "--stage");
    private static final List<String> FOR_PERSPECTIVE = List.of("--compare", "--wipe");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The file to write; its name ends in .png, .svg, .pdf, .dxf or .gif. With --animate,"
                    + " NAME-%%04d.png writes one picture for each frame.")
    private Path output;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "quad (the default), top, front, side, perspective, bottom, back, left or right. quad is"
                    + " all the panes; in an SVG or PDF it is a third-angle sheet, or a single view if"
                    + " the model is flat.")
    private ViewChoice view = ViewChoice.QUAD;

    @Mixin
    private final SizeOption size = new SizeOption();

    @Option(names = "--theme", paramLabel = "light|dark", description = "The colour theme. By default, light.")
    private Theme theme = Theme.LIGHT;

    @Option(names = "--bare", description = "The model alone, black on white, with no grid, labels or camera.")
    private boolean bare;

    @Option(names = "--defects", description = "Marks the defects that check finds.")
    private boolean defects;

    @Mixin
    private final ExportOptions exportOptions = new ExportOptions();

    @Mixin
    private final AnimationOptions animationOptions = new AnimationOptions();

    @Mixin
    private final DisplayOptions displayOptions = new DisplayOptions();

    @Mixin
    private final MoveOptions moveOptions = new MoveOptions();

    @Mixin
    private final ModelArgument input = new ModelArgument();

    @Mixin
    private final SaveOption saveOption = new SaveOption();

    @Override
    public Integer call() throws ModelException, ScriptException, ExportException {
        // Otherwise a display that is named but cannot be reached would stop the drawing.
        System.setProperty("java.awt.headless", "true");
        FileType type = FileType.of(output)
                .orElseThrow(() -> new ParameterException(
                        commandLine(),
                        "the output " + Quote.of(FileNames.text(output))
                                + " must end in .png, .svg, .pdf or .gif, or for a cutter in .dxf"));
        displayOptions.validate(commandLine());
        exportOptions.validate(commandLine());
        animationOptions.validate(commandLine());

        LayoutPreset layout = view == ViewChoice.QUAD && !type.isDrawing() ? displayOptions.layout() : null;
        Workspace workspace = input.withDisplayUnit(
                moveOptions.start(input.load(terminal()), size.viewport(), layout, terminal()), terminal());
        displayOptions.frameAnnotations(workspace, size.viewport());
        if (!workspace.assembly().pmi().hasAnnotations()) {
            warnIfGiven(List.of("--pmi"), "a model that has no PMI");
        }
        displayOptions.addPhotoTo(workspace);
        exportOptions.applyTo(workspace);
        if (!writesFrames(type)) {
            saveOption.checkOutput(output, workspace);
        }
        Scene scene = sceneOf(workspace, type);
        warnOfUnusedOptions(type, scene);
        workspace.setDisplay(displayOptions.applyTo(workspace.display()));
        saveOption.saveWith(workspace, () -> write(workspace, scene, type), terminal());

        scene.assembly().textures().stream()
                .flatMap(texture -> texture.decodingWarning().stream())
                .forEach(warning -> terminal().printMessage("warning: " + warning));
        Unit unit = scene.units().shown();
        if (type == FileType.DXF && unit != null && unit != Unit.MM) {
            terminal()
                    .printMessage(FileNames.text(output) + " is in " + unit.inSentence()
                            + ", which not every program reads from a DXF; --display-unit mm gives millimetres");
        }
        return ExitCode.OK;
    }

    private boolean writesFrames(FileType type) {
        return type == FileType.PNG
                && animationOptions.hasKind()
                && FrameNames.in(output).isPresent();
    }

    private void write(Workspace workspace, Scene scene, FileType type) throws ExportException {
        Supplier<AnimationFrames> frames =
                () -> animationOptions.animation().frames(scene, animationOptions.flight(workspace));
        Consumer<String> warn = warning -> terminal().printMessage(FileNames.text(output) + ": warning: " + warning);
        if (writesFrames(type)) {
            Export export = new Export(output, Progress.UNWATCHED);
            export.frames(frames, saveOption.filesInUse(workspace));
            export.warnings().forEach(warn);
        } else {
            exportOptions.write(scene, frames, output, type, warn);
        }
    }

    private Scene sceneOf(Workspace workspace, FileType type) {
        DisplaySettings display = workspace.display();
        if (type.isDrawing() && !displayOptions.hasStyle()) {
            display =
                    display.withRenderOptions(SheetOptions.conventional(display.renderOptions(), workspace.assembly()));
        }
        Viewport pixels = size.viewport();
        double scale = exportOptions.magnification(pixels);
        DisplaySettings shown = displayOptions.applyTo(display);
        Scene scene = new Scene(
                workspace.inspector(),
                workspace.state(),
                shown,
                PaneLayout.even(new Viewport(pixels.width() / scale, pixels.height() / scale), null)
                        .withPreset(shown.preset()),
                bare ? Palette.BARE : theme.palette(),
                scale,
                Marks.of(defects ? workspace.inspector().health().defects() : List.of()));
        boolean chosen = !type.isDrawing() || commandLine().getParseResult().hasMatchedOption("--view");
        return (chosen ? view : ViewChoice.forDrawing(scene)).applyTo(scene);
    }

    private void warnOfUnusedOptions(FileType type, Scene scene) {
        if (!type.isDrawing() && !commandLine().getParseResult().hasMatchedOption("--save")) {
            warnIfGiven(FOR_DRAWINGS_AND_SAVES, type.toString());
        }
        warnIfGiven(type.isDrawing() ? FOR_PIXELS : FOR_DRAWINGS, type.toString());
        if (type == FileType.DXF) {
            warnIfGiven(FOR_PIXELS, type.toString());
            if (commandLine().getParseResult().hasMatchedOption("--face")) {
                warnIfGiven(List.of("--view"), "--face");
            }
        } else {
            warnIfGiven(List.of("--face"), type.toString());
        }
        if (displayOptions.needsShading()
                && scene.layout().panes().stream()
                        .noneMatch(pane -> scene.display().renderOptions().of(pane) == Style.SHADED)) {
            warnIfGiven(List.of("--edges", "--colours"), "a style that is not shaded");
        }
        if (type != FileType.GIF && !writesFrames(type)) {
            warnIfGiven(AnimationOptions.NAMES, type.toString());
        }
        if (view != ViewChoice.QUAD && !type.isDrawing()) {
            warnIfGiven(
                    scene.views().get(0).isOrtho() ? FOR_PERSPECTIVE : FOR_ORTHO_PANES, "--view " + Keywords.of(view));
        }
    }

    private void warnIfGiven(List<String> options, String subject) {
        options.stream()
                .filter(commandLine().getParseResult()::hasMatchedOption)
                .forEach(option -> terminal().printMessage("warning: " + option + " has no effect on " + subject));
    }
}

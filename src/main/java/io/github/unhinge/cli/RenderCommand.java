package io.github.unhinge.cli;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.export.drawing.Sheet;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.move.ScriptException;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;

final class RenderCommand extends Command {

    private final Argument<Path> file = usage.file();
    private final Argument<Path> output = usage.required(
            "-o", "--output", "OUT", Path.class, "The file to write; its name ends in .png, .svg, .pdf or .gif.");
    private final Argument<ViewChoice> view = usage.option(
            "--view",
            "VIEW",
            ViewChoice.class,
            "quad (all four, the default; on paper, a third-angle sheet), top, front, side or perspective.");
    private final SizeOption size = new SizeOption(usage);
    private final Argument<Theme> theme =
            usage.option("--theme", "light|dark", Theme.class, "The colours. By default, light.");
    private final Argument<Boolean> bare =
            usage.flag("--bare", "The model alone, black on white, with no grid, labels or camera.");
    private final Argument<Boolean> defects = usage.flag("--defects", "Marks the defects that check finds.");
    private final ExportOptions exportOptions = new ExportOptions(usage);
    private final DisplayOptions displayOptions = new DisplayOptions(usage);
    private final MoveOptions moveOptions = new MoveOptions(usage);
    private final ModelOptions modelOptions = new ModelOptions(usage);
    private final SaveOption saveOption = new SaveOption(usage);

    RenderCommand(Terminal terminal) {
        super(terminal, "render", "Writes a picture, a drawing or an animation of a model. Needs no display.");
    }

    @Override
    int run() throws ModelException, ScriptException, CommandException {
        ViewChoice shown = view.or(ViewChoice.QUAD);
        FileType type = FileType.of(output.get())
                .orElseThrow(() -> new WrongCall(
                        "the output " + Quote.of(output.get().toString()) + " must end in .png, .svg, .pdf or .gif"));
        displayOptions.check();
        exportOptions.check(type, terminal);
        if (shown != ViewChoice.QUAD && !type.isDrawing()) {
            usage.warnOfUnused(
                    shown == ViewChoice.PERSPECTIVE
                            ? List.of("--stage", "--handles", "--dimensions")
                            : List.of("--compare", "--wipe"),
                    "--view " + Keywords.of(shown),
                    terminal);
        }

        Workspace workspace = moveOptions.open(modelOptions.open(file.get(), terminal), size.viewport(), terminal);

        double scale = exportOptions.magnification(size.get());
        PaneLayout layout = PaneLayout.even(
                new Viewport(size.get().width() / scale, size.get().height() / scale), shown.alone());
        DisplaySettings saved = workspace.display();
        boolean conventional = type.isDrawing() && !displayOptions.hasStyle();
        DisplaySettings display =
                displayOptions.applyTo(conventional ? saved.withStyling(Sheet.conventional(saved.styling())) : saved);
        workspace.setDisplay(displayOptions.applyTo(saved));
        saveOption.save(workspace);
        Scene scene = new Scene(
                workspace.model(),
                workspace.state(),
                display,
                layout,
                bare.or(false) ? Palette.BARE : theme.or(Theme.LIGHT).palette(),
                scale,
                Marks.of(defects.or(false) ? Health.of(workspace.model().mesh()).defects() : List.of()));
        exportOptions.write(scene, workspace, output.get(), type);
        return OK;
    }
}

package io.github.unhinge.ui.export;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.export.FileType;
import io.github.unhinge.export.ViewChoice;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.drawing.SheetSettings;
import io.github.unhinge.export.sheet.Drawing;
import io.github.unhinge.export.sheet.DrawingRenderer;
import io.github.unhinge.export.sheet.SheetOptions;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Task;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.file.FileContext;
import io.github.unhinge.ui.sheet.SheetEditor;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.EventTimer;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.sheet.DrawingScale;
import io.github.unhinge.view.style.Style;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.source.ModelSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** The options of a drawing that is exported or printed, beside the editor that shows its sheets. */
final class DrawingForm implements ExportForm {
    /** Drawing that ends sooner is not announced, so that the form does not flicker at each edit. */
    private static final int PATIENCE_MILLIS = 300;

    private static final String FIT = "Fit";
    private static final List<String> SCALES =
            List.of(FIT, "10:1", "5:1", "2:1", "1:1", "1:2", "1:5", "1:10", "1:20", "1:50", "1:100");

    private final Workbench workbench;
    private final TaskQueue drawing;
    private final OptionsDialog dialog;
    private final SheetEditor editor;
    private final EventTimer slow = EventTimer.once(PATIENCE_MILLIS, this::sayDrawing);
    private final @Nullable JComboBox<FileType> type;
    private final JComboBox<ViewChoice> view;
    private final JComboBox<Boolean> firstAngle;
    private final JComboBox<Paper> paper;
    private final JComboBox<Boolean> portrait;
    private final JTextField scale;
    private final JComboBox<Style> style;
    private final JCheckBox dashed;
    private final JCheckBox overall;
    private final JCheckBox holes;
    private final JCheckBox table;
    private final JCheckBox parts;
    private @Nullable OpenDrawing open;
    private @Nullable SheetRequest asked;
    private @Nullable Task<Drawing> running;
    private @Nullable RenderOptions lastOptions;
    private @Nullable Pane lastAlone;

    /** Whether the typed scale is none, or does not fit. It is then not kept. */
    private boolean refused;

    private ModelSource lastModel = ModelSource.NONE;

    /** A scene in the chosen style, and the sheet to draw it on. */
    record SheetRequest(Scene scene, SheetOptions sheet) {}

    /** What the form holds only while it shows, since the model may be large. */
    private record OpenDrawing(Workspace workspace, Scene window, DrawingRenderer renderer) {}

    DrawingForm(FileContext context, ActionId action) {
        workbench = context.workbench();
        drawing = context.tasks().concurrent();
        dialog = new OptionsDialog(context.frame(), action, this::review);
        type = action == ActionId.PRINT
                ? null
                : dialog.choice(
                        "Format", "PDF to print, or SVG to edit", List.of(FileType.PDF, FileType.SVG), FileType::name);
        view = dialog.views("Sheet of all views");
        firstAngle = dialog.choice(
                "Projection",
                "Third angle is usual in America, and first in Europe",
                List.of(false, true),
                first -> first ? "First angle" : "Third angle");
        paper = dialog.choice("Paper", "The size of the sheet", List.of(Paper.values()), Keywords::title);
        portrait = dialog.choice(
                "Orientation",
                "The orientation of the paper",
                List.of(false, true),
                upright -> upright ? "Portrait" : "Landscape");
        scale = dialog.typed(
                "Scale",
                "Fit chooses the largest standard scale that fits. You can also type a" + " scale, such as 1:2.5",
                SCALES);
        style = dialog.choice("Style", "Which edges are drawn", List.of(Style.values()), Keywords::title);
        dashed = dialog.wideCheck("Dash the hidden lines", "When this is off, hidden lines are left out");
        overall = dialog.wideCheck("Overall dimensions", "Adds the model's overall sizes to your own measurements");
        holes = dialog.wideCheck(
                "Call out every hole", "Gives each hole a centre mark, and each group of equal" + " holes one callout");
        table = dialog.wideCheck("Hole table", "Lists each hole's position and size");
        parts = dialog.wideCheck("Parts list", "Lists the parts, and numbers them with balloons in an exploded view");
        editor = new SheetEditor(workbench, context.tasks().newSerialQueue("sheet"));
        dialog.showAround(editor);
        context.state().changes().watch(dialog::changed);
    }

    @Override
    public Optional<ExportRequest> ask(Scene shown, List<Restore> views) {
        return askForSheet(shown)
                .map(request -> new ExportRequest(
                        type == null ? FileType.PDF : OptionsDialog.chosen(type),
                        export -> export.drawing(request.scene(), request.sheet())));
    }

    /** The sheet's options and the edits belong to the workspace. They are kept even if nothing is exported. */
    Optional<SheetRequest> askForSheet(Scene shown) {
        Workspace workspace = workbench.workspace();
        if (!workspace.models().source().equals(lastModel)) {
            lastModel = workspace.models().source();
            lastOptions = null;
        }
        fill(shown);
        OpenDrawing opened = new OpenDrawing(workspace, shown, new DrawingRenderer());
        open = opened;
        boolean accepted = dialog.ask();
        editor.clear();
        forgetDrawing();
        open = null;
        if (!workspace.equals(workbench.workspace())) {
            return Optional.empty();
        }
        workbench.changeDisplay(display -> refused ? withChoices(display) : withScale(withChoices(display)));
        return accepted ? Optional.of(new SheetRequest(sceneOf(opened), sheet())) : Optional.empty();
    }

    /** The style follows the panes' only when that has changed, so that a choice made here lasts. */
    private void fill(Scene shown) {
        DisplaySettings kept = shown.display();
        paper.setSelectedItem(kept.get(SheetSettings.PAPER));
        portrait.setSelectedItem(kept.get(SheetSettings.PORTRAIT));
        firstAngle.setSelectedItem(kept.get(SheetSettings.FIRST_ANGLE));
        scale.setText(kept.get(SheetSettings.SCALE).map(DrawingScale::toString).orElse(FIT));
        holes.setSelected(kept.get(SheetSettings.CALLOUTS));
        table.setSelected(kept.get(SheetSettings.HOLE_TABLE));
        parts.setSelected(kept.get(SheetSettings.PARTS_LIST));
        if (lastOptions == null || lastAlone != shown.layout().alone()) {
            view.setSelectedItem(
                    shown.layout().alone() == null ? ViewChoice.forDrawing(shown) : ViewChoice.of(shown.layout()));
        }
        if (!kept.renderOptions().equals(lastOptions)) {
            RenderOptions start = SheetOptions.conventional(kept.renderOptions(), shown.assembly());
            style.setSelectedItem(
                    start.of(Objects.requireNonNullElse(shown.layout().alone(), Pane.FRONT)));
            dashed.setSelected(start.get(RenderOptions.DASHED));
            overall.setSelected(start.get(RenderOptions.OVERALL));
            if (start.get(RenderOptions.HOLES)) {
                holes.setSelected(true);
                table.setSelected(true);
            }
        }
        lastOptions = kept.renderOptions();
        lastAlone = shown.layout().alone();
    }

    /** Follows the form and the window's state. It draws again only if the drawing would differ. */
    private void review() {
        OpenDrawing opened = Objects.requireNonNull(open);
        if (!opened.workspace().equals(workbench.workspace())) {
            // A file that was loading has opened behind the dialog.
            dialog.setVisible(false);
            return;
        }
        dashed.setEnabled(OptionsDialog.chosen(style).hides());
        firstAngle.setEnabled(OptionsDialog.chosen(view) == ViewChoice.QUAD);
        parts.setEnabled(workbench.assembly().instances().size() > 1);
        editor.setHasHoleTable(table.isSelected());
        editor.refresh();
        try {
            SheetRequest request = new SheetRequest(sceneOf(opened), sheet());
            if (!request.equals(asked)) {
                draw(request, opened.renderer());
            }
        } catch (RefusedException notAScale) {
            forgetDrawing();
            refuse(notAScale);
        }
    }

    private void draw(SheetRequest request, DrawingRenderer renderer) {
        forgetDrawing();
        asked = request;
        refused = false;
        slow.restart();
        Task<Drawing> task =
                drawing.start("Drawing", progress -> renderer.draw(request.scene(), request.sheet(), progress));
        running = task;
        task.whenDone(
                slow::stop,
                drawn -> {
                    dialog.allow(resultOf(drawn, request.scene()));
                    editor.show(drawn, request.scene());
                },
                this::refuse);
    }

    private void sayDrawing() {
        dialog.allow("Drawing…");
    }

    private static String resultOf(Drawing drawn, Scene scene) {
        int sheets = drawn.sheets().size();
        String unit = scene.document().unit() == null ? " The model has no unit, so it is taken as millimetres." : "";
        return drawn.scale().map(at -> "Drawn at " + at + "." + unit).orElse("Drawn to fill the paper.")
                + (sheets > 1 ? " It has " + sheets + " sheets; an SVG holds only the first." : "")
                + drawn.warnings().stream()
                        .map(warning -> "\n\n" + Sentence.of(warning))
                        .collect(Collectors.joining());
    }

    private void refuse(Exception cause) {
        refused = true;
        dialog.refuse(String.valueOf(cause.getMessage()));
        editor.fade();
    }

    private void forgetDrawing() {
        asked = null;
        slow.stop();
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    /** It refuses a typed scale that cannot be read. */
    private SheetOptions sheet() {
        return SheetOptions.of(withScale(withChoices(DisplaySettings.DEFAULT)));
    }

    private DisplaySettings withScale(DisplaySettings display) {
        String typed = scale.getText().strip();
        return display.with(
                SheetSettings.SCALE,
                typed.isEmpty() || typed.equalsIgnoreCase(FIT)
                        ? Optional.empty()
                        : Optional.of(DrawingScale.parse(typed)));
    }

    private DisplaySettings withChoices(DisplaySettings display) {
        return display.with(SheetSettings.PAPER, OptionsDialog.chosen(paper))
                .with(SheetSettings.PORTRAIT, OptionsDialog.chosen(portrait))
                .with(SheetSettings.FIRST_ANGLE, OptionsDialog.chosen(firstAngle))
                .with(SheetSettings.CALLOUTS, holes.isSelected())
                .with(SheetSettings.HOLE_TABLE, table.isSelected())
                .with(SheetSettings.PARTS_LIST, parts.isEnabled() && parts.isSelected());
    }

    /** The model and the state as they are now, since edits are moves, and the model may have been reloaded. */
    private Scene sceneOf(OpenDrawing opened) {
        Scene shown = opened.window();
        RenderOptions renderOptions = shown.display()
                .renderOptions()
                .withStyle(null, OptionsDialog.chosen(style))
                .with(RenderOptions.DASHED, dashed.isSelected())
                .with(RenderOptions.OVERALL, overall.isSelected())
                .with(RenderOptions.HOLES, holes.isSelected());
        return OptionsDialog.chosen(view)
                .applyTo(new Scene(
                        opened.workspace().inspector(),
                        opened.workspace().state(),
                        shown.display().withRenderOptions(renderOptions),
                        PaneLayout.even(shown.layout().whole(), shown.layout().alone())
                                .withPreset(shown.display().preset()),
                        shown.palette()));
    }
}

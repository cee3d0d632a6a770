package io.github.unhinge.ui.sheet;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.export.sheet.Drawing;
import io.github.unhinge.export.sheet.Sheet;
import io.github.unhinge.move.HistoryStep;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.sheet.AddDetail;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.KeyStrokes;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.sheet.SheetIds;
import java.awt.Rectangle;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A drawing's preview with its toolbar. Each edit made in it is a move; its owner draws the result and shows it here. */
public final class SheetEditor extends JPanel {
    private static final double ZOOM_STEP = 1.5;

    private final Workbench workbench;
    private final SheetSession session;
    private final SheetCanvas canvas;
    private final TitleFieldEditor typing;
    private final SheetPointer pointer;

    private final JButton undo = Components.iconButton("undo", "Undo", () -> step(true));
    private final JButton redo = Components.iconButton("redo", "Redo", () -> step(false));
    private final JToggleButton detail =
            toolButton("Add Detail", "Enlarges a part of a view", SheetPointer.SheetTool.DETAIL);
    private final JToggleButton origin = toolButton(
            "Hole Origin", "Chooses the point that the hole table measures from", SheetPointer.SheetTool.ORIGIN);
    private final JButton previous = Components.iconButton("previous", "Previous Sheet", () -> turn(-1));
    private final JButton next = Components.iconButton("next", "Next Sheet", () -> turn(1));
    private final JLabel position = new JLabel();

    private int index;

    /** The queue is a serial one, for pictures and picking. */
    public SheetEditor(Workbench workbench, TaskQueue queue) {
        super(new MigLayout("insets 0, gap 0, fill, wrap", "[grow,fill]", "[][grow,fill][]"));
        this.workbench = workbench;
        JLabel message = Components.named(PlainText.label("", "muted"), "Editor’s Hint");
        session = new SheetSession(workbench, queue, message);
        canvas = new SheetCanvas(queue, this::sheetShown);
        typing = new TitleFieldEditor(session, canvas);
        pointer = new SheetPointer(session, canvas, typing, this::refresh);
        canvas.addMouseListener(pointer);
        canvas.addMouseMotionListener(pointer);
        canvas.addMouseWheelListener(pointer);
        canvas.setOverlay(pointer::paint);
        Components.onResized(canvas, typing::commit);
        add(toolbar(), "wmin 0");
        add(canvas, "w 200:200:, h 150:150:");
        add(message, "w 0:0, h 28!, gapleft 12");
        bindKeys();
        clear();
    }

    /** Shows a new drawing of a scene, at the same sheet and zoom. */
    public void show(Drawing drawing, Scene scene) {
        int before = session.views().size();
        session.setDrawing(drawing, scene);
        canvas.setFaded(false);
        if (before > 0 && session.views().size() == before + 1 && workbench.undoable() instanceof AddDetail) {
            turnTo(SheetIds.detail(session.edits().details().size()));
        }
        turn(0);
    }

    /** Marks the picture as out of date with the options. */
    public void fade() {
        canvas.setFaded(true);
        pointer.sheetChanged();
    }

    public void setHasHoleTable(boolean has) {
        origin.setVisible(has);
        if (!has && pointer.tool() == SheetPointer.SheetTool.ORIGIN) {
            pointer.cancel();
        }
    }

    /** Keeps any text that is being typed, and lets go of the drawing. */
    public void clear() {
        typing.commit();
        session.setDrawing(null, null);
        canvas.show(null);
        index = 0;
        pointer.sheetChanged();
        pointer.cancel();
    }

    /** Where an item of the sheet that shows is, in the component that is named "Sheet". */
    public Optional<Rectangle> boundsOf(String id) {
        return canvas.sheet().stream()
                .flatMap(sheet -> sheet.items().stream())
                .filter(item -> item.id().equals(id))
                .findFirst()
                .map(item -> canvas.zoom().inCanvas(item.hit()).getBounds());
    }

    @Override
    public boolean requestFocusInWindow() {
        return canvas.requestFocusInWindow();
    }

    /** Makes the toolbar follow the history, the tool and the sheets. */
    public void refresh() {
        follow(undo, ActionId.UNDO, workbench.undoable());
        follow(redo, ActionId.REDO, workbench.redoable());
        detail.setSelected(pointer.tool() == SheetPointer.SheetTool.DETAIL);
        detail.setEnabled(session.views().stream().anyMatch(DetailDrag::canEnlarge));
        origin.setSelected(pointer.tool() == SheetPointer.SheetTool.ORIGIN);
        int count = session.sheets().size();
        position.setText("Sheet " + (index + 1) + " of " + count);
        Stream.of(previous, position, next).forEach(each -> each.setVisible(count > 1));
        previous.setEnabled(index > 0);
        next.setEnabled(index < count - 1);
    }

    private static void follow(JButton button, ActionId action, @Nullable Move move) {
        button.setEnabled(move != null);
        button.setToolTipText(action.tip(action.label() + (move == null ? "" : " " + move.name())));
    }

    private JToolBar toolbar() {
        JToolBar bar = new JToolBar();
        bar.setBorder(BorderFactory.createEmptyBorder(
                UIScale.scale(4), UIScale.scale(6), UIScale.scale(4), UIScale.scale(6)));
        Stream.of(undo, redo, new JToolBar.Separator(), detail, origin, Box.createGlue(), previous, position, next)
                .forEach(bar::add);
        bar.add(Box.createGlue());
        bar.add(Components.iconButton("zoom-out", "Zoom Out", () -> zoom(1 / ZOOM_STEP)));
        bar.add(Components.iconButton("zoom", "Zoom In", () -> zoom(ZOOM_STEP)));
        JButton whole = Components.named(new JButton("Whole Sheet"), "Whole Sheet", "Fits the sheet in the window (F)");
        whole.addActionListener(event -> zoom(0));
        bar.add(whole);
        return bar;
    }

    private JToggleButton toolButton(String name, String tip, SheetPointer.SheetTool tool) {
        JToggleButton button = Components.named(new JToggleButton(name), name, tip);
        button.addActionListener(event -> {
            typing.commit();
            pointer.setTool(button.isSelected() ? tool : SheetPointer.SheetTool.MOVE);
            canvas.requestFocusInWindow();
        });
        return button;
    }

    private void bindKeys() {
        ActionId.UNDO.keys().forEach(key -> registerKeyboardAction(event -> step(true), key, WHEN_IN_FOCUSED_WINDOW));
        ActionId.REDO.keys().forEach(key -> registerKeyboardAction(event -> step(false), key, WHEN_IN_FOCUSED_WINDOW));
        registerKeyboardAction(event -> turn(-1), KeyStrokes.parse("PAGE_UP"), WHEN_IN_FOCUSED_WINDOW);
        registerKeyboardAction(event -> turn(1), KeyStrokes.parse("PAGE_DOWN"), WHEN_IN_FOCUSED_WINDOW);
        Components.onKey(canvas, "F", () -> zoom(0));
        Components.onKey(canvas, "typed +", () -> zoom(ZOOM_STEP));
        Components.onKey(canvas, "typed -", () -> zoom(1 / ZOOM_STEP));
        Components.onKey(canvas, "DELETE", pointer::deleteHovered);
        Components.onKey(canvas, "BACK_SPACE", pointer::deleteHovered);
        canvas.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.getKeyCode() == KeyEvent.VK_ESCAPE && pointer.isBusy()) {
                    pointer.cancel();
                    event.consume();
                }
            }
        });
    }

    /** The history may hold moves that change nothing on the sheet, so the line below says which one it was. */
    private void step(boolean back) {
        typing.commit();
        pointer.cancel();
        pointer.sheetChanged();
        Move move = back ? workbench.undoable() : workbench.redoable();
        if (move != null) {
            workbench.edit(workspace -> workspace.run(new HistoryStep(back, 1)));
            session.say((back ? "Undid " : "Redid ") + move.name() + ".");
        }
    }

    /** A ratio of 0 fits the whole sheet. */
    private void zoom(double ratio) {
        typing.commit();
        canvas.setZoom(
                canvas.zoom().times(ratio, new Point2D.Double(canvas.getWidth() / 2.0, canvas.getHeight() / 2.0)));
    }

    private void turn(int by) {
        List<Sheet> sheets = session.sheets();
        if (!sheets.isEmpty()) {
            index = Math.max(0, Math.min(sheets.size() - 1, index + by));
            canvas.show(sheets.get(index));
        }
        refresh();
    }

    /** Brings a view into sight, whichever sheet has it. */
    private void turnTo(String view) {
        List<Sheet> sheets = session.sheets();
        IntStream.range(0, sheets.size())
                .filter(each -> sheets.get(each).views().stream()
                        .anyMatch(found -> found.id().equals(view)))
                .findFirst()
                .ifPresent(found -> index = found);
        canvas.setZoom(null);
    }

    private void sheetShown() {
        pointer.sheetChanged();
    }
}

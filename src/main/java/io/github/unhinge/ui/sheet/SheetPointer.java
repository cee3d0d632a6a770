package io.github.unhinge.ui.sheet;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.export.sheet.SheetItem;
import io.github.unhinge.export.sheet.SheetView;
import io.github.unhinge.move.sheet.RemoveDetail;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.view.sheet.SheetIds;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Turns the pointer on a sheet into gestures, by the tool and by what is under it. */
final class SheetPointer extends MouseAdapter {
    /** What a press does. */
    enum SheetTool {
        MOVE("Drag a view, a dimension or a table. Click the title block to type. Scroll to zoom."),
        DETAIL("Drag a circle in a view, from the detail’s centre to its edge."),
        ORIGIN("Click a corner, a midpoint or a hole’s centre for the hole table’s origin.");

        private final String hint;

        SheetTool(String hint) {
            this.hint = hint;
        }
    }

    /** A press becomes a drag after this many pixels. */
    private static final int SLOP = 3;

    private static final double ZOOM_PER_NOTCH = 1.25;

    private final SheetSession session;
    private final SheetCanvas canvas;
    private final TitleFieldEditor typing;
    private final OriginPicker origin;
    private final Runnable onToolChange;

    private SheetTool tool = SheetTool.MOVE;
    private @Nullable SheetItem hovered;
    private @Nullable Point2D press;
    private @Nullable SheetGesture gesture;

    /** The gestures that have ended, whose results have not been drawn yet. */
    private final List<SheetGesture> undrawn = new ArrayList<>();

    SheetPointer(SheetSession session, SheetCanvas canvas, TitleFieldEditor typing, Runnable onToolChange) {
        this.session = session;
        this.canvas = canvas;
        this.typing = typing;
        this.onToolChange = onToolChange;
        origin = new OriginPicker(session, canvas);
    }

    SheetTool tool() {
        return tool;
    }

    void setTool(SheetTool chosen) {
        tool = chosen;
        hovered = null;
        canvas.setCursor(
                Cursor.getPredefinedCursor(tool == SheetTool.MOVE ? Cursor.DEFAULT_CURSOR : Cursor.CROSSHAIR_CURSOR));
        session.say(tool.hint);
        onToolChange.run();
        canvas.repaint();
    }

    /** Whether there is a gesture or a tool for Esc to end. */
    boolean isBusy() {
        return gesture != null || tool != SheetTool.MOVE;
    }

    void cancel() {
        gesture = null;
        press = null;
        setTool(SheetTool.MOVE);
    }

    /** Forgets what belonged to the last sheet. */
    void sheetChanged() {
        undrawn.clear();
        hovered = null;
        canvas.repaint();
    }

    /** Deletes the detail under the pointer, if there is one. */
    void deleteHovered() {
        int number = hovered == null ? 0 : SheetIds.detailOf(hovered.id());
        if (number > 0) {
            hover(null);
            session.perform(() -> new RemoveDetail(number));
        }
    }

    void paint(Graphics2D g) {
        Stream.concat(undrawn.stream(), Stream.ofNullable(gesture)).forEach(each -> each.paint(g));
        if (tool == SheetTool.ORIGIN) {
            origin.paint(g);
        } else if (hovered != null && gesture == null && !isUndrawn(hovered)) {
            canvas.mark(g, hovered.hit(), SheetCanvas.ACCENT);
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        if (tool == SheetTool.ORIGIN) {
            origin.hover(event.getPoint());
        } else if (tool == SheetTool.MOVE) {
            hover(canvas.itemAt(event.getPoint()).orElse(null));
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        if (!isBusy()) {
            hover(null);
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        if (gesture != null) {
            return;
        }
        typing.commit();
        canvas.requestFocusInWindow();
        press = null;
        if (!showMenu(event)
                && !SwingUtilities.isRightMouseButton(event)
                && canvas.sheet().isPresent()) {
            press = event.getPoint();
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (gesture == null && press != null && press.distance(event.getPoint()) > UIScale.scale(SLOP)) {
            gesture = SwingUtilities.isMiddleMouseButton(event) ? pan(press) : gestureAt(press);
        }
        if (gesture != null) {
            gesture.moveTo(event.getPoint());
            canvas.repaint();
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        SheetGesture ended = gesture;
        Point2D pressed = press;
        gesture = null;
        press = null;
        if (ended != null) {
            if (ended.release()) {
                undrawn.add(ended);
                setTool(SheetTool.MOVE);
            }
            canvas.repaint();
        } else if (!showMenu(event) && pressed != null && SwingUtilities.isLeftMouseButton(event)) {
            click(pressed, event.getClickCount());
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        typing.commit();
        canvas.setZoom(
                canvas.zoom().times(Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()), event.getPoint()));
    }

    private SheetGesture gestureAt(Point2D point) {
        if (tool == SheetTool.DETAIL) {
            Optional<SheetView> view =
                    canvas.viewAt(canvas.zoom().onSheet(point)).filter(DetailDrag::canEnlarge);
            if (view.isPresent()) {
                return new DetailDrag(session, canvas, view.get(), point);
            }
            session.refuse("start the detail’s circle in an orthographic view or a section");
        }
        SheetItem item = canvas.itemAt(point).orElse(null);
        if (item == null || tool != SheetTool.MOVE || item.freedom() == SheetItem.Freedom.FIXED) {
            return pan(point);
        }
        if (isUndrawn(item)) {
            session.refuse("wait until the sheet has been redrawn");
            return pan(point);
        }
        return new ItemDrag(session, canvas, item, point);
    }

    private boolean isUndrawn(SheetItem item) {
        return undrawn.stream().anyMatch(each -> each.moves(item));
    }

    private SheetGesture pan(Point2D from) {
        SheetZoom start = canvas.zoom();
        return new SheetGesture() {
            @Override
            public void moveTo(Point2D point) {
                canvas.setZoom(start.panned(point.getX() - from.getX(), point.getY() - from.getY()));
            }

            @Override
            public boolean release() {
                return false;
            }
        };
    }

    private void click(Point2D point, int count) {
        switch (tool) {
            case ORIGIN -> origin.click(point, () -> setTool(SheetTool.MOVE));
            case DETAIL -> session.refuse(DetailDrag.NOT_DRAGGED);
            case MOVE ->
                canvas.itemAt(point).ifPresent(item -> {
                    if (item.kind() == SheetItem.Kind.TITLE_FIELD) {
                        typing.open(item);
                    } else if (count == 2) {
                        SheetMenu.askForTolerance(session, canvas, item);
                    }
                });
        }
    }

    private boolean showMenu(MouseEvent event) {
        if (event.isPopupTrigger() && canvas.sheet().isPresent()) {
            SheetMenu.of(session, canvas, canvas.itemAt(event.getPoint())).show(canvas, event.getX(), event.getY());
        }
        return event.isPopupTrigger();
    }

    private void hover(@Nullable SheetItem item) {
        if (Objects.equals(item == null ? null : item.hit(), hovered == null ? null : hovered.hit())) {
            return;
        }
        hovered = item;
        canvas.setCursor(Cursor.getPredefinedCursor(item == null ? Cursor.DEFAULT_CURSOR : cursorOf(item)));
        if (!typing.isOpen()) {
            session.say(item == null ? tool.hint : hintOf(item));
        }
        canvas.repaint();
    }

    private static int cursorOf(SheetItem item) {
        return switch (item.freedom()) {
            case FREE -> Cursor.MOVE_CURSOR;
            case ALONG_X -> Cursor.E_RESIZE_CURSOR;
            case ALONG_Y -> Cursor.N_RESIZE_CURSOR;
            case FIXED -> item.kind() == SheetItem.Kind.TITLE_FIELD ? Cursor.TEXT_CURSOR : Cursor.DEFAULT_CURSOR;
        };
    }

    private String hintOf(SheetItem item) {
        if (item.kind() == SheetItem.Kind.TITLE_FIELD) {
            return TitleFieldEditor.nameOf(item) + ": click to type.";
        }
        String hint;
        if (item.kind() == SheetItem.Kind.ANNOTATION) {
            hint = "drag it, or drop it on another view."
                    + (SheetMenu.takesTolerance(session, item) ? " Double-click for a tolerance." : "");
        } else if (item.freedom() == SheetItem.Freedom.FIXED) {
            hint = "it moves with the views that it is aligned with.";
        } else if (item.freedom() != SheetItem.Freedom.FREE) {
            hint = "drag it to change the spacing. It stays aligned.";
        } else if (SheetIds.detailOf(item.id()) > 0) {
            hint = "drag it, or press Delete to remove it.";
        } else {
            hint = item.followers().isEmpty() ? "drag it." : "drag it, and the aligned views move with it.";
        }
        return Sentence.capitalised(session.nameOf(item.id())) + ": " + hint;
    }
}

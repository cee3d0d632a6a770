package io.github.unhinge.ui.pane;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.render.scene.ShownStudy;
import io.github.unhinge.ui.action.AltGuard;
import io.github.unhinge.ui.input.PaneInput;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.state.Toolbox;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.ProjectionComparison;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import org.jspecify.annotations.Nullable;

/** Sends mouse events to the divider, the wipe, a pane's title, or the controllers of {@link PaneInput}. */
final class PaneMouseListener extends MouseAdapter {
    private static final double WIPE_REACH = 8;

    private final Workbench workbench;
    private final PaneState panes;
    private final Toolbox toolbox;
    private final PaneInput input;
    private final AltGuard altGuard;
    private Divider heldDivider = Divider.NONE;
    private boolean wiping;

    /** Where the pointer last was, while it drags the picture of a stage. That is no move. */
    private @Nullable Pixel onStage;

    PaneMouseListener(WindowState state, PaneInput input, AltGuard altGuard) {
        this.workbench = state.workbench();
        this.panes = state.panes();
        this.toolbox = state.toolbox();
        this.input = input;
        this.altGuard = altGuard;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        event.getComponent().requestFocusInWindow();
        altGuard.see(event);
        if (input.drags().isDragging()) {
            return;
        }
        heldDivider = Divider.at(place(event), panes.layout());
        wiping = !heldDivider.isHit() && isOnWipe(place(event));
        if (!heldDivider.isHit() && !wiping) {
            input.drags().press(place(event), event.getButton(), event.getModifiersEx());
            onStage = panes.activeShowsStage() ? place(event) : null;
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        altGuard.see(event);
        PaneLayout layout = panes.layout();
        if (heldDivider.isHit()) {
            panes.setLayout(heldDivider.draggedTo(place(event), layout));
        } else if (wiping) {
            double share = layout.within(panes.active(), place(event)).x()
                    / layout.size(panes.active()).width();
            workbench.changeDisplay(display -> display.withWipe(Math.max(0.03, Math.min(0.97, share))));
        } else if (onStage != null && panes.activeShowsStage()) {
            Pixel from = onStage;
            onStage = place(event);
            workbench.changeStageOptions(now -> now.dragged(panes.activeView(), from, place(event)));
        } else {
            input.drags().moveTo(place(event));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        wiping = false;
        onStage = null;
        heldDivider = Divider.NONE;
        // The release may be somewhere that no motion event told of.
        input.drags().moveTo(place(event));
        input.drags().release(event.getButton());
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (event.getButton() != MouseEvent.BUTTON1 || event.getClickCount() % 2 != 0) {
            return;
        }
        Pixel place = place(event);
        PaneLayout layout = panes.layout();
        Pane pane = layout.paneAt(place);
        if (Divider.at(place, layout).isHit()) {
            panes.setLayout(layout.evened());
        } else if (layout.within(pane, place).y() < PaneLayout.TITLE_HEIGHT) {
            panes.toggleAlone(pane);
        } else if (!toolbox.tool().picks() && toolbox.tool() != Tool.WALK && !panes.isPointerOnControl()) {
            input.clicks().pivotAtPointer();
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        panes.pointAt(place(event));
        event.getComponent().setCursor(Cursor.getPredefinedCursor(cursorAt(place(event))));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        panes.movePointer(null);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (!input.drags().isDragging()) {
            input.wheel().scroll(place(event), event.getPreciseWheelRotation(), event.getModifiersEx());
        }
    }

    private int cursorAt(Pixel place) {
        Divider divider = Divider.at(place, panes.layout());
        if (divider.isHit()) {
            return divider.cursor();
        }
        if (isOnWipe(place)) {
            return Cursor.E_RESIZE_CURSOR;
        }
        if (panes.isPointerOnControl()
                || panes.pointer().flatMap(input.measurer()::labelAt).isPresent()) {
            return Cursor.HAND_CURSOR;
        }
        return toolbox.tool().picks() || toolbox.tool() == Tool.RECTANGLE
                ? Cursor.CROSSHAIR_CURSOR
                : Cursor.DEFAULT_CURSOR;
    }

    private boolean isOnWipe(Pixel place) {
        PaneLayout layout = panes.layout();
        Pane pane = layout.paneAt(place);
        double wipe = workbench.display().wipe() * layout.size(pane).width();
        ShownStudy study = toolbox.studies().shown();
        return (study != null
                        ? study.wipes()
                        : workbench.display().comparison() == ProjectionComparison.WIPE
                                && panes.view(pane).isCamera())
                && Math.abs(layout.within(pane, place).x() - wipe) <= WIPE_REACH;
    }

    /** The event's place in logical pixels. Swing has taken out the system's scale, and this takes out the user's. */
    private static Pixel place(MouseEvent event) {
        double scale = UIScale.getUserScaleFactor();
        return new Pixel(event.getX() / scale, event.getY() / scale);
    }
}

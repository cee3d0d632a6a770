package io.github.unhinge.ui.pane;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.ui.action.AltGuard;
import io.github.unhinge.ui.input.Navigator;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;

/** Sends mouse events to the divider, the wipe, a pane's title, or the navigator. */
final class PaneMouse extends MouseAdapter {
    private static final double WIPE_REACH = 8;

    private final Workbench workbench;
    private final Navigator navigator;
    private final AltGuard altGuard;
    private final Consumer<String> onRefusal;
    private Divider held = Divider.NONE;
    private boolean wiping;

    PaneMouse(Workbench workbench, Navigator navigator, AltGuard altGuard, Consumer<String> onRefusal) {
        this.onRefusal = onRefusal;
        this.workbench = workbench;
        this.navigator = navigator;
        this.altGuard = altGuard;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        event.getComponent().requestFocusInWindow();
        altGuard.see(event);
        held = navigator.isDragging() ? Divider.NONE : Divider.at(place(event), navigator.layout());
        wiping = !held.isHit() && !navigator.isDragging() && isOnWipe(place(event));
        if (!held.isHit() && !wiping) {
            navigator.press(place(event), event.getButton(), event.getModifiersEx());
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        altGuard.see(event);
        if (held.isHit()) {
            navigator.setLayout(held.draggedTo(place(event), navigator.layout()));
        } else if (wiping) {
            PaneLayout layout = navigator.layout();
            double share = layout.within(Pane.PERSPECTIVE, place(event)).x()
                    / layout.size(Pane.PERSPECTIVE).width();
            workbench.change(display -> display.withWipe(Math.max(0.03, Math.min(0.97, share))));
        } else {
            navigator.drag(place(event));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        // The release may be somewhere that no motion event told of.
        navigator.drag(place(event));
        wiping = false;
        held = Divider.NONE;
        try {
            navigator.release(event.getButton());
        } catch (RefusedException refusal) {
            onRefusal.accept(String.valueOf(refusal.getMessage()));
        }
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (event.getButton() != MouseEvent.BUTTON1 || event.getClickCount() % 2 != 0) {
            return;
        }
        Pixel place = place(event);
        PaneLayout layout = navigator.layout();
        Pane pane = layout.paneAt(place);
        if (Divider.at(place, layout).isHit()) {
            navigator.setLayout(layout.withSplit(0.5, 0.5));
        } else if (layout.within(pane, place).y() < PaneLayout.TITLE_HEIGHT) {
            navigator.toggleAlone(pane);
        } else if (!navigator.toolbox().tool().picks() && !navigator.isOverControl()) {
            navigator.pivotAtPointer();
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        navigator.hover(place(event));
        event.getComponent().setCursor(Cursor.getPredefinedCursor(cursorAt(place(event))));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        navigator.hover(null);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        navigator.wheel(place(event), event.getPreciseWheelRotation(), event.getModifiersEx());
    }

    private int cursorAt(Pixel place) {
        Divider divider = Divider.at(place, navigator.layout());
        if (divider.isHit()) {
            return divider.cursor();
        }
        if (isOnWipe(place)) {
            return Cursor.E_RESIZE_CURSOR;
        }
        return navigator.isOverControl()
                ? Cursor.HAND_CURSOR
                : navigator.toolbox().tool().picks() ? Cursor.CROSSHAIR_CURSOR : Cursor.DEFAULT_CURSOR;
    }

    private boolean isOnWipe(Pixel place) {
        PaneLayout layout = navigator.layout();
        double wipe = workbench.display().wipe() * layout.size(Pane.PERSPECTIVE).width();
        return workbench.display().comparison() == Comparison.WIPE
                && layout.paneAt(place) == Pane.PERSPECTIVE
                && Math.abs(layout.within(Pane.PERSPECTIVE, place).x() - wipe) <= WIPE_REACH;
    }

    /** Swing has taken out the system's scale; this takes out the user's. */
    private static Pixel place(MouseEvent event) {
        double scale = UIScale.getUserScaleFactor();
        return new Pixel(event.getX() / scale, event.getY() / scale);
    }
}

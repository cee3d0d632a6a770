package io.github.unhinge.ui.pane;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.ui.action.AltGuard;
import io.github.unhinge.ui.tool.Navigator;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;

/** Sends mouse events to the divider, a pane's title, or the navigator. */
final class PaneMouse extends MouseAdapter {
    private final Navigator navigator;
    private final AltGuard altGuard;
    private Divider held = Divider.NONE;

    PaneMouse(Navigator navigator, AltGuard altGuard) {
        this.navigator = navigator;
        this.altGuard = altGuard;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        event.getComponent().requestFocusInWindow();
        altGuard.see(event);
        held = navigator.dragging().isPresent() ? Divider.NONE : Divider.at(place(event), navigator.layout());
        if (!held.isHit()) {
            navigator.press(place(event), event.getButton(), event.getModifiersEx());
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        altGuard.see(event);
        if (held.isHit()) {
            navigator.setLayout(held.draggedTo(place(event), navigator.layout()));
        } else {
            navigator.drag(place(event));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        // The release may be somewhere that no motion event told of.
        navigator.drag(place(event));
        held = Divider.NONE;
        navigator.release(event.getButton());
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
        } else {
            navigator.pivotAtPointer();
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        int cursor = Divider.at(place(event), navigator.layout()).cursor();
        event.getComponent().setCursor(Cursor.getPredefinedCursor(cursor));
        navigator.hover(place(event));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        navigator.hover(null);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        navigator.wheel(place(event), event.getPreciseWheelRotation(), event.getModifiersEx());
    }

    /** Swing has taken out the system's scale; this takes out the user's. */
    private static Pixel place(MouseEvent event) {
        double scale = UIScale.getUserScaleFactor();
        return new Pixel(event.getX() / scale, event.getY() / scale);
    }
}

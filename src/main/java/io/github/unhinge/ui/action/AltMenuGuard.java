package io.github.unhinge.ui.action;

import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;

/** Keeps the release of Alt after an Alt+drag from selecting the menu bar, as it would on Windows. */
public final class AltMenuGuard {
    private boolean usedWithMouse;

    public void see(MouseEvent event) {
        usedWithMouse |= event.isAltDown();
    }

    /**
     * Consumes the release of Alt after a drag. It is still dispatched, since the look and feel counts presses until it
     * arrives.
     */
    public void see(KeyEvent event) {
        if (event.getID() == KeyEvent.KEY_RELEASED && event.getKeyCode() == KeyEvent.VK_ALT) {
            if (usedWithMouse) {
                event.consume();
            }
            usedWithMouse = false;
        }
    }
}

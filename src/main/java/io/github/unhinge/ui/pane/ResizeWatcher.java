package io.github.unhinge.ui.pane;

import io.github.unhinge.camera.Viewport;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.widget.EventTimer;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Window;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Keeps the model in view once the window has been resized. A strip or a column that opens makes no move. */
final class ResizeWatcher {
    /** A resizing has ended after this long, so that one drag of the border makes one move. */
    private static final int SETTLE_MILLIS = 400;

    private final Component canvas;
    private final PaneState panes;
    private final EventTimer settled = EventTimer.once(SETTLE_MILLIS, this::finish);

    /** The window's size when the canvas was last laid out. */
    private @Nullable Dimension windowSize;

    /** The size of the panes before the resizing that is under way. */
    private @Nullable Viewport earlier;

    ResizeWatcher(Component canvas, PaneState panes) {
        this.canvas = canvas;
        this.panes = panes;
    }

    /** Must be called before the panes take the canvas's new size. {@code drawn} is false while the window first opens. */
    void beforeLayout(boolean drawn) {
        Window window = SwingUtilities.getWindowAncestor(canvas);
        Dimension size = window == null ? null : window.getSize();
        if (drawn && canvas.isShowing() && windowSize != null && !windowSize.equals(size)) {
            earlier = earlier == null ? panes.layout().whole() : earlier;
            settled.restart();
        }
        windowSize = size;
    }

    private void finish() {
        Viewport from = earlier;
        earlier = null;
        if (from != null && canvas.isShowing()) {
            panes.keepModelInViewSince(from);
        }
    }
}

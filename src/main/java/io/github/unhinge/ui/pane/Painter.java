package io.github.unhinge.ui.pane;

import io.github.unhinge.render.Picture;
import io.github.unhinge.render.Scene;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Draws scenes beside the event thread. Of the scenes that come while one is being drawn, the newest wins. */
final class Painter {
    /** Takes a finished picture, on the event thread. */
    interface Receiver {
        void receive(Picture picture, double millis);
    }

    private final Executor thread = Executors.newSingleThreadExecutor(task -> {
        Thread painter = new Thread(task, "painter");
        painter.setDaemon(true);
        return painter;
    });
    private final AtomicReference<@Nullable Scene> waiting = new AtomicReference<>();
    private final Receiver receiver;

    Painter(Receiver receiver) {
        this.receiver = receiver;
    }

    void request(Scene scene) {
        if (waiting.getAndSet(scene) == null) {
            thread.execute(this::drawNewest);
        }
    }

    private void drawNewest() {
        Scene scene = waiting.getAndSet(null);
        if (scene != null) {
            long start = System.nanoTime();
            Picture picture = Picture.of(scene);
            double millis = (System.nanoTime() - start) / 1e6;

            SwingUtilities.invokeLater(() -> receiver.receive(picture, millis));
        }
    }
}

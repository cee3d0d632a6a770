package io.github.unhinge.ui.pane;

import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.TriangleIndex;
import io.github.unhinge.mesh.detail.LevelsOfDetail;
import io.github.unhinge.mesh.detail.PointSample;
import io.github.unhinge.render.DetailLimit;
import io.github.unhinge.render.FrameBudget;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.SceneRenderer;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.PausablePool;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Draws scenes beside the event thread. Of the scenes that come while one is being drawn, the newest wins. A heavy model
 * is drawn as finely as keeps pace, and in full once it has stood still for a moment.
 */
final class Painter {
    private static final int REST_MILLIS = 130;

    /** Takes a finished picture, on the event thread. */
    interface Receiver {
        void receive(Picture picture, double millis);
    }

    private final Executor thread = Parallel.queue("painter");
    private final PausablePool indexer = new PausablePool();
    private final SceneRenderer easel = new SceneRenderer();
    private final FrameBudget pace = new FrameBudget();
    private final Timer rest = new Timer(REST_MILLIS, event -> thread.execute(this::refine));
    private final AtomicReference<@Nullable Scene> waiting = new AtomicReference<>();
    private final AtomicInteger movements = new AtomicInteger();
    private final Receiver receiver;
    private @Nullable Scene requested;
    private volatile @Nullable Picture last;
    private volatile @Nullable Mesh indexed;

    Painter(Receiver receiver) {
        this.receiver = receiver;
        rest.setRepeats(false);
    }

    /** On the event thread. */
    void request(Scene scene) {
        Scene before = requested;
        if (scene.equals(before)) {
            return;
        }
        requested = scene;
        // A mark that follows the pointer must not keep the full picture from coming.
        if (before == null || !before.withMarks(scene.marks()).equals(scene)) {
            movements.incrementAndGet();
            rest.restart();
        }
        if (waiting.getAndSet(scene) == null) {
            thread.execute(this::drawNewest);
        }
    }

    /** Takes back a picture that has left the screen. */
    void recycle(Picture picture) {
        easel.recycle(picture);
    }

    private void drawNewest() {
        Scene scene = waiting.getAndSet(null);
        if (scene != null) {
            Picture picture = publish(() -> pace.draw(easel, scene));
            Mesh mesh = scene.visibleGeometry().mesh();
            // Indexing a huge mesh takes seconds of the cores and the collector, which a drag cannot spare.
            if (PointSample.suits(mesh) && !picture.redrawn().isEmpty()) {
                indexer.pause(Duration.ofMillis(REST_MILLIS));
            }
            index(mesh);
        }
    }

    private void refine() {
        int movement = movements.get();
        Picture draft = last;
        if (draft != null && !draft.full()) {
            try {
                publish(() -> easel.draw(draft.scene(), DetailLimit.full(() -> movements.get() != movement)));
            } catch (CancellationException movedOn) {
                // The movement asks for a picture of its own.
            }
        }
    }

    private Picture publish(Supplier<Picture> drawing) {
        long start = System.nanoTime();
        Picture picture = drawing.get();
        double millis = (System.nanoTime() - start) / 1e6;
        last = picture;
        SwingUtilities.invokeLater(() -> receiver.receive(picture, millis));
        return picture;
    }

    /** Prepares a mesh for dragging and picking, after its first picture. */
    private void index(Mesh mesh) {
        if (!mesh.equals(indexed)) {
            indexed = mesh;
            indexer.execute(() -> {
                if (mesh.equals(indexed)) {
                    LevelsOfDetail.of(mesh);
                    TriangleIndex.of(mesh);
                }
            });
        }
    }
}

package io.github.unhinge.ui.history;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.render.DetailLimit;
import io.github.unhinge.render.SceneRenderer;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.ViewState;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Small pictures of states, drawn beside the event thread when they are first painted. For the event thread only. */
final class Thumbnails {
    private static final int MOST_KEPT = 64;
    private static final int MOST_WAITING = 24;
    private static final long STROKES = 150_000;
    private static final int ARC = 8;

    private final Workbench workbench;
    private final Supplier<Theme> theme;
    private final Map<Theme, Palette> palettes = new EnumMap<>(Theme.class);

    /** Least recently painted first. */
    private final Map<Scene, BufferedImage> kept = new LinkedHashMap<>(16, 0.75f, true);

    /** The newest is drawn first: it is the one under the pointer. */
    private final Deque<Scene> waiting = new ArrayDeque<>();

    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Scene drawing;

    Thumbnails(Workbench workbench, Supplier<Theme> theme) {
        this.workbench = workbench;
        this.theme = theme;
        // A scene holds its mesh, which may be large.
        workbench.watch(() -> kept.keySet().removeIf(this::isStale));
    }

    /** Calls the listener whenever a picture has become ready. */
    void watch(Runnable listener) {
        listeners.add(listener);
    }

    /** Paints the camera's view in a state, or an empty frame until that is ready. */
    void paint(Graphics2D target, ViewState state, Rectangle place) {
        Palette palette =
                palettes.computeIfAbsent(theme.get(), each -> each.palette().bared());
        // At twice the size and then reduced, lines are half as thick and stay apart.
        double scale = target.getTransform().getScaleX() * UIScale.getUserScaleFactor();
        Viewport size = new Viewport(2 * UIScale.unscale(place.width), 2 * UIScale.unscale(place.height));
        DisplaySettings display =
                DisplaySettings.DEFAULT.withStyling(workbench.display().styling());
        Scene scene = new Scene(
                workbench.workspace().model(),
                state,
                display,
                PaneLayout.even(size, Pane.PERSPECTIVE),
                palette,
                scale,
                Marks.NONE);
        BufferedImage image = kept.get(scene);
        Graphics2D g = (Graphics2D) target.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.setPaint(image == null ? palette.background() : new TexturePaint(image, place));
        g.fillRoundRect(place.x, place.y, place.width, place.height, UIScale.scale(ARC), UIScale.scale(ARC));
        g.dispose();
        if (image == null && !scene.equals(drawing)) {
            request(scene);
        }
    }

    private void request(Scene scene) {
        waiting.remove(scene);
        waiting.push(scene);
        if (waiting.size() > MOST_WAITING) {
            waiting.removeLast();
        }
        drawNext();
    }

    private void drawNext() {
        waiting.removeIf(this::isStale);
        if (drawing == null && !waiting.isEmpty()) {
            Scene scene = waiting.pop();
            drawing = scene;
            Parallel.background("thumbnail", () -> draw(scene)).start();
        }
    }

    private void draw(Scene scene) {
        try {
            BufferedImage image =
                    new SceneRenderer().draw(scene, DetailLimit.within(STROKES)).image();
            SwingUtilities.invokeLater(() -> receive(scene, image));
        } finally {
            SwingUtilities.invokeLater(() -> {
                drawing = null;
                drawNext();
            });
        }
    }

    private void receive(Scene scene, BufferedImage image) {
        kept.put(scene, image);
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        listeners.forEach(Runnable::run);
    }

    private boolean isStale(Scene scene) {
        return !scene.model().mesh().equals(workbench.mesh());
    }
}

package io.github.unhinge.render;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A scene with its models drawn, ready to be painted into a window or a file. All its panes show one state. */
public final class Picture {
    private final Scene scene;
    private final Map<Backdrop, BufferedImage> images;

    private Picture(Scene scene, Map<Backdrop, BufferedImage> images) {
        this.scene = scene;
        this.images = images;
    }

    /** Draws a scene, taking from an earlier picture each pane whose own view has not changed. */
    public static Picture of(Scene scene, @Nullable Picture earlier) {
        Map<Backdrop, BufferedImage> drawn = earlier == null ? Map.of() : earlier.images;
        return new Picture(
                scene,
                scene.layout().panes().parallelStream()
                        .map(pane -> Backdrop.of(scene, pane))
                        .collect(Collectors.toMap(
                                backdrop -> backdrop,
                                backdrop -> Objects.requireNonNullElseGet(drawn.get(backdrop), backdrop::draw))));
    }

    public Scene scene() {
        return scene;
    }

    /** A visible pane's grid and model, in device pixels. */
    public BufferedImage backdrop(Pane pane) {
        return Objects.requireNonNull(images.get(Backdrop.of(scene, pane)));
    }

    /** Paints into a graphics whose unit is the device pixel. This is quick whatever the model. */
    public void paint(Graphics2D g) {
        PaneLayout layout = scene.layout();
        for (Pane pane : layout.panes()) {
            BufferedImage backdrop = backdrop(pane);
            Pixel origin = layout.origin(pane);
            Graphics2D inPane = (Graphics2D)
                    g.create(device(origin.x()), device(origin.y()), backdrop.getWidth(), backdrop.getHeight());
            inPane.drawImage(backdrop, 0, 0, null);
            if (!scene.palette().bare()) {
                paintOverlays(inPane, scene.view(pane));
            }
            inPane.dispose();
        }
        if (layout.alone() == null && !scene.palette().bare()) {
            int thickness = Math.max(1, device(1));
            g.setColor(scene.palette().divider());
            g.fillRect(
                    device(layout.cross().x()),
                    0,
                    thickness,
                    device(layout.whole().height()));
            g.fillRect(0, device(layout.cross().y()), device(layout.whole().width()), thickness);
        }
    }

    public BufferedImage toImage() {
        Viewport whole = scene.layout().whole();
        BufferedImage image = Backdrop.blank(whole.width(), whole.height(), scene.scale());
        Graphics2D g = image.createGraphics();
        paint(g);
        g.dispose();
        return image;
    }

    private void paintOverlays(Graphics2D g, PaneView view) {
        Backdrop.prepare(g, scene.scale());
        CameraOverlay.drawLines(g, view, scene.view(Pane.PERSPECTIVE).camtrans(), scene.palette());
        Annotations.draw(g, view, scene.model().unit(), scene.palette());
        CameraOverlay.drawMarks(g, view, scene.state().camera(), scene.palette());
    }

    private int device(double logical) {
        return (int) Math.round(logical * scene.scale());
    }
}

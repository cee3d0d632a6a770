package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.Frustum;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.CameraHandle;
import io.github.unhinge.view.StageTransform;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Draws the camera: its pivot in every pane, and its eye, frustum and handles in the flat ones. */
final class CameraOverlay {
    private static final double EYE_RADIUS = 4.5;
    private static final double PIVOT_RADIUS = 3.5;
    private static final double NEAR_OPACITY = 0.42;
    private static final double SIDE_OPACITY = 0.3;
    private static final double FAR_OPACITY = 0.18;

    /** How much more opaque the frustum is drawn while it is being handled or shown at a stage. */
    private static final double EMPHASIS = 2.3;

    private CameraOverlay() {}

    /** Adds a camera's frustum and its line of sight. */
    static void addLines(OverlayBuilder overlay, Camtrans camtrans, boolean emphasised) {
        OverlayBuilder uncut = uncut(overlay);
        Color accent = overlay.palette.accent();
        Color near = Palette.faded(accent, NEAR_OPACITY * (emphasised ? EMPHASIS : 1));
        Color side = Palette.faded(accent, SIDE_OPACITY * (emphasised ? EMPHASIS : 1));
        Color far = emphasised ? side : Palette.faded(accent, FAR_OPACITY);
        double hinged = 1 - unhinged(overlay);
        List<Vec3> corners = Frustum.corners(camtrans).stream()
                .map(corner -> shown(overlay, corner))
                .toList();
        Camera camera = camtrans.camera();
        for (int i = 0; i < 4; i++) {
            uncut.line(corners.get(i), corners.get((i + 1) % 4), near);
            uncut.line(corners.get(4 + i), corners.get(4 + (i + 1) % 4), far);
            uncut.line(corners.get(i), corners.get(4 + i), side);
            if (camera.projection() == Projection.PERSPECTIVE && hasEye(overlay)) {
                uncut.line(shown(overlay, camera.eye()), corners.get(i), Palette.faded(accent, NEAR_OPACITY * hinged));
            }
        }
        if (hasEye(overlay)) {
            boolean toFarPlane = emphasised && overlay.view.stageTransform() == null;
            double reach = toFarPlane ? Math.max(camera.coi(), camtrans.depth().far()) : camera.coi();
            Vec3 end = camera.eye().plus(-reach, camera.frame().w());
            uncut.projector
                    .line(shown(overlay, end), shown(overlay, camera.eye()))
                    .ifPresent(line -> uncut.add(new Figure.Stroke(line, Palette.faded(accent, 0.7 * hinged), 1, 4)));
        }
        uncut.figures().forEach(overlay::add);
    }

    /** Marks the eye and the pivot. */
    static void addMarks(OverlayBuilder overlay, Camera camera) {
        Color accent = overlay.palette.accent();
        if (overlay.view.stageTransform() != null) {
            if (hasEye(overlay)) {
                uncut(overlay)
                        .projector
                        .point(shown(overlay, camera.eye()))
                        .ifPresent(at -> overlay.solid(OverlayBuilder.circle(at, EYE_RADIUS), accent));
            }
        } else if (overlay.view.pane().isFlat()) {
            CameraHandle eye = CameraHandle.eye(overlay.view, camera.eye());
            Pixel middle = overlay.view.size().centre();
            double angle = Math.atan2(eye.pixel().y() - middle.y(), eye.pixel().x() - middle.x());
            Pixel tip =
                    new Pixel(eye.pixel().x() + 7 * Math.cos(angle), eye.pixel().y() + 7 * Math.sin(angle));
            Shape dot = OverlayBuilder.circle(eye.pixel(), EYE_RADIUS);
            overlay.solid(eye.onBorder() ? OverlayBuilder.arrow(tip, angle, 12, 11) : dot, accent);
        }
        overlay.projector.point(camera.pivot()).ifPresent(at -> overlay.haloed(pivot(at), accent, 1.5));
    }

    static void addHandles(OverlayBuilder overlay, Camtrans camtrans) {
        Color accent = overlay.palette.accent();
        for (CameraHandle handle : CameraHandle.all(overlay.view, camtrans)) {
            Pixel at = handle.pixel();
            switch (handle.kind()) {
                case EYE, PIVOT -> overlay.add(new Figure.Stroke(OverlayBuilder.circle(at, 9), accent, 1));
                case ANGLE -> overlay.solid(OverlayBuilder.polygon(at, -5.5, 0, 0, -5.5, 5.5, 0, 0, 5.5), accent);
                case NEAR, FAR -> {
                    overlay.solid(new Rectangle2D.Double(at.x() - 4, at.y() - 4, 8, 8), accent);
                    String name = Keywords.of(handle.kind());
                    overlay.add(
                            new Figure.Text(name, at.x() + 8, at.y() + 14, accent, OverlayBuilder.LABEL_SIZE, false));
                }
            }
        }
    }

    /**
     * A builder without the stage's transform, whose cutting planes are for the model and would cut the camera away.
     * Its points are transformed one by one, by {@link #shown}.
     */
    private static OverlayBuilder uncut(OverlayBuilder overlay) {
        return new OverlayBuilder(overlay.view.withoutStage(), overlay.palette);
    }

    private static Vec3 shown(OverlayBuilder overlay, Vec3 point) {
        StageTransform stageTransform = overlay.view.stageTransform();
        return stageTransform == null ? point : stageTransform.apply(point);
    }

    private static double unhinged(OverlayBuilder overlay) {
        StageTransform stageTransform = overlay.view.stageTransform();
        return stageTransform == null ? 0 : stageTransform.stage().shareOf(Stage.UNHINGED);
    }

    /** Unhinging takes the eye to infinity. */
    private static boolean hasEye(OverlayBuilder overlay) {
        return unhinged(overlay) < 0.95;
    }

    private static Shape pivot(Pixel at) {
        Path2D mark = new Path2D.Double(OverlayBuilder.circle(at, PIVOT_RADIUS));
        for (int side = -1; side <= 1; side += 2) {
            double inner = side * PIVOT_RADIUS;
            mark.append(new Line2D.Double(at.x() + inner, at.y(), at.x() + 2 * inner, at.y()), false);
            mark.append(new Line2D.Double(at.x(), at.y() + inner, at.x(), at.y() + 2 * inner), false);
        }
        return mark;
    }
}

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
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.StageTransform;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;

/** Draws the camera: its pivot in every pane, and its eye, frustum and handles in the flat ones. */
public final class CameraOverlay {
    private static final double EYE_RADIUS = 4.5;
    private static final double PIVOT_RADIUS = 3.5;
    private static final double NEAR_OPACITY = 0.42;
    private static final double SIDE_OPACITY = 0.3;
    private static final double FAR_OPACITY = 0.18;

    /** How much stronger the frustum is drawn where it is the subject. */
    private static final double STRESS = 2.3;

    private CameraOverlay() {}

    /** Adds the frustum and the line of sight of the camera whose pipeline is {@code seen}. */
    public static void addLines(OverlayBuilder sketch, Camtrans seen, boolean stressed) {
        OverlayBuilder uncut = uncut(sketch);
        DoubleFunction<Color> accent =
                opacity -> Palette.faded(sketch.palette.accent(), stressed ? opacity * STRESS : opacity);
        List<Vec3> corners = Frustum.corners(seen).stream()
                .map(corner -> shown(sketch, corner))
                .toList();
        Camera camera = seen.camera();
        for (int i = 0; i < 4; i++) {
            uncut.line(corners.get(i), corners.get((i + 1) % 4), accent.apply(NEAR_OPACITY));
            uncut.line(
                    corners.get(4 + i),
                    corners.get(4 + (i + 1) % 4),
                    accent.apply(stressed ? SIDE_OPACITY : FAR_OPACITY));
            uncut.line(corners.get(i), corners.get(4 + i), accent.apply(SIDE_OPACITY));
            if (camera.projection() == Projection.PERSPECTIVE && hasEye(sketch)) {
                uncut.line(
                        shown(sketch, camera.eye()),
                        corners.get(i),
                        Palette.faded(sketch.palette.accent(), NEAR_OPACITY * (1 - unhinged(sketch))));
            }
        }
        if (hasEye(sketch)) {
            Vec3 end = stressed && sketch.view.warp() == null
                    ? camera.eye()
                            .plus(
                                    -Math.max(camera.coi(), seen.depth().far()),
                                    camera.frame().w())
                    : camera.pivot();
            uncut.tracer
                    .line(shown(sketch, end), shown(sketch, camera.eye()))
                    .ifPresent(line -> uncut.add(new Figure.Line(
                            line, Palette.faded(sketch.palette.accent(), 0.7 * (1 - unhinged(sketch))), 1, 4)));
        }
        uncut.figures().forEach(sketch::add);
    }

    /** Marks the eye and the pivot. */
    static void addMarks(OverlayBuilder sketch, Camera camera) {
        Color accent = sketch.palette.accent();
        if (sketch.view.warp() != null) {
            if (hasEye(sketch)) {
                uncut(sketch)
                        .tracer
                        .point(shown(sketch, camera.eye()))
                        .ifPresent(at -> sketch.solid(OverlayBuilder.circle(at, EYE_RADIUS), accent));
            }
        } else if (sketch.view.pane().isFlat()) {
            CameraHandle eye = CameraHandle.eye(sketch.view, camera.eye());
            Pixel middle = sketch.view.size().centre();
            double angle = Math.atan2(eye.pixel().y() - middle.y(), eye.pixel().x() - middle.x());
            Pixel tip =
                    new Pixel(eye.pixel().x() + 7 * Math.cos(angle), eye.pixel().y() + 7 * Math.sin(angle));
            sketch.solid(
                    eye.onBorder()
                            ? OverlayBuilder.arrow(tip, angle, 12, 11)
                            : OverlayBuilder.circle(eye.pixel(), EYE_RADIUS),
                    accent);
        }
        sketch.tracer.point(camera.pivot()).ifPresent(at -> sketch.haloed(pivot(at), accent, 1.5));
    }

    static void addHandles(OverlayBuilder sketch, Camtrans seen) {
        Color accent = sketch.palette.accent();
        for (CameraHandle handle : CameraHandle.all(sketch.view, seen)) {
            Pixel at = handle.pixel();
            switch (handle.kind()) {
                case EYE, PIVOT -> sketch.add(new Figure.Line(OverlayBuilder.circle(at, 9), accent, 1));
                case ANGLE ->
                    sketch.solid(
                            OverlayBuilder.closed(List.of(
                                    new Pixel(at.x() - 5.5, at.y()),
                                    new Pixel(at.x(), at.y() - 5.5),
                                    new Pixel(at.x() + 5.5, at.y()),
                                    new Pixel(at.x(), at.y() + 5.5))),
                            accent);
                case NEAR, FAR -> {
                    sketch.solid(new Rectangle2D.Double(at.x() - 4, at.y() - 4, 8, 8), accent);
                    sketch.add(new Figure.Text(
                            Keywords.of(handle.kind()),
                            at.x() + 8,
                            at.y() + 14,
                            accent,
                            OverlayBuilder.LABEL_SIZE,
                            false));
                }
            }
        }
    }

    /** A stage's cut is for the model. The camera lies on it and beyond it, so its points are warped one by one. */
    private static OverlayBuilder uncut(OverlayBuilder sketch) {
        PaneView view = sketch.view;
        return new OverlayBuilder(new PaneView(view.pane(), view.camtrans(), view.up(), null), sketch.palette);
    }

    private static Vec3 shown(OverlayBuilder sketch, Vec3 point) {
        StageTransform warp = sketch.view.warp();
        return warp == null ? point : warp.apply(point);
    }

    private static double unhinged(OverlayBuilder sketch) {
        StageTransform warp = sketch.view.warp();
        return warp == null ? 0 : warp.stage().shareOf(Stage.UNHINGED);
    }

    /** Unhinging takes the eye to infinity. */
    private static boolean hasEye(OverlayBuilder sketch) {
        return unhinged(sketch) < 0.95;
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

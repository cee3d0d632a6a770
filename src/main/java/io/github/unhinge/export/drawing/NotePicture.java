package io.github.unhinge.export.drawing;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.feature.SurfacePoint;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.NoteView;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.render.figure.OverlayBuilder;
import io.github.unhinge.render.overlay.AxisTriad;
import io.github.unhinge.render.overlay.DimensionLayout;
import io.github.unhinge.render.overlay.DimensionOverlay;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneSubjects;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The model in the view that a note was made in, with the measurements but no notes.
 *
 * @param point the note's, in logical pixels
 * @param hidden whether the model is in front of that point
 * @param labels where the measurements' texts are
 */
record NotePicture(BufferedImage image, Viewport size, Pixel point, boolean hidden, List<Rectangle2D> labels) {
    private static final double DENSITY = 3;
    private static final Color MARK = new Color(0xD01818);
    private static final double RING_RADIUS = 7;
    private static final double BADGE_RADIUS = 13;
    private static final int BADGE_TEXT = 12;

    /** The badge is tried this far from the point and at multiples of it, in so many directions. */
    private static final double BADGE_DISTANCE = 48;

    private static final int DISTANCES = 4;
    private static final int DIRECTIONS = 16;

    static NotePicture of(Scene window, Measurement note, Viewport size) {
        NoteView view = note.view();
        ViewState madeIn = view == null ? window.state() : window.state().withNoteView(view);
        List<Measurement> others = madeIn.inspection().measurements().stream()
                .filter(each -> !each.isNote())
                .toList();
        Scene scene = new Scene(
                window.inspector(),
                madeIn.withInspection(madeIn.inspection().withMeasurements(others))
                        .withPanes(PaneSubjects.DEFAULT),
                window.display().forReport(),
                PaneLayout.even(size, Pane.PERSPECTIVE),
                Theme.LIGHT.palette(),
                DENSITY,
                Marks.NONE);
        Vec3 point = shownPoint(scene, note.points().get(0));
        Scene chosen = showing(scene, point);
        PaneView pane = chosen.views().get(0);
        Pixel pixel = pane.pixelOf(point).orElse(size.centre());
        if (labelsOf(chosen).stream().anyMatch(OverlayBuilder.circle(pixel, RING_RADIUS + 2)::intersects)) {
            chosen = chosen.withMarks(Marks.at(point));
        }
        return new NotePicture(
                Picture.of(chosen).image(),
                size,
                pixel,
                Picker.isHidden(chosen.visibleGeometry(), pane.camtrans(), point),
                labelsOf(chosen));
    }

    /** A ring round the point, and a numbered badge. */
    List<Figure> mark(int number) {
        Pixel badge = badge();
        double rim = RING_RADIUS / point.distanceTo(badge);
        Line2D leader = new Line2D.Double(
                point.x() + (badge.x() - point.x()) * rim,
                point.y() + (badge.y() - point.y()) * rim,
                badge.x(),
                badge.y());
        return List.of(
                new Figure.Stroke(OverlayBuilder.circle(point, RING_RADIUS), Color.WHITE, 4.5),
                new Figure.Stroke(leader, Color.WHITE, 4),
                new Figure.Stroke(OverlayBuilder.circle(point, RING_RADIUS), MARK, 2),
                new Figure.Stroke(leader, MARK, 1.5, hidden ? 5 : 0),
                new Figure.Fill(OverlayBuilder.circle(badge, BADGE_RADIUS), MARK),
                Figure.Text.centred(
                        String.valueOf(number),
                        badge.x(),
                        badge.y() + 0.36 * BADGE_TEXT,
                        Color.WHITE,
                        BADGE_TEXT,
                        true));
    }

    /** The nearest position, from the upper right round, at which the badge and its leader cover the least. */
    private Pixel badge() {
        return IntStream.range(0, DISTANCES * DIRECTIONS)
                .mapToObj(i -> {
                    int ring = 1 + i / DIRECTIONS;
                    double angle = -Math.PI / 4 - 2 * Math.PI * i / DIRECTIONS;
                    return new Pixel(
                            point.x() + ring * BADGE_DISTANCE * Math.cos(angle),
                            point.y() + ring * BADGE_DISTANCE * Math.sin(angle));
                })
                .min(Comparator.comparing(this::leavesPicture).thenComparingLong(this::labelsCovered))
                .orElseThrow();
    }

    private boolean leavesPicture(Pixel badge) {
        return !new Rectangle2D.Double(
                        0, PaneLayout.TITLE_HEIGHT, size.width(), size.height() - PaneLayout.TITLE_HEIGHT)
                .contains(OverlayBuilder.circle(badge, BADGE_RADIUS + 2).getBounds2D());
    }

    private long labelsCovered(Pixel badge) {
        return Stream.concat(labels.stream(), Stream.of(AxisTriad.bounds(size)))
                .filter(label -> OverlayBuilder.circle(badge, BADGE_RADIUS + 2).intersects(label)
                        || label.intersectsLine(point.x(), point.y(), badge.x(), badge.y()))
                .count();
    }

    private static List<Rectangle2D> labelsOf(Scene scene) {
        return DimensionOverlay.labels(scene, scene.views().get(0).pane()).stream()
                .map(DimensionLayout.PlacedLabel::box)
                .toList();
    }

    /** In an exploded view, the point goes with the nearest part. */
    private static Vec3 shownPoint(Scene scene, Vec3 point) {
        VisibleGeometry geometry = scene.visibleGeometry();
        return !geometry.isExploded()
                ? point
                : SurfacePoint.nearest(geometry.instances(), point, Double.MAX_VALUE)
                        .map(found -> point.plus(geometry.offset(found.instance())))
                        .orElse(point);
    }

    /**
     * The camera's pane if it frames the point. Otherwise the note was pinned in an orthographic pane, so this takes the
     * first that sees the point, or else the first that frames it, or else moves the camera to it.
     */
    private static Scene showing(Scene scene, Vec3 point) {
        List<Scene> framing = Stream.of(Pane.PERSPECTIVE, Pane.FRONT, Pane.TOP, Pane.SIDE)
                .map(pane -> scene.withLayout(scene.layout().withAlone(pane)))
                .filter(each -> each.views().get(0).frames(point))
                .toList();
        Camera camera = scene.state().camera();
        return framing.stream()
                .filter(each -> each.views().get(0).isCamera()
                        || !Picker.isHidden(
                                each.visibleGeometry(), each.views().get(0).camtrans(), point))
                .findFirst()
                .or(() -> framing.stream().findFirst())
                .orElseGet(() -> scene.withState(
                        scene.state().withCamera(camera.centredOn(point, camera.frame(), camera.coi()))));
    }
}

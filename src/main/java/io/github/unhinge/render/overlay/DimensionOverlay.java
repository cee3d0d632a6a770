package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.mesh.Bounds;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.PaneView;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws measurements, and the model's overall size. */
public final class DimensionOverlay {
    private static final double ARROW = 9;
    private static final int CIRCLE_SIDES = 96;
    private static final int ARC_SIDES = 24;

    /** How far an overall dimension stands off the model, in logical pixels. */
    private static final double STAND_OFF = 16;

    private final OverlayBuilder overlay;
    private final Units units;
    private final Color colour;

    private DimensionOverlay(OverlayBuilder overlay, Units units) {
        this.overlay = overlay;
        this.units = units;
        this.colour = overlay.palette.measure();
    }

    /** A scene's dimensions as any view shows them. */
    public static List<Figure> of(Scene scene, PaneView view) {
        OverlayBuilder overlay = new OverlayBuilder(view, scene.palette());
        add(overlay, scene);
        return overlay.figures();
    }

    static void add(OverlayBuilder overlay, Scene scene) {
        DimensionOverlay dimensions = new DimensionOverlay(overlay, scene.units());
        VisibleGeometry geometry = scene.visibleGeometry();
        Inspection inspection = scene.state().inspection();
        boolean overall =
                scene.display().styling().overall() && overlay.view.isFlat() && overlay.view.stageTransform() == null;
        if (overall) {
            geometry.assembledBounds().ifPresent(bounds -> dimensions.addOverall(bounds, inspection.section()));
        }
        List<Measurement> measurements = inspection.measurements();
        boolean hasCaption = inspection.section() != null && overlay.view.pane() == scene.captionPane();
        if (geometry.isExploded()
                && (overall
                        || hasCaption
                        || !measurements.isEmpty()
                        || !scene.marks().pending().isEmpty())) {
            overlay.label(new Pixel(overlay.view.size().width() / 2, 0), dimensions.colour, "Measured as assembled");
        }
        // The labels come last, so that no line runs through one.
        measurements.stream().map(dimensions::addLines).toList().forEach(Runnable::run);
    }

    /** Draws a measurement's lines, and returns the action that adds its label. */
    private Runnable addLines(Measurement measurement) {
        List<Vec3> points = measurement.points();
        Optional<Pixel> place = switch (measurement.kind()) {
            case DISTANCE -> addArrows(points.get(0), points.get(1));
            case ANGLE -> addAngle(measurement);
            case CIRCLE -> addCircle(measurement);
        };
        points.forEach(point -> overlay.dot(point, 2.2, colour));
        // The parts of a distance matter only where it runs askew, and would crowd all four panes.
        Vec3 delta = measurement.delta();
        boolean askew =
                measurement.kind() == Measurement.Kind.DISTANCE && delta.maxAbs() < measurement.value() * (1 - 1e-9);
        String[] lines = askew && !overlay.view.isFlat()
                ? new String[] {measurement.label(units), measurement.detail(units)}
                : new String[] {measurement.label(units)};
        return () -> place.ifPresent(at -> overlay.label(at, colour, lines));
    }

    /**
     * Draws a line with two arrowheads, and returns the place for its label: beside the line if that is too short to
     * carry one.
     */
    private Optional<Pixel> addArrows(Vec3 from, Vec3 to) {
        return overlay.projector.line(from, to).map(line -> {
            Pixel a = new Pixel(line.getX1(), line.getY1());
            Pixel b = new Pixel(line.getX2(), line.getY2());
            double angle = Math.atan2(b.y() - a.y(), b.x() - a.x());
            overlay.haloed(line, colour, 1.2);
            if (a.distanceTo(b) > 3 * ARROW) {
                addArrowhead(to, angle);
                addArrowhead(from, angle + Math.PI);
            }
            boolean roomy = Math.abs(b.x() - a.x()) > 100 || Math.abs(b.y() - a.y()) > 50;
            return new Pixel((a.x() + b.x()) / 2, roomy ? (a.y() + b.y()) / 2 : Math.min(a.y(), b.y()) - 14);
        });
    }

    private void addArrowhead(Vec3 tip, double angle) {
        overlay.projector
                .point(tip)
                .ifPresent(at -> overlay.add(new Figure.Fill(OverlayBuilder.arrow(at, angle, ARROW, 6), colour)));
    }

    private Optional<Pixel> addAngle(Measurement angle) {
        List<Vec3> points = angle.points();
        Vec3 corner = points.get(1);
        overlay.haloed(overlay.projector.polyline(points, false), colour, 1.2);
        double radius = 0.4 * Math.min(corner.distanceTo(points.get(0)), corner.distanceTo(points.get(2)));
        Vec3 across = angle.arm(2).plus(-angle.arm(2).dot(angle.arm(0)), angle.arm(0));
        if (across.length() < 1e-9) {
            return overlay.projector.point(corner).map(at -> new Pixel(at.x(), at.y() - 14));
        }
        Vec3 quarter = across.normalized().times(radius);
        List<Vec3> arc = arc(corner, angle.arm(0).times(radius), quarter, Math.toRadians(angle.value()), ARC_SIDES);
        overlay.haloed(overlay.projector.polyline(arc, false), colour, 1.2);
        Optional<Pixel> hub = overlay.projector.point(corner);
        return overlay.projector
                .point(arc.get(ARC_SIDES / 2))
                .map(middle -> hub.map(at -> beyond(middle, at)).orElse(middle));
    }

    /** The place for a label beside a point, on the side away from another. */
    private static Pixel beyond(Pixel point, Pixel from) {
        double bearing = Math.atan2(point.y() - from.y(), point.x() - from.x());
        return new Pixel(point.x() + 26 * Math.cos(bearing), point.y() + 16 * Math.sin(bearing));
    }

    private Optional<Pixel> addCircle(Measurement circle) {
        Vec3 centre = circle.centre();
        Vec3 first = circle.points().get(0).minus(centre);
        Vec3 normal = circle.arm(0).cross(circle.arm(2)).normalized();
        List<Vec3> rim = arc(centre, first, normal.cross(first), 2 * Math.PI, CIRCLE_SIDES);
        overlay.haloed(overlay.projector.polyline(rim, false), colour, 1.2);
        overlay.projector.point(centre).ifPresent(at -> {
            Path2D cross = new Path2D.Double(new Line2D.Double(at.x() - 4, at.y(), at.x() + 4, at.y()));
            cross.append(new Line2D.Double(at.x(), at.y() - 4, at.x(), at.y() + 4), false);
            overlay.haloed(cross, colour, 1.2);
        });
        List<Pixel> seen = rim.stream()
                .flatMap(point -> overlay.projector.point(point).stream())
                .toList();
        double middle = seen.stream().mapToDouble(Pixel::x).average().orElse(0);
        return seen.stream().min(Comparator.comparingDouble(Pixel::y)).map(top -> new Pixel(middle, top.y() - 14));
    }

    private static List<Vec3> arc(Vec3 centre, Vec3 start, Vec3 quarter, double radians, int sides) {
        return IntStream.rangeClosed(0, sides)
                .mapToObj(i ->
                        centre.plus(Math.cos(radians * i / sides), start).plus(Math.sin(radians * i / sides), quarter))
                .toList();
    }

    /** Draws the width below the model and the height to its right. One that a section cuts short is left out. */
    private void addOverall(Bounds whole, @Nullable Plane section) {
        Bounds bounds = section == null ? whole : whole.cutBy(section);
        Frame frame = overlay.view.camera().frame();
        Vec3 size = frame.fromWorld(bounds.size());
        Vec3 right = frame.u().times(Math.abs(size.x()) / 2);
        Vec3 down = frame.v().times(-Math.abs(size.y()) / 2);
        Vec3 lost = frame.fromWorld(whole.size().minus(bounds.size()));
        if (lost.x() == 0) {
            addExtent(bounds.sphere().centre().plus(down), right, frame.v().negated(), 0);
        }
        if (lost.y() == 0) {
            addExtent(bounds.sphere().centre().plus(right), down, frame.u(), 1);
        }
    }

    private void addExtent(Vec3 middle, Vec3 half, Vec3 outward, int labelBeside) {
        if (half.equals(Vec3.ZERO)) {
            return;
        }
        Vec3 step = outward.times(STAND_OFF * overlay.view.pixelLength());
        for (Vec3 end : List.of(middle.plus(half), middle.minus(half))) {
            overlay.line(end.plus(0.2, step), end.plus(1.3, step), colour);
        }
        String text = units.measure(2 * half.length(), 1);
        double aside = labelBeside * (Figure.Text.width(text, OverlayBuilder.LABEL_SIZE, true) / 2 + 9);
        if (addArrows(middle.plus(step).minus(half), middle.plus(step).plus(half))
                .isPresent()) {
            Pixel at = overlay.view.camtrans().toPixel(middle.plus(step));
            overlay.label(new Pixel(at.x() + aside, at.y() + (1 - labelBeside) * 13), colour, text);
        }
    }
}

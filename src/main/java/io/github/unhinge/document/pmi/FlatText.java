package io.github.unhinge.document.pmi;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Vectors;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The letters and frames that an annotation draws, without its leaders, in the coordinates of its plane.
 *
 * @param areas to be filled by the non-zero rule
 */
public record FlatText(Shape lines, Shape areas, double letterHeight) {
    /** What lies within this many heights of a letter of the text is kept with it, such as a frame or an underline. */
    private static final double SURROUND = 2;

    /** Letters have most of an annotation's points. If fewer than this fraction are kept, text was missed, and all is shown. */
    private static final double LEAST_KEPT = 0.7;

    /** Empty if no letters are recognised in a stated plane. */
    public static Optional<FlatText> of(List<AnnotationGraphic> graphics) {
        return graphics.stream()
                .filter(graphic -> graphic.textArea().isPresent())
                .max(Comparator.comparingInt(
                        graphic -> graphic.textArea().orElseThrow().letters()))
                .map(fullest -> of(graphics, fullest))
                .filter(text -> !text.bounds().isEmpty());
    }

    private static FlatText of(List<AnnotationGraphic> graphics, AnnotationGraphic fullest) {
        Axes plane = fullest.plane().orElseThrow();
        TextBlocks.TextArea own = fullest.textArea().orElseThrow();
        Rectangle2D kept = own.box().getBounds2D();
        graphics.stream()
                .filter(graphic -> graphic.plane().equals(fullest.plane()))
                .flatMap(graphic -> graphic.textArea().stream())
                .filter(area -> area.letters() > 1)
                .forEach(area -> kept.add(area.box()));
        double surround = SURROUND * own.letterHeight();
        kept.add(kept.getMinX() - surround, kept.getMinY() - surround);
        kept.add(kept.getMaxX() + surround, kept.getMaxY() + surround);
        List<Vec3> points = graphics.stream()
                .flatMap(graphic -> IntStream.range(0, graphic.positions().length / 3)
                        .mapToObj(point -> local(graphic, point, plane)))
                .toList();
        if (points.stream().filter(at -> kept.contains(at.x(), at.y())).count() < LEAST_KEPT * points.size()) {
            points.forEach(at ->
                    kept.add(new Rectangle2D.Double(at.x() - surround, at.y() - surround, 2 * surround, 2 * surround)));
        }
        Path2D lines = new Path2D.Double();
        Path2D areas = new Path2D.Double();
        for (AnnotationGraphic graphic : graphics) {
            for (int[] polyline : graphic.polylines()) {
                for (int i = 1; i < polyline.length; i++) {
                    add(lines, kept, local(graphic, polyline[i - 1], plane), local(graphic, polyline[i], plane));
                }
            }
            int[] corners = graphic.triangles();
            for (int at = 0; at < corners.length; at += 3) {
                Vec3 a = local(graphic, corners[at], plane);
                Vec3 b = local(graphic, corners[at + 1], plane);
                Vec3 c = local(graphic, corners[at + 2], plane);
                boolean counterclockwise = b.minus(a).cross(c.minus(a)).z() > 0;
                add(areas, kept, a, counterclockwise ? b : c, counterclockwise ? c : b);
            }
        }
        return new FlatText(lines, areas, own.letterHeight());
    }

    public Rectangle2D bounds() {
        Rectangle2D ofLines = lines.getBounds2D();
        Rectangle2D ofAreas = areas.getBounds2D();
        return ofAreas.isEmpty() ? ofLines : ofLines.isEmpty() ? ofAreas : ofLines.createUnion(ofAreas);
    }

    private static Vec3 local(AnnotationGraphic graphic, int point, Axes plane) {
        double[] xyz = graphic.positions();
        return plane.local(Vectors.get(xyz, point));
    }

    /** Adds a segment or a triangle, if all of it is in the area that is kept. */
    private static void add(Path2D path, Rectangle2D kept, Vec3... corners) {
        for (Vec3 corner : corners) {
            if (!kept.contains(corner.x(), corner.y())) {
                return;
            }
        }
        path.moveTo(corners[0].x(), corners[0].y());
        for (int i = 1; i < corners.length; i++) {
            path.lineTo(corners[i].x(), corners[i].y());
        }
    }
}

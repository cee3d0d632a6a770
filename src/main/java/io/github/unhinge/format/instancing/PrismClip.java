package io.github.unhinge.format.instancing;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.geometry.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/**
 * A clipping prism along z over any simple polygon, split into convex pieces. It keeps the parts of primitives that are
 * inside it.
 */
final class PrismClip {
    private static final int MAX_CORNERS = 2000;

    /** The planes round each piece, with their normals pointing out. */
    private final List<List<Plane>> pieces;

    private PrismClip(List<List<Plane>> pieces) {
        this.pieces = pieces;
    }

    /** Empty if the boundary encloses nothing, or has too many corners. */
    static Optional<PrismClip> over(List<Vec3> boundary) {
        if (boundary.size() > MAX_CORNERS) {
            return Optional.empty();
        }
        try {
            Geometry area = GeometryFixer.fix(new GeometryFactory()
                    .createPolygon(Stream.concat(boundary.stream(), Stream.of(boundary.get(0)))
                            .map(corner -> new Coordinate(corner.x(), corner.y()))
                            .toArray(Coordinate[]::new)));
            Geometry convex = area.convexHull().getArea() <= area.getArea() * (1 + 1e-12)
                    ? area.convexHull()
                    : PolygonTriangulator.triangulate(area);
            return area.getArea() > 0
                    ? Optional.of(new PrismClip(IntStream.range(0, convex.getNumGeometries())
                            .mapToObj(i -> sidesOf(convex.getGeometryN(i)))
                            .toList()))
                    : Optional.empty();
        } catch (RuntimeException degenerate) {
            // JTS throws various unchecked exceptions on shapes that rounding has made degenerate.
            return Optional.empty();
        }
    }

    /** A normalised polygon runs clockwise, so the outside is on the left. */
    private static List<Plane> sidesOf(Geometry convex) {
        Coordinate[] rim = convex.norm().getCoordinates();
        return IntStream.range(1, rim.length)
                .mapToObj(i -> new Plane(
                        new Vec3(rim[i].x, rim[i].y, 0), new Vec3(rim[i - 1].y - rim[i].y, rim[i].x - rim[i - 1].x, 0)))
                .toList();
    }

    int size() {
        return pieces.stream().mapToInt(List::size).sum();
    }

    /** The same prism in a transform's source coordinates. */
    PrismClip pulledBack(Transform transform) {
        return new PrismClip(pieces.stream()
                .map(sides -> sides.stream().map(transform::pullBack).toList())
                .toList());
    }

    /** What is left of a point, a line or a polygon, in each piece. */
    Stream<List<Vec3>> keep(List<Vec3> element) {
        return pieces.stream()
                .map(sides -> {
                    List<Vec3> left = element;
                    for (Plane side : sides) {
                        left = behind(left, side, element.size() > 2);
                    }
                    return left;
                })
                .filter(left -> left.size() >= Math.min(3, element.size()));
    }

    /** One step of the Sutherland–Hodgman algorithm. */
    private static List<Vec3> behind(List<Vec3> corners, Plane side, boolean closed) {
        List<Vec3> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Vec3 from = corners.get(i);
            Vec3 to = corners.get(closed ? (i + 1) % corners.size() : corners.size() - 1);
            double here = side.beyond(from);
            double there = side.beyond(to);
            if (here <= 0) {
                kept.add(from);
            }
            if (here * there < 0) {
                kept.add(from.plus(here / (here - there), to.minus(from)));
            }
        }
        return kept;
    }
}

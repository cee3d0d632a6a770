package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.PointList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The outline of a polyline that has a width, computed by JTS. Segments of equal width are mitred where they meet. */
final class DxfOutline {
    private static final GeometryFactory PLANE = new GeometryFactory();
    private static final BufferParameters MITRED =
            new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);

    /** One flattened segment, with its widths at both ends. */
    record WideSegment(List<Vec3> points, double startWidth, double endWidth) {
        boolean isEven() {
            return startWidth == endWidth;
        }
    }

    private DxfOutline() {}

    /** The outline's rings, plus any segments of zero width; empty if JTS cannot form the union. */
    static Optional<List<PointList>> of(List<WideSegment> segments, UnaryOperator<Vec3> toWorld) {
        try {
            List<Geometry> pieces = new ArrayList<>();
            for (int from = 0, to; from < segments.size(); from = to) {
                WideSegment first = segments.get(from);
                to = from + 1;
                while (to < segments.size()
                        && first.isEven()
                        && segments.get(to).isEven()
                        && segments.get(to).endWidth() == first.endWidth()) {
                    to++;
                }
                LineString line = PLANE.createLineString(
                        coordinates(segments.subList(from, to).stream().flatMap(segment -> segment.points().stream())));
                pieces.add(
                        !first.isEven()
                                ? tapered(first)
                                : first.endWidth() == 0 ? line : BufferOp.bufferOp(line, first.endWidth() / 2, MITRED));
            }
            Geometry whole = pieces.size() == 1 ? pieces.get(0) : OverlayNGRobust.union(pieces);
            List<?> lines = LinearComponentExtracter.getLines(whole);
            List<PointList> rings = new ArrayList<>();
            for (Object line : lines) {
                PointList ring = new PointList();
                Stream.of(((LineString) line).getCoordinates())
                        .forEach(at -> ring.add(toWorld.apply(new Vec3(at.x, at.y, 0))));
                rings.add(ring);
            }
            return Optional.of(rings).filter(found -> !found.isEmpty());
        } catch (RuntimeException degenerate) {
            // JTS throws various unchecked exceptions on shapes that rounding has made degenerate.
            return Optional.empty();
        }
    }

    private static Geometry tapered(WideSegment segment) {
        List<Vec3> points = segment.points();
        int last = points.size() - 1;
        Deque<Vec3> rim = new ArrayDeque<>();
        for (int i = 0; i <= last; i++) {
            Vec3 left = Vec3.Z.cross(points.get(Math.min(last, i + 1)).minus(points.get(Math.max(0, i - 1))));
            double half = (segment.startWidth() + (segment.endWidth() - segment.startWidth()) * i / last) / 2;
            Vec3 out = left.equals(Vec3.ZERO) ? left : left.normalized().times(half);
            rim.addFirst(points.get(i).plus(out));
            rim.addLast(points.get(i).minus(out));
        }
        rim.addLast(rim.getFirst());
        return GeometryFixer.fix(PLANE.createPolygon(coordinates(rim.stream())));
    }

    private static Coordinate[] coordinates(Stream<Vec3> points) {
        return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
    }
}

package io.github.unhinge.export.dxf;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Turns a flat face so that its longest straight edge, or else the long side of its least box, is level. */
final class LevelFrame {
    /** An edge shorter than this fraction of the minimum bounding box's long side is a keyway or a chord, and is not used to level the face. */
    private static final double TELLING_EDGE = 0.2;

    /** A box within this factor of the least area is as good. Then even a short edge, or else the part's own axes, decide. */
    private static final double NEARLY_LEAST = 1.01;

    private LevelFrame() {}

    /** The frame's w is the normal. A level edge lies in the lower half. */
    static Frame of(FaceOutline outline, Vec3 normal, Transform worldFromBody) {
        Vec3 ownAxis = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .map(axis -> worldFromBody.applyToDirection(axis).unitOrZero())
                .filter(axis -> axis.cross(normal).length() > 0.5)
                .findFirst()
                .orElseGet(() -> Frame.looking(normal, UpAxis.Z).u());
        Frame own = along(ownAxis, normal);
        List<Vec3> points = outline.points();
        if (points.isEmpty()) {
            return own;
        }
        Frame least = leastBox(points, own);
        Vec3 sides = boxIn(least, points).size();
        double nearlyLeast = NEARLY_LEAST * sides.x() * sides.y();
        Optional<List<Vec3>> longest = outline.straightEdges()
                .max(Comparator.comparingDouble(ends -> ends.get(0).distanceTo(ends.get(1))))
                .filter(ends -> ends.get(0).distanceTo(ends.get(1)) >= TELLING_EDGE * sides.x()
                        || area(along(ends.get(1).minus(ends.get(0)), normal), points) <= nearlyLeast);
        if (longest.isPresent()) {
            Vec3 start = longest.get().get(0);
            Frame level = along(longest.get().get(1).minus(start), normal);
            return level.v().dot(start) > boxIn(level, points).centre().y()
                    ? along(level.u().negated(), normal)
                    : level;
        }
        Vec3 ownSides = boxIn(own, points).size();
        return area(own, points) > nearlyLeast
                ? least
                : ownSides.y() > NEARLY_LEAST * ownSides.x() ? along(own.v(), normal) : own;
    }

    private static Frame leastBox(List<Vec3> points, Frame any) {
        Coordinate[] corners = MinimumAreaRectangle.getMinimumRectangle(new GeometryFactory()
                        .createMultiPointFromCoords(points.stream()
                                .map(point -> any.fromWorld(point.minus(points.get(0))))
                                .map(point -> new Coordinate(point.x(), point.y()))
                                .toArray(Coordinate[]::new)))
                .getCoordinates();
        return IntStream.range(1, corners.length)
                .mapToObj(i -> new Vec3(corners[i].x - corners[i - 1].x, corners[i].y - corners[i - 1].y, 0))
                .max(Comparator.comparingDouble(Vec3::length))
                .map(side -> along(any.toWorld(side), any.w()))
                .orElse(any);
    }

    private static Frame along(Vec3 direction, Vec3 normal) {
        Vec3 up = normal.cross(direction).normalized();
        return new Frame(up.cross(normal), up, normal);
    }

    private static double area(Frame frame, List<Vec3> points) {
        Vec3 sides = boxIn(frame, points).size();
        return sides.x() * sides.y();
    }

    private static Box boxIn(Frame frame, List<Vec3> points) {
        return Box.of(points.stream().map(frame::fromWorld).toList());
    }
}

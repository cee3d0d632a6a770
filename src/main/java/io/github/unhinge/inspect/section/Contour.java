package io.github.unhinge.inspect.section;

import io.github.unhinge.camera.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One connected polyline in which a plane meets a surface.
 *
 * @param points its corners; a closed contour does not repeat its first
 * @param directed whether the faces all along it are wound alike, so that its direction tells inside from outside
 */
public record Contour(List<Vec3> points, boolean closed, boolean directed) {
    /** The end of the side that starts at a point. */
    public Vec3 after(int point) {
        return points.get((point + 1) % points.size());
    }

    public int sideCount() {
        return closed ? points.size() : points.size() - 1;
    }

    public double length() {
        return IntStream.range(0, sideCount())
                .mapToDouble(i -> points.get(i).distanceTo(after(i)))
                .sum();
    }

    Contour reversed() {
        List<Vec3> backwards = new ArrayList<>(points);
        Collections.reverse(backwards);
        return new Contour(backwards, closed, directed);
    }
}

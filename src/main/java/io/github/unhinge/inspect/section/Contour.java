package io.github.unhinge.inspect.section;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.solid.Solids;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One connected polyline in which a plane meets a surface.
 *
 * @param points its corners; a closed contour does not repeat its first
 */
public record Contour(List<Vec3> points, boolean closed, Origin origin) {
    /**
     * The surface that a contour runs over.
     *
     * @param instance null if it runs over several
     * @param shell the number of the group of joined faces, within the body, on which it starts
     * @param triangle the one on which it starts
     * @param directed whether the faces all along it are wound alike, so that its direction tells inside from outside
     * @param bridged whether it may cross a gap in the surface that is wider than rounding
     */
    public record Origin(@Nullable Instance instance, int shell, int triangle, boolean directed, boolean bridged) {
        Origin followedBy(Origin next, boolean forward) {
            boolean same = instance != null && next.instance != null && instance.number() == next.instance.number();
            return new Origin(same ? instance : null, shell, triangle, directed && next.directed && forward, bridged);
        }

        /** A number that differs between neighbouring solids, as a rule, and stays as the plane moves. */
        public int solid() {
            return (instance == null ? 0 : instance.number()) + shell;
        }

        Optional<Solid> closedSolidIn(Supplier<Solids> solids) {
            return instance == null ? Optional.empty() : solids.get().closedSolidAt(instance, triangle);
        }

        int instanceNumber() {
            return instance == null ? -1 : instance.number();
        }
    }

    Contour bridged() {
        return new Contour(
                points,
                closed,
                new Origin(origin.instance(), origin.shell(), origin.triangle(), origin.directed(), true));
    }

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
}

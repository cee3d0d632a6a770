package io.github.unhinge.inspect.section;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.mesh.TriangleIndex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where a plane meets a surface. Crossings are joined by the edges that they lie on, and a
 * vertex on the plane counts as kept, so a closed surface gives closed traces wherever the plane is.
 */
final class Slicer {
    /** The sine of the turn below which a corner is only where the plane crossed a flat face's diagonal. */
    private static final double STRAIGHT = 1e-9;

    /** Ends that are nearer than this share of the model's radius are parted only by an exporter's rounding. */
    private static final double HAIRLINE = 1e-6;

    /** Along which few distinct points of a drawing have one coordinate. */
    private static final Vec3 ASKEW = new Vec3(0.48, 0.6, 0.64);

    private final Mesh mesh;
    private final Plane plane;
    private final Map<Long, Crossing> crossings = new LinkedHashMap<>();

    /** Where the plane crosses one edge, with the crossings that triangles lead to and come from. */
    private static final class Crossing {
        final Vec3 place;
        final List<Crossing> onward = new ArrayList<>(1);
        final List<Crossing> backward = new ArrayList<>(1);

        Crossing(Vec3 place) {
            this.place = place;
        }

        int degree() {
            return onward.size() + backward.size();
        }
    }

    private Slicer(Mesh mesh, Plane plane) {
        this.mesh = mesh;
        this.plane = plane;
    }

    static List<Contour> traces(Mesh mesh, Plane plane) {
        Slicer slicer = new Slicer(mesh, plane);
        for (Chunk chunk : TriangleIndex.of(mesh).chunks()) {
            if (chunk.leastBeyond(plane) <= 0 && chunk.mostBeyond(plane) > 0) {
                slicer.cross(chunk);
            }
        }
        slicer.bridgeCracks();
        List<Contour> traces = new ArrayList<>();
        // Open traces first, from their ends.
        for (boolean endsOnly : List.of(true, false)) {
            for (Crossing start : slicer.crossings.values()) {
                while (endsOnly ? start.degree() % 2 == 1 : start.degree() > 0) {
                    traces.add(follow(start));
                }
            }
        }
        traces.removeIf(trace -> trace.points().size() < 2);
        return traces;
    }

    private void cross(Chunk chunk) {
        double[] p = mesh.positions();
        boolean[] cut = new boolean[chunk.slots()];
        for (int i = 0; i < cut.length; i++) {
            int at = 3 * chunk.vertexIn(i);
            cut[i] = plane.beyond(p[at], p[at + 1], p[at + 2]) > 0;
        }
        for (int triangle = 0; triangle < chunk.size(); triangle++) {
            Crossing leaves = null;
            Crossing returns = null;
            for (int i = 0, before = 2; i < 3; before = i++) {
                boolean endIsCut = cut[chunk.slot(triangle, i)];
                if (endIsCut && !cut[chunk.slot(triangle, before)]) {
                    leaves = crossing(chunk.vertex(triangle, before), chunk.vertex(triangle, i));
                } else if (!endIsCut && cut[chunk.slot(triangle, before)]) {
                    returns = crossing(chunk.vertex(triangle, i), chunk.vertex(triangle, before));
                }
            }
            if (leaves != null && returns != null) {
                link(returns, leaves);
            }
        }
    }

    private void bridgeCracks() {
        double reach = HAIRLINE * mesh.bounds().sphere().radius();
        List<Crossing> ends = crossings.values().stream()
                .filter(end -> end.degree() == 1)
                .sorted(Comparator.comparingDouble(end -> end.place.dot(ASKEW)))
                .toList();
        for (int i = 0; i < ends.size(); i++) {
            Crossing end = ends.get(i);
            for (int k = i + 1;
                    k < ends.size()
                            && end.degree() == 1
                            && ends.get(k).place.minus(end.place).dot(ASKEW) <= reach;
                    k++) {
                Crossing other = ends.get(k);
                if (other.degree() == 1 && other.place.distanceTo(end.place) <= reach) {
                    link(end.onward.isEmpty() ? end : other, end.onward.isEmpty() ? other : end);
                }
            }
        }
    }

    /** A face that is stored twice links once. */
    private static void link(Crossing from, Crossing to) {
        if (!from.equals(to) && !from.onward.contains(to) && !from.backward.contains(to)) {
            from.onward.add(to);
            to.backward.add(from);
        }
    }

    private Crossing crossing(int kept, int cut) {
        // The odd factor loses nothing, and keeps the hashes of neighbouring pairs apart.
        return crossings.computeIfAbsent(((long) kept << 32 | cut) * 0x9E3779B97F4A7C15L, key -> {
            Vec3 a = mesh.position(kept);
            Vec3 b = mesh.position(cut);
            double before = plane.beyond(a);
            return new Crossing(a.plus(before / (before - plane.beyond(b)), b.minus(a)));
        });
    }

    /** Uses up the links that it follows. */
    private static Contour follow(Crossing start) {
        List<Vec3> points = new ArrayList<>();
        boolean directed = true;
        Crossing at = start;
        points.add(at.place);
        do {
            boolean onward = !at.onward.isEmpty();
            Crossing next = (onward ? at.onward : at.backward).remove(0);
            (onward ? next.backward : next.onward).remove(at);
            directed &= onward;
            at = next;
            addCorner(points, at.place);
        } while (at.degree() > 0 && !at.equals(start));
        boolean closed = at.equals(start);
        if (closed) {
            points.remove(points.size() - 1);
            if (points.size() > 3 && isStraight(points.get(points.size() - 1), points.get(0), points.get(1))) {
                points.remove(0);
            }
        }
        return new Contour(points, closed, directed);
    }

    private static void addCorner(List<Vec3> points, Vec3 next) {
        int last = points.size() - 1;
        if (last > 0 && isStraight(points.get(last - 1), points.get(last), next)) {
            points.set(last, next);
        } else if (!points.get(last).equals(next)) {
            points.add(next);
        }
    }

    private static boolean isStraight(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 in = b.minus(a);
        Vec3 out = c.minus(b);
        return in.cross(out).maxAbs() <= STRAIGHT * in.dot(out);
    }
}

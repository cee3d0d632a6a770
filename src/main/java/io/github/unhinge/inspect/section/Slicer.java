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
 * Finds the contours in which a plane meets a surface. Crossings are identified by the edges that they lie on, and a
 * vertex on the plane counts as kept, so a closed surface gives closed contours wherever the plane is.
 */
final class Slicer {
    /** The sine of the turn below which a corner is only where the plane crossed a flat face's diagonal. */
    private static final double STRAIGHT = 1e-9;

    /**
     * Ends that are nearer than this fraction of the model's radius are joined, since only an exporter's rounding parts
     * them.
     */
    private static final double CRACK_TOLERANCE = 1e-6;

    /** Ends are sorted along this direction, which is oblique so that few distinct ends share a key. */
    private static final Vec3 SORT_DIRECTION = new Vec3(0.48, 0.6, 0.64);

    private final Mesh mesh;
    private final Plane plane;
    private final Map<Long, EdgeCrossing> crossings = new LinkedHashMap<>();

    /** Where the plane crosses one edge, with the crossings that triangles lead to and come from. */
    private static final class EdgeCrossing {
        final Vec3 position;
        final List<EdgeCrossing> outgoing = new ArrayList<>(1);
        final List<EdgeCrossing> incoming = new ArrayList<>(1);

        EdgeCrossing(Vec3 position) {
            this.position = position;
        }

        int degree() {
            return outgoing.size() + incoming.size();
        }
    }

    private Slicer(Mesh mesh, Plane plane) {
        this.mesh = mesh;
        this.plane = plane;
    }

    static List<Contour> contours(Mesh mesh, Plane plane) {
        Slicer slicer = new Slicer(mesh, plane);
        for (Chunk chunk : TriangleIndex.of(mesh).chunks()) {
            if (chunk.leastBeyond(plane) <= 0 && chunk.mostBeyond(plane) > 0) {
                slicer.cross(chunk);
            }
        }
        slicer.bridgeCracks();
        List<Contour> contours = new ArrayList<>();
        // Open contours are followed first, from their ends, so that only loops remain.
        for (boolean endsOnly : List.of(true, false)) {
            for (EdgeCrossing start : slicer.crossings.values()) {
                while (endsOnly ? start.degree() % 2 == 1 : start.degree() > 0) {
                    contours.add(follow(start));
                }
            }
        }
        contours.removeIf(contour -> contour.points().size() < 2);
        return contours;
    }

    private void cross(Chunk chunk) {
        double[] p = mesh.positions();
        boolean[] cut = new boolean[chunk.slots()];
        for (int i = 0; i < cut.length; i++) {
            int at = 3 * chunk.vertexIn(i);
            cut[i] = plane.beyond(p[at], p[at + 1], p[at + 2]) > 0;
        }
        for (int triangle = 0; triangle < chunk.size(); triangle++) {
            EdgeCrossing leaves = null;
            EdgeCrossing returns = null;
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
        double reach = CRACK_TOLERANCE * mesh.bounds().sphere().radius();
        List<EdgeCrossing> ends = crossings.values().stream()
                .filter(end -> end.degree() == 1)
                .sorted(Comparator.comparingDouble(end -> end.position.dot(SORT_DIRECTION)))
                .toList();
        for (int i = 0; i < ends.size(); i++) {
            EdgeCrossing end = ends.get(i);
            for (int k = i + 1;
                    k < ends.size()
                            && end.degree() == 1
                            && ends.get(k).position.minus(end.position).dot(SORT_DIRECTION) <= reach;
                    k++) {
                EdgeCrossing other = ends.get(k);
                if (other.degree() == 1 && other.position.distanceTo(end.position) <= reach) {
                    link(end.outgoing.isEmpty() ? end : other, end.outgoing.isEmpty() ? other : end);
                }
            }
        }
    }

    /** A face that is stored twice links once. */
    private static void link(EdgeCrossing from, EdgeCrossing to) {
        if (!from.equals(to) && !from.outgoing.contains(to) && !from.incoming.contains(to)) {
            from.outgoing.add(to);
            to.incoming.add(from);
        }
    }

    private EdgeCrossing crossing(int kept, int cut) {
        // Multiplying by an odd number keeps the keys distinct, and spreads the hashes of neighbouring pairs.
        return crossings.computeIfAbsent(((long) kept << 32 | cut) * 0x9E3779B97F4A7C15L, key -> {
            Vec3 a = mesh.position(kept);
            Vec3 b = mesh.position(cut);
            double before = plane.beyond(a);
            return new EdgeCrossing(a.plus(before / (before - plane.beyond(b)), b.minus(a)));
        });
    }

    /** Follows a contour from a crossing, and removes the links that it passes. */
    private static Contour follow(EdgeCrossing start) {
        List<Vec3> points = new ArrayList<>();
        boolean directed = true;
        EdgeCrossing at = start;
        points.add(at.position);
        do {
            boolean outgoing = !at.outgoing.isEmpty();
            EdgeCrossing next = (outgoing ? at.outgoing : at.incoming).remove(0);
            (outgoing ? next.incoming : next.outgoing).remove(at);
            directed &= outgoing;
            at = next;
            addCorner(points, at.position);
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

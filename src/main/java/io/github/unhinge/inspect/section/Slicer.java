package io.github.unhinge.inspect.section;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.ClosePoints;
import io.github.unhinge.mesh.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds the contours in which a plane meets one instance. Crossings are identified by the edges that they lie on, and a
 * vertex on the plane counts as kept, so a closed surface gives closed contours wherever the plane is.
 */
final class Slicer {
    /** The widest gap that is bridged, as a share of a body's diagonal. */
    private static final double MAX_GAP = 2.5e-4;

    private final Instance instance;
    private final Mesh mesh;

    /** In the body's coordinates, like {@link #slack}. */
    private final Plane plane;

    /** How far {@link Plane#beyond} the plane a vertex may be, and still count as on it. */
    private final double slack;

    private final ContourGraph graph = new ContourGraph();
    private final Map<Long, ContourGraph.Junction> crossings = new HashMap<>();

    private Slicer(Instance instance, Plane plane, double slack) {
        this.instance = instance;
        this.mesh = instance.mesh();
        this.plane = plane;
        this.slack = slack;
    }

    /** A plane along a seam can pass between its two lips, so one that leaves contours open is tried again just beyond them. */
    static List<Contour> contours(Instance instance, Plane inWorld) {
        Plane plane = instance.worldFromBody().pullBack(inWorld);
        List<Contour> exact = new Slicer(instance, plane, 0).slice();
        if (countOpen(exact) == 0) {
            return exact;
        }
        double rounding = ClosePoints.ROUNDING
                * instance.mesh().bounds().box().diagonal()
                * plane.normal().length();
        List<Contour> beyond = new Slicer(instance, plane, rounding).slice();
        return !beyond.isEmpty() && countOpen(beyond) < countOpen(exact) ? beyond : exact;
    }

    /** Leaves closed contours as they are, and joins open ones across the rounding of something of a size. */
    static List<Contour> closeCracks(List<Contour> contours, double diagonal) {
        List<Contour> open =
                contours.stream().filter(contour -> !contour.closed()).toList();
        return open.isEmpty()
                ? contours
                : Stream.concat(
                                contours.stream().filter(Contour::closed),
                                ContourGraph.join(open, ClosePoints.ROUNDING * diagonal).stream())
                        .toList();
    }

    /**
     * Joins each instance's open contours across the gaps that a tessellator leaves between neighbouring faces. Those are
     * defects, but too narrow to see, and a body that has them should still be hatched.
     */
    static List<Contour> bridgeGaps(List<Contour> contours) {
        List<Contour> all = new ArrayList<>();
        Map<Instance, List<Contour>> open = new LinkedHashMap<>();
        for (Contour contour : contours) {
            Instance owner = contour.origin().instance();
            if (contour.closed() || owner == null) {
                all.add(contour);
            } else {
                open.computeIfAbsent(owner, first -> new ArrayList<>()).add(contour.bridged());
            }
        }
        open.forEach((owner, own) ->
                all.addAll(ContourGraph.join(own, MAX_GAP * owner.box().diagonal())));
        return all;
    }

    private static long countOpen(List<Contour> contours) {
        return contours.stream().filter(contour -> !contour.closed()).count();
    }

    private List<Contour> slice() {
        for (Chunk chunk : mesh.triangles().chunks()) {
            if (chunk.box().leastBeyond(plane) <= slack && chunk.box().mostBeyond(plane) > slack) {
                cross(chunk);
            }
        }
        return closeCracks(graph.trace(), instance.box().diagonal());
    }

    private void cross(Chunk chunk) {
        double[] p = mesh.positions();
        boolean[] cut = new boolean[chunk.slots()];
        for (int i = 0; i < cut.length; i++) {
            int at = 3 * chunk.vertexIn(i);
            cut[i] = plane.beyond(p[at], p[at + 1], p[at + 2]) > slack;
        }
        boolean mirrored = instance.worldFromBody().determinant() < 0;
        for (int triangle = 0; triangle < chunk.size(); triangle++) {
            ContourGraph.Junction leaves = null;
            ContourGraph.Junction returns = null;
            for (int i = 0, before = 2; i < 3; before = i++) {
                boolean endIsCut = cut[chunk.slot(triangle, i)];
                if (endIsCut && !cut[chunk.slot(triangle, before)]) {
                    leaves = crossing(chunk.vertex(triangle, before), chunk.vertex(triangle, i));
                } else if (!endIsCut && cut[chunk.slot(triangle, before)]) {
                    returns = crossing(chunk.vertex(triangle, i), chunk.vertex(triangle, before));
                }
            }
            if (leaves != null && returns != null) {
                Contour.Origin origin = new Contour.Origin(
                        instance, mesh.componentOf(chunk.vertex(triangle, 0)), chunk.first() + triangle, true, false);
                graph.link(mirrored ? leaves : returns, mirrored ? returns : leaves, origin);
            }
        }
    }

    private ContourGraph.Junction crossing(int kept, int cut) {
        // Multiplying by an odd number keeps the keys distinct, and spreads the hashes of neighbouring pairs.
        return crossings.computeIfAbsent(((long) kept << 32 | cut) * 0x9E3779B97F4A7C15L, key -> {
            Vec3 a = mesh.position(kept);
            Vec3 b = mesh.position(cut);
            double before = plane.beyond(a);
            double share = Math.max(0, before / (before - plane.beyond(b)));
            return graph.add(instance.worldFromBody().apply(a.plus(share, b.minus(a))));
        });
    }
}

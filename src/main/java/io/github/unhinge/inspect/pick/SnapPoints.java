package io.github.unhinge.inspect.pick;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.mesh.Plane;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/** The places on some lines that the pointer may snap to. */
final class SnapPoints {
    /** Of places on one pixel, as a flat pane has, the nearest to the viewer comes first. */
    private static final double PIXELS_PER_DEPTH = 1e-3;

    /** A line shorter than this on the screen has no room for a midpoint between its ends' reach. */
    private static final double SHORTEST_HALVED = 30;

    private final List<Line> lines;
    private final Camtrans camtrans;
    private final Pixel pointer;
    private final double[] clip;

    /**
     * An edge, a point, or a side of a section.
     *
     * @param vertex one of its vertices, or −1 on a section
     */
    record Line(Vec3 from, Vec3 to, int vertex) {
        Optional<Line> cutBy(List<Plane> planes) {
            Line left = this;
            for (Plane plane : planes) {
                double a = plane.beyond(left.from);
                double b = plane.beyond(left.to);
                if (a > 0 && b > 0) {
                    return Optional.empty();
                }
                if (a > 0 || b > 0) {
                    Vec3 cut = left.at(a / (a - b));
                    left = a > 0 ? new Line(cut, left.to, vertex) : new Line(left.from, cut, vertex);
                }
            }
            return Optional.of(left);
        }

        Vec3 at(double share) {
            return share == 1 ? to : from.plus(share, to.minus(from));
        }
    }

    /** A place, a share of the way along a line, and how far from the pointer it is drawn. */
    record Snap(Pick.Kind kind, Line line, double share, double pixels) {
        Vec3 point() {
            return line.at(share);
        }

        Pick pick(String part) {
            return new Pick(
                    kind, point(), kind == Pick.Kind.VERTEX ? List.of(point()) : List.of(line.from(), line.to()), part);
        }
    }

    SnapPoints(List<Line> lines, Camtrans camtrans, Pixel pointer) {
        this.lines = lines;
        this.camtrans = camtrans;
        this.pointer = pointer;
        double[] ends = new double[6 * lines.size()];
        for (int i = 0; i < ends.length; i++) {
            Line line = lines.get(i / 6);
            ends[i] = (i % 6 < 3 ? line.from() : line.to()).get(i % 3);
        }
        clip = camtrans.toClip(ends);
    }

    /** The places of one kind within some pixels of the pointer, the nearest first. */
    Queue<Snap> near(Pick.Kind kind, double reach) {
        Map<Vec3, Snap> found = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            for (double share : shares(kind, i)) {
                Vec3 ndc = divided(i, share);
                double pixels = camtrans.viewport().pixel(ndc).distanceTo(pointer);
                if (pixels <= reach) {
                    Snap snap = new Snap(kind, lines.get(i), share, pixels - PIXELS_PER_DEPTH * ndc.z());
                    found.putIfAbsent(snap.point(), snap);
                }
            }
        }
        Queue<Snap> queue = new PriorityQueue<>(Comparator.comparingDouble(Snap::pixels));
        queue.addAll(found.values());
        return queue;
    }

    private double[] shares(Pick.Kind kind, int line) {
        if (kind == Pick.Kind.VERTEX) {
            return new double[] {0, 1};
        }
        Pixel a = camtrans.viewport().pixel(divided(line, 0));
        Pixel b = camtrans.viewport().pixel(divided(line, 1));
        double length = a.distanceTo(b);
        if (kind == Pick.Kind.MIDPOINT) {
            return length < SHORTEST_HALVED ? new double[0] : new double[] {0.5};
        }
        double along = (pointer.x() - a.x()) * (b.x() - a.x()) + (pointer.y() - a.y()) * (b.y() - a.y());
        double onScreen = Math.max(0, Math.min(1, along / (length * length)));
        // Perspective shrinks the far half of a line.
        double nearer = onScreen * clip[8 * line + 3];
        return new double[] {nearer / (nearer + (1 - onScreen) * clip[8 * line + 7])};
    }

    private Vec3 divided(int line, double share) {
        int a = 8 * line;
        double rest = 1 - share;
        return new Vec4(
                        rest * clip[a] + share * clip[a + 4],
                        rest * clip[a + 1] + share * clip[a + 5],
                        rest * clip[a + 2] + share * clip[a + 6],
                        rest * clip[a + 3] + share * clip[a + 7])
                .divided();
    }
}

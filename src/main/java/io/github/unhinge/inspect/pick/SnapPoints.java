package io.github.unhinge.inspect.pick;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Plane;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The points of some segments that the pointer may snap to. */
final class SnapPoints {
    /**
     * A small bias by depth, so that of points on one pixel, as an orthographic pane often has, the nearest to the
     * viewer wins.
     */
    private static final double PIXELS_PER_DEPTH = 1e-3;

    /** A segment shorter than this many pixels has no midpoint snap, since its ends' snap radii would crowd it out. */
    private static final double MIN_MIDPOINT_LENGTH = 30;

    private final List<SnapSegment> segments;
    private final Camtrans camtrans;
    private final Pixel pointer;
    private final double[] clip;

    /**
     * An edge, a point, or a side of a section, in the assembled model.
     *
     * @param offset its displacement in an exploded view
     */
    record SnapSegment(
            Vec3 from, Vec3 to, Vec3 offset, @Nullable Instance instance, boolean onSection) {
        Optional<SnapSegment> cutBy(List<Plane> planes) {
            SnapSegment left = this;
            for (Plane plane : planes) {
                double a = plane.beyond(left.from.plus(offset));
                double b = plane.beyond(left.to.plus(offset));
                if (a > 0 && b > 0) {
                    return Optional.empty();
                }
                if (a > 0 || b > 0) {
                    Vec3 cut = left.at(a / (a - b));
                    left = new SnapSegment(a > 0 ? cut : left.from, a > 0 ? left.to : cut, offset, instance, onSection);
                }
            }
            return Optional.of(left);
        }

        Vec3 at(double fraction) {
            return fraction == 1 ? to : from.plus(fraction, to.minus(from));
        }
    }

    /** A point at a fraction of the way along a segment, with its distance from the pointer on the screen. */
    record Snap(Pick.Kind kind, SnapSegment segment, double fraction, double pixels) {
        Vec3 point() {
            return segment.at(fraction);
        }

        Vec3 shownPoint() {
            return point().plus(segment.offset());
        }

        Pick pick() {
            return new Pick(
                    kind,
                    point(),
                    kind == Pick.Kind.VERTEX ? List.of(point()) : List.of(segment.from(), segment.to()),
                    segment.instance(),
                    segment.onSection());
        }
    }

    SnapPoints(List<SnapSegment> segments, Camtrans camtrans, Pixel pointer) {
        this.segments = segments;
        this.camtrans = camtrans;
        this.pointer = pointer;
        double[] ends = new double[6 * segments.size()];
        for (int i = 0; i < ends.length; i++) {
            SnapSegment segment = segments.get(i / 6);
            ends[i] = (i % 6 < 3 ? segment.from() : segment.to()).get(i % 3)
                    + segment.offset().get(i % 3);
        }
        clip = camtrans.toClip(ends);
    }

    /** The snap points of one kind within some pixels of the pointer, the nearest first. */
    Queue<Snap> near(Pick.Kind kind, double reach) {
        Map<Vec3, Snap> found = new LinkedHashMap<>();
        for (int i = 0; i < segments.size(); i++) {
            for (double fraction : fractions(kind, i)) {
                Vec3 ndc = divided(i, fraction);
                double pixels = camtrans.viewport().pixel(ndc).distanceTo(pointer);
                if (pixels <= reach) {
                    Snap snap = new Snap(kind, segments.get(i), fraction, pixels - PIXELS_PER_DEPTH * ndc.z());
                    found.putIfAbsent(snap.shownPoint(), snap);
                }
            }
        }
        Queue<Snap> queue = new PriorityQueue<>(Comparator.comparingDouble(Snap::pixels));
        queue.addAll(found.values());
        return queue;
    }

    private double[] fractions(Pick.Kind kind, int segment) {
        if (kind == Pick.Kind.VERTEX) {
            return new double[] {0, 1};
        }
        Pixel a = camtrans.viewport().pixel(divided(segment, 0));
        Pixel b = camtrans.viewport().pixel(divided(segment, 1));
        double length = a.distanceTo(b);
        if (kind == Pick.Kind.MIDPOINT) {
            return length < MIN_MIDPOINT_LENGTH ? new double[0] : new double[] {0.5};
        }
        double along = (pointer.x() - a.x()) * (b.x() - a.x()) + (pointer.y() - a.y()) * (b.y() - a.y());
        double onScreen = Math.max(0, Math.min(1, along / (length * length)));
        // Perspective shrinks the far half of a segment, so the fraction on the screen is corrected by the ends' w.
        double nearer = onScreen * clip[8 * segment + 3];
        return new double[] {nearer / (nearer + (1 - onScreen) * clip[8 * segment + 7])};
    }

    private Vec3 divided(int segment, double fraction) {
        int a = 8 * segment;
        double rest = 1 - fraction;
        return new Vec4(
                        rest * clip[a] + fraction * clip[a + 4],
                        rest * clip[a + 1] + fraction * clip[a + 5],
                        rest * clip[a + 2] + fraction * clip[a + 6],
                        rest * clip[a + 3] + fraction * clip[a + 7])
                .divided();
    }
}

package io.github.unhinge.camera;

import java.util.Objects;
import java.util.Optional;

/**
 * Clips in homogeneous coordinates, before the divide, against {@code −w ≤ x ≤ w}, {@code −w ≤ y ≤ w} and
 * {@code −w ≤ z ≤ 0}. An edge that passes behind the eye is therefore cut at the near plane, never mirrored.
 */
public final class Clipper {
    /** How many planes bound the view volume. */
    public static final int PLANES = 6;

    /** A point this far outside a plane, as a fraction of w, counts as on it, to allow for rounding. */
    private static final double ROUNDING = 1e-12;

    private Clipper() {}

    /** What is left of an edge, in clip coordinates. */
    public record Segment(Vec4 from, Vec4 to) {
        public Segment {
            Objects.requireNonNull(from, "from");
            Objects.requireNonNull(to, "to");
        }
    }

    /** Whether a point is in the view volume, its faces included. */
    public static boolean contains(Vec4 point) {
        double[] p = {point.x(), point.y(), point.z(), point.w()};
        for (int plane = 0; plane < PLANES; plane++) {
            if (!(distance(plane, p, 0) >= -ROUNDING * point.w())) {
                return false;
            }
        }
        return point.w() > 0;
    }

    /** The part of an edge that is in the view volume, if any is. */
    public static Optional<Segment> clip(Vec4 from, Vec4 to) {
        double[] ends = {from.x(), from.y(), from.z(), from.w(), to.x(), to.y(), to.z(), to.w()};
        double[] kept = new double[8];
        if (!clip(ends, 0, 1, kept)) {
            return Optional.empty();
        }
        return Optional.of(new Segment(
                new Vec4(kept[0], kept[1], kept[2], kept[3]), new Vec4(kept[4], kept[5], kept[6], kept[7])));
    }

    /**
     * Clips the edge between two of many points without allocating, by Liang and Barsky's method.
     *
     * @param points four numbers a point, as {@link Camtrans#toClip(double[])} gives them
     * @param kept receives the eight numbers of the two ends that are left
     * @return whether anything is left
     */
    public static boolean clip(double[] points, int from, int to, double[] kept) {
        int a = 4 * from;
        int b = 4 * to;
        // Each cut is measured from its own end, so an end that is inside stays exactly the same.
        double cutA = 0;
        double cutB = 0;
        for (int plane = 0; plane < PLANES; plane++) {
            double da = distance(plane, points, a);
            double db = distance(plane, points, b);
            if (da < 0) {
                if (db < 0) {
                    return false;
                }
                cutA = Math.max(cutA, da / (da - db));
            } else if (db < 0) {
                cutB = Math.max(cutB, db / (db - da));
            }
        }
        for (int i = 0; i < 4; i++) {
            double along = points[b + i] - points[a + i];
            kept[i] = points[a + i] + cutA * along;
            kept[4 + i] = points[b + i] - cutB * along;
        }
        return cutA + cutB <= 1 && kept[3] > 0 && kept[7] > 0;
    }

    /**
     * The signed distance of a point from one of the {@link #PLANES}, counted from 0; positive inside. The point's x,
     * y, z and w start at {@code p[at]}.
     */
    public static double distance(int plane, double[] p, int at) {
        double w = p[at + 3];
        return switch (plane) {
            case 0 -> w + p[at];
            case 1 -> w - p[at];
            case 2 -> w + p[at + 1];
            case 3 -> w - p[at + 1];
            case 4 -> w + p[at + 2];
            default -> -p[at + 2];
        };
    }
}

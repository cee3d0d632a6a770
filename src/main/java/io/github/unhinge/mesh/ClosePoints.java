package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds points that differ only by an exporter's rounding. */
public final class ClosePoints {
    /** Points within this fraction of their body's diagonal count as the same. A float has seven digits. */
    public static final double ROUNDING = 1e-6;

    /** Points are sorted along this unit vector, which is oblique so that few distinct points of a model share a key. */
    private static final Vec3 SORT_DIRECTION = new Vec3(1, Math.E / 2, Math.PI / 4).normalized();

    /** How many neighbours in the sorted order are tried. This bounds the work where points are crowded. */
    private static final int MAX_CANDIDATES = 256;

    private ClosePoints() {}

    /**
     * Clusters points that are linked by steps within the tolerance. Returns, for each point, the lowest index in its
     * cluster.
     */
    public static int[] representatives(List<Vec3> points, double tolerance) {
        double[] keys = points.stream().mapToDouble(SORT_DIRECTION::dot).toArray();
        int[] order = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(i -> i)
                .toArray();
        UnionFind close = new UnionFind(order.length);
        for (int i = 0; i < order.length; i++) {
            int end = Math.min(order.length, i + MAX_CANDIDATES);
            for (int k = i + 1; k < end && keys[order[k]] - keys[order[i]] <= tolerance; k++) {
                if (points.get(order[i]).distanceTo(points.get(order[k])) <= tolerance) {
                    close.join(order[i], order[k]);
                }
            }
        }
        return IntStream.range(0, order.length).map(close::root).toArray();
    }
}

package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;

/**
 * The corners of a polygon that remain during ear clipping, as an anticlockwise linked ring in 2D. Its arrays are
 * reused for each polygon. Not thread-safe: one per worker.
 */
final class CornerRing {
    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private int[] next = new int[0];
    private int[] previous = new int[0];
    private int size;

    /** Loads the n corners from {@code start}, projected along the dominant axis of their normal. */
    void load(double[] positions, int[] corners, int start, int n) {
        if (xs.length < n) {
            xs = new double[n];
            ys = new double[n];
            next = new int[n];
            previous = new int[n];
        }
        Vec3 normal = Polygons.areaNormal(positions, corners, start, start + n);
        int axis = Math.abs(normal.x()) == normal.maxAbs() ? 0 : Math.abs(normal.y()) == normal.maxAbs() ? 1 : 2;
        double sign = normal.get(axis) < 0 ? -1 : 1;
        for (int i = 0; i < n; i++) {
            xs[i] = positions[3 * corners[start + i] + (axis + 1) % 3];
            ys[i] = positions[3 * corners[start + i] + (axis + 2) % 3] * sign;
            next[i] = i == n - 1 ? 0 : i + 1;
            previous[i] = i == 0 ? n - 1 : i - 1;
        }
        size = n;
    }

    int size() {
        return size;
    }

    double x(int corner) {
        return xs[corner];
    }

    double y(int corner) {
        return ys[corner];
    }

    int next(int corner) {
        return next[corner];
    }

    int previous(int corner) {
        return previous[corner];
    }

    void remove(int corner) {
        next[previous[corner]] = next[corner];
        previous[next[corner]] = previous[corner];
        size--;
    }

    boolean isConvex(int corner) {
        return turn(previous[corner], corner, xs[next[corner]], ys[next[corner]]) > 0;
    }

    /** Whether a corner is repeated, or is the tip of a spike of no width. */
    boolean isRedundant(int corner) {
        return coincide(previous[corner], corner)
                || coincide(corner, next[corner])
                || coincide(previous[corner], next[corner]);
    }

    boolean coincide(int a, int b) {
        return xs[a] == xs[b] && ys[a] == ys[b];
    }

    /** Twice the signed area of the triangle of corners a and b and a point; positive if the point is left of a → b. */
    double turn(int a, int b, double x, double y) {
        return (xs[b] - xs[a]) * (y - ys[a]) - (ys[b] - ys[a]) * (x - xs[a]);
    }
}

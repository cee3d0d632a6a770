package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;

/** Triangulates polygons, concave or not, by ear clipping. Not thread-safe: one per worker. */
final class EarClipper {
    /** Ear clipping is quadratic in the concave corners. Past this much work, the rest of a polygon becomes a fan. */
    private static final long MAX_TESTS = 200_000_000;

    private final double[] positions;
    private final int[] corners;
    private final IntList concave = new IntList();
    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private int[] next = new int[0];
    private int[] previous = new int[0];
    private long tests;

    EarClipper(Mesh mesh) {
        positions = mesh.positions();
        corners = mesh.corners();
    }

    /** Writes the n − 2 triangles of the n corners from {@code start}, wound as the polygon is. */
    void triangulate(int start, int n, int[] triangles, int firstAt) {
        if (n == 3) {
            System.arraycopy(corners, start, triangles, firstAt, 3);
            return;
        }
        flatten(start, n);
        tests = 0;
        int at = firstAt;
        int ear = 1;
        for (int left = n; left >= 3; left--) {
            // A polygon that crosses itself may have no ear; then any corner serves.
            for (int tries = 0; tries < left && left > 3 && tests < MAX_TESTS && !isEar(ear); tries++) {
                ear = next[ear];
            }
            triangles[at++] = corners[start + previous[ear]];
            triangles[at++] = corners[start + ear];
            triangles[at++] = corners[start + next[ear]];
            next[previous[ear]] = next[ear];
            previous[next[ear]] = previous[ear];
            int after = next[ear];
            next[ear] = -1;
            // Skipping one keeps a large polygon's triangles small; a fan's would all be long.
            ear = next[after];
        }
    }

    /** Drops the axis that the polygon faces most, so that it runs anticlockwise. */
    private void flatten(int start, int n) {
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
            next[i] = (i + 1) % n;
            previous[i] = (i + n - 1) % n;
        }
        concave.clear();
        for (int i = 0; i < n; i++) {
            if (turn(previous[i], i, next[i]) <= 0) {
                concave.add(i);
            }
        }
    }

    private boolean isEar(int b) {
        int a = previous[b];
        int c = next[b];
        tests++;
        if (turn(a, b, c) <= 0) {
            // A repeated corner can go at once: it takes no area with it.
            return coincide(a, b) || coincide(b, c);
        }
        for (int i = 0; i < concave.size(); i++, tests++) {
            int p = concave.get(i);
            if (next[p] >= 0
                    && turn(a, b, p) >= 0
                    && turn(b, c, p) >= 0
                    && turn(c, a, p) >= 0
                    // The bridge to a hole visits its ends twice.
                    && !coincide(p, a)
                    && !coincide(p, b)
                    && !coincide(p, c)) {
                return false;
            }
        }
        return true;
    }

    private boolean coincide(int a, int b) {
        return xs[a] == xs[b] && ys[a] == ys[b];
    }

    private double turn(int a, int b, int c) {
        return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
    }
}

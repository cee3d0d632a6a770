package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.Clipper;
import io.github.unhinge.geometry.Plane;
import java.util.Arrays;

/**
 * Clips one point, line or polygon: against the cutting planes in the world, and then against the six of the view
 * volume in homogeneous coordinates. Not thread-safe: one per worker.
 */
final class PrimitiveClipper {

    private double[] points = new double[64];
    private double[] spare = new double[64];
    private double[] distances = new double[16];
    private int count;

    void clear() {
        count = 0;
    }

    /** Adds a corner, in the coordinates that the projector takes. */
    void add(double x, double y, double z) {
        makeRoom();
        points[4 * count] = x;
        points[4 * count + 1] = y;
        points[4 * count + 2] = z;
        count++;
    }

    /** Clips what has been added, and returns how many corners are left. Two corners are a line. */
    int clip(Projector projector) {
        boolean polygon = count > 2;
        for (Plane cut : projector.cuts) {
            for (int i = 0; i < count; i++) {
                distances[i] = -cut.beyond(points[4 * i], points[4 * i + 1], points[4 * i + 2]);
            }
            keepInside(polygon);
        }
        for (int i = 0; i < count; i++) {
            projector.toClip(points, 4 * i);
        }
        if (polygon) {
            clipPolygon();
        } else if (count > 0) {
            count = Clipper.clip(points, 0, count - 1, spare) ? count : 0;
            swap();
        }
        return count;
    }

    /** Writes a remaining corner as a vertex on the screen. */
    void toScreen(Projector projector, int corner, ScreenVertices out, int vertex) {
        projector.divide(points, 4 * corner, out, vertex);
    }

    private void clipPolygon() {
        for (int plane = 0; plane < Clipper.PLANES; plane++) {
            for (int i = 0; i < count; i++) {
                distances[i] = Clipper.distance(plane, points, 4 * i);
            }
            keepInside(true);
        }
        for (int i = 0; i < count; i++) {
            count = points[4 * i + 3] > 0 ? count : 0;
        }
    }

    /** One step of the Sutherland–Hodgman algorithm. */
    private void keepInside(boolean closed) {
        int kept = 0;
        for (int i = 0, before = count - 1; i < count; before = i++) {
            boolean inside = distances[i] >= 0;
            if ((closed || i > 0) && inside != (distances[before] >= 0)) {
                // Interpolate from the inner end, so that neighbours cut their common side at the same point.
                int in = inside ? i : before;
                int out = inside ? before : i;
                double fraction = distances[in] / (distances[in] - distances[out]);
                for (int k = 0; k < 4; k++) {
                    spare[4 * kept + k] = points[4 * in + k] + fraction * (points[4 * out + k] - points[4 * in + k]);
                }
                kept++;
            }
            if (inside) {
                System.arraycopy(points, 4 * i, spare, 4 * kept++, 4);
            }
        }
        count = kept;
        swap();
        makeRoom();
    }

    private void swap() {
        double[] old = points;
        points = spare;
        spare = old;
    }

    /** A plane can at most double the corners. */
    private void makeRoom() {
        if (2 * count + 2 > distances.length) {
            distances = new double[4 * count];
            points = Arrays.copyOf(points, 16 * count);
            spare = new double[16 * count];
        }
    }
}

package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.model.Plane;

/**
 * Takes a chunk's vertices to clip coordinates, and then through the divide. One thread's.
 *
 * <p>This is a tuned inner loop: each step is a short loop of its own over plain arrays, which is the only form that the
 * compiler turns into vector instructions. {@link Projector#divide} is the plain version.
 */
final class Transformer {

    private final Projector projector;
    private final double[] positions;
    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private double[] zs = new double[0];

    Transformer(Projector projector, double[] positions) {
        this.projector = projector;
        this.positions = positions;
    }

    /** Leaves x, y, z and w where the divide will put x, y, nearness and depth. */
    void toClip(int[] vertices, Vertices out) {
        if (xs.length < vertices.length) {
            xs = new double[2 * vertices.length];
            ys = new double[xs.length];
            zs = new double[xs.length];
        }
        gather(vertices, projector.origin());
        apply(projector.row(0), out.x, vertices.length);
        apply(projector.row(1), out.y, vertices.length);
        apply(projector.row(2), out.nearness, vertices.length);
        apply(projector.row(3), out.depth, vertices.length);
    }

    /** Gives each vertex a bit for every plane that it is beyond. */
    void classify(int[] vertices, Vertices clip, int[] beyond) {
        for (int i = 0; i < vertices.length; i++) {
            double w = clip.depth[i];
            beyond[i] = (clip.x[i] >= -w ? 0 : 1)
                    | (clip.x[i] <= w ? 0 : 2)
                    | (clip.y[i] >= -w ? 0 : 4)
                    | (clip.y[i] <= w ? 0 : 8)
                    | (clip.nearness[i] >= -w ? 0 : 16)
                    | (clip.nearness[i] <= 0 && w > 0 ? 0 : 32);
        }
        for (int k = 0; k < projector.cuts().size(); k++) {
            Plane cut = projector.cuts().get(k);
            for (int i = 0; i < vertices.length; i++) {
                int at = 3 * vertices[i];
                beyond[i] |= cut.beyond(positions[at], positions[at + 1], positions[at + 2]) > 0 ? 64 << k : 0;
            }
        }
    }

    void divide(Vertices v) {
        int count = v.count();
        double[] inverse = xs;
        invert(v.depth, inverse, count);
        multiply(v.x, inverse, projector.halfWidth(), projector.halfWidth(), count);
        multiply(v.y, inverse, -projector.halfHeight(), projector.halfHeight(), count);
        DepthRange range = projector.range();
        if (projector.isPerspective()) {
            map(inverse, v.nearness, 1, -1, count);
            map(v.depth, v.depth, range.far(), 0, count);
        } else {
            map(v.nearness, v.depth, range.near() - range.far(), range.near(), count);
            multiply(v.nearness, inverse, 1, 1, count);
        }
    }

    private void gather(int[] vertices, Vec3 origin) {
        double ox = origin.x();
        double oy = origin.y();
        double oz = origin.z();
        for (int i = 0; i < vertices.length; i++) {
            int at = 3 * vertices[i];
            xs[i] = positions[at] - ox;
            ys[i] = positions[at + 1] - oy;
            zs[i] = positions[at + 2] - oz;
        }
    }

    private void apply(double[] row, double[] out, int count) {
        double a = row[0];
        double b = row[1];
        double c = row[2];
        double d = row[3];
        for (int i = 0; i < count; i++) {
            out[i] = a * xs[i] + b * ys[i] + c * zs[i] + d;
        }
    }

    private static void invert(double[] in, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = 1 / in[i];
        }
    }

    private static void multiply(double[] values, double[] by, double factor, double offset, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = values[i] * by[i] * factor + offset;
        }
    }

    private static void map(double[] in, double[] out, double factor, double offset, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = in[i] * factor + offset;
        }
    }
}

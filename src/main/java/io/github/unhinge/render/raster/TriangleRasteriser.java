package io.github.unhinge.render.raster;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.render.pipeline.ScreenBatch;
import io.github.unhinge.render.pipeline.ScreenVertices;
import org.jspecify.annotations.Nullable;

/**
 * Rasterises triangles into one worker's depth buffer, sampling at the centres of pixels.
 *
 * <p>This is a tuned inner loop. Most triangles of a heavy mesh cover no pixel's centre, and are rejected by comparing
 * whole numbers that are computed once for each vertex.
 */
final class TriangleRasteriser {
    /** Barycentric slack, so that no pixel falls between two neighbours. */
    private static final double SLACK = 1e-9;

    /** A wider triangle is worth finding each row's span for. */
    private static final int MAX_WIDTH_WITHOUT_SPANS = 6;

    private final double[] nearness;
    private final int[] shades;
    private final BufferLayout layout;
    private boolean lit;
    private int[] cells = new int[0];

    TriangleRasteriser(double[] nearness, int[] shades, BufferLayout layout) {
        this.nearness = nearness;
        this.shades = shades;
        this.layout = layout;
    }

    /** The shades are written only if there is a shader. */
    void fill(Chunk chunk, ScreenBatch batch, @Nullable FlatShader shader) {
        lit = shader != null;
        ScreenVertices screen = batch.vertices();
        if (cells.length < 2 * screen.count()) {
            cells = new int[4 * screen.count()];
        }
        int[] next = cells;
        // For each vertex, find the first column and row whose centre is not before it.
        for (int i = 0, count = screen.count(); i < count; i++) {
            next[2 * i] = (int) (screen.x()[i] + 0.5);
            next[2 * i + 1] = (int) (screen.y()[i] + 0.5);
        }
        char[] corners = batch.corners();
        for (int at = 0, length = batch.length(); at < length; at += 3) {
            int a = corners[at];
            int b = corners[at + 1];
            int c = corners[at + 2];
            int left = Math.min(next[2 * a], Math.min(next[2 * b], next[2 * c]));
            int right = Math.max(next[2 * a], Math.max(next[2 * b], next[2 * c]));
            int top = Math.min(next[2 * a + 1], Math.min(next[2 * b + 1], next[2 * c + 1]));
            int bottom = Math.max(next[2 * a + 1], Math.max(next[2 * b + 1], next[2 * c + 1]));
            if ((right - left) * (bottom - top) != 0) {
                int shade = shader == null ? 0 : shader.shade(chunk, batch.source(at / 3));
                triangle(screen, a, b, c, left, right, top, bottom, shade);
            }
        }
    }

    /** At each pixel, u and v are the barycentric weights of the second and the third corner. */
    private void triangle(
            ScreenVertices screen, int a, int b, int c, int left, int right, int top, int bottom, int shade) {
        double[] xs = screen.x();
        double[] ys = screen.y();
        double[] near = screen.nearness();
        double bx = xs[b] - xs[a];
        double by = ys[b] - ys[a];
        double cx = xs[c] - xs[a];
        double cy = ys[c] - ys[a];
        double perArea = 1 / (bx * cy - by * cx);
        double uPerX = cy * perArea;
        double vPerX = -by * perArea;
        double x = left + 0.5 - xs[a];
        for (int row = top; row < bottom; row++) {
            double y = row + 0.5 - ys[a];
            double u = (x * cy - y * cx) * perArea;
            double v = (y * bx - x * by) * perArea;
            int from = 0;
            int to = right - left;
            if (to > MAX_WIDTH_WITHOUT_SPANS) {
                from = Math.max(first(u, uPerX), Math.max(first(v, vPerX), first(1 - u - v, -uPerX - vPerX)));
                to = Math.min(to, Math.min(end(u, uPerX), Math.min(end(v, vPerX), end(1 - u - v, -uPerX - vPerX))));
            }
            for (int i = from, start = layout.cell(left, row); i < to; i++) {
                double pu = u + i * uPerX;
                double pv = v + i * vPerX;
                if (pu >= -SLACK && pv >= -SLACK && pu + pv <= 1 + SLACK) {
                    plot(start + i, near[a] + pu * (near[b] - near[a]) + pv * (near[c] - near[a]), shade);
                }
            }
        }
    }

    private void plot(int cell, double value, int shade) {
        if (!lit) {
            nearness[cell] = Math.max(nearness[cell], value);
        } else if (DepthBuffer.wins(value, shade, nearness[cell], shades[cell])) {
            nearness[cell] = value;
            shades[cell] = shade;
        }
    }

    /** A step at or before the first at which a barycentric weight is not negative. */
    private static int first(double weight, double perStep) {
        return weight < 0 && perStep > 0 ? (int) (-weight / perStep) : 0;
    }

    /** A step after the last at which a barycentric weight is not negative. */
    private static int end(double weight, double perStep) {
        return perStep < 0 ? (int) (2 - weight / perStep) : Integer.MAX_VALUE;
    }
}

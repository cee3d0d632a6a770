package io.github.unhinge.render;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.Viewport;

/** The one way from world lines to pixels, for the model, the grids and the camera's frustum alike. */
final class Pipeline {
    private final Camtrans camtrans;
    private final double[] clip;
    private final double[] kept = new double[8];

    /** Transforms each vertex once. */
    Pipeline(Camtrans camtrans, double[] positions) {
        this.camtrans = camtrans;
        this.clip = camtrans.toClip(positions);
    }

    /** Draws edges, which are two vertices each. */
    void edges(int[] edges, LineSink sink) {
        for (int edge = 0; edge < edges.length / 2; edge++) {
            clipDivideAndDraw(edge, edges[2 * edge], edges[2 * edge + 1], sink);
        }
    }

    /** Draws vertices, as lines of no length. */
    void points(int[] points, LineSink sink) {
        for (int point = 0; point < points.length; point++) {
            clipDivideAndDraw(point, points[point], points[point], sink);
        }
    }

    private void clipDivideAndDraw(int index, int from, int to, LineSink sink) {
        if (!Clipper.clip(clip, from, to, kept)) {
            return;
        }
        Viewport pane = camtrans.viewport();
        sink.line(
                index,
                pane.pixelX(divide(kept[0], kept[3])),
                pane.pixelY(divide(kept[1], kept[3])),
                pane.pixelX(divide(kept[4], kept[7])),
                pane.pixelY(divide(kept[5], kept[7])),
                camtrans.depthOf((kept[2] + kept[6]) / 2, (kept[3] + kept[7]) / 2));
    }

    /** At extreme zoom, rounding can leave a cut end outside the box. */
    private static double divide(double coordinate, double w) {
        return Math.max(-1, Math.min(1, coordinate / w));
    }
}

package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Sphere;

/** Depth cueing: how lines grow fainter between a model's nearest and farthest points. */
public record DepthFade(double nearest, double perDepth) {
    public static final DepthFade NONE = new DepthFade(0, 0);

    /** The opacity of the farthest lines. */
    public static final double MIN_OPACITY = 0.4;

    /** The nearest quarter of the depth is drawn in full. */
    private static final double UNFADED_FRACTION = 0.25;

    private static final double FADING_FRACTION = 0.6;

    public static DepthFade over(Sphere model, Camtrans camtrans) {
        double middle = camtrans.camera().depthOf(model.centre());
        double nearest = Math.max(middle - model.radius(), camtrans.depth().near());
        double span = middle + model.radius() - nearest;
        return span > 0
                ? new DepthFade(nearest + UNFADED_FRACTION * span, (1 - MIN_OPACITY) / (FADING_FRACTION * span))
                : NONE;
    }

    /** Scales an amount by the fade at a depth. The result is an integer, which can be clamped without a branch. */
    public int of(double full, double depth) {
        int left = (int) (full * (1 - (depth - nearest) * perDepth));
        return Math.max((int) (full * MIN_OPACITY), Math.min((int) full, left));
    }
}

package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Sphere;

/** How lines grow fainter with depth, between the depths of a model's nearest and farthest points. */
public record DepthFade(double nearest, double perDepth) {
    public static final DepthFade NONE = new DepthFade(0, 0);

    /** The opacity of the farthest lines. */
    public static final double FAINTEST = 0.22;

    /** The nearest quarter of the depth is drawn in full. */
    private static final double FULL = 0.25;

    private static final double FALL = 0.6;

    public static DepthFade over(Sphere model, Camtrans camtrans) {
        double middle = camtrans.camera().depthOf(model.centre());
        double nearest = Math.max(middle - model.radius(), camtrans.depth().near());
        double span = middle + model.radius() - nearest;
        return span > 0 ? new DepthFade(nearest + FULL * span, (1 - FAINTEST) / (FALL * span)) : NONE;
    }

    /** How much is left of a full amount at a depth. Whole numbers are clamped without a branch. */
    public int of(double full, double depth) {
        int left = (int) (full * (1 - (depth - nearest) * perDepth));
        return Math.max((int) (full * FAINTEST), Math.min((int) full, left));
    }
}

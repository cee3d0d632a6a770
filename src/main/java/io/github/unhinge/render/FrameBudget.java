package io.github.unhinge.render;

import io.github.unhinge.render.scene.Scene;

/** Estimates from measured frame times how many edges and points a moving picture can afford. */
public final class FrameBudget {
    private static final double TARGET_MILLIS = 15;

    /** Below this, a frame's time is dominated by its pixels and not its edges. */
    private static final long MIN_PRIMITIVES = 60_000;

    private static final long MAX_PRIMITIVES = 1L << 32;

    private long primitives = 1_000_000;

    /** Draws one frame of a movement within the budget, and adjusts the budget by the time that it took. */
    public Picture draw(SceneRenderer renderer, Scene scene) {
        long start = System.nanoTime();
        Picture picture = renderer.draw(scene, DetailLimit.within(primitives));
        learn(picture.primitives(), (System.nanoTime() - start) / 1e6);
        return picture;
    }

    /**
     * Lowers the budget at once after a slow frame, and raises it gradually after fast ones, so that the detail does
     * not flicker. A light frame is mostly overhead, so it never lowers the budget. Returns the new budget.
     */
    long learn(long drawn, double millis) {
        long affordable = (long) (drawn * TARGET_MILLIS / Math.max(0.1, millis));
        if (millis > 1.4 * TARGET_MILLIS && drawn > MIN_PRIMITIVES) {
            primitives = Math.max(MIN_PRIMITIVES, Math.min(primitives, affordable));
        } else if (affordable > primitives) {
            primitives = Math.min(MAX_PRIMITIVES, Math.min(affordable, primitives + primitives / 4));
        }
        return primitives;
    }
}

package io.github.unhinge.render;

import io.github.unhinge.render.scene.Scene;

/** Learns from the time that frames take how much a moving picture can afford to draw. */
public final class FrameBudget {
    private static final double AIM_MILLIS = 15;

    /** Below this, a frame's time goes on its pixels and not on its edges. */
    private static final long LEAST = 60_000;

    private static final long MOST = 1L << 32;

    private long strokes = 1_000_000;

    /** Draws a frame of a movement. */
    public Picture draw(SceneRenderer easel, Scene scene) {
        long start = System.nanoTime();
        Picture picture = easel.draw(scene, DetailLimit.within(strokes));
        learn(picture.strokes(), (System.nanoTime() - start) / 1e6);
        return picture;
    }

    long strokes() {
        return strokes;
    }

    /**
     * Cuts back at once after a slow frame, and creeps up after quick ones, so that the detail does not flicker. A light
     * frame is mostly overhead, and so is never a reason to cut back.
     */
    void learn(long drawn, double millis) {
        long affordable = (long) (drawn * AIM_MILLIS / Math.max(0.1, millis));
        if (millis > 1.4 * AIM_MILLIS && drawn > LEAST) {
            strokes = Math.max(LEAST, Math.min(strokes, affordable));
        } else if (affordable > strokes) {
            strokes = Math.min(MOST, Math.min(affordable, strokes + strokes / 4));
        }
    }
}

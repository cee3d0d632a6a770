package io.github.unhinge.render;

import java.util.Arrays;

/** Lines from the pipeline, kept so that they can be drawn from far to near. */
final class ScreenLines implements LineSink {
    /** Lines are sorted into this many bands of depth, the nearest first. */
    static final int BANDS = 16;

    private final double nearest;
    private final double bandsPerDepth;
    private final float[][] bands = new float[BANDS][64];
    private final int[] filled = new int[BANDS];
    private double length;
    private double left = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double top = Double.POSITIVE_INFINITY;
    private double bottom = Double.NEGATIVE_INFINITY;

    ScreenLines(double nearest, double farthest) {
        this.nearest = nearest;
        this.bandsPerDepth = BANDS / (farthest - nearest);
    }

    @Override
    public void line(int index, double x0, double y0, double x1, double y1, double depth) {
        int band = Math.max(0, Math.min(BANDS - 1, (int) ((depth - nearest) * bandsPerDepth)));
        int at = filled[band];
        if (at == bands[band].length) {
            bands[band] = Arrays.copyOf(bands[band], 2 * at);
        }
        float[] ends = bands[band];
        ends[at] = (float) x0;
        ends[at + 1] = (float) y0;
        ends[at + 2] = (float) x1;
        ends[at + 3] = (float) y1;
        filled[band] = at + 4;
        length += Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
        left = Math.min(left, Math.min(x0, x1));
        right = Math.max(right, Math.max(x0, x1));
        top = Math.min(top, Math.min(y0, y1));
        bottom = Math.max(bottom, Math.max(y0, y1));
    }

    /** The x0, y0, x1 and y1 of each line in a band, and then spare room. */
    float[] ends(int band) {
        return bands[band];
    }

    int count(int band) {
        return filled[band] / 4;
    }

    /** How many times over the lines, a pixel wide, would cover the box round them. */
    double density() {
        return length == 0 ? 0 : length / ((right - left + 1) * (bottom - top + 1));
    }
}

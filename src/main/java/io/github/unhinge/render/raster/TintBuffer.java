package io.github.unhinge.render.raster;

import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.render.pipeline.ScreenBatch;
import io.github.unhinge.render.pipeline.ScreenVertices;
import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * One worker's colour of the nearest line at each pixel, for a pass whose lines differ in colour. A line marks only the
 * pixels along its middle, and those beside them borrow its colour.
 *
 * <p>A cell packs the high bits of the nearness above the colour, so the maximum is the nearest line, in any drawing
 * order.
 */
final class TintBuffer {
    private static final long COLOUR_BITS = 0xFFFFFF;

    private final long[] cells;
    private final BufferLayout layout;

    /** Clears the cells. */
    TintBuffer(long[] cells, BufferLayout layout) {
        this.cells = cells;
        this.layout = layout;
        Arrays.fill(cells, 0, layout.cells(), 0);
    }

    /** {@code colourOf} takes an edge's number in its mesh. */
    void addLines(ScreenBatch batch, IntUnaryOperator colourOf) {
        double[] xs = batch.vertices().x();
        double[] ys = batch.vertices().y();
        double[] nearness = batch.vertices().nearness();
        char[] corners = batch.corners();
        for (int line = 0; line < batch.length() / 2; line++) {
            int a = corners[2 * line];
            int b = corners[2 * line + 1];
            int colour = colourOf.applyAsInt(batch.source(line));
            double dx = xs[b] - xs[a];
            double dy = ys[b] - ys[a];
            int steps = 1 + (int) Math.max(Math.abs(dx), Math.abs(dy));
            double perStep = 1.0 / steps;
            for (int step = 0; step < steps; step++) {
                double t = (step + 0.5) * perStep;
                mark(
                        (int) (xs[a] + t * dx),
                        (int) (ys[a] + t * dy),
                        nearness[a] + t * (nearness[b] - nearness[a]),
                        colour);
            }
        }
    }

    /** Each dot marks the pixels within {@code reach} of its centre. */
    void addPoints(ScreenBatch batch, IntUnaryOperator colourOf, int reach) {
        ScreenVertices vertices = batch.vertices();
        for (int i = 0; i < batch.length(); i++) {
            int vertex = batch.corners()[i];
            int colour = colourOf.applyAsInt(batch.source(i));
            int middleX = (int) vertices.x()[vertex];
            int middleY = (int) vertices.y()[vertex];
            for (int y = Math.max(0, middleY - reach); y <= Math.min(layout.height(), middleY + reach); y++) {
                for (int x = Math.max(0, middleX - reach); x <= Math.min(layout.width(), middleX + reach); x++) {
                    mark(x, y, vertices.nearness()[vertex], colour);
                }
            }
        }
    }

    /** Merges the other workers' buffers into this one. */
    void merge(List<TintBuffer> others) {
        Parallel.split(layout.cells(), others.size(), (from, to) -> {
            for (TintBuffer other : others) {
                for (int cell = from; cell < to; cell++) {
                    cells[cell] = Math.max(cells[cell], other.cells[cell]);
                }
            }
        });
    }

    /** The colour of the nearest line at or beside a cell that is not in the border. */
    int colourAt(int cell, int ifNone) {
        long nearest = greatestAround(cell, 1, layout.stride());
        if (nearest == 0) {
            nearest = Math.max(
                    greatestAround(cell, layout.stride() + 1, layout.stride() - 1),
                    greatestAround(cell, 2, 2 * layout.stride()));
        }
        return nearest == 0 ? ifNone : Rgb.of((int) (nearest & COLOUR_BITS));
    }

    private long greatestAround(int cell, int first, int second) {
        return Math.max(
                cells[cell],
                Math.max(
                        Math.max(cells[cell - first], cells[cell + first]),
                        Math.max(cells[cell - second], cells[cell + second])));
    }

    private void mark(int x, int y, double nearness, int colour) {
        int cell = layout.cell(x, y);
        // Positive doubles sort as their bits do. Adding MIN_NORMAL keeps a marked cell from being 0.
        long value = (Double.doubleToRawLongBits(Math.abs(nearness) + Double.MIN_NORMAL) & ~COLOUR_BITS)
                | (colour & COLOUR_BITS);
        if (value > cells[cell]) {
            cells[cell] = value;
        }
    }
}

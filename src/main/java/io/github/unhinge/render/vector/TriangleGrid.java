package io.github.unhinge.render.vector;

import io.github.unhinge.mesh.IntList;
import java.awt.geom.Rectangle2D;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A uniform grid that finds the triangles that may overlap a line on the screen. A long thin triangle is listed only in
 * the cells that it crosses.
 */
final class TriangleGrid {
    /** In pixels: more than the hidden-line test ever grows a triangle by. */
    private static final double MARGIN = 0.01;

    private static final int MAX_CELLS_PER_SIDE = 2048;

    private final Rectangle2D box;
    private final double cell;
    private final int columns;
    private final int rows;
    private final int[] ends;
    private final int[] listed;

    TriangleGrid(ScreenPrimitives triangles) {
        box = triangles.box();
        int count = Math.max(1, triangles.size());
        double meanSide = IntStream.range(0, triangles.size())
                        .mapToDouble(triangles::length)
                        .sum()
                / count;
        double finest = Math.max(MARGIN, Math.max(box.getWidth(), box.getHeight()) / MAX_CELLS_PER_SIDE);
        cell = Math.max(Math.max(finest, meanSide / 4), Math.sqrt(box.getWidth() * box.getHeight() / count));
        columns = (int) (box.getWidth() / cell) + 1;
        rows = (int) (box.getHeight() / cell) + 1;
        ends = new int[columns * rows + 1];
        for (int i = 0; i < triangles.size(); i++) {
            forEachCell(triangles, i, at -> ends[at + 1]++);
        }
        IntList.accumulate(ends);
        listed = new int[ends[columns * rows]];
        // Filling moves each cell's entry from the start of its run to the end.
        for (int i = 0; i < triangles.size(); i++) {
            int triangle = i;
            forEachCell(triangles, i, at -> listed[ends[at]++] = triangle);
        }
    }

    /** Visits the triangles in the cells that a primitive crosses, some of them more than once. */
    void forEachNear(ScreenPrimitives primitives, int primitive, IntConsumer triangle) {
        forEachCell(primitives, primitive, at -> {
            for (int i = at == 0 ? 0 : ends[at - 1]; i < ends[at]; i++) {
                triangle.accept(listed[i]);
            }
        });
    }

    private void forEachCell(ScreenPrimitives primitives, int primitive, IntConsumer visitor) {
        int corners = primitives.corners();
        double top = Double.POSITIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < corners; corner++) {
            top = Math.min(top, primitives.y(primitive, corner));
            bottom = Math.max(bottom, primitives.y(primitive, corner));
        }
        int lastRow = index(bottom + MARGIN - box.getY(), rows);
        for (int row = index(top - MARGIN - box.getY(), rows); row <= lastRow; row++) {
            double from = box.getY() + row * cell - MARGIN;
            double to = from + cell + 2 * MARGIN;
            double left = Double.POSITIVE_INFINITY;
            double right = Double.NEGATIVE_INFINITY;
            for (int a = corners - 1, b = 0; b < corners; a = b++) {
                double ya = primitives.y(primitive, a);
                double yb = primitives.y(primitive, b);
                if (Math.max(ya, yb) >= from && Math.min(ya, yb) <= to) {
                    double xa = primitives.x(primitive, a);
                    double run = primitives.x(primitive, b) - xa;
                    double enters = xa + run * (ya == yb ? 0 : (Math.max(from, Math.min(to, ya)) - ya) / (yb - ya));
                    double leaves = xa + run * (ya == yb ? 1 : (Math.max(from, Math.min(to, yb)) - ya) / (yb - ya));
                    left = Math.min(left, Math.min(enters, leaves));
                    right = Math.max(right, Math.max(enters, leaves));
                }
            }
            int lastColumn = index(right + MARGIN - box.getX(), columns);
            for (int column = index(left - MARGIN - box.getX(), columns); column <= lastColumn; column++) {
                visitor.accept(row * columns + column);
            }
        }
    }

    private int index(double offset, int count) {
        return Math.max(0, Math.min(count - 1, (int) (offset / cell)));
    }
}

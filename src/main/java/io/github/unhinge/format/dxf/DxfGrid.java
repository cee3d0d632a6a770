package io.github.unhinge.format.dxf;

import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.text.NumberText;

/** The dimensions of a polygon mesh, whose vertices come row by row. It may be closed in either direction. */
record DxfGrid(int rows, int columns, boolean closesRows, boolean closesColumns) {
    void draw(PointList points, String place, DxfLayerBuilder builder, ImportResult result) {
        if (rows < 1 || columns < 1 || (long) rows * columns != points.size()) {
            result.fault(
                    place,
                    "a polygon mesh of " + rows + " by " + columns + " has "
                            + NumberText.count(points.size(), "vertex"));
        }
        if (rows == 1 || columns == 1) {
            builder.path(points);
        } else if (rows > 1 && columns > 1) {
            long declared = (long) (closesRows ? rows : rows - 1) * (closesColumns ? columns : columns - 1);
            long missing = declared - drawQuads(points, builder);
            if (missing > 0) {
                result.lose(missing, "face");
            }
        }
    }

    /** Draws the faces whose vertices are present, and returns their number. */
    private int drawQuads(PointList points, DxfLayerBuilder builder) {
        int first = builder.vertices(points);
        IntList corners = new IntList();
        int drawn = 0;
        for (int i = 0; i < points.size() && i / columns < rows; i++) {
            int row = i / columns;
            int column = i % columns;
            int nextColumn = (column + 1) % columns;
            long nextRowStart = (long) ((row + 1) % rows) * columns;
            boolean inside = (closesRows || row + 1 < rows) && (closesColumns || nextColumn > 0);
            if (inside && Math.max(nextRowStart, i - column) + Math.max(column, nextColumn) < points.size()) {
                corners.clear();
                corners.add(i);
                corners.add((int) nextRowStart + column);
                corners.add((int) nextRowStart + nextColumn);
                corners.add(i - column + nextColumn);
                builder.face(points, first, corners);
                drawn++;
            }
        }
        return drawn;
    }
}

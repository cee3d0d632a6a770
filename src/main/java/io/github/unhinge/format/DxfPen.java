package io.github.unhinge.format;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;

/** Draws on one layer of one block. What uses a damaged point is counted as lost. */
final class DxfPen {
    /** How far the end of a curve may move to meet a neighbour, as a share of the curve's size. */
    private static final double REACH = 1e-5;

    private final Piece piece;
    private final DxfEnds ends;
    private final ImportResult findings;
    private final IntList distinct = new IntList();

    DxfPen(Piece piece, DxfEnds ends, ImportResult findings) {
        this.piece = piece;
        this.ends = ends;
        this.findings = findings;
    }

    /** Adds points as vertices, and returns the number of the first; the others follow it. */
    int vertices(DxfPoints points) {
        int first = piece.vertexCount();
        for (int i = 0; i < points.size(); i++) {
            if (points.isDamaged(i)) {
                // It holds the place; nothing will use it.
                piece.vertex(0, 0, 0);
            } else {
                piece.vertex(points.get(i, 0), points.get(i, 1), points.get(i, 2));
            }
        }
        return first;
    }

    /** Notes a point that the file states, for curves to end on. */
    void anchor(double x, double y, double z) {
        ends.addFixed(x, y, z);
    }

    /** Joins points by lines. One point alone is a dot. */
    void path(DxfPoints points) {
        int first = vertices(points);
        if (points.size() == 1 && !points.isDamaged(0)) {
            piece.point(first);
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.isDamaged(i - 1) || points.isDamaged(i)) {
                findings.lose(1, "line");
            } else {
                piece.line(first + i - 1, first + i);
            }
        }
    }

    /** As {@link #path}, for a flattened curve, whose ends may move a little to meet their neighbours. */
    void curve(DxfPoints points) {
        int last = points.size() - 1;
        if (last < 2 || points.get(0).equals(points.get(last))) {
            path(points);
            return;
        }
        int first = piece.vertexCount();
        double size = 0;
        Vec3 start = points.get(0);
        for (int i = 1; i < last; i++) {
            int vertex = piece.vertex(points.get(i, 0), points.get(i, 1), points.get(i, 2));
            if (i > 1) {
                piece.line(vertex - 1, vertex);
            }
            size = Math.max(size, points.get(i).distanceTo(start));
        }
        ends.addLoose(start, REACH * size, piece, first);
        ends.addLoose(points.get(last), REACH * size, piece, piece.vertexCount() - 1);
    }

    /**
     * Draws a face; or with two corners a line, and with one a dot. A repeated corner, which is how DXF writes a
     * triangle, is dropped.
     *
     * @param corners indices into points whose {@link #vertices} start at {@code first}
     */
    void face(DxfPoints points, int first, IntList corners) {
        distinct.clear();
        int spare = corners.size() - 3;
        for (int i = 0; i < corners.size(); i++) {
            int corner = corners.get(i);
            if (points.isDamaged(corner)) {
                findings.lose(1, "face");
                return;
            }
            int next = corners.get((i + 1) % corners.size());
            if (spare > 0 && points.get(corner).equals(points.get(next))) {
                spare--;
            } else {
                distinct.add(first + corner);
            }
        }
        if (distinct.size() >= 3) {
            piece.face(distinct);
        } else if (distinct.size() == 2) {
            piece.line(distinct.get(0), distinct.get(1));
        } else if (distinct.size() == 1) {
            piece.point(distinct.get(0));
        }
    }
}

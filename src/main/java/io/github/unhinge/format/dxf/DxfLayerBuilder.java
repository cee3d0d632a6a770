package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.mesh.IntList;

/** Adds geometry to one layer of one block. An element that uses a damaged point is counted as lost. */
final class DxfLayerBuilder {
    /** How far the end of a curve may move to meet a neighbour, as a share of the curve's size. */
    private static final double SNAP_DISTANCE = 1e-5;

    private final Prototype prototype;
    private final DxfEndSnapper ends;
    private final ImportResult result;
    private final IntList distinct = new IntList();

    DxfLayerBuilder(Prototype prototype, DxfEndSnapper ends, ImportResult result) {
        this.prototype = prototype;
        this.ends = ends;
        this.result = result;
    }

    /** Adds points as vertices, and returns the number of the first; the others follow it. */
    int vertices(PointList points) {
        int first = prototype.vertexCount();
        for (int i = 0; i < points.size(); i++) {
            // A placeholder for a damaged point keeps the numbering; no element uses it.
            prototype.vertex(points.isDamaged(i) ? Vec3.ZERO : points.get(i));
        }
        return first;
    }

    /** Records a point that the file states exactly, to which the ends of curves may snap. */
    void anchor(Vec3 point) {
        ends.addFixed(point);
    }

    /** Joins points by lines. One point alone is a dot. */
    void path(PointList points) {
        int first = vertices(points);
        if (points.size() == 1 && !points.isDamaged(0)) {
            prototype.point(first);
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.isDamaged(i - 1) || points.isDamaged(i)) {
                result.lose(1, "line");
            } else {
                prototype.line(first + i - 1, first + i);
            }
        }
    }

    /** As {@link #path}, for a flattened curve, whose ends may move a little to meet their neighbours. */
    void curve(PointList points) {
        int last = points.size() - 1;
        if (last < 2 || points.get(0).equals(points.get(last))) {
            path(points);
            return;
        }
        int first = prototype.vertexCount();
        double size = 0;
        Vec3 start = points.get(0);
        for (int i = 1; i < last; i++) {
            int vertex = prototype.vertex(points.get(i));
            if (i > 1) {
                prototype.line(vertex - 1, vertex);
            }
            size = Math.max(size, points.get(i).distanceTo(start));
        }
        ends.addLoose(start, SNAP_DISTANCE * size, prototype, first);
        ends.addLoose(points.get(last), SNAP_DISTANCE * size, prototype, prototype.vertexCount() - 1);
    }

    /**
     * Draws a face; or with two corners a line, and with one a dot. A repeated corner, which is how DXF writes a
     * triangle, is dropped.
     *
     * @param corners indices into points whose {@link #vertices} start at {@code first}
     */
    void face(PointList points, int first, IntList corners) {
        distinct.clear();
        int spare = corners.size() - 3;
        for (int i = 0; i < corners.size(); i++) {
            int corner = corners.get(i);
            if (points.isDamaged(corner)) {
                result.lose(1, "face");
                return;
            }
            int next = corners.get((i + 1) % corners.size());
            if (spare > 0 && points.get(corner).equals(points.get(next))) {
                spare--;
            } else {
                distinct.add(first + corner);
            }
        }
        prototype.element(distinct);
    }
}

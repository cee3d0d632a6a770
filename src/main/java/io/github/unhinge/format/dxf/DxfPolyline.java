package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.mesh.IntList;
import java.util.stream.DoubleStream;

/** A POLYLINE, gathered from the VERTEX records that follow it: a line of straight and curved stretches, or a mesh. */
final class DxfPolyline {
    private static final int BULGE = 42;
    private static final int ROWS = 71;
    private static final int COLUMNS = 72;
    private static final int SMOOTH_ROWS = 73;
    private static final int SMOOTH_COLUMNS = 74;
    private static final int FACE_COUNT = 72;
    private static final int FIRST_CORNER = 71;
    private static final int MAX_CORNERS = 4;

    private static final int CLOSED = 1;
    private static final int SPATIAL = 8;
    private static final int GRID = 16;
    private static final int CLOSED_ACROSS = 32;
    private static final int POLYFACE = 64;

    /** Flags a vertex as a control point of a smoothed polyline, which the other vertices then trace. */
    private static final int CONTROL_POINT = 16;

    private final DxfLayerBuilder builder;
    private final ImportResult result;
    private final String place;
    private final int flags;
    private final DxfAxes axes;
    private final double elevation;
    private final DxfGrid grid;
    private final DxfGrid smoothGrid;
    private final PointList points = new PointList();
    private final PointList controlPoints = new PointList();
    private final DoubleStream.Builder bulges = DoubleStream.builder();
    /** Holds each face's number of corners, followed by their indices. */
    private final IntList faces = new IntList();

    /**
     * The header's count less the faces read. That count is often wrong, so it is used only to report a cut-off file's
     * loss.
     */
    private long facesToCome;

    DxfPolyline(DxfRecord header, DxfLayerBuilder builder, ImportResult result) {
        this.builder = builder;
        this.result = result;
        place = header.place();
        flags = header.whole(DxfRecord.FLAGS);
        axes = isFlat() ? DxfAxes.of(header) : DxfAxes.WORLD;
        elevation = isFlat() ? header.z(DxfRecord.X) : 0;
        grid = grid(header, ROWS, COLUMNS);
        smoothGrid = grid(header, SMOOTH_ROWS, SMOOTH_COLUMNS);
        facesToCome = (int) header.hint(FACE_COUNT);
    }

    /** Draws an LWPOLYLINE, which holds its own vertices. */
    static void drawLightweight(DxfRecord entity, DxfLayerBuilder builder) {
        PointList points = entity.points(DxfRecord.X);
        double elevation = entity.number(DxfRecord.ELEVATION, 0);
        double[] bulges = new double[points.size()];
        for (int i = 0, vertex = 0; vertex < points.size(); i++) {
            if (entity.code(i) == DxfRecord.X) {
                points.set(vertex, raised(points.get(vertex), elevation));
                bulges[vertex++] = entity.following(i, BULGE, 0);
            }
        }
        drawLine(points, bulges, (entity.whole(DxfRecord.FLAGS) & CLOSED) != 0, DxfAxes.of(entity), builder);
    }

    void add(DxfRecord vertex) {
        if (has(POLYFACE) && vertex.number(FIRST_CORNER, 0) != 0) {
            addFace(vertex);
            return;
        }
        Vec3 point = raised(vertex.point(DxfRecord.X), elevation);
        boolean isControlPoint = !has(POLYFACE) && (vertex.whole(DxfRecord.FLAGS) & CONTROL_POINT) != 0;
        if (!isControlPoint) {
            bulges.add(isFlat() ? vertex.number(BULGE, 0) : 0);
        }
        (isControlPoint ? controlPoints : points).add(vertex.isIntact() ? point.x() : Double.NaN, point.y(), point.z());
    }

    /** Draws what has been gathered. Where the file is cut off, the line is not closed over what is missing. */
    void draw(boolean isWhole) {
        PointList drawn = points.size() > 0 ? points : controlPoints;
        if (has(POLYFACE)) {
            DxfMesh.drawFaces(points, faces, 1, place, builder, result);
            if (!isWhole && facesToCome > 0) {
                result.lose(facesToCome, "face");
            }
        } else if (has(GRID)) {
            (controlPoints.size() > 0 && points.size() > 0 ? smoothGrid : grid).draw(drawn, place, builder, result);
        } else {
            double[] curves = points.size() > 0 ? bulges.build().toArray() : new double[controlPoints.size()];
            drawLine(drawn, curves, has(CLOSED) && isWhole, axes, builder);
        }
    }

    private void addFace(DxfRecord face) {
        facesToCome--;
        int count = 0;
        while (count < MAX_CORNERS && face.number(FIRST_CORNER + count, 0) != 0) {
            count++;
        }
        if (!face.isIntact()) {
            result.lose(1, "face");
            return;
        }
        faces.add(count);
        for (int i = 0; i < count; i++) {
            // A minus sign marks an invisible edge, which is drawn all the same.
            faces.add((int) Math.abs(face.number(FIRST_CORNER + i)));
        }
    }

    private DxfGrid grid(DxfRecord header, int rows, int columns) {
        return new DxfGrid((int) header.hint(rows), (int) header.hint(columns), has(CLOSED), has(CLOSED_ACROSS));
    }

    private boolean isFlat() {
        return !has(SPATIAL | GRID | POLYFACE);
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** Some writers give a flat polyline's height in each vertex, and none in the polyline. */
    private static Vec3 raised(Vec3 point, double elevation) {
        return elevation == 0 ? point : new Vec3(point.x(), point.y(), elevation);
    }

    private static void drawLine(
            PointList points, double[] bulges, boolean closed, DxfAxes axes, DxfLayerBuilder builder) {
        int count = points.size();
        int stops = closed && count > 1 ? count + 1 : count;
        PointList path = new PointList();
        for (int i = 0; i < stops; i++) {
            Vec3 point = points.get(i % count);
            if (i > 0 && bulges[i - 1] != 0) {
                DxfArc.addBulge(axes, points.get(i - 1), point, bulges[i - 1], path);
            }
            Vec3 inWorld = axes.toWorld(point);
            path.add(inWorld);
            if (!closed && (i == 0 || i == stops - 1)) {
                builder.anchor(inWorld);
            }
        }
        builder.path(path);
    }
}

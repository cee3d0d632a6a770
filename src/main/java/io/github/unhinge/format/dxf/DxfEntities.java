package io.github.unhinge.format.dxf;

import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.mesh.IntList;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Draws each entity into its block, or counts it as skipped or lost. */
final class DxfEntities {
    private static final int THICKNESS = 39;
    private static final int INVISIBLE = 60;
    private static final int PAPER_SPACE = 67;
    private static final int SUBDIVISIONS = 91;

    private final DxfDrawing drawing;
    private final ImportResult result;
    private final PointList points = new PointList();
    private final IntList corners = new IntList();
    private @Nullable DxfPolyline polyline;
    /** Whether a VERTEX here belongs to a POLYLINE, even one that is skipped. */
    private boolean inPolyline;

    DxfEntities(DxfDrawing drawing, ImportResult result) {
        this.drawing = drawing;
        this.result = result;
    }

    void add(DxfRecord entity, DxfBlock within) throws IOException {
        if (entity.type() == DxfType.VERTEX) {
            addVertex(entity);
            return;
        }
        endPolyline(true);
        inPolyline = entity.type() == DxfType.POLYLINE;
        if (entity.type() == DxfType.BLANK) {
            return;
        }
        DxfBlock block = owner(entity, within);
        block.countEntity();
        if (entity.hint(INVISIBLE) == 1) {
            block.skip("invisible entity");
        } else {
            draw(entity, block);
        }
    }

    /** Draws what can be recovered of the entity in which the file ends. */
    void addCutOff(DxfRecord entity, DxfBlock within) {
        endPolyline(entity.type() != DxfType.VERTEX);
        if (entity.type() == DxfType.MESH && entity.hint(INVISIBLE) == 0) {
            DxfMesh.draw(entity, false, builder(entity, owner(entity, within)), result);
        }
    }

    /** Any record but a VERTEX ends a POLYLINE, so its SEQEND may be missing. */
    void endPolyline(boolean isWhole) {
        if (polyline != null) {
            polyline.draw(isWhole);
        }
        polyline = null;
        inPolyline = false;
    }

    /** Inside a block the paper-space flag is ignored, since the block's INSERT decides. */
    private DxfBlock owner(DxfRecord entity, DxfBlock within) {
        return within.equals(drawing.modelSpace()) && entity.hint(PAPER_SPACE) == 1 ? drawing.paperSpace() : within;
    }

    private void addVertex(DxfRecord vertex) {
        if (polyline != null) {
            polyline.add(vertex);
        } else if (!inPolyline) {
            vertex.fault("a VERTEX belongs to no POLYLINE");
            result.lose(1, DxfType.VERTEX.noun());
        }
    }

    private void draw(DxfRecord entity, DxfBlock block) throws IOException {
        boolean drawn = entity.isIntact();
        if (drawn) {
            switch (entity.type()) {
                case POINT -> drawn = drawStraight(entity, 1, block);
                case LINE -> drawn = drawStraight(entity, 2, block);
                case FACE, SOLID -> drawn = drawFace(entity, block);
                case CIRCLE, ARC -> drawn = drawArc(entity, DxfArc.circular(entity), block);
                case ELLIPSE -> drawn = drawArc(entity, DxfArc.elliptical(entity), block);
                case SPLINE -> drawn = drawSpline(entity, block);
                case INSERT -> drawn = addInsert(entity, block);
                case LWPOLYLINE -> DxfPolyline.drawLightweight(entity, builder(entity, block));
                case POLYLINE -> drawn = startPolyline(entity, block);
                case MESH -> drawMesh(entity, block);
                default -> {
                    block.skip(entity.type().noun());
                    return;
                }
            }
        }
        if (!drawn) {
            result.lose(1, entity.type().noun());
        } else if (entity.hint(THICKNESS) != 0) {
            block.skip("thickness extrusion");
        }
    }

    private boolean startPolyline(DxfRecord header, DxfBlock block) {
        DxfPolyline started = new DxfPolyline(header, builder(header, block), result);
        polyline = header.isIntact() ? started : null;
        return header.isIntact();
    }

    private boolean drawStraight(DxfRecord entity, int count, DxfBlock block) {
        points.clear();
        for (int i = 0; i < count; i++) {
            points.add(entity.point(DxfRecord.X + i));
        }
        if (entity.isIntact()) {
            DxfLayerBuilder builder = builder(entity, block);
            builder.path(points);
            for (int i = 0; count > 1 && i < count; i++) {
                builder.anchor(points.get(i, 0), points.get(i, 1), points.get(i, 2));
            }
        }
        return entity.isIntact();
    }

    private boolean drawFace(DxfRecord entity, DxfBlock block) {
        boolean isFlat = entity.type() == DxfType.SOLID;
        DxfAxes axes = isFlat ? DxfAxes.of(entity) : DxfAxes.WORLD;
        // A triangle repeats its third corner; leaving that out saves a quarter of a large model's memory.
        boolean isQuad =
                entity.has(DxfRecord.X + 3) && !entity.point(DxfRecord.X + 3).equals(entity.point(DxfRecord.X + 2));
        int count = isQuad ? 4 : 3;
        points.clear();
        corners.clear();
        for (int i = 0; i < count; i++) {
            points.add(axes.toWorld(entity.point(DxfRecord.X + i)));
            // A SOLID's corners zigzag: the last two are the other way round.
            corners.add(isFlat && isQuad && i >= 2 ? 5 - i : i);
        }
        if (entity.isIntact()) {
            DxfLayerBuilder builder = builder(entity, block);
            builder.face(points, builder.vertices(points), corners);
        }
        return entity.isIntact();
    }

    private boolean drawArc(DxfRecord entity, DxfArc arc, DxfBlock block) {
        if (entity.isIntact()) {
            arc.draw(builder(entity, block));
        }
        return entity.isIntact();
    }

    private boolean drawSpline(DxfRecord entity, DxfBlock block) throws IOException {
        PointList path = DxfSpline.flattened(entity);
        if (entity.isIntact()) {
            builder(entity, block).curve(path);
        }
        return entity.isIntact();
    }

    private boolean addInsert(DxfRecord entity, DxfBlock block) {
        DxfInsert insert = drawing.insert(entity);
        if (entity.isIntact()) {
            block.add(insert);
        }
        return entity.isIntact();
    }

    private void drawMesh(DxfRecord entity, DxfBlock block) {
        DxfMesh.draw(entity, true, builder(entity, block), result);
        // After the vertices, the same group code marks a face that has a colour of its own.
        if (entity.indexOf(SUBDIVISIONS) < entity.indexOf(DxfRecord.X) && entity.hint(SUBDIVISIONS) > 0) {
            block.skip("mesh smoothing");
        }
    }

    private DxfLayerBuilder builder(DxfRecord entity, DxfBlock block) {
        return block.builder(drawing.part(entity.layer()), entity);
    }
}

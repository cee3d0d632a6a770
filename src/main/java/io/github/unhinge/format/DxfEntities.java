package io.github.unhinge.format;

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
    private final ImportResult findings;
    private final DxfPoints points = new DxfPoints();
    private final IntList corners = new IntList();
    private @Nullable DxfPolyline polyline;
    /** Whether a VERTEX here belongs to a POLYLINE, be it one that is skipped. */
    private boolean inPolyline;

    DxfEntities(DxfDrawing drawing, ImportResult findings) {
        this.drawing = drawing;
        this.findings = findings;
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

    /** Saves what it can of the entity in which the file ends. */
    void addCutOff(DxfRecord entity, DxfBlock within) {
        endPolyline(entity.type() != DxfType.VERTEX);
        if (entity.type() == DxfType.MESH && entity.hint(INVISIBLE) == 0) {
            DxfMesh.draw(entity, false, pen(entity, owner(entity, within)), findings);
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

    /** Inside a block the mark of paper space means nothing: the block's INSERT decides. */
    private DxfBlock owner(DxfRecord entity, DxfBlock within) {
        return within.equals(drawing.modelSpace()) && entity.hint(PAPER_SPACE) == 1 ? drawing.paperSpace() : within;
    }

    private void addVertex(DxfRecord vertex) {
        if (polyline != null) {
            polyline.add(vertex);
        } else if (!inPolyline) {
            vertex.fault("a VERTEX belongs to no POLYLINE");
            findings.lose(1, DxfType.VERTEX.noun());
        }
    }

    private void draw(DxfRecord entity, DxfBlock block) throws IOException {
        boolean drawn = entity.isSound();
        if (drawn) {
            switch (entity.type()) {
                case POINT -> drawn = drawStraight(entity, 1, block);
                case LINE -> drawn = drawStraight(entity, 2, block);
                case FACE, SOLID -> drawn = drawFace(entity, block);
                case CIRCLE, ARC -> drawn = drawArc(entity, DxfArc.circular(entity), block);
                case ELLIPSE -> drawn = drawArc(entity, DxfArc.elliptical(entity), block);
                case SPLINE -> drawn = drawSpline(entity, block);
                case INSERT -> drawn = addInsert(entity, block);
                case LWPOLYLINE -> DxfPolyline.drawLightweight(entity, pen(entity, block));
                case POLYLINE -> drawn = startPolyline(entity, block);
                case MESH -> drawMesh(entity, block);
                default -> {
                    block.skip(entity.type().noun());
                    return;
                }
            }
        }
        if (!drawn) {
            findings.lose(1, entity.type().noun());
        } else if (entity.hint(THICKNESS) != 0) {
            block.skip("thickness extrusion");
        }
    }

    private boolean startPolyline(DxfRecord header, DxfBlock block) {
        DxfPolyline started = new DxfPolyline(header, pen(header, block), findings);
        polyline = header.isSound() ? started : null;
        return header.isSound();
    }

    private boolean drawStraight(DxfRecord entity, int count, DxfBlock block) {
        points.clear();
        for (int i = 0; i < count; i++) {
            points.add(entity.point(DxfRecord.X + i));
        }
        if (entity.isSound()) {
            DxfPen pen = pen(entity, block);
            pen.path(points);
            for (int i = 0; count > 1 && i < count; i++) {
                pen.anchor(points.get(i, 0), points.get(i, 1), points.get(i, 2));
            }
        }
        return entity.isSound();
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
        if (entity.isSound()) {
            DxfPen pen = pen(entity, block);
            pen.face(points, pen.vertices(points), corners);
        }
        return entity.isSound();
    }

    private boolean drawArc(DxfRecord entity, DxfArc arc, DxfBlock block) {
        if (entity.isSound()) {
            arc.draw(pen(entity, block));
        }
        return entity.isSound();
    }

    private boolean drawSpline(DxfRecord entity, DxfBlock block) throws IOException {
        DxfPoints path = DxfSpline.flattened(entity);
        if (entity.isSound()) {
            pen(entity, block).curve(path);
        }
        return entity.isSound();
    }

    private boolean addInsert(DxfRecord entity, DxfBlock block) {
        DxfInsert insert = drawing.insert(entity);
        if (entity.isSound()) {
            block.add(insert);
        }
        return entity.isSound();
    }

    private void drawMesh(DxfRecord entity, DxfBlock block) {
        DxfMesh.draw(entity, true, pen(entity, block), findings);
        // Further on, the same code marks a face that has a colour of its own.
        if (entity.indexOf(SUBDIVISIONS) < entity.indexOf(DxfRecord.X) && entity.hint(SUBDIVISIONS) > 0) {
            block.skip("mesh smoothing");
        }
    }

    private DxfPen pen(DxfRecord entity, DxfBlock block) {
        return block.pen(drawing.part(entity.layer()), entity);
    }
}

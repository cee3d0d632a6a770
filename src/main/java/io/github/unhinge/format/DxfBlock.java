package io.github.unhinge.format;

import io.github.unhinge.camera.Vec3;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** The entities of a block, of model space or of a layout. What is on layer 0 lies in its piece, and each other layer in one more. */
final class DxfBlock {
    private final Vec3 base;
    private final ImportResult findings;
    private final Piece piece = new Piece();
    private final DxfEnds ends = new DxfEnds();
    private final DxfPen onLayerZero;
    private final Map<String, DxfPen> pens = new HashMap<>();
    private final List<DxfInsert> inserts = new ArrayList<>();
    private final Map<String, Long> skipped = new LinkedHashMap<>();
    private long entities;

    DxfBlock(Vec3 base, ImportResult findings) {
        this.base = base;
        this.findings = findings;
        this.onLayerZero = new DxfPen(piece, ends, findings);
    }

    /** The pen for an entity's part; null stands for layer 0. */
    DxfPen pen(@Nullable String part, DxfRecord entity) {
        if (part == null) {
            return onLayerZero;
        }
        DxfPen pen = pens.get(part);
        if (pen == null) {
            Piece layer = new Piece();
            piece.place(layer, new Matrix4d(), part, entity.place());
            pen = new DxfPen(layer, ends, findings);
            pens.put(part, pen);
        }
        return pen;
    }

    void countEntity() {
        entities++;
    }

    /** How many entities it holds, drawn or not. */
    long entityCount() {
        return entities;
    }

    void add(DxfInsert insert) {
        inserts.add(insert);
    }

    /** Counts something that is not drawn, which matters only if the block is used. */
    void skip(String noun) {
        skipped.merge(noun, 1L, Long::sum);
    }

    boolean hasSkipped(String noun) {
        return skipped.containsKey(noun);
    }

    Vec3 base() {
        return base;
    }

    Piece piece() {
        return piece;
    }

    List<DxfInsert> inserts() {
        return inserts;
    }

    /** Completes a block that turns out to be used. */
    void finish() throws IOException {
        ends.join();
        skipped.forEach((noun, count) -> findings.skip(count, noun));
    }
}

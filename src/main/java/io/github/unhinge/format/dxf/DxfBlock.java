package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.reader.ImportResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entities of a block, of model space or of a layout. Those on layer 0 go into the block's own prototype, and each
 * other layer is a child of it.
 */
final class DxfBlock {
    private final Vec3 base;
    private final ImportResult result;
    private final Prototype prototype = new Prototype();
    private final DxfEndSnapper ends = new DxfEndSnapper();
    private final DxfLayerBuilder onLayerZero;
    private final Map<String, DxfLayerBuilder> builders = new HashMap<>();
    private final List<DxfInsert> inserts = new ArrayList<>();
    private final Map<String, Long> skipped = new LinkedHashMap<>();
    private long entities;

    DxfBlock(Vec3 base, ImportResult result) {
        this.base = base;
        this.result = result;
        this.onLayerZero = new DxfLayerBuilder(prototype, ends, result);
    }

    /** Returns the builder for an entity's part, where null means layer 0. */
    DxfLayerBuilder builder(@Nullable String part, DxfRecord entity) {
        if (part == null) {
            return onLayerZero;
        }
        return builders.computeIfAbsent(part, name -> {
            Prototype layer = new Prototype();
            prototype.addInstance(layer, name, entity.place());
            return new DxfLayerBuilder(layer, ends, result);
        });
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

    Prototype prototype() {
        return prototype;
    }

    List<DxfInsert> inserts() {
        return inserts;
    }

    /** Joins the curves and reports what was skipped. It is called only for a block that is used. */
    void finish() throws IOException {
        ends.join();
        skipped.forEach((noun, count) -> result.skip(count, noun));
    }
}

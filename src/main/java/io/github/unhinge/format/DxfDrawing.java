package io.github.unhinge.format;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Model space, with the blocks and layers that it names. A block may be defined after its use. */
final class DxfDrawing {
    private static final String LAYER_ZERO = "0";
    private static final Pattern MODEL_SPACE = Pattern.compile("(?i)[*$]model_space");
    private static final Pattern PAPER_SPACE = Pattern.compile("(?i)[*$]paper_space");
    private static final Pattern OTHER_LAYOUT = Pattern.compile("(?i)[*$]paper_space\\d+");
    private static final int EXTERNAL_OR_OVERLAY = 4 | 8;
    private static final int FROZEN = 1;
    private static final int COLOUR = 62;

    private final ImportResult findings;
    private final DxfBlock modelSpace;
    private final DxfBlock paperSpace;
    private final DxfBlock otherLayouts;
    private final DxfNames layerNames = new DxfNames();
    private final DxfNames blockNames = new DxfNames();
    private final Map<String, DxfBlock> blocks = new HashMap<>();

    DxfDrawing(ImportResult findings) {
        this.findings = findings;
        this.modelSpace = new DxfBlock(Vec3.ZERO, findings);
        this.paperSpace = new DxfBlock(Vec3.ZERO, findings);
        this.otherLayouts = new DxfBlock(Vec3.ZERO, findings);
    }

    DxfBlock modelSpace() {
        return modelSpace;
    }

    /** The layout that was current when the drawing was saved. */
    DxfBlock paperSpace() {
        return paperSpace;
    }

    /** The part for a layer as the file writes it; null for layer 0, which inside a block is no layer of its own. */
    @Nullable
    String part(String layer) {
        return layer.isEmpty() || layer.equals(LAYER_ZERO) ? null : layerNames.of(layer);
    }

    /** Notes how the table of layers spells one, and whether it is frozen or, by a negative colour, switched off. */
    void defineLayer(DxfRecord entry) {
        String name = layerNames.of(entry.name());
        if (((int) entry.hint(DxfRecord.FLAGS) & FROZEN) != 0 || entry.hint(COLOUR) < 0) {
            findings.markSwitchedOff(name);
        }
    }

    /** The block that a BLOCK record begins. */
    DxfBlock defineBlock(DxfRecord header) {
        if (MODEL_SPACE.matcher(header.name()).matches()) {
            return modelSpace;
        }
        if (PAPER_SPACE.matcher(header.name()).matches()) {
            return paperSpace;
        }
        if (OTHER_LAYOUT.matcher(header.name()).matches()) {
            return otherLayouts;
        }
        DxfBlock block = new DxfBlock(header.pointOrOrigin(DxfRecord.X), findings);
        if (((int) header.hint(DxfRecord.FLAGS) & EXTERNAL_OR_OVERLAY) != 0) {
            block.skip("external reference");
        }
        blocks.putIfAbsent(blockNames.of(header.name()), block);
        return block;
    }

    DxfInsert insert(DxfRecord entity) {
        return DxfInsert.of(entity, blockNames.of(entity.name()), part(entity.layer()));
    }

    /**
     * Adds model space to the findings, with all that is inserted in it. Where it is empty, paper space takes its place,
     * since some programs export a sheet there.
     */
    void assemble() throws IOException {
        boolean isSheet = modelSpace.entityCount() == 0 && paperSpace.entityCount() > 0;
        DxfBlock shown = isSheet ? paperSpace : modelSpace;
        Set<DxfBlock> used = linkBlocks(shown);
        findings.skip(otherLayouts.entityCount() + (isSheet ? 0 : paperSpace.entityCount()), "paper-space entity");
        Piece root = new Piece();
        root.place(shown.piece(), new Matrix4d(), LAYER_ZERO, "the drawing");
        Assembler.assemble(root, findings);
        if (findings.mesh().elementCount() > 0 || findings.isDamaged()) {
            return;
        }
        if (used.stream().anyMatch(block -> block.hasSkipped(DxfType.ACIS.noun()))) {
            throw new Refusal("the drawing holds ACIS solids and no mesh or lines; export STL or 3MF from the CAD"
                    + " program, or use MESHSMOOTH in AutoCAD and save again");
        }
        for (DxfBlock block : blocks.values()) {
            if (!used.contains(block) && block.entityCount() > 0) {
                findings.skip("unused block");
            }
        }
    }

    /** Places each block where it is inserted, starting from a space, and returns those that are reached. */
    private Set<DxfBlock> linkBlocks(DxfBlock space) throws IOException {
        Set<DxfBlock> used = new HashSet<>(Set.of(space));
        Deque<DxfBlock> waiting = new ArrayDeque<>(used);
        long copies = 0;
        while (!waiting.isEmpty()) {
            DxfBlock parent = waiting.remove();
            parent.finish();
            for (DxfInsert insert : parent.inserts()) {
                Source.stopIfCancelled();
                DxfBlock block = blocks.get(insert.block());
                if (block == null) {
                    findings.fault(insert.place(), "the block " + Quote.of(insert.block()) + " is not in the file");
                    findings.lose(1, DxfType.INSERT.noun());
                    continue;
                }
                // The assembler would refuse these too, but only once all the arrays had been set up.
                copies += insert.copies();
                if (copies > Assembler.MOST_INSTANCES) {
                    String limit = NumberText.count(Assembler.MOST_INSTANCES, "instance");
                    throw new Refusal(insert.place(), "the model multiplies past the limit of " + limit);
                }
                insert.placeIn(parent.piece(), block.piece(), block.base());
                if (used.add(block)) {
                    waiting.add(block);
                }
            }
        }
        return used;
    }
}

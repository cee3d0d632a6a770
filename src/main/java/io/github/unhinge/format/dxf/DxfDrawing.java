package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.drafting.StrokeFont;
import io.github.unhinge.format.dxf.record.DxfColour;
import io.github.unhinge.format.dxf.record.DxfNames;
import io.github.unhinge.format.dxf.record.DxfRecord;
import io.github.unhinge.format.dxf.record.DxfTables;
import io.github.unhinge.format.dxf.record.DxfType;
import io.github.unhinge.format.dxf.text.DxfSketch;
import io.github.unhinge.format.instancing.AnnotationPen;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.PrototypeClipper;
import io.github.unhinge.format.instancing.PrototypeFlattener;
import io.github.unhinge.format.instancing.Reference;
import io.github.unhinge.format.instancing.TreeBuilder;
import io.github.unhinge.format.instancing.TreeSize;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Model space, with the blocks and layers that it names. A block may be defined after its use. */
final class DxfDrawing {

    private static final Pattern MODEL_SPACE = Pattern.compile("(?i)[*$]model_space");
    private static final Pattern PAPER_SPACE = Pattern.compile("(?i)[*$]paper_space");
    private static final Pattern OTHER_LAYOUT = Pattern.compile("(?i)[*$]paper_space\\d+");
    private static final int EXTERNAL_OR_OVERLAY = 4 | 8;
    private static final int FROZEN = 1;

    private final ImportResult result;
    private final DxfBlock modelSpace;
    private final DxfBlock paperSpace;
    private final DxfBlock otherLayouts;
    private final DxfNames layerNames = new DxfNames();
    private final Map<String, DxfLayer> layers = new HashMap<>();
    private final Set<String> switchedOff = new HashSet<>();
    private final DxfNames blockNames = new DxfNames();
    private final Map<String, DxfBlock> blocks = new HashMap<>();

    private final DxfTables tables = new DxfTables();
    private final StrokeFont font = StrokeFont.smooth();
    private final PrototypeFlattener flattener = new PrototypeFlattener();
    private final DxfClips clips;
    private final PrototypeClipper clipper = new PrototypeClipper();

    DxfDrawing(ImportResult result) {
        this.clips = new DxfClips(result);
        this.result = result;
        this.modelSpace = new DxfBlock(Vec3.ZERO, tables, result);
        this.paperSpace = new DxfBlock(Vec3.ZERO, tables, result);
        this.otherLayouts = new DxfBlock(Vec3.ZERO, tables, result);
    }

    DxfTables tables() {
        return tables;
    }

    DxfClips clips() {
        return clips;
    }

    DxfBlock modelSpace() {
        return modelSpace;
    }

    /** The layout that was current when the drawing was saved. */
    DxfBlock paperSpace() {
        return paperSpace;
    }

    /** The layer of an entity, which the table need not define. */
    DxfLayer layerOf(DxfRecord entity) {
        return layer(entity.layer().isEmpty() ? DxfLayer.ZERO : layerNames.of(entity.layer()));
    }

    /** Records a layer's spelling and colour, and whether it is frozen or, by a negative colour, switched off. */
    void defineLayer(DxfRecord entry) {
        String name = layerNames.of(entry.name());
        boolean frozen = ((int) entry.numberOrZero(DxfRecord.FLAGS) & FROZEN) != 0;
        layers.put(name, new DxfLayer(name, DxfColour.of(entry, Rgb.PLAIN), entry.lineType(), frozen));
        if (entry.numberOrZero(DxfColour.INDEX) < 0) {
            switchedOff.add(name);
        }
    }

    private DxfLayer layer(String name) {
        return layers.computeIfAbsent(name, undefined -> new DxfLayer(name, Rgb.PLAIN, "", false));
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
        DxfBlock block = new DxfBlock(header.pointOrOrigin(DxfRecord.X), tables, result);
        if (((int) header.numberOrZero(DxfRecord.FLAGS) & EXTERNAL_OR_OVERLAY) != 0) {
            block.skip("external reference");
        }
        blocks.putIfAbsent(blockNames.of(header.name()), block);
        return block;
    }

    DxfInsert insert(DxfRecord entity) {
        return DxfInsert.of(entity, blockNames.of(entity.name()), layerOf(entity), tables.lineTypeOf(entity));
    }

    /**
     * Builds the tree of model space, with all that is inserted in it. Where it is empty, paper space takes its place,
     * since some programs export a sheet there.
     */
    void buildTree() throws IOException {
        boolean isSheet = modelSpace.entityCount() == 0 && paperSpace.entityCount() > 0;
        DxfBlock shown = isSheet ? paperSpace : modelSpace;
        Set<DxfBlock> used = linkBlocks(shown);
        result.skip(flattener.copyAll(), DxfType.DIMENSION.noun());
        warnOfSymbols(used);
        result.skip(clipper.clipAll(), DxfType.SPATIAL_FILTER.noun());
        result.skip(otherLayouts.entityCount() + (isSheet ? 0 : paperSpace.entityCount()), "paper-space entity");
        TreeBuilder.build(shown.asSpace(layer(DxfLayer.ZERO)), switchedOff, result);
        if (result.elementCount() > 0 || result.isDamaged()) {
            return;
        }
        if (used.stream().anyMatch(block -> block.hasSkipped(DxfType.ACIS.noun()))) {
            throw new BadFileException(
                    "the drawing holds ACIS solids and no mesh or lines; export STL or 3MF from the CAD"
                            + " program, or use MESHSMOOTH in AutoCAD and save again");
        }
        for (DxfBlock block : blocks.values()) {
            if (!used.contains(block) && block.entityCount() > 0) {
                result.skip("unused block");
            }
        }
    }

    /** Places each block where it is inserted, starting from a space, and returns those that are reached. */
    private Set<DxfBlock> linkBlocks(DxfBlock space) throws IOException {
        Set<DxfBlock> used = new HashSet<>(Set.of(space));
        Deque<DxfBlock> waiting = new ArrayDeque<>(used);
        long copies = 0;
        Map<String, List<Vec3>> boundaries = clips.byInsert();
        while (!waiting.isEmpty()) {
            DxfBlock parent = waiting.remove();
            for (DxfAnnotation annotation : parent.annotations()) {
                Progress.stopIfCancelled();
                draw(annotation, parent, block -> {
                    if (used.add(block)) {
                        waiting.add(block);
                    }
                });
            }
            parent.finish();
            for (DxfInsert insert : parent.inserts()) {
                Progress.stopIfCancelled();
                DxfBlock block = blocks.get(insert.block());
                if (block == null) {
                    String cause = "the block " + Quote.of(insert.block()) + " is not in the file";
                    result.lose(DxfType.INSERT.noun(), insert.place(), cause);
                    continue;
                }
                // Building the tree would refuse this too, but only after all the arrays had been set up.
                copies += insert.copies();
                TreeSize.checkCount(copies, insert.place());
                List<Vec3> boundary = boundaries.get(insert.handle());
                Prototype content =
                        boundary == null ? block.asBlock() : clipper.toClip(block.asBlock(), boundary, insert.place());
                insert.placeIn(parent.contentOf(insert.layer(), insert.place()), content, block.base());
                if (used.add(block)) {
                    waiting.add(block);
                }
            }
        }
        return used;
    }

    /** {@code user} is told of each block that the annotation copies. */
    private void draw(DxfAnnotation annotation, DxfBlock parent, Consumer<DxfBlock> user) {
        DxfRecord entity = annotation.entity();
        Prototype target = parent.annotationsOf(annotation.layer(), entity.place());
        DxfSketch.BlockCopier copier = (name, worldFromBlock, colour) -> {
            DxfBlock block = name.isEmpty() ? null : blocks.get(blockNames.of(name));
            if (block == null || block.entityCount() == 0 || block.equals(parent)) {
                return false;
            }
            user.accept(block);
            flattener.add(
                    Reference.to(block.asBlock(), entity.place())
                            .at(worldFromBlock
                                    .toJoml()
                                    .translate(block.base().negated().toJoml()))
                            .coloured(colour),
                    target);
            return true;
        };
        DxfSketch sketch = new DxfSketch(
                new AnnotationPen(target), tables, font, copier, annotation.colour(), tables.lineTypeOf(entity));
        annotation.draw(sketch);
        if (sketch.isSpoiled()) {
            parent.skip(entity.type().noun());
        }
    }

    /** Counts the line types whose letters or shapes are left out, and the characters that no font has. */
    private void warnOfSymbols(Set<DxfBlock> used) {
        result.skip(
                Stream.concat(
                                used.stream().flatMap(DxfBlock::lineTypes),
                                Stream.of(layer(DxfLayer.ZERO).lineType()))
                        .map(name -> name.toUpperCase(Locale.ROOT))
                        .distinct()
                        .filter(tables::hasSymbols)
                        .count(),
                "line-type symbol");
        int[] lacking = font.lacking().toArray();
        if (lacking.length > 0) {
            result.warn("no font on this machine has " + NumberText.count(lacking.length, "character")
                    + " of the text, such as " + "U+%04X".formatted(lacking[0]) + "; each is drawn as a box");
        }
    }
}

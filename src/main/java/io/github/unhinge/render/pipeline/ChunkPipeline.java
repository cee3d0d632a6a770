package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.Chunk;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Takes chunks to the screen, one at a time: {@link #run} lists the stages. Not thread-safe: one per worker. */
public final class ChunkPipeline {
    private static final int MAX_SAMPLED_CHUNKS = 300;

    private final Projector world;
    private final VertexTransformer transformer = new VertexTransformer();
    private final PrimitiveClipper clipper = new PrimitiveClipper();
    private final ScreenBatch batch = new ScreenBatch();
    private Projector projector;
    private double[] positions = new double[0];
    private @Nullable IntPredicate wanted;
    private long cutCount;

    public ChunkPipeline(Projector world) {
        this.world = world;
        this.projector = world;
    }

    /** Estimates how many of the chunks' primitives are in view, from the boxes of a few hundred of them. */
    public static long countInView(Projector projector, List<Chunk> chunks) {
        int stride = 1 + chunks.size() / MAX_SAMPLED_CHUNKS;
        long count = 0;
        for (int i = 0; i < chunks.size(); i += stride) {
            count += projector.containment(chunks.get(i).box()) == Containment.OUTSIDE
                    ? 0
                    : chunks.get(i).size();
        }
        return count * stride;
    }

    /**
     * Chooses the mesh that the following chunks belong to.
     *
     * @param selected selects primitives by their number in the mesh; null selects all
     */
    public void begin(PlacedMesh placed, @Nullable IntPredicate selected) {
        projector = world.of(placed);
        positions = placed.mesh().positions();
        wanted = selected;
    }

    /** Passes what is visible of a chunk to a back end, if anything is. The batch is reused for the next chunk. */
    public void run(Chunk chunk, Consumer<ScreenBatch> draw) {
        Containment containment = cull(chunk);
        if (containment == Containment.OUTSIDE) {
            return;
        }
        transformer.transform(chunk, positions, projector);
        if (containment == Containment.CROSSING) {
            clip(chunk, transformer.outcodes(chunk, positions, projector));
        }
        transformer.divide(projector, batch.vertices());
        if (batch.length() > 0) {
            draw.accept(batch);
        }
    }

    Containment containment(Chunk chunk) {
        return projector.containment(chunk.box());
    }

    /** How many primitives the clipper has cut but not rejected. */
    long cutCount() {
        return cutCount;
    }

    /**
     * Starts the batch, and fills it if the chunk needs no clipping. A chunk with no selected primitive counts as
     * outside.
     */
    private Containment cull(Chunk chunk) {
        Containment containment = containment(chunk);
        if (containment == Containment.OUTSIDE) {
            return containment;
        }
        batch.start(chunk, containment == Containment.INSIDE && wanted == null);
        if (containment == Containment.INSIDE && wanted != null) {
            select(chunk, wanted);
            return batch.length() == 0 ? Containment.OUTSIDE : containment;
        }
        return containment;
    }

    private void select(Chunk chunk, IntPredicate test) {
        for (int primitive = 0, size = chunk.size(); primitive < size; primitive++) {
            if (test.test(chunk.first() + primitive)) {
                batch.addPrimitive(chunk, primitive);
            }
        }
    }

    /**
     * The Cohen–Sutherland test: a primitive is clipped only if its outcodes neither accept nor reject it trivially.
     */
    private void clip(Chunk chunk, int[] outcodes) {
        int arity = chunk.arity();
        for (int primitive = 0, size = chunk.size(); primitive < size; primitive++) {
            int a = outcodes[chunk.slot(primitive, 0)];
            int b = outcodes[chunk.slot(primitive, arity / 2)];
            int c = outcodes[chunk.slot(primitive, arity - 1)];
            if ((a & b & c) == 0 && (wanted == null || wanted.test(chunk.first() + primitive))) {
                if ((a | b | c) == 0) {
                    batch.addPrimitive(chunk, primitive);
                } else {
                    cut(chunk, primitive);
                }
            }
        }
    }

    private void cut(Chunk chunk, int primitive) {
        clipper.clear();
        for (int corner = 0; corner < chunk.arity(); corner++) {
            int at = 3 * chunk.vertex(primitive, corner);
            clipper.add(positions[at], positions[at + 1], positions[at + 2]);
        }
        int left = clipper.clip(projector);
        if (left < chunk.arity()) {
            return;
        }
        cutCount++;
        int first = batch.vertices().add(left);
        for (int corner = 0; corner < left; corner++) {
            clipper.toScreen(projector, corner, batch.vertices(), first + corner);
            // A triangle that has gained corners becomes a fan.
            if (corner >= 3) {
                batch.addCorner(first, primitive);
                batch.addCorner(first + corner - 1, primitive);
            }
            batch.addCorner(first + corner, primitive);
        }
    }
}

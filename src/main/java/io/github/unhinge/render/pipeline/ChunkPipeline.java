package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.Chunk;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Takes chunks to the screen, one at a time and on one thread: cull, transform, clip, divide. */
public final class ChunkPipeline {
    private static final int MOST_SAMPLED = 300;

    private final Projector projector;
    private final double[] positions;
    private final @Nullable IntPredicate wanted;
    private final VertexTransformer transformer;
    private final PrimitiveClipper cutter;
    private final ScreenBatch batch = new ScreenBatch();
    private int[] beyond = new int[0];
    private long cutCount;

    /** Takes which elements are wanted, by their number in the mesh; null is all. */
    public ChunkPipeline(Projector projector, double[] positions, @Nullable IntPredicate wanted) {
        this.projector = projector;
        this.positions = positions;
        this.wanted = wanted;
        this.transformer = new VertexTransformer(projector, positions);
        this.cutter = new PrimitiveClipper(projector);
    }

    /** About how many of some chunks' elements are in sight, by the boxes of a few hundred of them. */
    public static long countInSight(Projector projector, List<Chunk> chunks) {
        int stride = 1 + chunks.size() / MOST_SAMPLED;
        long count = 0;
        for (int i = 0; i < chunks.size(); i += stride) {
            count += projector.place(chunks.get(i)) == Projector.Place.OUTSIDE
                    ? 0
                    : chunks.get(i).size();
        }
        return count * stride;
    }

    /** What is left of a chunk; it holds until the next call. */
    public Optional<ScreenBatch> run(Chunk chunk) {
        Projector.Place place = projector.place(chunk);
        if (place == Projector.Place.OUTSIDE) {
            return Optional.empty();
        }
        batch.start(chunk, place == Projector.Place.INSIDE && wanted == null);
        if (place == Projector.Place.INSIDE && wanted != null) {
            choose(chunk, wanted);
            if (batch.length() == 0) {
                return Optional.empty();
            }
        }
        if (place == Projector.Place.CROSSING) {
            if (beyond.length < chunk.slots()) {
                beyond = new int[2 * chunk.slots()];
            }
            transformer.toScreen(chunk, batch.vertices(), beyond);
            transformer.classifyByCuts(chunk, beyond);
            clip(chunk);
        } else {
            transformer.toScreen(chunk, batch.vertices(), null);
        }
        return batch.length() == 0 ? Optional.empty() : Optional.of(batch);
    }

    /** How many elements have been shortened and not lost. */
    long cutCount() {
        return cutCount;
    }

    private void choose(Chunk chunk, IntPredicate test) {
        for (int element = 0, size = chunk.size(); element < size; element++) {
            if (test.test(chunk.first() + element)) {
                keep(chunk, element);
            }
        }
    }

    private void clip(Chunk chunk) {
        int arity = chunk.arity();
        for (int element = 0, size = chunk.size(); element < size; element++) {
            int a = beyond[chunk.slot(element, 0)];
            int b = beyond[chunk.slot(element, arity / 2)];
            int c = beyond[chunk.slot(element, arity - 1)];
            if ((a & b & c) == 0 && (wanted == null || wanted.test(chunk.first() + element))) {
                if ((a | b | c) == 0) {
                    keep(chunk, element);
                } else {
                    cut(chunk, element);
                }
            }
        }
    }

    private void keep(Chunk chunk, int element) {
        batch.addElement(chunk, element);
    }

    private void cut(Chunk chunk, int element) {
        cutter.clear();
        for (int corner = 0; corner < chunk.arity(); corner++) {
            int at = 3 * chunk.vertex(element, corner);
            cutter.add(positions[at], positions[at + 1], positions[at + 2]);
        }
        int left = cutter.cut();
        if (left < chunk.arity()) {
            return;
        }
        cutCount++;
        int first = batch.vertices().add(left);
        for (int corner = 0; corner < left; corner++) {
            cutter.toScreen(corner, batch.vertices(), first + corner);
            // A triangle that has gained corners becomes a fan.
            if (corner >= 3) {
                batch.addCorner(first, element);
                batch.addCorner(first + corner - 1, element);
            }
            batch.addCorner(first + corner, element);
        }
    }
}

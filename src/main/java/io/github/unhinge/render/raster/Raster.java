package io.github.unhinge.render.raster;

import io.github.unhinge.model.Chunk;
import io.github.unhinge.model.Cores;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.model.Plane;
import io.github.unhinge.model.Surface;
import io.github.unhinge.render.pipeline.Batch;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Pipeline;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.view.Style;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Draws layers straight into an image's pixels. Threads take chunks in turn, each into buffers of its own. */
public final class Raster {
    /** All threads' buffers together have at most this many cells, unless one alone has more. */
    private static final int MOST_CELLS = 24 << 20;

    /** A thread's buffer costs about as much to clear and merge as one element costs for this many of its cells. */
    private static final int CELLS_PER_ELEMENT = 100;

    private static final int CHUNKS_PER_TURN = 4;

    private final Shelf<int[]> inks = new Shelf<>(int[]::new);
    private final Shelf<double[]> depths = new Shelf<>(double[]::new);
    private final Shelf<byte[]> shades = new Shelf<>(byte[]::new);
    private final Shelf<double[]> limits = new Shelf<>(double[]::new);
    /** False while a picture is being inked, and after one that was not finished. */
    private boolean inksBlank = true;

    /** One layer on its way into one image. Only the newest of a raster's jobs can be used. */
    public final class Job {
        private final Layer layer;
        private final Canvas canvas;
        private final int[] pixels;
        private final BooleanSupplier abandoned;
        private @Nullable DepthBuffer depth;
        private double @Nullable [] limit;

        private Job(Layer layer, BufferedImage image, BooleanSupplier abandoned) {
            this.layer = layer;
            this.canvas = new Canvas(image.getWidth(), image.getHeight());
            this.pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
            this.abandoned = abandoned;
        }

        /** Paints the faces, from one colour in shadow to another in full light. */
        public void paintFaces(Color dark, Color bright) {
            depth().paintFaces(pixels, dark.getRGB(), bright.getRGB());
        }

        /** Draws the lines and points that some further planes leave. */
        public void drawLines(List<Plane> cuts, double opacity) {
            if (layer.hides() && limit == null) {
                limit = limits.take(1, canvas.cells()).get(0);
                depth().writeLimits(limit);
            }
            if (limit != null && layer.styling().dashed()) {
                drawLines(cuts, opacity * Layer.HIDDEN_OPACITY, true);
            }
            drawLines(cuts, opacity, false);
        }

        private void drawLines(List<Plane> cuts, double opacity, boolean behind) {
            Mesh mesh = layer.mesh();
            Projector projector = new Projector(layer.sight().cutBy(cuts));
            IntPredicate drawn = layer.drawnEdges();
            if (!inksBlank) {
                inks.forEach(buffer -> Arrays.fill(buffer, 0));
            }
            inksBlank = false;
            List<Ink> buffers = new ArrayList<>();
            for (int[] cells : inks.take(workers(mesh.strokeCount()), canvas.cells())) {
                buffers.add(new Ink(canvas, cells));
            }
            AtomicInteger nextEdges = new AtomicInteger();
            AtomicInteger nextPoints = new AtomicInteger();
            run(buffers.size(), worker -> {
                Pen pen = new Pen(buffers.get(worker), layer, projector, limit, behind);
                take(
                        mesh.edgeChunks(),
                        nextEdges,
                        new Pipeline(projector, mesh.positions(), drawn),
                        (chunk, batch) -> pen.lines(batch));
                if (mesh.points().length > 0) {
                    take(
                            mesh.pointChunks(),
                            nextPoints,
                            new Pipeline(projector, mesh.positions(), null),
                            (chunk, batch) -> pen.points(batch));
                }
            });
            new Tone(buffers, layer.bare(), opacity)
                    .paint(pixels, layer.colour().getRGB());
            inksBlank = true;
        }

        private DepthBuffer depth() {
            if (depth == null) {
                Mesh mesh = layer.mesh();
                List<Chunk> chunks = Surface.of(mesh).chunks();
                Projector projector = new Projector(layer.sight());
                Light light = layer.style() == Style.SHADED ? new Light(layer) : null;
                List<double[]> buffers = depths.take(workers(mesh.faceCount()), canvas.cells());
                List<byte[]> shadeBuffers = shades.take(buffers.size(), light == null ? 0 : canvas.cells());
                AtomicInteger next = new AtomicInteger();
                run(buffers.size(), worker -> {
                    Arrays.fill(buffers.get(worker), 0, canvas.cells(), 0);
                    Filler filler = new Filler(buffers.get(worker), shadeBuffers.get(worker), canvas, light);
                    take(chunks, next, new Pipeline(projector, mesh.positions(), null), filler::fill);
                });
                depth = new DepthBuffer(canvas, buffers, shadeBuffers, light != null);
            }
            return depth;
        }

        private int workers(int elements) {
            long worthwhile = 1 + (long) elements * CELLS_PER_ELEMENT / canvas.cells();
            return (int) Math.max(1, Math.min(worthwhile, Math.min(Cores.count(), MOST_CELLS / canvas.cells())));
        }

        private void run(int workers, IntConsumer worker) {
            Cores.run(workers, worker);
            if (abandoned.getAsBoolean()) {
                throw new CancellationException();
            }
        }

        private void take(List<Chunk> chunks, AtomicInteger next, Pipeline pipeline, BiConsumer<Chunk, Batch> sink) {
            for (int first; (first = next.getAndAdd(CHUNKS_PER_TURN)) < chunks.size() && !abandoned.getAsBoolean(); ) {
                for (Chunk chunk : chunks.subList(first, Math.min(chunks.size(), first + CHUNKS_PER_TURN))) {
                    pipeline.run(chunk).ifPresent(batch -> sink.accept(chunk, batch));
                }
            }
        }
    }

    /**
     * Starts on a layer, in an image of {@code TYPE_INT_RGB}.
     *
     * @param abandoned once it is true, the job's methods soon throw a {@link CancellationException}
     */
    public Job start(Layer layer, BufferedImage image, BooleanSupplier abandoned) {
        return new Job(layer, image, abandoned);
    }
}

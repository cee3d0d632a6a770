package io.github.unhinge.render.raster;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.mesh.TriangleIndex;
import io.github.unhinge.render.pipeline.ChunkPipeline;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.render.pipeline.ScreenBatch;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.view.Style;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Draws layers straight into an image's pixels. Threads take chunks in turn, each into buffers of its own. */
public final class Rasteriser {
    /** All threads' buffers together have at most this many cells, unless one alone has more. */
    private static final int MOST_CELLS = 24 << 20;

    /** A thread's buffer costs about as much to clear and merge as one element costs for this many of its cells. */
    private static final int CELLS_PER_ELEMENT = 100;

    private final List<Ink> inks = new ArrayList<>();
    private final BufferPool<double[]> depths = new BufferPool<>(double[]::new);
    private final BufferPool<byte[]> shades = new BufferPool<>(byte[]::new);
    private final BufferPool<double[]> limits = new BufferPool<>(double[]::new);

    /** One layer on its way into one image. Only the newest of a raster's jobs can be used. */
    public final class Job {
        private final Layer layer;
        private final Canvas canvas;
        private final int[] pixels;
        private final BooleanSupplier abandoned;
        private @Nullable Runnable underlay;
        private @Nullable DepthBuffer depth;
        private double @Nullable [] limit;

        private Job(Layer layer, BufferedImage image, BooleanSupplier abandoned) {
            this.layer = layer;
            this.canvas = new Canvas(image.getWidth(), image.getHeight());
            this.pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
            this.abandoned = abandoned;
        }

        /** Has what lies under the layer painted by one worker, while the others wake and start on the model. */
        public void paintUnder(Runnable painter) {
            underlay = painter;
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
            int workers = workers(mesh.strokeCount());
            while (inks.size() < workers) {
                inks.add(new Ink());
            }
            ChunkScheduler edges = new ChunkScheduler(mesh.edgeChunks(), workers);
            ChunkScheduler points = new ChunkScheduler(mesh.pointChunks(), workers);
            run(workers, worker -> {
                inks.get(worker).start(canvas);
                Pen pen = new Pen(inks.get(worker), layer, projector, limit, behind);
                take(
                        edges,
                        worker,
                        new ChunkPipeline(projector, mesh.positions(), drawn),
                        (chunk, batch) -> pen.lines(batch));
                take(
                        points,
                        worker,
                        new ChunkPipeline(projector, mesh.positions(), null),
                        (chunk, batch) -> pen.points(batch));
            });
            new Tone(inks.subList(0, workers), layer.bare(), opacity)
                    .paint(pixels, layer.colour().getRGB());
        }

        private DepthBuffer depth() {
            if (depth == null) {
                Mesh mesh = layer.mesh();
                Projector projector = new Projector(layer.sight());
                Light light = layer.style() == Style.SHADED ? new Light(layer) : null;
                List<double[]> buffers = depths.take(workers(mesh.faceCount()), canvas.cells());
                List<byte[]> shadeBuffers = shades.take(buffers.size(), light == null ? 0 : canvas.cells());
                ChunkScheduler faces = new ChunkScheduler(TriangleIndex.of(mesh).chunks(), buffers.size());
                run(buffers.size(), worker -> {
                    Arrays.fill(buffers.get(worker), 0, canvas.cells(), 0);
                    Filler filler = new Filler(buffers.get(worker), shadeBuffers.get(worker), canvas, light);
                    take(faces, worker, new ChunkPipeline(projector, mesh.positions(), null), filler::fill);
                });
                depth = new DepthBuffer(canvas, buffers, shadeBuffers, light != null);
            }
            return depth;
        }

        private int workers(int elements) {
            long worthwhile = 1 + (long) elements * CELLS_PER_ELEMENT / canvas.cells();
            return (int) Math.max(1, Math.min(worthwhile, Math.min(Parallel.count(), MOST_CELLS / canvas.cells())));
        }

        private void run(int workers, IntConsumer worker) {
            Runnable first = underlay;
            underlay = null;
            Parallel.run(workers, number -> {
                if (number == 0 && first != null) {
                    first.run();
                }
                worker.accept(number);
            });
            if (abandoned.getAsBoolean()) {
                throw new CancellationException();
            }
        }

        private void take(
                ChunkScheduler turns, int worker, ChunkPipeline pipeline, BiConsumer<Chunk, ScreenBatch> sink) {
            for (Chunk chunk; !abandoned.getAsBoolean() && (chunk = turns.take(worker)) != null; ) {
                Optional<ScreenBatch> left = pipeline.run(chunk);
                if (left.isPresent()) {
                    sink.accept(chunk, left.get());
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

package io.github.unhinge.render.raster;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.mesh.TriangleIndex;
import io.github.unhinge.render.pipeline.ChunkPipeline;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.view.Style;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Draws layers straight into an image's pixels. Workers take chunks in turn, each into buffers of its own. */
public final class Rasteriser {
    /** All workers' buffers together have at most this many cells, unless one alone has more. */
    private static final int MAX_CELLS = 24 << 20;

    /** Clearing and merging this many cells costs about as much as drawing one primitive. */
    private static final int CELLS_PER_PRIMITIVE = 100;

    private final List<CoverageBuffer> coverages = new ArrayList<>();
    private final BufferPool<double[]> depths = new BufferPool<>(double[]::new);
    private final BufferPool<byte[]> shades = new BufferPool<>(byte[]::new);
    private final BufferPool<double[]> depthLimitPool = new BufferPool<>(double[]::new);

    /**
     * The drawing of one layer into one image. Passes share the rasteriser's buffers, so only the newest can be used.
     */
    public final class LayerPass {
        private final Layer layer;
        private final BufferLayout layout;
        private final int[] pixels;
        private final BooleanSupplier abandoned;
        private @Nullable Runnable background;
        private @Nullable DepthBuffer depth;
        private double @Nullable [] depthLimits;

        private LayerPass(Layer layer, BufferedImage image, BooleanSupplier abandoned) {
            this.layer = layer;
            this.layout = new BufferLayout(image.getWidth(), image.getHeight());
            this.pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
            this.abandoned = abandoned;
        }

        /** Has one worker paint the background while the others start on the model. */
        public void setBackgroundPainter(Runnable painter) {
            background = painter;
        }

        /** Paints the faces, from one colour in shadow to another in full light. */
        public void paintFaces(Color dark, Color bright) {
            depth().paintFaces(pixels, dark.getRGB(), bright.getRGB());
        }

        /** Draws the lines and points. The given planes cut them, but not the faces that hide them. */
        public void drawLines(List<Plane> cuts, double opacity) {
            if (layer.hides() && depthLimits == null) {
                depthLimits = depthLimitPool.take(1, layout.cells()).get(0);
                depth().writeLimits(depthLimits);
            }
            if (depthLimits != null && layer.styling().dashed()) {
                drawLines(cuts, opacity * Layer.HIDDEN_OPACITY, true);
            }
            drawLines(cuts, opacity, false);
        }

        private void drawLines(List<Plane> cuts, double opacity, boolean behind) {
            Mesh mesh = layer.mesh();
            Projector projector = new Projector(layer.projection().cutBy(cuts));
            IntPredicate drawn = layer.drawnEdges();
            int workers = workers(mesh.primitiveCount());
            while (coverages.size() < workers) {
                coverages.add(new CoverageBuffer());
            }
            ChunkScheduler edges = new ChunkScheduler(mesh.edgeChunks(), workers);
            ChunkScheduler points = new ChunkScheduler(mesh.pointChunks(), workers);
            run(workers, worker -> {
                coverages.get(worker).start(layout);
                LineRasteriser lines = new LineRasteriser(coverages.get(worker), layer, projector, depthLimits, behind);
                ChunkPipeline edgePipeline = new ChunkPipeline(projector, mesh.positions(), drawn);
                ChunkPipeline pointPipeline = new ChunkPipeline(projector, mesh.positions(), null);
                drawChunks(edges, worker, chunk -> edgePipeline.run(chunk, lines::drawLines));
                drawChunks(points, worker, chunk -> pointPipeline.run(chunk, lines::drawPoints));
            });
            new ToneMapper(coverages.subList(0, workers), layer.bare(), opacity)
                    .paint(pixels, layer.colour().getRGB());
        }

        private DepthBuffer depth() {
            if (depth == null) {
                Mesh mesh = layer.mesh();
                Projector projector = new Projector(layer.projection());
                FlatShader shader = layer.style() == Style.SHADED ? new FlatShader(layer) : null;
                List<double[]> buffers = depths.take(workers(mesh.faceCount()), layout.cells());
                List<byte[]> shadeBuffers = shades.take(buffers.size(), shader == null ? 0 : layout.cells());
                ChunkScheduler faces = new ChunkScheduler(TriangleIndex.of(mesh).chunks(), buffers.size());
                run(buffers.size(), worker -> {
                    Arrays.fill(buffers.get(worker), 0, layout.cells(), 0);
                    TriangleRasteriser triangles =
                            new TriangleRasteriser(buffers.get(worker), shadeBuffers.get(worker), layout, shader);
                    ChunkPipeline pipeline = new ChunkPipeline(projector, mesh.positions(), null);
                    drawChunks(faces, worker, chunk -> pipeline.run(chunk, batch -> triangles.fill(chunk, batch)));
                });
                depth = new DepthBuffer(layout, buffers, shadeBuffers, shader != null);
            }
            return depth;
        }

        private int workers(int primitives) {
            long worthwhile = 1 + (long) primitives * CELLS_PER_PRIMITIVE / layout.cells();
            return (int) Math.max(1, Math.min(worthwhile, Math.min(Parallel.count(), MAX_CELLS / layout.cells())));
        }

        private void run(int workers, IntConsumer worker) {
            Runnable first = background;
            background = null;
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

        private void drawChunks(ChunkScheduler scheduler, int worker, Consumer<Chunk> draw) {
            for (Chunk chunk; !abandoned.getAsBoolean() && (chunk = scheduler.take(worker)) != null; ) {
                draw.accept(chunk);
            }
        }
    }

    /**
     * Starts to draw a layer into an image of {@code TYPE_INT_RGB}.
     *
     * @param abandoned once it is true, the pass's methods soon throw a {@link CancellationException}
     */
    public LayerPass start(Layer layer, BufferedImage image, BooleanSupplier abandoned) {
        return new LayerPass(layer, image, abandoned);
    }
}

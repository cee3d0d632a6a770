package io.github.unhinge.render.vector;

import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.mesh.TriangleIndex;
import io.github.unhinge.render.pipeline.ChunkPipeline;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.task.Parallel;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/**
 * A layer's lines and points on the screen, split exactly into what shows and what faces hide.
 *
 * @param hidden empty unless the style dashes them
 */
public record Linework(ScreenPrimitives visible, ScreenPrimitives hidden, ScreenPrimitives dots) {
    public static Linework of(Layer layer) {
        return of(layer, List.of());
    }

    /** The given planes cut the lines too, but not the faces that hide them. */
    public static Linework of(Layer layer, List<Plane> cuts) {
        Mesh mesh = layer.mesh();
        Projector projector = new Projector(layer.projection().cutBy(cuts));
        ScreenPrimitives lines = ScreenPrimitives.of(
                2, mesh.edgeChunks(), new ChunkPipeline(projector, mesh.positions(), layer.drawnEdges()));
        ScreenPrimitives points =
                ScreenPrimitives.of(1, mesh.pointChunks(), new ChunkPipeline(projector, mesh.positions(), null));
        if (!layer.hides()) {
            return new Linework(lines, new ScreenPrimitives(2), points);
        }
        ChunkPipeline uncut = new ChunkPipeline(new Projector(layer.projection()), mesh.positions(), null);
        ScreenPrimitives triangles =
                ScreenPrimitives.of(3, TriangleIndex.of(mesh).chunks(), uncut);
        TriangleGrid grid = new TriangleGrid(triangles);
        Supplier<HiddenLineSplitter> splitters = () -> new HiddenLineSplitter(triangles, grid, projector);
        ScreenPrimitives hidden = new ScreenPrimitives(2);
        ScreenPrimitives visible = split(lines, splitters, hidden);
        return new Linework(
                visible,
                layer.styling().dashed() ? hidden : new ScreenPrimitives(2),
                split(points, splitters, new ScreenPrimitives(1)));
    }

    /**
     * Returns the visible pieces, and adds the others to {@code hidden}. The workers' results are joined in order, so
     * the number of cores does not affect it.
     */
    private static ScreenPrimitives split(
            ScreenPrimitives all, Supplier<HiddenLineSplitter> splitters, ScreenPrimitives hidden) {
        SortedMap<Integer, List<ScreenPrimitives>> shares = new ConcurrentSkipListMap<>();
        Parallel.split(all.size(), 64, (from, to) -> {
            HiddenLineSplitter splitter = splitters.get();
            List<ScreenPrimitives> share =
                    List.of(new ScreenPrimitives(all.corners()), new ScreenPrimitives(all.corners()));
            for (int i = from; i < to; i++) {
                splitter.split(all, i, share.get(0), share.get(1));
            }
            shares.put(from, share);
        });
        ScreenPrimitives visible = new ScreenPrimitives(all.corners());
        for (List<ScreenPrimitives> share : shares.values()) {
            visible.addAll(share.get(0));
            hidden.addAll(share.get(1));
        }
        return visible;
    }
}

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
 * A layer's lines and points on the screen, with what faces hide told exactly from what shows.
 *
 * @param hidden empty unless the style dashes them
 */
public record Linework(Shapes visible, Shapes hidden, Shapes dots) {
    public static Linework of(Layer layer) {
        return of(layer, List.of());
    }

    /** Takes further planes that cut the lines, but not the faces that hide them. */
    public static Linework of(Layer layer, List<Plane> cuts) {
        Mesh mesh = layer.mesh();
        Projector projector = new Projector(layer.sight().cutBy(cuts));
        Shapes lines =
                Shapes.of(2, mesh.edgeChunks(), new ChunkPipeline(projector, mesh.positions(), layer.drawnEdges()));
        Shapes points = Shapes.of(1, mesh.pointChunks(), new ChunkPipeline(projector, mesh.positions(), null));
        if (!layer.hides()) {
            return new Linework(lines, new Shapes(2), points);
        }
        Shapes triangles = Shapes.of(
                3,
                TriangleIndex.of(mesh).chunks(),
                new ChunkPipeline(new Projector(layer.sight()), mesh.positions(), null));
        ScreenGrid grid = new ScreenGrid(triangles);
        Supplier<Splitter> splitters = () -> new Splitter(triangles, grid, projector);
        Shapes hidden = new Shapes(2);
        Shapes visible = split(lines, splitters, hidden);
        return new Linework(
                visible, layer.styling().dashed() ? hidden : new Shapes(2), split(points, splitters, new Shapes(1)));
    }

    /** Returns what shows. The threads' shares are joined in order, so the result does not depend on them. */
    private static Shapes split(Shapes all, Supplier<Splitter> splitters, Shapes hidden) {
        SortedMap<Integer, List<Shapes>> shares = new ConcurrentSkipListMap<>();
        Parallel.split(all.size(), 64, (from, to) -> {
            Splitter splitter = splitters.get();
            List<Shapes> share = List.of(new Shapes(all.corners()), new Shapes(all.corners()));
            for (int i = from; i < to; i++) {
                splitter.split(all, i, share.get(0), share.get(1));
            }
            shares.put(from, share);
        });
        Shapes visible = new Shapes(all.corners());
        for (List<Shapes> share : shares.values()) {
            visible.addAll(share.get(0));
            hidden.addAll(share.get(1));
        }
        return visible;
    }
}

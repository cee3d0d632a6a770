package io.github.unhinge.render.vector;

import io.github.unhinge.render.pipeline.LinePass;
import io.github.unhinge.render.pipeline.PlacedMesh;
import io.github.unhinge.render.pipeline.Primitive;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.render.pipeline.RenderLayer;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.view.RenderOptions;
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
    /** All of a layer, in full detail. */
    public static Linework of(RenderLayer layer) {
        List<PlacedMesh> all = layer.meshes();
        return of(layer, PlacedMesh.opaque(all), LinePass.of(all));
    }

    /** {@code opaque} are the meshes whose faces hide lines. */
    public static Linework of(RenderLayer layer, List<PlacedMesh> opaque, LinePass pass) {
        Projector projector = new Projector(layer.projection().cutBy(pass.cuts()));
        ScreenPrimitives lines = ScreenPrimitives.of(Primitive.EDGE, pass.meshes(), layer, projector);
        ScreenPrimitives points = ScreenPrimitives.of(Primitive.POINT, pass.meshes(), layer, projector);
        if (!layer.hides() || pass.throughFaces()) {
            return new Linework(lines, new ScreenPrimitives(2), points);
        }
        ScreenPrimitives triangles =
                ScreenPrimitives.of(Primitive.TRIANGLE, opaque, layer, new Projector(layer.projection()));
        if (triangles.size() == 0) {
            return new Linework(lines, new ScreenPrimitives(2), points);
        }
        Occluders occluders = new Occluders(triangles, projector);
        Supplier<HiddenLineSplitter> splitters = () -> new HiddenLineSplitter(occluders, projector);
        ScreenPrimitives hidden = new ScreenPrimitives(2);
        ScreenPrimitives visible = split(lines, splitters, hidden);
        return new Linework(
                visible,
                layer.renderOptions().get(RenderOptions.DASHED) ? hidden : new ScreenPrimitives(2),
                split(points, splitters, new ScreenPrimitives(1)));
    }

    /**
     * Returns the visible pieces, and adds the others to {@code hidden}. The workers' results are joined in order, so
     * the number of cores does not affect it.
     */
    private static ScreenPrimitives split(
            ScreenPrimitives all, Supplier<HiddenLineSplitter> splitters, ScreenPrimitives hidden) {
        SortedMap<Integer, List<ScreenPrimitives>> parts = new ConcurrentSkipListMap<>();
        Parallel.split(all.size(), 64, (from, to) -> {
            HiddenLineSplitter splitter = splitters.get();
            List<ScreenPrimitives> part =
                    List.of(new ScreenPrimitives(all.corners()), new ScreenPrimitives(all.corners()));
            for (int i = from; i < to; i++) {
                splitter.split(all, i, part.get(0), part.get(1));
            }
            parts.put(from, part);
        });
        ScreenPrimitives visible = new ScreenPrimitives(all.corners());
        for (List<ScreenPrimitives> part : parts.values()) {
            visible.addAll(part.get(0));
            hidden.addAll(part.get(1));
        }
        return visible;
    }
}

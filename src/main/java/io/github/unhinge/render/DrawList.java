package io.github.unhinge.render;

import io.github.unhinge.geometry.Plane;
import io.github.unhinge.render.pipeline.ClipOutcome;
import io.github.unhinge.render.pipeline.LinePass;
import io.github.unhinge.render.pipeline.PlacedMesh;
import io.github.unhinge.render.pipeline.RenderLayer;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.view.PaneView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * What a layer draws in one frame.
 *
 * @param cost about how long that takes, in edges and points
 * @param full whether everything is in full detail
 */
record DrawList(List<PlacedMesh> placements, long cost, boolean full) {
    private static final double SEE_THROUGH_OPACITY = 0.3;

    /** The opacity of a selected part's lines where faces hide them, so that it is found inside others. */
    private static final double HIDDEN_SELECTION_OPACITY = 0.35;

    /** The other parts give way to a selection, which could otherwise be lost among parts of its colour. */
    private static final double UNSELECTED_OPACITY = 0.55;

    /** The opacity of what is outside the frustum, where what is inside is lit. */
    private static final double UNLIT_OPACITY = 0.3;

    /** The same, where its colour must still be told. */
    private static final double CLIPPED_OPACITY = 0.6;

    /** The same, with each edge in the colour of what a camera's clipper does with it. */
    DrawList colouredByFate(PaneView camera, Palette palette) {
        return new DrawList(
                placements.stream()
                        .map(each -> {
                            IntFunction<ClipOutcome> fates = ClipOutcome.in(each, camera);
                            return each.withEdgeColours(
                                    edge -> palette.of(fates.apply(edge)).getRGB());
                        })
                        .toList(),
                cost,
                full);
    }

    /**
     * The lines in the order in which they are drawn. The first pass is there even if it is empty.
     *
     * @param lit planes within which the model is drawn brighter; none to draw it all alike
     */
    List<LinePass> passes(RenderLayer layer, List<Plane> lit) {
        List<PlacedMesh> ordinary = placements.stream()
                .filter(each -> !each.selected() && !each.seeThrough())
                .toList();
        List<PlacedMesh> faint = placements.stream()
                .filter(each -> !each.selected() && each.seeThrough())
                .toList();
        List<PlacedMesh> selected =
                placements.stream().filter(PlacedMesh::selected).toList();
        List<LinePass> passes = new ArrayList<>();
        if (!lit.isEmpty()) {
            passes.add(new LinePass(
                    ordinary,
                    List.of(),
                    ordinary.stream().anyMatch(each -> each.edgeColours() != null) ? CLIPPED_OPACITY : UNLIT_OPACITY,
                    false));
        }
        passes.add(new LinePass(ordinary, lit, layer.selection().isEmpty() ? 1 : UNSELECTED_OPACITY, false));
        Stream.of(
                        new LinePass(faint, List.of(), SEE_THROUGH_OPACITY, false),
                        new LinePass(layer.hides() ? selected : List.of(), List.of(), HIDDEN_SELECTION_OPACITY, true),
                        LinePass.of(selected))
                .filter(pass -> !pass.placements().isEmpty())
                .forEach(passes::add);
        return passes;
    }
}

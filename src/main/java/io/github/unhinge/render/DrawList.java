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
record DrawList(List<PlacedMesh> meshes, long cost, boolean full) {
    private static final double SEE_THROUGH_OPACITY = 0.3;

    /** The opacity of a selected part's lines where faces hide them, so that it is found inside others. */
    private static final double HIDDEN_SELECTION_OPACITY = 0.35;

    /** Other parts are dimmed while there is a selection, which could otherwise be lost among parts of its colour. */
    private static final double UNSELECTED_OPACITY = 0.55;

    /** The opacity of lines outside the frustum, when those inside are highlighted. */
    private static final double UNLIT_OPACITY = 0.3;

    /** The same when edges are coloured by clip outcome, so that the colours can still be told apart. */
    private static final double CLIPPED_OPACITY = 0.6;

    /** A copy with each edge coloured by whether a camera's clipper keeps, cuts or rejects it. */
    DrawList colouredByClipOutcome(PaneView camera, Palette palette) {
        return new DrawList(
                meshes.stream()
                        .map(each -> {
                            IntFunction<ClipOutcome> outcomes = ClipOutcome.in(each, camera);
                            return each.withEdgeColours(
                                    edge -> palette.of(outcomes.apply(edge)).getRGB());
                        })
                        .toList(),
                cost,
                full);
    }

    /**
     * The line passes in drawing order. The main pass is included even if it is empty.
     *
     * @param lit planes within which the model is drawn brighter; empty for no highlight
     */
    List<LinePass> passes(RenderLayer layer, List<Plane> lit) {
        List<PlacedMesh> ordinary = meshes.stream()
                .filter(each -> !each.selected() && !each.seeThrough())
                .toList();
        List<PlacedMesh> faint = meshes.stream()
                .filter(each -> !each.selected() && each.seeThrough())
                .toList();
        List<PlacedMesh> selected = meshes.stream().filter(PlacedMesh::selected).toList();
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
                .filter(pass -> !pass.meshes().isEmpty())
                .forEach(passes::add);
        return passes;
    }
}

package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.EdgeAdjacency;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import java.awt.Color;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A mesh as one pane draws it in one colour.
 *
 * @param bare whether lines stay dark however dense they are
 */
public record Layer(Mesh mesh, PaneProjection projection, Styling styling, Color colour, DepthFade fade, boolean bare) {
    /** The opacity of a dashed hidden line. */
    public static final double HIDDEN_OPACITY = 0.5;

    /** The lengths of a dash and of the gap after it, in logical pixels. */
    public static final double DASH = 4;

    public static final double GAP = 3;

    public Style style() {
        return styling.of(projection.view().pane());
    }

    /** Whether any face can hide a line. */
    public boolean hides() {
        return style().hides() && mesh.faceCount() > 0;
    }

    /** Which edges the style draws; null for all. */
    public @Nullable IntPredicate drawnEdges() {
        return hides() && style().outlines()
                ? EdgeAdjacency.of(mesh).outline(styling.crease(), projection.eye())
                : null;
    }

    public Layer with(Mesh other, Styling changed) {
        return new Layer(other, projection, changed, colour, fade, bare);
    }
}

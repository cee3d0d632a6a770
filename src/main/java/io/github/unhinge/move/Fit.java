package io.github.unhinge.move;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Bounds;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.view.FlatView;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/**
 * Frames the visible parts in all four panes. With {@code withCamera}, it frames them and the eye in the flat panes
 * only.
 */
public record Fit(boolean withCamera, Viewport size) implements Move {
    /** Leaves room round the edge, so that the camera is not drawn under a pane's title. */
    private static final double MARGIN = 1.35;

    static Fit parse(Arguments arguments) {
        return new Fit(arguments.has("camera"), arguments.size());
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        Bounds bounds = mesh.boundsOf(state.inspection().parts()).orElse(mesh.bounds());
        if (!withCamera) {
            return state.framed(bounds.sphere(), size);
        }
        Vec3 eye = state.camera().eye();
        Vec3 min = bounds.min().min(eye);
        Vec3 max = bounds.max().max(eye);
        double extent = Math.max(max.minus(min).maxAbs(), bounds.sphere().radius());
        return state.withFlat(new FlatView(min.plus(max).times(0.5), MARGIN * extent / Math.min(1, size.aspect())));
    }

    @Override
    public String label(@Nullable Unit unit) {
        return withCamera ? "Frame model and camera" : "Frame model";
    }

    @Override
    public String text() {
        return (withCamera ? "frame -camera" : "frame") + MoveText.size(size);
    }
}

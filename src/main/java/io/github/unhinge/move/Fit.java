package io.github.unhinge.move;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Bounds;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.view.FlatView;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Fits the parts that are shown in all four panes; {@code withCamera}, fits the model and the eye in the flat ones. */
public record Fit(boolean withCamera, Viewport size) implements Move {
    /** Keeps the eye clear of the titles. */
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
    public String name() {
        return "Frame";
    }

    @Override
    public String label(@Nullable Unit unit) {
        return withCamera ? "Frame model and camera" : "Frame model";
    }

    @Override
    public String text() {
        return new MoveText(withCamera ? "frame -camera" : "frame").size(size).toString();
    }
}

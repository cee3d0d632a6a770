package io.github.unhinge.move;

import io.github.unhinge.model.Mesh;
import io.github.unhinge.model.Unit;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Changes the view angle and keeps the size of the pivot's plane. */
public record DollyZoom(double fov) implements Move {

    static DollyZoom parse(Arguments arguments) {
        return new DollyZoom(arguments.required("fov").number());
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        return state.withCamera(state.camera().dollyZoomed(fov));
    }

    @Override
    public String name() {
        return "Dolly Zoom";
    }

    @Override
    public String label(@Nullable Unit unit) {
        return "Dolly zoom to " + Labels.angle(fov);
    }

    @Override
    public String text() {
        return new MoveText("dolly-zoom").flag("fov", fov).toString();
    }
}

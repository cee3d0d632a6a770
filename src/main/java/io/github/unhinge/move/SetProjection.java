package io.github.unhinge.move;

import io.github.unhinge.camera.Projection;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Switches between perspective and parallel projection. */
public record SetProjection(Projection projection) implements Move {

    static SetProjection parse(Arguments arguments) {
        return new SetProjection(arguments.plain().keyword(Projection.class));
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        return state.withCamera(state.camera().withProjection(projection));
    }

    @Override
    public String name() {
        return Keywords.title(projection) + " Projection";
    }

    @Override
    public String label(@Nullable Unit unit) {
        return Keywords.title(projection) + " projection";
    }

    @Override
    public String text() {
        return "projection " + Keywords.of(projection);
    }
}

package io.github.unhinge.move;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Shifts the view by a world vector. With {@code flatOnly}, the flat panes shift and the camera does not. */
public record Pan(Vec3 by, boolean flatOnly) implements Move {

    static Pan parse(Arguments arguments) {
        return new Pan(arguments.plain().vector(), arguments.word().equals("flat-pan"));
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        return flatOnly ? state.withFlat(state.flat().shifted(by)) : state.panned(by);
    }

    @Override
    public String name() {
        return "Pan";
    }

    @Override
    public String label(@Nullable Unit unit) {
        return (flatOnly ? "Pan flat panes " : "Pan ") + Unit.label(by.length(), unit);
    }

    @Override
    public String text() {
        return (flatOnly ? "flat-pan" : "pan") + MoveText.vector(by);
    }
}

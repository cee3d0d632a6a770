package io.github.unhinge.move;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.view.ViewState;

/** Shifts the view by a world vector. With {@code flatOnly}, the flat panes shift and the camera does not. */
public record Pan(Vec3 by, boolean flatOnly) implements Move {

    static Pan parse(Arguments arguments) {
        return new Pan(arguments.plain().vector(), arguments.word().equals("flat-pan"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return flatOnly ? state.withFlat(state.flat().shifted(by)) : state.panned(by);
    }

    @Override
    public String name() {
        return "Pan";
    }

    @Override
    public String label(Units units) {
        return (flatOnly ? "Pan flat panes " : "Pan ") + units.label(by.length());
    }

    @Override
    public String text() {
        return (flatOnly ? "flat-pan" : "pan") + MoveText.vector(by);
    }
}

package io.github.unhinge.move.lens;

import io.github.unhinge.camera.Projection;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;

/** Switches between perspective and parallel projection. */
public record SetProjection(Projection projection) implements Move {

    public static SetProjection parse(Arguments arguments) {
        return new SetProjection(arguments.plain().keyword(Projection.class));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withCamera(state.camera().withProjection(projection));
    }

    @Override
    public String name() {
        return Keywords.title(projection) + " Projection";
    }

    @Override
    public String label(Units units, ViewState before) {
        return Keywords.title(projection) + " projection";
    }

    @Override
    public String text() {
        return "projection " + Keywords.of(projection);
    }
}

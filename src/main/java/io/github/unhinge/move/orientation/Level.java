package io.github.unhinge.move.orientation;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.move.Move;
import io.github.unhinge.view.ViewState;

/** Removes any roll. */
public record Level() implements Move {

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withCamera(state.camera().withFrame(state.camera().frame().level(state.up())));
    }

    @Override
    public String text() {
        return "level";
    }
}

package io.github.unhinge.move.lens;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Move;
import io.github.unhinge.view.ViewState;

/** Levels the camera and shifts its lens, so that upright edges are upright in the picture. */
public record TwoPoint() implements Move {
    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withCamera(state.camera().inTwoPoint(state.up()));
    }

    @Override
    public String name() {
        return "Two-Point Perspective";
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Two-point perspective";
    }

    @Override
    public String text() {
        return "two-point";
    }
}

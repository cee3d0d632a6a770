package io.github.unhinge.move.position;

import static io.github.unhinge.move.MoveText.flagUnlessZero;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.view.ViewState;

/** Moves the eye along {@code u}, {@code v} and {@code −w}, carrying the pivot along. */
public record MoveEye(double right, double up, double forward) implements Move {

    public static MoveEye parse(Arguments arguments) {
        return new MoveEye(
                arguments.numberOr("right", 0), arguments.numberOr("up", 0), arguments.numberOr("forward", 0));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withCamera(state.camera().moved(right, up, forward));
    }

    @Override
    public String label(Units units, ViewState before) {
        return MoveLabels.join(
                "Move",
                MoveLabels.direction(forward, "forward", "back", units::length),
                MoveLabels.direction(right, "right", "left", units::length),
                MoveLabels.direction(up, "up", "down", units::length));
    }

    @Override
    public String text() {
        return "move" + flagUnlessZero("right", right) + flagUnlessZero("up", up) + flagUnlessZero("forward", forward);
    }
}

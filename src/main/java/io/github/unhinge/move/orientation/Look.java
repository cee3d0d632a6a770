package io.github.unhinge.move.orientation;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.ViewState;

/** Turns about the eye as a head does: up about {@code u}, then right about the world's up axis, so it never rolls. */
public record Look(double right, double up) implements Move {

    public static Look parse(Arguments arguments) {
        return new Look(arguments.numberOr("right", 0), arguments.numberOr("up", 0));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = state.camera();
        return state.withCamera(camera.tumbled(-right, -up, camera.eye(), state.up()));
    }

    @Override
    public String label(Units units, ViewState before) {
        return MoveLabels.join(
                "Look",
                MoveLabels.direction(right, "right", "left", MoveLabels::angle),
                MoveLabels.direction(up, "up", "down", MoveLabels::angle));
    }

    @Override
    public String text() {
        return "look" + MoveText.flagUnlessZero("right", right) + MoveText.flagUnlessZero("up", up);
    }
}

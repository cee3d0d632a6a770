package io.github.unhinge.move;

import static io.github.unhinge.move.MoveText.flagUnlessZero;

import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Moves the eye along {@code u}, {@code v} and {@code −w}, carrying the pivot along. */
public record MoveEye(double right, double up, double forward) implements Move {

    static MoveEye parse(Arguments arguments) {
        return new MoveEye(
                arguments.numberOr("right", 0), arguments.numberOr("up", 0), arguments.numberOr("forward", 0));
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        return state.withCamera(state.camera().moved(right, up, forward));
    }

    @Override
    public String label(@Nullable Unit unit) {
        return MoveLabels.join(
                "Move",
                MoveLabels.direction(forward, "forward", "back", length -> Unit.label(length, unit)),
                MoveLabels.direction(right, "right", "left", length -> Unit.label(length, unit)),
                MoveLabels.direction(up, "up", "down", length -> Unit.label(length, unit)));
    }

    @Override
    public String text() {
        return "move" + flagUnlessZero("right", right) + flagUnlessZero("up", up) + flagUnlessZero("forward", forward);
    }
}

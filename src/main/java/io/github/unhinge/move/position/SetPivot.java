package io.github.unhinge.move.position;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.ViewState;

/** Centres the view on a point, and tumbles about it from now on. */
public record SetPivot(Vec3 point) implements Move {

    public static SetPivot parse(Arguments arguments) {
        return new SetPivot(arguments.plain().vector());
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withCameraPlaced(state.camera().withPivot(point));
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Pivot " + MoveLabels.point(point, units, before);
    }

    @Override
    public String text() {
        return "pivot" + MoveText.vector(point);
    }
}

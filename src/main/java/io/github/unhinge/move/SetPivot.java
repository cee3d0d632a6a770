package io.github.unhinge.move;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.view.ViewState;

/** Centres the view on a point, and tumbles about it from now on. */
public record SetPivot(Vec3 point) implements Move {

    static SetPivot parse(Arguments arguments) {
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

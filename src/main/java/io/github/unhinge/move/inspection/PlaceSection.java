package io.github.unhinge.move.inspection;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.ViewState;

/** Cuts the model with any plane. */
public record PlaceSection(Plane plane) implements Move {
    public static PlaceSection parse(Arguments arguments) {
        return new PlaceSection(new Plane(arguments.vector("point"), arguments.vector("normal")));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withInspection(state.inspection().withSection(plane));
    }

    @Override
    public String name() {
        return "Section";
    }

    @Override
    public String label(Units units, ViewState before) {
        int axis = plane.axis();
        return axis < 0
                ? "Section through " + MoveLabels.point(plane.point(), units, before)
                : "Section " + "xyz".charAt(axis) + " at "
                        + units.length(plane.point().get(axis));
    }

    @Override
    public String text() {
        return "section-plane" + MoveText.flag("point", plane.point()) + MoveText.flag("normal", plane.normal());
    }
}

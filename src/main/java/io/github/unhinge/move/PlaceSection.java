package io.github.unhinge.move;

import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Cuts the model with any plane. */
public record PlaceSection(Plane plane) implements Move {
    static PlaceSection parse(Arguments arguments) {
        return new PlaceSection(new Plane(arguments.vector("point"), arguments.vector("normal")));
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        return state.withInspection(state.inspection().withSection(plane));
    }

    @Override
    public String name() {
        return "Section";
    }

    @Override
    public String label(@Nullable Unit unit) {
        int axis = plane.axis();
        return axis < 0
                ? "Section through " + MoveLabels.point(plane.point())
                : "Section " + "xyz".charAt(axis) + " at "
                        + Unit.label(plane.point().get(axis), unit);
    }

    @Override
    public String text() {
        return "section-plane" + MoveText.flag("point", plane.point()) + MoveText.flag("normal", plane.normal());
    }
}

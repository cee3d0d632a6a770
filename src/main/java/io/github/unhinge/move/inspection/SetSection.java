package io.github.unhinge.move.inspection;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the model along an axis or the view, taking away the side that the camera is on; or flips or removes the cut.
 *
 * @param at the plane's coordinate on the axis, or its distance in front of the pivot; null for the model's middle
 */
public record SetSection(Kind kind, @Nullable Double at) implements Move {
    /** The operation on the section. */
    public enum Kind {
        X,
        Y,
        Z,
        VIEW,
        FLIP,
        OFF
    }

    public SetSection {
        if (at != null && (kind == Kind.FLIP || kind == Kind.OFF)) {
            throw new RefusedException("-at goes with x, y, z or view");
        }
    }

    public static SetSection parse(Arguments arguments) {
        return new SetSection(arguments.plain().keyword(Kind.class), arguments.numberOrNull("at"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Plane now = state.inspection().section();
        Vec3 middle = assembly.bounds().sphere().centre();
        Vec3 w = state.camera().frame().w();
        Plane plane = switch (kind) {
            case X -> across(Vec3.X, middle, w);
            case Y -> across(Vec3.Y, middle, w);
            case Z -> across(Vec3.Z, middle, w);
            case VIEW -> new Plane(at == null ? middle : state.camera().pivot().plus(at, w), w);
            case FLIP ->
                Optional.ofNullable(now)
                        .orElseThrow(() -> new RefusedException("there is no section to flip"))
                        .flipped();
            case OFF -> null;
        };
        return state.withInspection(state.inspection().withSection(plane));
    }

    private Plane across(Vec3 axis, Vec3 middle, Vec3 towardEye) {
        Plane plane = new Plane(middle, axis);
        Plane placed = at == null ? plane : plane.at(at);
        return towardEye.dot(axis) < 0 ? placed.flipped() : placed;
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Section " + Keywords.of(kind) + (at == null ? "" : " at " + units.length(at));
    }

    @Override
    public String text() {
        return "section " + Keywords.of(kind) + MoveText.flag("at", at);
    }
}

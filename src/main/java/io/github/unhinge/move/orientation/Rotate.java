package io.github.unhinge.move.orientation;

import static io.github.unhinge.move.MoveText.flag;

import io.github.unhinge.camera.AxisRotation;
import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Rotates the camera about any axis, which passes through the pivot unless another point is given. */
public record Rotate(Vec3 axis, double angle, @Nullable Vec3 about) implements Move {

    public static Rotate parse(Arguments arguments) {
        return new Rotate(arguments.vector("axis"), arguments.number("angle"), arguments.vectorOrNull("about"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = state.camera();
        return state.withCamera(camera.turned(new AxisRotation(axis, angle, about == null ? camera.pivot() : about)));
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Rotate " + MoveLabels.angle(angle) + " about " + MoveLabels.vector(axis);
    }

    @Override
    public String text() {
        return "rotate" + flag("axis", axis) + flag("angle", angle) + flag("about", about);
    }
}

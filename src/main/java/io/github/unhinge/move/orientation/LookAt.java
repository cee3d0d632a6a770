package io.github.unhinge.move.orientation;

import static io.github.unhinge.move.MoveText.flag;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Places the camera by its eye and its pivot. With no {@code up}, it is level. */
public record LookAt(Vec3 eye, Vec3 target, @Nullable Vec3 up) implements Move {

    public static LookAt parse(Arguments arguments) {
        return new LookAt(arguments.vector("eye"), arguments.vector("target"), arguments.vectorOrNull("up"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Vec3 look = target.minus(eye);
        Frame frame = up == null ? Frame.looking(look, state.up()) : Frame.looking(look, up);
        return state.withCameraPlaced(state.camera().placed(eye, frame, look.length()));
    }

    @Override
    public String name() {
        return "Place Camera";
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Look from " + MoveLabels.point(eye, units, before) + " at " + MoveLabels.point(target, units, before);
    }

    @Override
    public String text() {
        return "look-at" + flag("eye", eye) + flag("target", target) + flag("up", up);
    }
}

package io.github.unhinge.move.orientation;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/**
 * Moves the eye, the pivot or both; a null one stays where it is. The camera keeps its roll, and the orthographic panes
 * stay still.
 */
public record AimCamera(@Nullable Vec3 eye, @Nullable Vec3 pivot) implements Move {
    public AimCamera {
        if (eye == null && pivot == null) {
            throw new RefusedException("aim needs -eye or -pivot");
        }
    }

    public static AimCamera parse(Arguments arguments) {
        return new AimCamera(arguments.vectorOrNull("eye"), arguments.vectorOrNull("pivot"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = state.camera();
        Vec3 from = eye == null ? camera.eye() : eye;
        Vec3 look = (pivot == null ? camera.pivot() : pivot).minus(from);
        double roll = camera.frame().rollFromLevel(state.up());
        return state.withCamera(
                camera.placed(from, Frame.looking(look, state.up()).roll(roll), look.length()));
    }

    @Override
    public String label(Units units, ViewState before) {
        return MoveLabels.join(
                "Move",
                eye == null ? "" : "eye to " + MoveLabels.point(eye, units, before),
                pivot == null ? "" : "pivot to " + MoveLabels.point(pivot, units, before));
    }

    @Override
    public String text() {
        return "aim" + MoveText.flag("eye", eye) + MoveText.flag("pivot", pivot);
    }
}

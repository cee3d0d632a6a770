package io.github.unhinge.move;

import static io.github.unhinge.move.MoveText.flag;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Maya's tumble, about the pivot unless another point is given. */
public record Tumble(
        double azimuth, double elevation, @Nullable Vec3 pivot) implements Move {

    static Tumble parse(Arguments arguments) {
        return new Tumble(
                arguments.numberOr("azimuthAngle", 0),
                arguments.numberOr("elevationAngle", 0),
                arguments.vectorOrNull("pivotPoint"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = state.camera();
        return state.withCamera(camera.tumbled(azimuth, elevation, pivot == null ? camera.pivot() : pivot, state.up()));
    }

    @Override
    public String label(Units units) {
        return "Tumble " + MoveLabels.angle(azimuth) + ", " + MoveLabels.angle(elevation);
    }

    @Override
    public String text() {
        return "tumble" + flag("azimuthAngle", azimuth) + flag("elevationAngle", elevation) + flag("pivotPoint", pivot);
    }
}

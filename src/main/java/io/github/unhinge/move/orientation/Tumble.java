package io.github.unhinge.move.orientation;

import static io.github.unhinge.move.MoveText.flag;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Maya's tumble, about the pivot unless another point is given. With {@code focus}, the pivot then takes that point's depth. */
public record Tumble(
        double azimuth, double elevation, @Nullable Vec3 pivot, boolean focus) implements Move {
    public Tumble(double azimuth, double elevation, @Nullable Vec3 pivot) {
        this(azimuth, elevation, pivot, false);
    }

    public static Tumble parse(Arguments arguments) {
        return new Tumble(
                arguments.numberOr("azimuthAngle", 0),
                arguments.numberOr("elevationAngle", 0),
                arguments.vectorOrNull("pivotPoint"),
                arguments.has("focus"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = state.camera();
        ViewState tumbled = state.withCamera(
                camera.tumbled(azimuth, elevation, pivot == null ? camera.pivot() : pivot, state.up()));
        return focus && pivot != null ? tumbled.refocused(pivot) : tumbled;
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Tumble " + MoveLabels.angle(azimuth) + ", " + MoveLabels.angle(elevation);
    }

    @Override
    public String text() {
        return "tumble" + flag("azimuthAngle", azimuth) + flag("elevationAngle", elevation) + flag("pivotPoint", pivot)
                + (focus ? " -focus" : "");
    }
}

package io.github.unhinge.move.lens;

import static io.github.unhinge.move.MoveText.flag;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.ArgumentValues;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Changes the view angle, the near and far planes, or the shift. A setting that is null stays as it is. */
public record SetLens(
        @Nullable Double fov,
        @Nullable Double focalLength,
        @Nullable Double filmHeight,
        @Nullable Double near,
        @Nullable Double far,
        boolean autoClip,
        @Nullable Shift shift)
        implements Move {
    public SetLens {
        if (fov != null && focalLength != null) {
            throw new RefusedException("give -fov or -focalLength, not both");
        }
        if (filmHeight != null && focalLength == null) {
            throw new RefusedException("-filmHeight goes with -focalLength");
        }
        if (autoClip && (near != null || far != null)) {
            throw new RefusedException("give -near and -far, or -autoClip, not both");
        }
    }

    public static SetLens ofFov(double fov) {
        return new SetLens(fov, null, null, null, null, false, null);
    }

    public static SetLens ofFocalLength(double millimetres) {
        return new SetLens(null, millimetres, null, null, null, false, null);
    }

    public static SetLens ofPlanes(@Nullable Double near, @Nullable Double far) {
        return new SetLens(null, null, null, near, far, false, null);
    }

    public static SetLens ofAutomaticPlanes() {
        return new SetLens(null, null, null, null, null, true, null);
    }

    public static SetLens ofShift(Shift shift) {
        return new SetLens(null, null, null, null, null, false, shift);
    }

    public static SetLens parse(Arguments arguments) {
        return new SetLens(
                arguments.numberOrNull("fov"),
                arguments.numberOrNull("focalLength"),
                arguments.numberOrNull("filmHeight"),
                arguments.numberOrNull("near"),
                arguments.numberOrNull("far"),
                arguments.has("autoClip"),
                arguments.optional("shift").map(ArgumentValues::shift).orElse(null));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = state.camera();
        Lens lens = shift == null ? camera.lens() : camera.lens().withShift(shift);
        if (fov != null) {
            lens = lens.withFov(fov);
        }
        if (focalLength != null) {
            lens = lens.withFov(Lens.fovOf(focalLength, filmHeight == null ? Lens.FILM_HEIGHT : filmHeight));
        }
        if (autoClip) {
            lens = lens.withPlanes(null, null);
        }
        if (near != null || far != null) {
            DepthRange now = camera.depthRange(state.extentOf(assembly));
            if ((near == null ? now.near() : near) >= (far == null ? now.far() : far)) {
                throw new RefusedException("near must be less than far");
            }
            lens = lens.withPlanes(near == null ? lens.near() : near, far == null ? lens.far() : far);
        }
        return state.withCamera(camera.withLens(lens));
    }

    @Override
    public String label(Units units, ViewState before) {
        return MoveLabels.join(
                "Lens",
                fov == null ? "" : MoveLabels.angle(fov),
                focalLength == null ? "" : NumberText.brief(focalLength) + " mm",
                near == null ? "" : "near " + units.length(near),
                far == null ? "" : "far " + units.length(far),
                autoClip ? "automatic near and far" : "",
                shift == null
                        ? ""
                        : "shift " + NumberText.rounded(shift.x(), 3) + ", " + NumberText.rounded(shift.y(), 3));
    }

    @Override
    public String text() {
        return "lens" + flag("fov", fov) + flag("focalLength", focalLength) + flag("filmHeight", filmHeight)
                + flag("near", near) + flag("far", far) + (autoClip ? " -autoClip" : "") + MoveText.shift(shift);
    }
}

package io.github.unhinge.move.lens;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Changes the view angle and keeps the size of the pivot's plane. A null projection leaves the projection as it is. */
public record DollyZoom(double fov, @Nullable Projection projection) implements Move {

    public static DollyZoom parse(Arguments arguments) {
        return new DollyZoom(arguments.number("fov"), arguments.keywordOrNull("projection", Projection.class));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera zoomed = state.camera().dollyZoomed(fov);
        return state.withCamera(projection == null ? zoomed : zoomed.withProjection(projection));
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Dolly zoom to " + MoveLabels.angle(fov);
    }

    @Override
    public String text() {
        return "dolly-zoom" + MoveText.flag("fov", fov) + MoveText.flag("projection", projection);
    }
}

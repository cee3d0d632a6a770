package io.github.unhinge.view.sheet;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * An enlarged view of the part of the model around a point.
 *
 * @param radius in the model's unit
 * @param scale null to let the layout choose
 * @param view the id of the view that it enlarges; null to let the layout choose
 */
public record DetailView(
        Vec3 centre,
        double radius,
        @Nullable DrawingScale scale,
        @Nullable String view) {
    public DetailView {
        if (!(centre.maxAbs() <= MeshBuilder.LARGEST_COORDINATE)) {
            throw new RefusedException("a detail's centre must be within ±1e100");
        }
        if (!(radius > 0 && radius <= MeshBuilder.LARGEST_COORDINATE)) {
            throw new RefusedException("a detail's radius must be above 0, and at most 1e100");
        }
        if (view != null && (!SheetIds.isView(view) || SheetIds.detailOf(view) > 0)) {
            throw new RefusedException(
                    Quote.of(view) + " is not a view that a detail can enlarge, such as front or section");
        }
    }
}

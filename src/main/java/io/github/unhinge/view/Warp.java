package io.github.unhinge.view;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.Frustum;
import io.github.unhinge.model.Plane;
import java.util.List;

/**
 * Carries the world into a stage of the pipeline, for the flat panes to look at. From the scaling on, x is stretched by
 * the picture's aspect, so that Front ends as that picture.
 *
 * @param cuts the plane, if any, that removes what the divide would throw to infinity
 */
public record Warp(Stage stage, Matrix shownFromWorld, List<Plane> cuts) {
    private static final List<String> NAMES = List.of("world", "translated", "rotated", "scaled", "unhinged");

    static Warp of(Stage stage, Sphere model) {
        Camtrans seen = stage.camtrans();
        Matrix stretch = Matrix.scaling(Math.pow(seen.viewport().aspect(), stage.shareOf(3)), 1, 1);
        // While the frustum is scaled, the cut slides up to the near plane, so nothing vanishes at a stroke.
        double near = seen.depth().near();
        double nearest = Math.min(near, seen.camera().depthOf(model.centre()) - model.radius());
        double share = stage.shareOf(3);
        List<Plane> cuts = share == 0
                ? List.of()
                : List.of(Frustum.nearerThan(seen.camera(), share == 1 ? near : nearest + share * (near - nearest)));
        return new Warp(stage, stretch.times(stage.matrix()), cuts);
    }

    /** Where a point that is not cut away is shown. */
    public Vec3 apply(Vec3 world) {
        return shownFromWorld.times(world).divided();
    }

    /** Such as "rotated", or "rotated → scaled" between two stages. */
    public static String name(double stage) {
        String before = NAMES.get((int) stage);
        return stage == Math.floor(stage) ? before : before + " → " + NAMES.get((int) stage + 1);
    }
}

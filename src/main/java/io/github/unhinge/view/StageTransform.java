package io.github.unhinge.view;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.Frustum;
import java.util.ArrayList;
import java.util.List;

/**
 * Transforms the world to a stage of the pipeline, for the orthographic panes to show. During unhinging, x is stretched
 * by the picture's aspect ratio, as the viewport transform does, so that the Front pane ends up matching the camera's
 * picture.
 *
 * @param cuts planes that remove what the divide would send to infinity and, by the last stage, what is beyond the far
 *     plane
 */
public record StageTransform(Stage stage, Matrix shownFromWorld, List<Plane> cuts) {
    private static final List<String> NAMES = List.of("world", "translated", "rotated", "scaled", "unhinged");

    /** With {@code clipping}, geometry outside the frustum is kept as far as the divide allows. */
    static StageTransform of(Stage stage, Sphere model, boolean clipping) {
        Camtrans camtrans = stage.camtrans();
        Matrix stretch = Matrix.scaling(stretchAt(stage), 1, 1);
        // The cuts slide in from the model's ends to the near and far planes, so nothing vanishes suddenly.
        double middle = camtrans.camera().depthOf(model.centre());
        double near = camtrans.depth().near();
        double far = camtrans.depth().far();
        List<Plane> cuts = new ArrayList<>();
        if (clipping && camtrans.camera().projection() == Projection.PERSPECTIVE) {
            cuts.add(Frustum.nearerThan(camtrans.camera(), near / 2));
        }
        if (!clipping && stage.shareOf(3) > 0) {
            cuts.add(Frustum.nearerThan(
                    camtrans.camera(), near - (1 - stage.shareOf(3)) * Math.max(0, near - middle + model.radius())));
        }
        if (!clipping && stage.shareOf(4) > 0) {
            cuts.add(Frustum.nearerThan(
                            camtrans.camera(),
                            far + (1 - stage.shareOf(4)) * Math.max(0, middle + model.radius() - far))
                    .flipped());
        }
        return new StageTransform(stage, stretch.times(stage.matrix()), List.copyOf(cuts));
    }

    /** The factor by which x is stretched. It grows during the first half of the unhinging, while little else moves. */
    public static double stretchAt(Stage stage) {
        return Math.pow(stage.camtrans().viewport().aspect(), Math.min(1, 2 * stage.shareOf(Stage.UNHINGED)));
    }

    /** Transforms and divides a point, which must not be one that is cut away. */
    public Vec3 apply(Vec3 world) {
        return shownFromWorld.times(world).divided();
    }

    /** A stage's name, such as "rotated", or "rotated → scaled" between two stages. */
    public static String name(double stage) {
        String before = NAMES.get((int) stage);
        return stage == Math.floor(stage) ? before : before + " → " + NAMES.get((int) stage + 1);
    }
}

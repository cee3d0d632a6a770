package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.StageTransform;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything that takes the world to a pane's pixels.
 *
 * @param cuts planes that cut the world before the clipper does
 * @param scale output pixels per logical pixel
 */
public record PaneProjection(PaneView view, List<Plane> cuts, double scale) {
    /** A copy with more cutting planes. */
    public PaneProjection cutBy(List<Plane> more) {
        List<Plane> all = new ArrayList<>(cuts);
        all.addAll(more);
        return new PaneProjection(view, List.copyOf(all), scale);
    }

    /** The eye in homogeneous world coordinates: a point in perspective, and a direction in parallel. */
    public Vec4 eye() {
        Camera camera = view.camera();
        Vec3 w = camera.sight().negated();
        StageTransform stageTransform = view.stageTransform();
        if (stageTransform != null) {
            return stageTransform.shownFromWorld().solve(new Vec4(w.x(), w.y(), w.z(), 0));
        }
        Vec3 eye = camera.eye();
        return camera.projection() == Projection.PERSPECTIVE
                ? new Vec4(eye.x(), eye.y(), eye.z(), 1)
                : new Vec4(w.x(), w.y(), w.z(), 0);
    }
}

package io.github.unhinge.view;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;

/**
 * The centre and scale that all orthographic panes share, so that they line up as on a third-angle drawing.
 *
 * @param centre the world point in the middle of each pane
 * @param span the world length that fills a pane's height
 */
public record OrthoFraming(Vec3 centre, double span) {
    /** Far enough inside a camera's own limits that a pane of any size can derive its camera from this framing. */
    private static final double LIMIT = 1e110;

    public OrthoFraming {
        if (!(span >= 1 / LIMIT && span <= LIMIT && centre.maxAbs() <= LIMIT)) {
            throw new RefusedException("the view must be within ±1e110, and from 1e-110 to 1e110 high");
        }
    }

    /** Shows the pivot's plane at the size that the camera does. */
    public static OrthoFraming matching(Camera camera) {
        return new OrthoFraming(camera.centre(), camera.height());
    }

    public OrthoFraming shifted(Vec3 by) {
        return new OrthoFraming(centre.plus(by), span);
    }

    /** Magnifies about a point, which keeps its pixel. */
    public OrthoFraming zoomed(double factor, Vec3 at) {
        if (!(factor > 0)) {
            throw new RefusedException("the zoom factor must be above 0");
        }
        return new OrthoFraming(at.plus(centre.minus(at).dividedBy(factor)), span / factor);
    }
}

package io.github.unhinge.view;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;

/**
 * How the orthographic panes show a stage of the pipeline.
 *
 * @param clipping whether edges are coloured by what the clipper does with them
 * @param pan the offset of the panes' centre from the frustum's, along Front's axes, in pixels before the zoom
 */
public record StageOptions(boolean clipping, double zoom, Vec3 pan) {
    public static final StageOptions PLAIN = new StageOptions(false, 1, Vec3.ZERO);

    private static final double MIN_ZOOM = 0.05;
    private static final double MAX_ZOOM = 1e4;

    public StageOptions {
        if (!(zoom >= MIN_ZOOM && zoom <= MAX_ZOOM && pan.maxAbs() <= 1e9)) {
            throw new RefusedException("a stage's zoom must be from 0.05 to 10000, and its pan within ±1e9");
        }
    }

    public StageOptions withClipping(boolean on) {
        return new StageOptions(on, zoom, pan);
    }

    /** Resets the zoom and the pan, which frames the frustum. */
    public StageOptions framed() {
        return PLAIN.withClipping(clipping);
    }

    /** The options after a drag from one pixel of a pane to another. */
    public StageOptions dragged(PaneView view, Pixel from, Pixel to) {
        return new StageOptions(clipping, zoom, pan.plus(1 / zoom, between(view, to, from)));
    }

    /** The options after a zoom about a pixel of a pane. */
    public StageOptions zoomed(PaneView view, double factor, Pixel at) {
        double zoomed = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom * factor));
        return new StageOptions(
                clipping,
                zoomed,
                pan.plus(1 / zoom - 1 / zoomed, between(view, view.size().centre(), at)));
    }

    private static Vec3 between(PaneView view, Pixel from, Pixel to) {
        return ((PaneSubject.OrthoSide) view.subject())
                .side()
                .frame(UpAxis.Y)
                .toWorld(new Vec3(to.x() - from.x(), from.y() - to.y(), 0));
    }
}

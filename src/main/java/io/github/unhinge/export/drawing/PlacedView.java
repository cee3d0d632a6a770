package io.github.unhinge.export.drawing;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.PaneView;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A view on a sheet.
 *
 * @param origin where the view's top left corner is on the sheet
 * @param box what the model takes up, in the view's own pixels
 */
record PlacedView(PaneView view, Pixel origin, Rectangle2D box) {
    /** The margin round the model, in pixels, so that no dimension is clipped or pushed aside. */
    private static final double MARGIN = 160;

    private static final double CROP_MARGIN = 0.03;

    /** A model far off the camera's axis is enlarged only until its view is this many times the room. */
    private static final double MAX_OVERHANG = 3;

    /** The model's extent along a parallel view's right and down, from the middle of its bounds, in its own unit. */
    static Rectangle2D extent(Scene scene, PaneView view) {
        Vec3 middle = scene.extent().centre();
        Frame frame = view.camera().frame();
        return boundingBox(scene, point -> {
            Vec3 turned = frame.fromWorld(point.minus(middle));
            return new Pixel(turned.x(), -turned.y());
        });
    }

    /**
     * Places the whole model as a parallel view sees it, at a scale in pixels per unit, centred on a place on the
     * sheet.
     */
    static PlacedView toScale(Scene scene, PaneView view, Rectangle2D extent, double pixels, Pixel middle) {
        Sphere sphere = scene.extent();
        Camera camera = view.camera();
        Rectangle2D box =
                new Rectangle2D.Double(MARGIN, MARGIN, extent.getWidth() * pixels, extent.getHeight() * pixels);
        Viewport size = new Viewport(box.getWidth() + 2 * MARGIN, box.getHeight() + 2 * MARGIN);
        // The eye keeps its depth, from which any near and far planes are measured.
        Vec3 offset = new Vec3(extent.getCenterX(), -extent.getCenterY(), camera.depthOf(sphere.centre()));
        Camera centred = camera.placed(
                sphere.centre().plus(camera.frame().toWorld(offset)),
                camera.frame(),
                size.height() / pixels / (2 * camera.lens().tanHalfFov()));
        return about(middle, view.through(Camtrans.of(centred, size, sphere)), box);
    }

    /** What the camera sees, with the empty part of its picture trimmed off, as large as some room allows. */
    static PlacedView fitted(Scene scene, PaneView view, Rectangle2D room) {
        Rectangle2D box = inView(scene, view);
        Pixel axis = view.size().centre();
        double halfWidth = Math.max(axis.x() - box.getMinX(), box.getMaxX() - axis.x());
        double halfHeight = Math.max(axis.y() - box.getMinY(), box.getMaxY() - axis.y());
        double zoom = Math.min(
                room.getWidth() / Math.max(box.getWidth(), 2 * halfWidth / MAX_OVERHANG),
                room.getHeight() / Math.max(box.getHeight(), 2 * halfHeight / MAX_OVERHANG));
        Lens lens = view.camera().lens();
        double fov = 2 * Math.toDegrees(Math.atan(lens.tanHalfFov() * halfHeight / axis.y()));
        Camtrans trimmed = new Camtrans(
                view.camera().withLens(lens.withFov(Math.max(fov, Math.min(lens.fov(), 1e-6)))),
                new Viewport(Math.max(1, 2 * halfWidth * zoom), Math.max(1, 2 * halfHeight * zoom)),
                view.camtrans().depth());
        return about(
                new Pixel(room.getCenterX(), room.getCenterY()),
                view.through(trimmed),
                new Rectangle2D.Double(
                        (box.getX() - axis.x() + halfWidth) * zoom,
                        (box.getY() - axis.y() + halfHeight) * zoom,
                        box.getWidth() * zoom,
                        box.getHeight() * zoom));
    }

    /** The part of a pane that holds the model; all of it if the model is out of sight or reaches behind the eye. */
    private static Rectangle2D inView(Scene scene, PaneView view) {
        Viewport size = view.size();
        Rectangle2D pane = new Rectangle2D.Double(0, 0, size.width(), size.height());
        Camera camera = view.camera();
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        double perPixel = view.pixelLength();
        Rectangle2D box = boundingBox(scene, point -> {
            Vec3 turned = camera.frame().fromWorld(point.minus(camera.eye()));
            double length =
                    !perspective ? perPixel : turned.z() < 0 ? perPixel * -turned.z() / camera.coi() : Double.NaN;
            return new Pixel(size.width() / 2 + turned.x() / length, size.height() / 2 - turned.y() / length);
        });
        double margin = 1 + CROP_MARGIN * Math.max(box.getWidth(), box.getHeight());
        Rectangle2D.intersect(grown(box, margin), pane, box);
        return box.getWidth() > 0 && box.getHeight() > 0 ? box : pane;
    }

    /** The box round the places of the shown vertices and the measured points. One place that is NaN makes it NaN. */
    private static Rectangle2D boundingBox(Scene scene, Function<Vec3, Pixel> place) {
        VisibleGeometry geometry = scene.visibleGeometry();
        Stream<Vec3> vertices = geometry.instances().stream()
                .flatMap(instance -> IntStream.range(0, instance.mesh().vertexCount())
                        .mapToObj(instance.mesh()::position)
                        .map(geometry.shownFromBody(instance)::apply));
        Stream<Vec3> measured = scene.state().inspection().measurements().stream()
                .filter(each -> !each.kind().isOfFeatures())
                .flatMap(each -> each.points().stream());
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        Stream.concat(vertices, measured).map(place).forEach(at -> {
            x.accept(at.x());
            y.accept(at.y());
        });
        return x.getCount() == 0
                ? new Rectangle2D.Double()
                : new Rectangle2D.Double(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    /** A box with a margin added on every side; a negative margin shrinks it. */
    static Rectangle2D grown(Rectangle2D box, double margin) {
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    private static PlacedView about(Pixel middle, PaneView view, Rectangle2D box) {
        return new PlacedView(view, new Pixel(middle.x() - box.getCenterX(), middle.y() - box.getCenterY()), box);
    }
}

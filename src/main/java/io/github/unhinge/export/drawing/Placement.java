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
import io.github.unhinge.mesh.Mesh;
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
record Placement(PaneView view, Pixel origin, Rectangle2D box) {
    /** Round the model, in pixels, so that no dimension is clipped or pushed aside. */
    private static final double SURROUND = 160;

    private static final double CROP_MARGIN = 0.03;

    /** A model far off the camera's axis is enlarged only until its view is this many times the room. */
    private static final double MOST_OVERHANG = 3;

    /** The model's extent along a parallel view's right and down, from the middle of its bounds, in its own unit. */
    static Rectangle2D extent(Scene scene, PaneView view) {
        Vec3 middle = scene.model().mesh().bounds().sphere().centre();
        Frame frame = view.camera().frame();
        return around(scene, point -> {
            Vec3 turned = frame.fromWorld(point.minus(middle));
            return new Pixel(turned.x(), -turned.y());
        });
    }

    /** The whole model along a parallel view's direction, at so many pixels to its unit, about a place on the sheet. */
    static Placement toScale(Scene scene, PaneView seen, Rectangle2D extent, double pixels, Pixel middle) {
        Sphere sphere = scene.model().mesh().bounds().sphere();
        Camera camera = seen.camera();
        Rectangle2D box =
                new Rectangle2D.Double(SURROUND, SURROUND, extent.getWidth() * pixels, extent.getHeight() * pixels);
        Viewport size = new Viewport(box.getWidth() + 2 * SURROUND, box.getHeight() + 2 * SURROUND);
        // The eye keeps its depth, from which any near and far planes are measured.
        Vec3 offset = new Vec3(extent.getCenterX(), -extent.getCenterY(), camera.depthOf(sphere.centre()));
        Camera centred = camera.placed(
                sphere.centre().plus(camera.frame().toWorld(offset)),
                camera.frame(),
                size.height() / pixels / (2 * camera.lens().tanHalfFov()));
        return about(middle, new PaneView(seen.pane(), Camtrans.of(centred, size, sphere), seen.up(), null), box);
    }

    /** What the camera sees, with the empty part of its picture trimmed off, as large as some room allows. */
    static Placement fitted(Scene scene, PaneView seen, Rectangle2D room) {
        Rectangle2D box = inSight(scene, seen);
        Pixel axis = seen.size().centre();
        double halfWidth = Math.max(axis.x() - box.getMinX(), box.getMaxX() - axis.x());
        double halfHeight = Math.max(axis.y() - box.getMinY(), box.getMaxY() - axis.y());
        double zoom = Math.min(
                room.getWidth() / Math.max(box.getWidth(), 2 * halfWidth / MOST_OVERHANG),
                room.getHeight() / Math.max(box.getHeight(), 2 * halfHeight / MOST_OVERHANG));
        Lens lens = seen.camera().lens();
        double fov = 2 * Math.toDegrees(Math.atan(lens.tanHalfFov() * halfHeight / axis.y()));
        Camtrans trimmed = new Camtrans(
                seen.camera().withLens(lens.withFov(Math.max(fov, Math.min(lens.fov(), 1e-6)))),
                new Viewport(Math.max(1, 2 * halfWidth * zoom), Math.max(1, 2 * halfHeight * zoom)),
                seen.camtrans().depth());
        return about(
                new Pixel(room.getCenterX(), room.getCenterY()),
                new PaneView(seen.pane(), trimmed, seen.up(), null),
                new Rectangle2D.Double(
                        (box.getX() - axis.x() + halfWidth) * zoom,
                        (box.getY() - axis.y() + halfHeight) * zoom,
                        box.getWidth() * zoom,
                        box.getHeight() * zoom));
    }

    /** The part of a pane that holds the model; all of it if the model is out of sight or reaches behind the eye. */
    private static Rectangle2D inSight(Scene scene, PaneView seen) {
        Viewport size = seen.size();
        Rectangle2D pane = new Rectangle2D.Double(0, 0, size.width(), size.height());
        Camera camera = seen.camera();
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        double perPixel = seen.pixelLength();
        Rectangle2D box = around(scene, point -> {
            Vec3 turned = camera.frame().fromWorld(point.minus(camera.eye()));
            double length =
                    !perspective ? perPixel : turned.z() < 0 ? perPixel * -turned.z() / camera.coi() : Double.NaN;
            return new Pixel(size.width() / 2 + turned.x() / length, size.height() / 2 - turned.y() / length);
        });
        double margin = 1 + CROP_MARGIN * Math.max(box.getWidth(), box.getHeight());
        Rectangle2D.intersect(
                new Rectangle2D.Double(
                        box.getX() - margin,
                        box.getY() - margin,
                        box.getWidth() + 2 * margin,
                        box.getHeight() + 2 * margin),
                pane,
                box);
        return box.getWidth() > 0 && box.getHeight() > 0 ? box : pane;
    }

    /** The box round the places of the shown vertices and the measured points. One place that is NaN makes it NaN. */
    private static Rectangle2D around(Scene scene, Function<Vec3, Pixel> place) {
        Mesh mesh = scene.visibleGeometry().mesh();
        Stream<Vec3> measured =
                scene.state().inspection().measurements().stream().flatMap(each -> each.points().stream());
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        Stream.concat(IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::position), measured)
                .map(place)
                .forEach(at -> {
                    x.accept(at.x());
                    y.accept(at.y());
                });
        return x.getCount() == 0
                ? new Rectangle2D.Double()
                : new Rectangle2D.Double(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    private static Placement about(Pixel middle, PaneView view, Rectangle2D box) {
        return new Placement(view, new Pixel(middle.x() - box.getCenterX(), middle.y() - box.getCenterY()), box);
    }
}

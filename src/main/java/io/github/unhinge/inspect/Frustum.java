package io.github.unhinge.inspect;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Plane;
import java.util.List;
import java.util.stream.Stream;

/** The view frustum in world coordinates. Each plane's normal points out of it. */
public final class Frustum {
    private Frustum() {}

    /** The near plane's corners, clockwise from the top left, and then the far plane's. */
    public static List<Vec3> corners(Camtrans camtrans) {
        double width = camtrans.viewport().width();
        double height = camtrans.viewport().height();
        return Stream.of(camtrans.depth().near(), camtrans.depth().far())
                .flatMap(depth -> Stream.of(
                                new Pixel(0, 0), new Pixel(width, 0), new Pixel(width, height), new Pixel(0, height))
                        .map(corner -> camtrans.camera()
                                .ray(corner, camtrans.viewport())
                                .at(depth)))
                .toList();
    }

    /** The four side planes, then the near and far planes. */
    public static List<Plane> planes(Camtrans camtrans) {
        Pixel far = new Pixel(camtrans.viewport().width(), camtrans.viewport().height());
        return Stream.concat(sides(camtrans, new Pixel(0, 0), far).stream(), nearAndFar(camtrans).stream())
                .toList();
    }

    /** The plane that cuts away whatever is nearer than a depth. */
    public static Plane nearerThan(Camera camera, double depth) {
        return new Plane(
                camera.eye().plus(-depth, camera.frame().w()), camera.frame().w());
    }

    /** The near and far planes. */
    public static List<Plane> nearAndFar(Camtrans camtrans) {
        return List.of(
                nearerThan(camtrans.camera(), camtrans.depth().near()),
                nearerThan(camtrans.camera(), camtrans.depth().far()).flipped());
    }

    /** The left, top, right and bottom planes of the frustum through a rectangle of the picture. */
    public static List<Plane> sides(Camtrans camtrans, Pixel topLeft, Pixel bottomRight) {
        Frame frame = camtrans.camera().frame();
        Ray first = camtrans.camera().ray(topLeft, camtrans.viewport());
        Ray last = camtrans.camera().ray(bottomRight, camtrans.viewport());
        return List.of(
                new Plane(first.origin(), frame.v().cross(first.step())),
                new Plane(first.origin(), frame.u().cross(first.step())),
                new Plane(last.origin(), last.step().cross(frame.v())),
                new Plane(last.origin(), last.step().cross(frame.u())));
    }
}

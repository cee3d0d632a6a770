package io.github.unhinge.inspect;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Plane;
import java.util.List;
import java.util.stream.Stream;

/** The volume that the clipper keeps, in the world. */
public final class Frustum {
    private Frustum() {}

    /** The near plane's corners, clockwise from the top left, and then the far plane's. */
    public static List<Vec3> corners(Camtrans seen) {
        double width = seen.viewport().width();
        double height = seen.viewport().height();
        return Stream.of(seen.depth().near(), seen.depth().far())
                .flatMap(depth -> Stream.of(
                                new Pixel(0, 0), new Pixel(width, 0), new Pixel(width, height), new Pixel(0, height))
                        .map(corner ->
                                seen.camera().ray(corner, seen.viewport()).at(depth)))
                .toList();
    }

    /** All six planes. */
    public static List<Plane> planes(Camtrans seen) {
        Pixel far = new Pixel(seen.viewport().width(), seen.viewport().height());
        return Stream.concat(sides(seen, new Pixel(0, 0), far).stream(), ends(seen).stream())
                .toList();
    }

    /** The plane that cuts away whatever is nearer than a depth. */
    public static Plane nearerThan(Camera camera, double depth) {
        return new Plane(
                camera.eye().plus(-depth, camera.frame().w()), camera.frame().w());
    }

    /** The near and far planes. */
    public static List<Plane> ends(Camtrans seen) {
        return List.of(
                nearerThan(seen.camera(), seen.depth().near()),
                nearerThan(seen.camera(), seen.depth().far()).flipped());
    }

    /** The four planes round a rectangle of the picture. */
    public static List<Plane> sides(Camtrans seen, Pixel topLeft, Pixel bottomRight) {
        Frame frame = seen.camera().frame();
        Ray first = seen.camera().ray(topLeft, seen.viewport());
        Ray last = seen.camera().ray(bottomRight, seen.viewport());
        return List.of(
                new Plane(first.origin(), frame.v().cross(first.step())),
                new Plane(first.origin(), frame.u().cross(first.step())),
                new Plane(last.origin(), last.step().cross(frame.v())),
                new Plane(last.origin(), last.step().cross(frame.u())));
    }
}

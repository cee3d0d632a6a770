package io.github.unhinge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;

/** Assertions that two geometric values agree within a tolerance. */
public final class Close {
    private Close() {}

    public static void assertClose(Vec3 actual, double x, double y, double z) {
        assertClose(actual, new Vec3(x, y, z), 1e-9);
    }

    public static void assertClose(Vec3 actual, Vec3 expected, double tolerance) {
        assertThat(actual.minus(expected).maxAbs())
                .as("%s against %s", actual, expected)
                .isLessThanOrEqualTo(tolerance);
    }

    public static void assertClose(Pixel actual, Pixel expected, double tolerance) {
        assertThat(actual.distanceTo(expected))
                .as("%s against %s", actual, expected)
                .isLessThanOrEqualTo(tolerance);
    }

    public static void assertClose(Frame actual, Frame expected, double tolerance) {
        assertClose(actual.u(), expected.u(), tolerance);
        assertClose(actual.v(), expected.v(), tolerance);
        assertClose(actual.w(), expected.w(), tolerance);
    }

    public static void assertClose(Camera actual, Camera expected, double tolerance) {
        assertClose(actual.eye(), expected.eye(), tolerance);
        assertClose(actual.pivot(), expected.pivot(), tolerance);
        assertClose(actual.frame(), expected.frame(), tolerance);
    }

    public static void assertOrthonormal(Frame frame) {
        assertClose(new Vec3(frame.u().length(), frame.v().length(), frame.w().length()), new Vec3(1, 1, 1), 1e-12);
        assertClose(
                new Vec3(
                        frame.u().dot(frame.v()),
                        frame.v().dot(frame.w()),
                        frame.w().dot(frame.u())),
                Vec3.ZERO,
                1e-12);
        assertClose(frame.u().cross(frame.v()), frame.w(), 1e-12);
    }
}

package io.github.unhinge.camera;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.testing.Randoms;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;

class ShearTest {
    private static final Viewport SIZE = new Viewport(800, 600);
    private static final Camera FRONT =
            new Camera(new Vec3(0, 0, 10), Frame.IDENTITY, 10, Lens.DEFAULT.withFov(90), Projection.PERSPECTIVE);

    private static Pixel pixel(Camera camera, Vec3 point) {
        return Camtrans.of(camera, SIZE, Sphere.UNIT).toPixel(point);
    }

    @Test
    void aShiftAndACabinetGiveTheReferencePixels() {
        Camera shifted = FRONT.withLens(FRONT.lens().withShift(new Shift(0.1, 0.25)));
        assertClose(pixel(shifted, Vec3.ZERO), new Pixel(340, 450), 1e-9);
        assertClose(pixel(shifted, new Vec3(2, 1, 5)), new Pixel(460, 390), 1e-9);
        assertClose(pixel(shifted.withProjection(Projection.PARALLEL), Vec3.ZERO), new Pixel(340, 450), 1e-9);
        Camera cabinet = FRONT.withOblique(Oblique.CABINET);
        assertClose(pixel(cabinet, new Vec3(1, 1, 0)), new Pixel(430, 270), 1e-9);
        assertClose(pixel(cabinet, new Vec3(1, 1, -4)), new Pixel(472.426407, 227.573593), 1e-6);
    }

    @Test
    void dimetricShortensDepthToHalfOfTheOtherTwo() {
        Camera camera = FRONT.withFrame(StandardView.DIMETRIC.frame(UpAxis.Y));
        assertClose(camera.frame().euler(), new Vec3(-19.4712, 20.7048, 0), 1e-4);
        double[] lengths = Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                .map(camera::shown)
                .mapToDouble(seen -> Math.hypot(seen.x(), seen.y()))
                .toArray();
        assertThat(lengths[1]).isCloseTo(lengths[0], within(1e-12));
        assertThat(lengths[2]).isCloseTo(lengths[0] / 2, within(1e-12));
    }

    @Property(tries = 200, seed = "191")
    void aPixelsRayProjectsBackToItByEveryWay(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera camera = random.sheared(random.oneOf(Projection.values()));
        Camtrans camtrans = Camtrans.of(camera, SIZE, new Sphere(camera.pivot(), 3));
        Pixel pixel = random.pixel(SIZE);
        Vec3 point = camera.ray(pixel, SIZE).at(random.between(0.5, 9));
        assertClose(camtrans.toPixel(point), pixel, 1e-7);
        assertClose(SIZE.pixel(camtrans.clipFromWorld().times(point).divided()), pixel, 1e-7);
        assertClose(camtrans.toPixel(camera.rayThrough(point).at(2)), pixel, 1e-7);
        assertClose(camtrans.toPixel(camera.centre().plus(0.3, camera.sight())), SIZE.centre(), 1e-7);
        assertClose(
                new Stage(camtrans, 3 - 1e-12).matrix().times(point).divided(),
                new Stage(camtrans, 3).matrix().times(point).divided(),
                1e-8);
    }

    @Property(tries = 100, seed = "192")
    void twoPointKeepsTheEyeAndTheMiddleAndStandsUprightEdgesUp(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        UpAxis up = random.oneOf(UpAxis.values());
        double tilt = random.between(-79, 79);
        Camera camera = random.camera(Projection.PERSPECTIVE)
                .withFrame(Frame.seenFrom(random.angle(), -tilt, up).roll(random.angle()));
        Camera level = camera.inTwoPoint(up);
        assertThat(level.eye()).isEqualTo(camera.eye());
        assertThat(level.lens().shift().x()).isZero();
        assertThat(level.lens().shift().y())
                .isCloseTo(Math.tan(Math.toRadians(tilt)) / (2 * camera.lens().tanHalfFov()), within(1e-9));
        assertClose(pixel(level, camera.pivot()), SIZE.centre(), 1e-6);
        Vec3 foot = level.ray(random.pixel(SIZE), SIZE).at(3);
        assertThat(pixel(level, foot.plus(up.direction())).x())
                .isCloseTo(pixel(level, foot).x(), within(1e-6));
        assertThat(level.inTwoPoint(up)).isEqualTo(level);
    }

    @Test
    void twoPointIsRefusedBeyondEightyDegreesAndPerspectiveIsNeverOblique() {
        assertThat(FRONT.withFrame(Frame.IDENTITY.pitch(80))
                        .inTwoPoint(UpAxis.Y)
                        .frame()
                        .isLevel(UpAxis.Y))
                .isTrue();
        assertThatThrownBy(() -> FRONT.withFrame(Frame.IDENTITY.pitch(-81)).inTwoPoint(UpAxis.Y))
                .hasMessageContaining("80°");
        assertThat(FRONT.withOblique(Oblique.CAVALIER).withProjection(Projection.PERSPECTIVE))
                .isEqualTo(FRONT);
        assertThatThrownBy(() -> FRONT.withLens(FRONT.lens().withOblique(Oblique.CABINET)))
                .isInstanceOf(RefusedException.class);
    }

    @Property(tries = 100, seed = "193")
    void aGrabKeepsItsPointUnderThePointerThroughAShear(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera sheared = random.sheared(random.oneOf(Projection.values()));
        Camera camera =
                sheared.withFrame(Frame.IDENTITY).withLens(sheared.lens().withFov(30));
        Grab grab = Grab.exact(random.pixel(SIZE), random.pixel(SIZE), SIZE);
        assertClose(
                pixel(
                        grab.applyTo(camera, UpAxis.Y),
                        camera.ray(grab.from(), SIZE).at(4)),
                grab.to(),
                1e-6);
    }

    @Property(tries = 100, seed = "194")
    void theOpenGlMatricesAreJomls(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera plain = random.camera();
        Camera camera = plain.withLens(plain.lens().withShift(random.shift()));
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        double height = perspective ? 2 * 0.5 * camera.lens().tanHalfFov() : camera.height();
        double x = camera.lens().shift().x() * height;
        double y = camera.lens().shift().y() * height;
        double half = height * SIZE.aspect() / 2;
        Matrix4d expected = perspective
                ? new Matrix4d().frustum(x - half, x + half, y - height / 2, y + height / 2, 0.5, 40)
                : new Matrix4d().ortho(x - half, x + half, y - height / 2, y + height / 2, 0.5, 40);
        Camtrans camtrans = new Camtrans(camera, SIZE, new DepthRange(0.5, 40));
        assertThat(camtrans.openGlProjection().toJoml().equals(expected, 1e-9))
                .as("%s", camtrans.openGlProjection())
                .isTrue();
        assertThat(camtrans.openGlView()
                        .toJoml()
                        .equals(
                                new Matrix4d()
                                        .lookAt(
                                                camera.eye().toJoml(),
                                                camera.pivot().toJoml(),
                                                camera.frame().v().toJoml()),
                                1e-9))
                .isTrue();
    }

    @Property(tries = 100, seed = "195")
    void anOpenCvCameraProjectsToOurPixelsLessAHalfAndReadsBack(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera camera = random.sheared(Projection.PERSPECTIVE);
        OpenCvCamera stated = OpenCvCamera.of(camera, SIZE).orElseThrow();
        Pixel pixel = random.pixel(SIZE);
        Vec3 point = camera.ray(pixel, SIZE).at(5);
        Vec3 own = new Vec3(
                        stated.r().get(0).dot(point),
                        stated.r().get(1).dot(point),
                        stated.r().get(2).dot(point))
                .plus(stated.t());
        assertClose(
                new Pixel(
                        stated.k().get(0).dot(own) / own.z() + 0.5,
                        stated.k().get(1).dot(own) / own.z() + 0.5),
                pixel,
                1e-7);
        assertClose(stated.toCamera(camera.coi()), camera, 1e-9);
        assertClose(pixel(stated.toCamera(1), point), pixel, 1e-7);
    }

    @Test
    void aRoundedRotationIsTakenAndAWrongOneIsRefusedWithItsCause() {
        BiFunction<Double, List<Vec3>, Camera> read =
                (fx, r) -> new OpenCvCamera(fx, 500, 399.5, 299.5, r, Vec3.Z, SIZE).toCamera(1);
        List<Vec3> rounded = List.of(new Vec3(0.71, 0, -0.71), Vec3.Y, new Vec3(0.71, 0, 0.71));
        assertClose(read.apply(504.0, rounded).frame().u(), new Vec3(1, 0, -1).normalized(), 1e-12);
        assertThatThrownBy(() -> read.apply(506.0, rounded)).hasMessageContaining("square");
        assertThatThrownBy(() -> read.apply(500.0, List.of(Vec3.X, Vec3.Y, Vec3.Z.negated())))
                .hasMessageContaining("reflection");
        assertThatThrownBy(() -> read.apply(500.0, List.of(Vec3.X, Vec3.X, Vec3.Z)))
                .hasMessageContaining("far from any");
        assertThatThrownBy(() -> read.apply(500.0, List.of(Vec3.X.times(2), Vec3.Y, Vec3.Z)))
                .hasMessageContaining("far from any");
    }
}

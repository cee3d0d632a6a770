package io.github.unhinge.camera;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.testing.Randoms;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamtransTest {
    private static final Camera AT_ORIGIN =
            new Camera(Vec3.ZERO, Frame.IDENTITY, 5, new Lens(90, 1.0, 10.0), Projection.PERSPECTIVE);
    private static final Camtrans SQUARE = Camtrans.of(AT_ORIGIN, new Viewport(100, 100), Sphere.UNIT);

    @ParameterizedTest
    @CsvSource({"1,1,-1, 1,1,0", "10,10,-10, 1,1,-1", "1,1,-2, 0.5,0.5,-0.555555556"})
    void theReferencePointsOfACameraAtTheOrigin(double x, double y, double z, double dx, double dy, double dz) {
        Vec4 clip = SQUARE.toClip(new Vec3(x, y, z));
        assertClose(clip.divided(), dx, dy, dz);
        assertThat(Clipper.contains(clip)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1,1,1, 0.086674262,0.021791274,-0.916120842", "1,-1,0.5, 0.118842030,-0.478060119,-0.936467064"})
    void theReferencePointsOfAPlacedCamera(double x, double y, double z, double dx, double dy, double dz) {
        Camera camera = Camera.lookingAt(new Vec3(3, 4, 5), Vec3.ZERO, UpAxis.Y).withLens(new Lens(45, 0.5, 50.0));
        assertClose(
                Camtrans.of(camera, Randoms.PANE, Sphere.UNIT)
                        .toClip(new Vec3(x, y, z))
                        .divided(),
                dx,
                dy,
                dz);
    }

    @Test
    void thePerspectiveMatricesTranslateByTheEyeScaleByFarAndUnhinge() {
        Camtrans moved = Camtrans.of(AT_ORIGIN.shifted(new Vec3(1, 2, 3)), new Viewport(200, 100), Sphere.UNIT);
        assertThat(moved.m4().rows())
                .isDeepEqualTo(new double[][] {{1, 0, 0, -1}, {0, 1, 0, -2}, {0, 0, 1, -3}, {0, 0, 0, 1}});
        assertThat(moved.m2().rows())
                .isDeepEqualTo(new double[][] {{0.05, 0, 0, 0}, {0, 0.1, 0, 0}, {0, 0, 0.1, 0}, {0, 0, 0, 1}});
        assertThat(moved.m1().rows()).isDeepEqualTo(new double[][] {
            {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1 / 0.9, 0.1 / 0.9}, {0, 0, -1, 0}
        });
    }

    @Test
    void theParallelMatricesTranslateByTheNearPlaneAndDoNotUnhinge() {
        Camera camera = AT_ORIGIN.withProjection(Projection.PARALLEL).withLens(new Lens(90, -2.0, 6.0));
        Camtrans parallel = Camtrans.of(camera, new Viewport(200, 100), Sphere.UNIT);
        assertClose(parallel.m4().times(new Vec3(0, 0, 2)).divided(), 0, 0, 0);
        assertThat(parallel.m2().rows())
                .isDeepEqualTo(new double[][] {{0.1, 0, 0, 0}, {0, 0.2, 0, 0}, {0, 0, 0.125, 0}, {0, 0, 0, 1}});
        assertThat(parallel.m1()).isEqualTo(Matrix.IDENTITY);
        assertClose(parallel.toClip(new Vec3(10, -5, -6)).divided(), 1, -1, -1);
    }

    @Test
    void pixelsCountFromTheTopLeftCorner() {
        assertClose(SQUARE.toPixel(new Vec3(-2, 1, -2)), new Pixel(0, 25), 1e-12);
    }

    @Property(seed = "1")
    void xAndYAgreeWithJomlAndTheStagesWithTheirProduct(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera camera = random.camera();
        Vec3 point = camera.pivot().plus(random.point(0.5));
        Camtrans camtrans = Camtrans.of(camera, Randoms.PANE, new Sphere(camera.pivot(), 1));
        double height = 2 * camera.coi() * Math.tan(Math.toRadians(camera.lens().fov() / 2));
        Matrix4d oracle = camera.projection() == Projection.PERSPECTIVE
                ? new Matrix4d().perspective(Math.toRadians(camera.lens().fov()), 16.0 / 9, 0.1, 100)
                : new Matrix4d().orthoSymmetric(height * 16 / 9, height, 0.1, 100);
        Vector3d expected = oracle.lookAt(
                        joml(camera.eye()),
                        joml(camera.pivot()),
                        joml(camera.frame().v()))
                .transformProject(joml(point));
        Vec3 divided = camtrans.toClip(point).divided();
        assertClose(divided, expected.x, expected.y, divided.z());
        assertClose(camtrans.clipFromWorld().times(point).divided(), divided, 1e-9);
    }

    @Property(seed = "2")
    void aPixelsRayProjectsBackOntoThePixel(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camtrans camtrans = Camtrans.of(random.camera(), Randoms.PANE, Sphere.UNIT);
        Pixel pixel = random.pixel(Randoms.PANE);
        Vec3 point = camtrans.camera().ray(pixel, Randoms.PANE).at(3);
        Vec4 clip = camtrans.toClip(point);
        assertClose(camtrans.toPixel(point), pixel, 1e-8);
        assertThat(camtrans.depthOf(clip.z(), clip.w())).isCloseTo(3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"PERSPECTIVE,-20, 17.98,22.02", "PERSPECTIVE,-1, 0.0005,10", "PARALLEL,-1, -1.02,10"})
    void automaticPlanesFollowTheModel(Projection projection, double z, double near, double far) {
        DepthRange range = AT_ORIGIN
                .withLens(Lens.DEFAULT)
                .withProjection(projection)
                .depthRange(new Sphere(new Vec3(0, 0, z), 2));
        assertThat(new double[] {range.near(), range.far()}).containsExactly(new double[] {near, far}, within(1e-12));
    }

    @Test
    void aNearThatPerspectiveCannotUseReturnsToAutomatic() {
        Camera parallel = AT_ORIGIN.withProjection(Projection.PARALLEL).withLens(new Lens(45, -3.0, 30.0));
        assertThat(parallel.withProjection(Projection.PERSPECTIVE).lens()).isEqualTo(new Lens(45, null, 30.0));
    }

    @Test
    void anAutomaticPlaneGivesWayToASetOne() {
        Sphere distant = new Sphere(new Vec3(0, 0, -20), 1);
        assertThat(AT_ORIGIN
                        .withLens(new Lens(45, null, 3.0))
                        .depthRange(distant)
                        .near())
                .isStrictlyBetween(0.0, 3.0);
        assertThat(AT_ORIGIN
                        .withLens(new Lens(45, 50.0, null))
                        .depthRange(distant)
                        .far())
                .isGreaterThan(50);
    }

    @Test
    void aFocalLengthOfHalfTheFilmIsNinetyDegrees() {
        assertThat(Lens.fovOf(12, 24)).isEqualTo(90);
        assertThat(AT_ORIGIN.lens().focalLength()).isEqualTo(12);
    }

    private static Vector3d joml(Vec3 v) {
        return new Vector3d(v.x(), v.y(), v.z());
    }
}

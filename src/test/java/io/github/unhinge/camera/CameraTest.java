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

class CameraTest {
    private static final Camera MAYA =
            new Camera(new Vec3(5, 5, 5), Frame.IDENTITY, 1, Lens.DEFAULT, Projection.PERSPECTIVE);

    @ParameterizedTest
    @CsvSource({
        "0,90, 5,6,4, -90,0",
        "90,0, 6,5,4, 0,90",
        "40,60, 5.321393805,5.866025404,4.383022222, -60,40",
        "0,120, 5,5.866025404,3.5, -120,0"
    })
    void theReferenceTumbles(double azimuth, double elevation, double x, double y, double z, double ex, double ey) {
        Camera tumbled = MAYA.tumbled(azimuth, elevation, MAYA.pivot(), UpAxis.Y);
        assertClose(tumbled.eye(), x, y, z);
        assertClose(tumbled.frame().euler(), ex, ey, 0);
        assertThat(tumbled.coi()).isEqualTo(1);
    }

    @Property(seed = "8")
    void aTumbleIsBTimesTheViewMatrixTimesA(@ForAll long seed, @ForAll UpAxis up) {
        Randoms random = new Randoms(seed);
        Camera camera = random.camera();
        double azimuth = random.angle();
        double elevation = random.angle();
        Vec3 p = random.point(4);
        Vec3 axis = up.direction();
        Vector3d inView = view(camera).transformPosition(new Vector3d(p.x(), p.y(), p.z()));
        Matrix4d a = new Matrix4d()
                .translate(p.x(), p.y(), p.z())
                .rotate(Math.toRadians(-azimuth), axis.x(), axis.y(), axis.z())
                .translate(-p.x(), -p.y(), -p.z());
        Matrix4d b = new Matrix4d()
                .translate(inView)
                .rotateX(Math.toRadians(elevation))
                .translate(inView.negate());
        double[] expected = b.mul(view(camera)).mul(a).get(new double[16]);
        assertThat(view(camera.tumbled(azimuth, elevation, p, up)).get(new double[16]))
                .containsExactly(expected, within(1e-6));
    }

    @Test
    void theReferenceRotationAboutAnAxis() {
        AxisRotation rotation = new AxisRotation(new Vec3(1, 1, 1), 120, new Vec3(1, 2, 3));
        assertClose(rotation.turnPoint(new Vec3(2, 2, 3)), 1, 3, 3);
        assertClose(rotation.matrix().times(new Vec3(2, 2, 3)).divided(), 1, 3, 3);
    }

    @Property(seed = "9")
    void aRotationAgreesWithRodriguesAlsoOnTheCoordinateAxes(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Vec3 axis = random.oneOf(new Vec3[] {Vec3.X, Vec3.Y, Vec3.Z, random.point(3)})
                .times(random.coin() ? 2 : -1e-200);
        Vec3 k = axis.normalized();
        Vec3 through = random.point(3);
        Vec3 p = random.point(3);
        double degrees = random.between(-800, 800);
        double cos = Math.cos(Math.toRadians(degrees));
        Vec3 expected =
                p.times(cos).plus(Math.sin(Math.toRadians(degrees)), k.cross(p)).plus(k.dot(p) * (1 - cos), k);
        assertClose(new AxisRotation(axis, degrees, through).turnPoint(through.plus(p)), through.plus(expected), 1e-12);
    }

    @Test
    void eyeMovesGoAlongTheFrameAndCarryThePivot() {
        Camera moved = MAYA.withFrame(Frame.IDENTITY.yaw(90)).moved(-1, 2, 3);
        assertClose(moved.eye(), 8, 7, 4);
        assertClose(moved.pivot(), 9, 7, 4);
    }

    @Property(seed = "10")
    void aZoomKeepsItsPointsPixelAndItsOppositeCancelsIt(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera camera = random.camera();
        Pixel pixel = random.pixel(Randoms.PANE);
        Vec3 at = camera.ray(pixel, Randoms.PANE).at(random.between(1, 20));
        double factor = random.between(0.1, 10);
        Camera zoomed = camera.zoomed(factor, at);
        assertClose(Camtrans.of(zoomed, Randoms.PANE, Sphere.UNIT).toPixel(at), pixel, 1e-7);
        assertThat(zoomed.coi()).isEqualTo(camera.coi() / factor);
        assertClose(zoomed.zoomed(1 / factor, at), camera, 1e-11);
    }

    @Test
    void aNewPivotSlidesTheEyeSideways() {
        Camera moved = MAYA.withPivot(new Vec3(1, 2, -3));
        assertThat(moved).isEqualTo(MAYA.placed(new Vec3(1, 2, 5), Frame.IDENTITY, 8));
    }

    @Test
    void aDollyZoomKeepsThePivotsPlane() {
        Camera wide = MAYA.dollyZoomed(90);
        assertThat(wide.coi()).isCloseTo(Math.sqrt(2) - 1, within(1e-15));
        assertClose(wide.pivot(), 5, 5, 4);
    }

    private static Matrix4d view(Camera camera) {
        Vec3 e = camera.eye();
        Vec3 p = camera.pivot();
        Vec3 v = camera.frame().v();
        return new Matrix4d().lookAt(e.x(), e.y(), e.z(), p.x(), p.y(), p.z(), v.x(), v.y(), v.z());
    }
}

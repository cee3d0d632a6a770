package io.github.unhinge.camera;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.testing.Randoms;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrabTest {
    private static final Viewport PANE = Randoms.PANE;
    private static final Pixel FROM = new Pixel(300, 200);
    private static final Pixel TO = new Pixel(600, 350);

    private static Camera tilted(double tilt) {
        return new Camera(Vec3.ZERO, Frame.IDENTITY.pitch(tilt), 1, Lens.DEFAULT, Projection.PERSPECTIVE);
    }

    private static double slip(Camera before, Grab grab, UpAxis up) {
        Vec3 grabbed = before.ray(grab.from(), PANE).at(before.coi());
        return Camtrans.of(grab.applyTo(before, up), PANE, Sphere.UNIT)
                .toPixel(grabbed)
                .distanceTo(grab.to());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 25.848103104, 13.005018001, 1.45",
        "-30, 27.970104536, -16.374585981, 25.97",
        "-60, 41.623882672, -45.353253122, 119.15"
    })
    void theReferenceDrags(double before, double heading, double tilt, double smallAngleSlip) {
        Grab exact = Grab.exact(FROM, TO, PANE);
        assertClose(exact.applyTo(tilted(before), UpAxis.Y).frame().euler(), tilt, heading, 0);
        assertThat(slip(tilted(before), exact, UpAxis.Y)).isLessThan(1e-9);

        Grab small = new Grab(FROM, TO, PANE, Grab.Solver.SMALL_ANGLE, 100);
        assertThat(slip(tilted(before), small, UpAxis.Y)).isCloseTo(smallAngleSlip, within(0.005));
        assertThat(small.applyTo(tilted(before), UpAxis.Y).frame().isLevel(UpAxis.Y))
                .isTrue();
    }

    @Property(seed = "11")
    void theGrabbedPointStaysUnderThePointerAndTheBankIsKept(@ForAll long seed, @ForAll UpAxis up) {
        Randoms random = new Randoms(seed);
        double bank = random.angle();
        Frame frame =
                Frame.seenFrom(random.angle(), random.between(-10, 10), up).roll(bank);
        Camera camera = new Camera(
                random.point(9), frame, 2, Lens.DEFAULT.withFov(random.between(5, 40)), Projection.PERSPECTIVE);
        Grab grab = Grab.exact(random.pixel(PANE), random.pixel(PANE), PANE);
        Camera after = grab.applyTo(camera, up);
        assertThat(slip(camera, grab, up)).isLessThan(1e-7);
        assertThat(after.eye()).isEqualTo(camera.eye());
        assertThat(after.frame().roll(-bank).u().dot(up.direction())).isCloseTo(0, within(1e-12));
    }

    @Property(seed = "12")
    void theShortestArcFollowsThePointerFromAnyFrame(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Grab grab = new Grab(random.pixel(PANE), random.pixel(PANE), PANE, Grab.Solver.SHORTEST_ARC, 1);
        assertThat(slip(random.camera(), grab, UpAxis.Y)).isLessThan(1e-7);
    }

    @Test
    void theShortestArcRolls() {
        Grab grab = new Grab(FROM, TO, PANE, Grab.Solver.SHORTEST_ARC, 1);
        assertThat(Math.abs(grab.applyTo(tilted(-30), UpAxis.Y).frame().u().y()))
                .isGreaterThan(0.1);
    }

    @Test
    void inParallelAGrabIsAPan() {
        Camera parallel = tilted(-30).withProjection(Projection.PARALLEL);
        Grab grab = Grab.exact(FROM, TO, PANE);
        assertThat(grab.applyTo(parallel, UpAxis.Y).frame()).isEqualTo(parallel.frame());
        assertThat(slip(parallel, grab, UpAxis.Y)).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "80, 500,200, 1,-1",
        "80, 420,60, 0,1",
        "-85, 520,400, -1,-1",
        "-90, 600,200, 0,1",
        "90, 300,400, 1,0",
        "70, 480,270, 0,-1"
    })
    void nearThePolesTheCameraMovesContinuouslyAndStaysUpright(double tilt, double x, double y, double dx, double dy) {
        Frame last = tilted(tilt).frame();
        for (double moved = 0.01; moved < 500; moved += 0.01) {
            Grab grab = Grab.exact(new Pixel(x, y), new Pixel(x + moved * dx, y + moved * dy), PANE);
            Frame frame = grab.applyTo(tilted(tilt), UpAxis.Y).frame();
            assertClose(frame, last, 0.03);
            assertThat(frame.isLevel(UpAxis.Y)).isTrue();
            last = frame;
        }
    }
}

package io.github.unhinge.camera;

import static io.github.unhinge.testing.Close.assertClose;
import static io.github.unhinge.testing.Close.assertOrthonormal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.testing.Randoms;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
    private static final double COS = Math.sqrt(3) / 2;

    @Test
    void upIsSquaredToTheLineOfSight() {
        Frame frame = Frame.looking(new Vec3(0, 0, -7), new Vec3(0, 3, 9));
        assertThat(frame).isEqualTo(Frame.IDENTITY);
    }

    @Test
    void aLookOfZeroOrAParallelUpIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Frame.looking(Vec3.ZERO, Vec3.Y));
        assertThatIllegalArgumentException().isThrownBy(() -> Frame.looking(new Vec3(1, 2, 3), new Vec3(-2, -4, -6)));
        assertThatIllegalArgumentException().isThrownBy(() -> new Frame(Vec3.Y, Vec3.X, Vec3.Z));
    }

    @Test
    void lookingAlongTheUpAxisGivesTheTopOrBottomView() {
        assertThat(Frame.looking(new Vec3(0, -2, 0), UpAxis.Y)).isEqualTo(new Frame(Vec3.X, Vec3.Z.negated(), Vec3.Y));
        assertThat(Frame.looking(new Vec3(0, 2, 0), UpAxis.Y)).isEqualTo(new Frame(Vec3.X, Vec3.Z, Vec3.Y.negated()));
        assertThat(Frame.looking(new Vec3(0, 0, -2), UpAxis.Z)).isEqualTo(Frame.IDENTITY);
    }

    @Test
    void positiveTurnsRollAnticlockwiseLookUpAndLookRight() {
        assertClose(Frame.IDENTITY.roll(30), new Frame(new Vec3(COS, 0.5, 0), new Vec3(-0.5, COS, 0), Vec3.Z), 1e-15);
        assertClose(Frame.IDENTITY.pitch(30), new Frame(Vec3.X, new Vec3(0, COS, 0.5), new Vec3(0, -0.5, COS)), 1e-15);
        assertClose(Frame.IDENTITY.yaw(30), new Frame(new Vec3(COS, 0, 0.5), Vec3.Y, new Vec3(-0.5, 0, COS)), 1e-15);
    }

    @Test
    void theIsometricViewShortensAllAxesAlike() {
        double third = Math.sqrt(1.0 / 3);
        assertClose(StandardView.ISO.frame(UpAxis.Y).w(), third, third, third);
        assertClose(StandardView.ISO.frame(UpAxis.Z).w(), third, -third, third);
    }

    @Test
    void theFrameIsOrthonormalAfterAMillionTurns() {
        Randoms random = new Randoms(4);
        Frame frame = Frame.IDENTITY;
        for (int i = 0; i < 250_000; i++) {
            frame = frame.roll(random.angle())
                    .pitch(random.angle())
                    .yaw(random.angle())
                    .turned(new AxisRotation(random.point(1), random.angle(), Vec3.ZERO));
        }
        assertOrthonormal(frame);
    }

    @Property(seed = "5")
    void aFrameIsOrthonormalEvenWhenUpIsNearlyAlongTheLook(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Vec3 look = random.point(1).normalized();
        assertOrthonormal(Frame.looking(look, look.plus(Math.pow(10, -random.below(9)), random.point(1))));
    }

    @Property(seed = "6")
    void eulerAnglesAreThoseOfRzRyRxAndReadBack(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Vec3 angles = new Vec3(random.angle(), random.between(-89, 89), random.angle());
        Matrix4d oracle = new Matrix4d()
                .rotateZ(Math.toRadians(angles.z()))
                .rotateY(Math.toRadians(angles.y()))
                .rotateX(Math.toRadians(angles.x()));
        Frame frame = Frame.ofEuler(angles);
        assertClose(frame.u(), new Vec3(oracle.m00(), oracle.m01(), oracle.m02()), 1e-7);
        assertClose(frame.w(), new Vec3(oracle.m20(), oracle.m21(), oracle.m22()), 1e-7);
        assertClose(frame.euler(), angles, 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"90, 10", "-90, 50"})
    void atGimbalLockZIsReportedAsZero(double y, double x) {
        assertClose(Frame.ofEuler(new Vec3(30, y, 20)).euler(), x, y, 0);
    }

    @Property(seed = "7")
    void levelKeepsTheLookAndRemovesTheRoll(@ForAll long seed, @ForAll UpAxis up) {
        Frame frame = new Randoms(seed).camera().frame();
        Frame level = frame.level(up);
        assertClose(level.w(), frame.w(), 1e-12);
        assertThat(level.u().dot(up.direction())).isCloseTo(0, within(1e-12));
        assertThat(level.v().dot(up.direction())).isPositive();
    }
}

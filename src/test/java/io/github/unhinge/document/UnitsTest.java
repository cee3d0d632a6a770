package io.github.unhinge.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import org.junit.jupiter.api.Test;

class UnitsTest {
    private static final Units MM = new Units(Unit.MM, null);
    private static final Units INCHES = new Units(Unit.MM, Unit.IN);

    @Test
    void aSizeHasFiveDigitsUnlessAPrecisionIsChosen() {
        Vec3 sides = new Vec3(247.65, 25.4, 1e-14);
        assertThat(MM.size(sides)).isEqualTo("247.65 × 25.4 × 0 mm");
        assertThat(INCHES.withDecimals(3).size(sides)).isEqualTo("9.750 × 1.000 × 0.000 in");
    }

    @Test
    void areasAndVolumesConvertByTheSquareAndTheCube() {
        assertThat(INCHES.area(2 * 25.4 * 25.4)).isEqualTo("2 in²");
        assertThat(INCHES.withDecimals(1).volume(3 * 25.4 * 25.4 * 25.4)).isEqualTo("3.0 in³");
    }

    @Test
    void aDepthBelowThePrecisionDoesNotReadAsNone() {
        assertThat(MM.withDecimals(1).length(0.0123)).isEqualTo("0.012 mm");
        assertThat(MM.withDecimals(1).length(0)).isEqualTo("0.0 mm");
    }

    @Test
    void aPointHasDigitsEnoughToFindSomethingSmallFarFromTheOrigin() {
        Vec3 point = new Vec3(6.71234, 5_000_000.12345, 1e-13);
        assertThat(MM.point(point, 0.29)).isEqualTo("6.712, 5000000.123, 0");
        assertThat(MM.withDecimals(0).point(point, 0.29)).isEqualTo("6.712, 5000000.123, 0");
        assertThat(MM.withDecimals(2).point(point, 500)).isEqualTo("6.71, 5000000.12, 0.00");
    }

    @Test
    void aPointWithNoSizeIsWrittenToABillionthOfItsDistance() {
        assertThat(MM.point(new Vec3(20.0 / 3, 0.1 + 0.2, 0), 0)).isEqualTo("6.666666667, 0.3, 0");
    }
}

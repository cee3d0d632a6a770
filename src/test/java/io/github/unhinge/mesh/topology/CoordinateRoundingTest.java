package io.github.unhinge.mesh.topology;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CoordinateRoundingTest {
    private static double roundingOf(Model model) {
        return CoordinateRounding.of(Models.mesh(model));
    }

    private static Model written(String format, double scale) {
        return Parts.asStl(Models.cylinder(50), point -> point.times(scale), format);
    }

    @Test
    void aFewDecimalsAreRoundingOnRoundFaces() {
        assertThat(roundingOf(written("%.2f", 100))).isBetween(0.005 * Math.sqrt(3), 0.02);
        assertThat(roundingOf(written("%.6f", 10))).isBetween(5e-7 * Math.sqrt(3), 5e-6);
    }

    @Test
    void aFewDigitsAreRoundingInProportion() {
        assertThat(roundingOf(written("%.5e", 2000))).isBetween(0.005 * Math.sqrt(3), 0.02);
    }

    @Test
    void aLargeSheetOfRoundSizesResolvesMicrons() {
        assertThat(roundingOf(Models.box(Vec3.ZERO, new Vec3(3000.5, 1200.1, 1.2))))
                .isLessThan(1e-3);
    }

    @Test
    void doublesFarFromTheOriginKeepTheirDigitsAndFloatsDoNot() {
        UnaryOperator<Vec3> far = point -> point.times(10).plus(new Vec3(1e5, 0, 0));
        assertThat(roundingOf(Parts.asStl(Models.cylinder(50), far, "%.17e"))).isLessThan(1e-6);
        UnaryOperator<Vec3> floats = point -> new Vec3((float) point.x(), (float) point.y(), (float) point.z());
        assertThat(roundingOf(Parts.asStl(Models.cylinder(50), point -> floats.apply(far.apply(point)), "%.17e")))
                .isBetween(Math.ulp(1e5f) / 2.0, 0.05);
    }
}

package io.github.unhinge.inspect.measure;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.Randoms;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest {
    @Property(seed = "33")
    void threePointsOfACircleGiveItsCentreAndDiameter(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Frame frame = Frame.ofEuler(random.point(180));
        Vec3 centre = random.point(1000);
        double radius = random.between(0.1, 50);
        List<Vec3> points = Stream.of(0.0, random.between(0.3, 2), random.between(2.5, 6))
                .map(angle -> centre.plus(radius, frame.toWorld(new Vec3(Math.cos(angle), Math.sin(angle), 0))))
                .toList();
        MeasurementResult circle = MeasurementResult.ofPoints(new Measurement(Measurement.Kind.CIRCLE, points));
        assertThat(circle.value()).isCloseTo(2 * radius, within(1e-9));
        assertClose(((Dimension.Radial) circle.dimension()).centre(), centre, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 30, 90, 179.999})
    void anAngleIsAtItsMiddlePointAndKeepsItsDigitsWhenNearlyFlat(double degrees) {
        Vec3 arm = new Vec3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
        assertThat(MeasurementResult.ofPoints(
                                new Measurement(Measurement.Kind.ANGLE, List.of(Vec3.X.times(7), Vec3.ZERO, arm)))
                        .value())
                .isCloseTo(degrees, within(1e-12));
    }

    @Test
    void pointsThatMeasureNothingAreRefused() {
        assertThatThrownBy(() -> new Measurement(Measurement.Kind.CIRCLE, List.of(Vec3.ZERO, Vec3.X, Vec3.X.times(3))))
                .hasMessageContaining("on a line");
        assertThatThrownBy(() -> new Measurement(Measurement.Kind.DISTANCE, List.of(Vec3.X, Vec3.X)))
                .hasMessageContaining("different");
    }
}

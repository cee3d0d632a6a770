package io.github.unhinge.samples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.workspace.source.Sample;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SamplesTest {
    @ParameterizedTest
    @EnumSource
    void eachFileIsWhatItsCodeMakesAndOpensCleanly(Sample sample) throws ModelException {
        assertThat(Path.of("samples", sample.file())).hasBinaryContent(SampleFiles.bytes(sample));
        assertThat(sample.read().warnings()).isEmpty();
    }

    @Test
    void theSoundPartsAreClosedAndWoundOutward() {
        for (Shape shape : List.of(
                Designs.bracket().get("Bracket"),
                Designs.bracket().get("Bush"),
                Designs.gears().get("Wheel"),
                Designs.gears().get("Pinion"),
                Designs.knot().get("Knot"))) {
            List<List<Vec3>> sides = shape.faces().stream()
                    .flatMap(face -> Shape.sides(face).stream())
                    .toList();
            Set<List<Vec3>> distinct = new HashSet<>(sides);
            assertThat(distinct.size()).isEqualTo(sides.size());
            assertThat(sides.stream().filter(side -> !distinct.contains(Shape.reversed(side))))
                    .isEmpty();
            double volume = shape.faces().stream()
                    .flatMapToDouble(face -> Shape.sides(face).stream()
                            .mapToDouble(side -> face.get(0).dot(side.get(0).cross(side.get(1)))))
                    .sum();
            assertThat(volume).isPositive();
        }
    }
}

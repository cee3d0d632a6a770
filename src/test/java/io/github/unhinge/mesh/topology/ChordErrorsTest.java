package io.github.unhinge.mesh.topology;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Model;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChordErrorsTest {
    /** The estimates of the triangles whose normals pass a test. */
    private static double[] estimates(Model model, Predicate<Vec3> normal) {
        Body body = new Body(Models.mesh(model));
        ChordErrors errors = new ChordErrors(body.mesh(), body.adjacency(), body.rounding());
        return IntStream.range(0, body.mesh().triangleCount())
                .filter(triangle ->
                        normal.test(body.mesh().triangles().triangle(triangle).unitNormal()))
                .mapToDouble(errors::of)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 24, 200})
    void aCylindersWallHasAFewTimesItsSagittaAndItsLidsHaveNone(int sides) {
        double sagitta = 1 - Math.cos(Math.PI / sides);
        assertThat(Arrays.stream(estimates(Models.cylinder(sides), normal -> Math.abs(normal.y()) < 0.5)))
                .hasSize(2 * sides)
                .allSatisfy(error -> assertThat(error).isBetween(sagitta, 3 * sagitta));
        assertThat(estimates(Models.cylinder(sides), normal -> Math.abs(normal.y()) > 0.5))
                .containsOnly(0);
    }

    @Test
    void aHexagonIsAPrismAndNotACoarseCylinder() {
        assertThat(estimates(Models.cylinder(6), any -> true)).containsOnly(0);
    }

    @Test
    void aFlatFaceHasNoneThoughItRunsIntoAFillet() {
        DoubleStream fillet = IntStream.rangeClosed(0, 4)
                .boxed()
                .flatMapToDouble(i ->
                        DoubleStream.of(18 + 2 * Math.cos(i * Math.PI / 8), 8 + 2 * Math.sin(i * Math.PI / 8)));
        double[] profile = Stream.of(DoubleStream.of(0, 0, 20, 0), fillet, DoubleStream.of(0, 10))
                .flatMapToDouble(each -> each)
                .toArray();
        assertThat(estimates(Parts.turned(24, profile), normal -> normal.z() > 0.9999))
                .containsOnly(0);
    }

    @Test
    void anOpenDiscHasTheErrorOfItsRim() {
        double sagitta = 5 * (1 - Math.cos(Math.PI / 20));
        IntFunction<Vec3> rim =
                i -> new Vec3(5 * Math.cos(i % 20 * Math.PI / 10), 5 * Math.sin(i % 20 * Math.PI / 10), 0);
        List<List<Vec3>> fan = IntStream.range(0, 20)
                .mapToObj(i -> List.of(Vec3.ZERO, rim.apply(i), rim.apply(i + 1)))
                .toList();
        assertThat(Arrays.stream(estimates(Models.read("disc.stl", Models.stlText("disc", fan)), any -> true)))
                .hasSize(20)
                .allSatisfy(error -> assertThat(error).isBetween(sagitta, 3 * sagitta));
    }
}

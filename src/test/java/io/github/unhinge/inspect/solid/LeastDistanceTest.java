package io.github.unhinge.inspect.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.mesh.search.Bvh;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeastDistanceTest {
    private static final double RADIUS = 10;

    private static Triangle speck(double x, double z) {
        return new Triangle(new Vec3(x, 0, z), new Vec3(x + 1e-3, 0, z), new Vec3(x, 1e-3, z));
    }

    private static Vec3 nearestOnBalls(Vec3 point) {
        return Stream.of(new Vec3(0, 0, RADIUS + 1), new Vec3(100, 0, RADIUS + 0.9))
                .map(centre -> centre.plus(RADIUS, point.minus(centre).unitOrZero()))
                .min(Comparator.comparingDouble(point::distanceTo))
                .orElseThrow();
    }

    /** Two balls hang 1 and 0.9 above a floor. The higher has many facets at its lowest point, and the lower has none. */
    @Test
    void manyFacetsAtOneLocalMinimumDoNotHideALesserOne() {
        List<Triangle> facets = Stream.concat(
                        IntStream.range(0, 20).mapToObj(i -> speck(i * 1e-3, 1)), Stream.of(speck(103, 1.36)))
                .toList();
        Triangle floor = new Triangle(new Vec3(-200, -100, 0), new Vec3(400, -100, 0), new Vec3(100, 200, 0));

        Triangle.Gap gap = LeastDistance.between(
                new LeastDistance.DistanceTarget(
                        Bvh.of(List.of(floor)), Transform.IDENTITY, 0, point -> new Vec3(point.x(), point.y(), 0)),
                new LeastDistance.DistanceTarget(
                        Bvh.of(facets), Transform.IDENTITY, 0.5, LeastDistanceTest::nearestOnBalls));

        assertThat(gap.length()).isCloseTo(0.9, within(1e-6));
    }
}

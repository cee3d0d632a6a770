package io.github.unhinge.inspect.feature;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.testing.Knot;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Randoms;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeaturesTest {
    private static final Model FLANGE = Parts.flange();

    private static List<String> groups(Model model, Units units) {
        return HoleGroup.of(new Features(), Models.assembly(model).material()).stream()
                .map(group -> HoleText.of(group, units))
                .toList();
    }

    @Test
    void aStepFileGivesItsOwnSurfaces() {
        assertThat(groups(FLANGE, Units.NONE)).containsExactly("4 × Ø6.6 through ⌴ Ø11 ↧ 4", "Ø22 through");
        assertThat(Parts.features(FLANGE, FeatureGeometry.Kind.CYLINDER))
                .hasSize(14)
                .allMatch(feature -> feature.error() == 0);
        assertThat(Parts.features(FLANGE, FeatureGeometry.Kind.PLANE).stream()
                        .mapToDouble(Feature::size)
                        .max()
                        .orElseThrow())
                .isCloseTo(90 * 60 - (4 - Math.PI) * 100 - Math.PI * (4 * 3.3 * 3.3 + 11 * 11), within(1e-6));
    }

    @Property(seed = "18", tries = 12)
    void aMeshGivesTheSameAtAnyPlaceTurnSizeAndRounding(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Frame turn = Frame.ofEuler(random.point(180));
        String format = random.oneOf(new String[] {"%.7e", "%.5e", "%.4f"});
        double scale = format.endsWith("f") ? 1 : Math.pow(10, random.between(-3, 3));
        Vec3 shift = random.point(60);
        Model mesh =
                Parts.asStl(FLANGE, point -> turn.toWorld(point).plus(shift).times(scale), format);

        List<Hole> holes = Parts.holes(mesh);
        assertThat(holes).hasSize(9);
        for (Hole exact : Parts.holes(FLANGE)) {
            Vec3 centre = turn.toWorld(exact.centre()).plus(shift).times(scale);
            assertThat(holes).anySatisfy(hole -> {
                assertClose(hole.centre(), centre, 2e-3 * scale);
                assertThat(hole.diameter() / scale).isCloseTo(exact.diameter(), withinPercentage(0.02));
                assertThat(hole.depth() / scale).isCloseTo(exact.depth(), withinPercentage(0.05));
                assertThat(hole.through()).isEqualTo(exact.through());
                assertThat(hole.error()).isPositive();
            });
        }
        assertThat(Parts.features(mesh, FeatureGeometry.Kind.PLANE))
                .hasSameSizeAs(Parts.features(FLANGE, FeatureGeometry.Kind.PLANE));
        assertThat(Parts.features(mesh, FeatureGeometry.Kind.CYLINDER))
                .hasSize(14)
                .filteredOn(face -> !face.hasDiameter())
                .hasSize(4)
                .allSatisfy(corner -> {
                    assertThat(corner.geometry().radius() / scale).isCloseTo(10, withinPercentage(0.1));
                    assertThat(corner.sweep()).isCloseTo(90, within(0.1));
                });
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "6, 0", "8, 0", "10, 1", "12, 1", "64, 1", "2000, 1"})
    void aRingNeedsTenSidesToHaveAHole(int sides, int holes) {
        assertThat(Parts.holes(Parts.turned(sides, 2, 0, 5, 0, 5, 3, 2, 3)))
                .hasSize(holes)
                .allSatisfy(hole -> {
                    assertThat(hole.diameter()).isCloseTo(4, within(1e-5));
                    assertThat(hole.depth()).isCloseTo(3, within(1e-5));
                    assertThat(hole.through()).isTrue();
                });
    }

    @Test
    void aDrilledHoleIsBlindAndItsTipIsACone() {
        double tip = 2 / Math.tan(Math.toRadians(59));
        Model drilled = Parts.turned(32, 0, 0, 6, 0, 6, 10, 3, 10, 2, 9, 2, 4, 0, 4 - tip);
        assertThat(Parts.holes(drilled)).singleElement().satisfies(hole -> {
            assertThat(hole.through()).isFalse();
            assertClose(hole.mouth(), new Vec3(0, 0, 9), 1e-5);
        });
        assertThat(Parts.features(drilled, FeatureGeometry.Kind.CONE).stream()
                        .map(cone -> Math.round(
                                2 * Math.toDegrees(Math.abs(cone.geometry().slant())))))
                .containsExactlyInAnyOrder(90L, 118L);
    }

    @Test
    void aBallIsOneSphereAndNoStackOfCones() {
        double[] profile = IntStream.rangeClosed(0, 16)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(
                        i % 16 == 0 ? 0 : 7 * Math.sin(Math.PI * i / 16), -7 * Math.cos(Math.PI * i / 16)))
                .toArray();
        Model ball = Parts.turned(24, profile);
        assertThat(Parts.features(ball, FeatureGeometry.Kind.SPHERE))
                .singleElement()
                .satisfies(sphere -> assertThat(sphere.geometry().radius()).isCloseTo(7, within(1e-5)));
        assertThat(Parts.features(ball, FeatureGeometry.Kind.CONE)).isEmpty();
    }

    @Test
    void smoothShapesGetNoFeatures() {
        double[] ring = IntStream.range(0, 20)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(
                        10 + 2 * Math.cos(Math.PI * (i + 0.5) / 10), 2 * Math.sin(Math.PI * (i + 0.5) / 10)))
                .toArray();
        for (Model model :
                List.of(Parts.turned(60, ring), new Knot(120, 16).model(false), new Knot(600, 80).model(false))) {
            for (FeatureGeometry.Kind kind : List.of(
                    FeatureGeometry.Kind.PLANE,
                    FeatureGeometry.Kind.CYLINDER,
                    FeatureGeometry.Kind.CONE,
                    FeatureGeometry.Kind.SPHERE)) {
                assertThat(Parts.features(model, kind)).as("%s", kind).isEmpty();
            }
        }
    }

    @Test
    void aMeshThatIsInsideOutHasTheSameHoles() {
        assertThat(Parts.holes(Parts.asStl(FLANGE, point -> new Vec3(-point.x(), point.y(), point.z()), "%.7e")))
                .hasSize(9);
    }

    @Test
    void anInstanceHasItsBodysHolesUnlessItIsStretched() {
        Body ring = new Body(Models.mesh(Parts.turned(32, 2, 0, 5, 0, 5, 3, 2, 3)));
        Function<Matrix4d, List<Hole>> placed = matrix -> Parts.holes(
                Models.of("a.glb", UpAxis.Z, List.of(Node.of("ring", ring).transformed(Transform.of(matrix)))));
        assertThat(placed.apply(new Matrix4d().translation(9, 0, 0).scale(2)))
                .singleElement()
                .satisfies(hole -> {
                    assertThat(hole.diameter()).isCloseTo(8, within(1e-5));
                    assertClose(hole.centre(), new Vec3(9, 0, 3), 1e-5);
                });
        assertThat(placed.apply(new Matrix4d().scaling(1, 1, 4)))
                .singleElement()
                .satisfies(hole -> assertThat(hole.depth()).isCloseTo(12, within(1e-5)));
        assertThat(placed.apply(new Matrix4d().scaling(1, 1.5, 1))).isEmpty();
    }
}

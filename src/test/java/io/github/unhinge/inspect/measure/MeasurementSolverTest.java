package io.github.unhinge.inspect.measure;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Units;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.testing.StepBuilder;
import io.github.unhinge.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementSolverTest {
    private static final Model EXACT = Parts.flange();
    private static final Model MESH = Parts.flangeStl();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            feature 38.3 20 3                          | Ø6.6 through ⌴ Ø11 ↧ 4 | hole
            feature 40.5 20 8                          | ⌴ Ø11 ↧ 4      | hole
            feature 42.1 27.1 5                        | R 10           | fillet
            feature 20 0 20                            | Ø 40           | cylinder
            feature 0 30 5                             | 700            | flat face
            feature 19.25 0 27.25                      | 90°            | cone
            feature 0 30 10 -on edge                   | 70             | straight edge
            feature 11 0 0 -on edge                    | Ø 22           | circular edge
            between 38.3 20 3 -38.3 20 3               | 70             | centre to centre, minimum 63.4
            between 38.3 20 3 11 0 5                   | 40.311         | centre to centre, minimum 26.011
            between 30 0 10 30 0 0                     | 10             | face to face
            between 15 0 28 30 0 0                     | 28             | face to face
            between 38.3 20 3 0 30 5                   | 10             | axis to face, minimum 6.7
            between 45 0 5 0 30 5                      | 90°            | face to face, minimum 14.142
            between 11 0 5 30 0 0                      | 90°            | axis to face, minimum 0
            between 11 0 0 11 0 28 -on edge edge       | 28             | centre to centre
            between 11 0 5 18.5 0 28 -on face edge     | 0              | centre to centre, minimum 7.5
            between 11 0 5 20 0 20                     | 0              | centre to centre, minimum 9
            between 11 0 28 18.5 0 28 -on edge edge    | 0              | centre to centre, minimum 7.5
            between 0 0 50 30 0 0 -on point face       | 50             | point to face, minimum 51.19
            """)
    void aMeshReadsAsItsExactShapeDoesAndSaysThatItIsFitted(String move, String label, String detail) {
        Units units = Units.NONE;
        MeasurementResult exact = Parts.read(EXACT, "measure " + move);
        MeasurementResult fitted = Parts.read(MESH, "measure " + move);
        assertThat(exact.label(units)).isEqualTo(label);
        assertThat(exact.detail(units)).startsWith(detail).doesNotContain("fitted");
        assertThat(fitted.label(units)).isEqualTo("≈ " + label);
        assertThat(fitted.detail(units)).startsWith(detail).endsWith("fitted");
    }

    /** One bar of radius 2 lies along z, and another of radius 3 along y, so far to the side. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            15 | 20 | axis to axis, 15 apart; minimum between the features 10
            0  | 40 | axis to axis, they meet; minimum between the features 7
            """)
    void twoAxesAtAnAngleAlsoGiveTheirDistance(double aside, double height, String detail) {
        StepBuilder step = new StepBuilder();
        StepBuilder.Product both = step.product("both");
        step.place(step.product("upright", step.bar(2, 30)), both, step.axes(Vec3.ZERO, Vec3.Z));
        step.place(step.product("level", step.bar(3, 30)), both, step.axes(new Vec3(aside, -15, height), Vec3.Y));
        MeasurementResult result = Parts.read(step.read(), "measure between 2 0 5 " + (aside + 3) + " 9 " + height);
        assertThat(result.label(Units.NONE)).isEqualTo("90°");
        assertThat(result.detail(Units.NONE)).isEqualTo(detail);
    }

    /** The bore of Ø20 was cut with Open CASCADE through a face that slopes by 0.06 in 40. */
    @Test
    void aRimOnADraftedFaceHasTheDiameterOfItsBore() throws IOException, ModelException {
        try (InputStream in = Features.class.getResourceAsStream("drafted-rim.step")) {
            MeasurementResult rim = Parts.read(
                    ModelFile.read("drafted-rim.step", in.readAllBytes()), "measure feature 20 30 10.03 -on edge");
            assertThat(rim.label(Units.NONE)).isEqualTo("Ø 20");
        }
    }

    @Test
    void twoPartsGiveTheirLeastDistance() {
        Model two = Models.obj("o a\n" + Models.boxText(Vec3.ZERO, new Vec3(1, 1, 1)) + "o b\n"
                + Models.boxText(new Vec3(4, 5, 0), new Vec3(6, 6, 1)));
        assertThat(Parts.read(two, "measure between 0 0 0 6 6 1 -on part part").value())
                .isCloseTo(5, within(1e-12));
    }

    @Test
    void aPointNearNoFaceAndAModelWithNoneAreRefused() {
        assertThatThrownBy(() -> Parts.read(MESH, "measure feature 0 0 90")).hasMessage("no face is near 0 0 90");
        assertThatThrownBy(() -> Parts.read(Models.obj("v 0 0 0\nv 1 0 0\nl 1 2\n"), "measure feature 0 0 0"))
                .hasMessage("there is no face to measure");
    }

    @Test
    void onAChangedModelAMeasurementFollowsItsFeatureOrIsStale() {
        Workspace workspace = Models.workspace(
                MESH,
                "measure feature 30 0 0; measure feature 38.3 20 3; measure distance 45 20 0 45 20 10; measure distance 30 0 0 25 0 0");
        List<Measurement> made = workspace.state().inspection().measurements();
        double area = workspace.inspector().solver().read(made.get(0)).value();
        MeasurementSolver larger = Models.inspector(Parts.asStl(EXACT, point -> point.times(1.05), "%.7e"))
                .solver();

        assertThat(larger.read(made.get(0)).value()).isCloseTo(1.05 * 1.05 * area, withinPercentage(1e-3));
        assertThat(made.stream().map(each -> larger.read(each).hasValue())).containsExactly(true, false, false, true);
        assertThat(larger.read(made.get(1)).label(Units.NONE)).isEqualTo("stale");
        assertThat(made)
                .allMatch(each ->
                        Models.inspector(Parts.flangeStl()).solver().read(each).hasValue());
    }

    @ParameterizedTest
    @CsvSource({
        "6.6012345, 0, , 6.6012",
        "6.6012345, 0.004, , 6.6",
        "6.6162, 0.0009, , 6.616",
        "6.6, 0, 3, 6.600",
        "6.6162, 0.004, 4, 6.62",
        "1234.5, 0, 0, 1235"
    })
    void aValueHasNoMoreDigitsThanItsFitSupports(double value, double error, Integer decimals, String text) {
        assertThat(Units.NONE.withDecimals(decimals).length(value, error)).isEqualTo(text);
    }

    @Property(seed = "7", tries = 60)
    void theLeastDistanceOfTwoTrianglesIsBelowThatOfAnyOfTheirPoints(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Supplier<Triangle> any = () -> new Triangle(random.point(1), random.point(1), random.point(1));
        Triangle one = any.get();
        Triangle other = any.get();
        Triangle.Gap gap = one.gapTo(other);
        assertClose(one.nearest(gap.from()), gap.from(), 1e-9);
        assertClose(other.nearest(gap.to()), gap.to(), 1e-9);
        for (int i = 0; i < 200; i++) {
            Vec3 point = one.nearest(random.point(1.5));
            assertThat(gap.length()).isLessThanOrEqualTo(other.nearest(point).distanceTo(point) + 1e-12);
        }
    }

    /** A point on the normal of an ellipse is nearest to that normal's foot, which lies between the vertices of the chords. */
    @ParameterizedTest
    @CsvSource({"0.3, 0 0 0, face", "1.1, 0 0 0, face", "2.9, 20 0 0, edge", "4, 20 0 0, edge"})
    void theLeastDistanceToAFreeFormEdgeIsThatToItsCurve(double angle, String click, String kind) {
        StepBuilder step = new StepBuilder();
        Vec3 start = new Vec3(20, 0, 0);
        String rim = step.edge(start, start, step.add("ELLIPSE('',%s,20.,9.)", step.axes(Vec3.ZERO, Vec3.Z)));
        step.product("oval", step.sheet(step.face(step.plane(Vec3.ZERO, Vec3.Z), true, step.loop(rim))));
        Vec3 normal = new Vec3(9 * Math.cos(angle), 20 * Math.sin(angle), 0).normalized();
        Vec3 point = new Vec3(20 * Math.cos(angle), 9 * Math.sin(angle), 4).plus(3, normal);
        String move = "measure between " + Models.words(point) + " " + click + " -on point " + kind;
        assertThat(Parts.read(step.read(), move).minimum()).isCloseTo(5, within(1e-6));
    }

    /** The nearest points lie on arcs, between the vertices of their chords. */
    @ParameterizedTest
    @CsvSource({"0.3", "1.1", "2.9"})
    void theLeastDistanceToARoundEndIsThatToItsRim(double angle) {
        StepBuilder step = new StepBuilder();
        StepBuilder.Product both = step.product("both");
        Vec3 aside = new Vec3(40 * Math.cos(angle), 40 * Math.sin(angle), 20);
        step.place(step.product("lower", step.bar(10, 8)), both, step.axes(Vec3.ZERO, Vec3.Z));
        step.place(step.product("upper", step.bar(25, 8)), both, step.axes(aside, Vec3.Z));
        String move = "measure between 0 0 8 " + Models.words(aside);
        assertThat(Parts.read(step.read(), move).minimum()).isCloseTo(13, within(1e-6));
        assertThat(Parts.read(step.read(), move).maximum()).isCloseTo(Math.hypot(75, 12), within(1e-6));
    }

    /** A tube of Ø40 with a bore of Ø10 stands along z, and its top slopes along y. */
    @ParameterizedTest
    @CsvSource({"1", "30"})
    void aRimOnASlantIsMeasuredAsItsBore(double degrees) {
        double slope = Math.tan(Math.toRadians(degrees));
        Model tube = Parts.asStl(
                Parts.turned(48, 5, 0, 20, 0, 20, 30, 5, 30),
                point -> point.plus(point.z() > 1 ? slope * point.y() : 0, Vec3.Z),
                "%.7e");
        assertThat(Parts.read(tube, "measure feature 5 0 30 -on edge").label(Units.NONE))
                .isEqualTo("≈ Ø 10");
        MeasurementResult toOutside = Parts.read(tube, "measure between 5 0 30 20 0 10 -on edge face");
        assertThat(toOutside.label(Units.NONE)).isEqualTo("≈ 0");
        assertThat(toOutside.detail(Units.NONE)).startsWith("centre to centre, minimum 15");
    }
}

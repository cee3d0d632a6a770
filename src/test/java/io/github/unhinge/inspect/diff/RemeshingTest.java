package io.github.unhinge.inspect.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.ParameterValues;
import io.github.unhinge.inspect.clash.Intersections;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.StepBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What meshers do to exact parts is no change, and hides none. */
class RemeshingTest {
    private static final Vec3 TOP = new Vec3(0, 0, 5);

    private static Diff diff(Model old, Model now) {
        return new Diff(Models.inspector(old), Models.inspector(now), null, false, Progress.UNWATCHED);
    }

    private static Vec3 onCircle(double radius, double turns) {
        return new Vec3(radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns), 0);
    }

    private static List<Vec3> polygon(double radius, int sides) {
        return IntStream.range(0, sides)
                .mapToObj(i -> onCircle(radius, (double) i / sides))
                .toList();
    }

    /** The facets of a prism over a polygon round the origin. */
    private static List<List<Vec3>> prism(List<Vec3> rim, Vec3 top) {
        List<List<Vec3>> faces = new ArrayList<>();
        for (int i = 0; i < rim.size(); i++) {
            Vec3 a = rim.get(i);
            Vec3 b = rim.get((i + 1) % rim.size());
            faces.add(List.of(a, b, b.plus(top), a.plus(top)));
            faces.add(List.of(Vec3.ZERO, b, a));
            faces.add(List.of(top, a.plus(top), b.plus(top)));
        }
        return faces;
    }

    /** Replaces a quad by four triangles that meet at a point. */
    private static void fan(List<List<Vec3>> faces, List<Vec3> quad, Vec3 apex) {
        faces.remove(quad);
        IntStream.range(0, 4).forEach(i -> faces.add(List.of(quad.get(i), quad.get((i + 1) % 4), apex)));
    }

    private static Model stl(List<List<Vec3>> faces) {
        return Models.read("test.stl", Models.stlText("part", Models.triangles(faces)));
    }

    /** A bar whose rims may miss its cylinder. */
    private static Model bar(double radius, double rimRadius) {
        StepBuilder step = new StepBuilder();
        String lower = step.circle(Vec3.ZERO, rimRadius);
        String upper = step.circle(TOP, rimRadius);
        step.product(
                "part",
                step.solid(List.of(
                        step.face(step.plane(Vec3.ZERO, Vec3.Z), false, step.loop("-" + lower)),
                        step.face(step.cylinder(Vec3.ZERO, radius), true, step.loop(lower), step.loop("-" + upper)),
                        step.face(step.plane(TOP, Vec3.Z), true, step.loop(upper)))));
        return step.read();
    }

    @Test
    void aVertexInTheMiddleOfAChordIsNoChange() {
        List<List<Vec3>> faces = prism(polygon(10, 48), TOP);
        List<Vec3> wall = faces.get(21);
        fan(faces, wall, wall.get(0).plus(wall.get(2)).times(0.5));
        assertThat(diff(bar(10, 10), stl(faces)).changes()).isEmpty();
    }

    @Test
    void aMeshOnThePartsOwnTrianglesIsStillMeasuredToItsExactFaces() {
        Model exact = bar(10, 10);
        Mesh own = Models.assembly(exact).bodies().get(0).mesh();
        long sides = own.elements().lines.length / 4;
        double chordError = 10 * (1 - Math.cos(Math.PI / sides));
        Diff diff = diff(exact, Models.of(own));
        assertThat(diff.isSame()).isTrue();
        assertThat(diff.maximum()).isBetween(0.8 * chordError, 1.001 * chordError);
        assertThat(new Diff(
                                Models.inspector(exact),
                                Models.inspector(Models.of(own)),
                                chordError / 2,
                                false,
                                Progress.UNWATCHED)
                        .isSame())
                .isFalse();
    }

    @Test
    void aPartThatStandsDifferentlyInAFormatWithAnotherUpAxisIsSaidToBeTurnedPerhaps() {
        DiffStudy study = new DiffAnalysis(Document.of(Models.box(Vec3.ZERO, new Vec3(9, 5, 1))), false)
                .analysis()
                .run(Models.inspector(bar(2, 2)), new ParameterValues(Map.of()), UpAxis.Z, Progress.UNWATCHED);
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("y up and the other z"));
    }

    @Test
    void verticesThatHaveLeftARoundFaceAreAChangeEvenWithinTheChordError() {
        Diff diff = diff(bar(10, 10), Parts.turned(48, 0, 0, 10.025, 0, 10.025, 2, 10.025, 5, 0, 5));
        assertThat(diff.isSame()).isFalse();
        assertThat(diff.maximum()).isCloseTo(0.025, within(1e-4));
    }

    @Test
    void aMeshThatFollowsEdgesWhichMissTheirFaceIsNoChange() {
        Model sloppy = bar(10, 10.005);
        assertThat(diff(sloppy, stl(prism(polygon(10.005, 300), TOP))).changes())
                .isEmpty();
        Diff longer = diff(sloppy, stl(prism(polygon(10.005, 300), TOP.plus(0.01, Vec3.Z))));
        assertThat(longer.changes()).extracting(Diff.Change::kind).containsExactly(Finding.Kind.ADDED);
        assertThat(longer.maximum()).isCloseTo(0.01, within(0.002));
    }

    @Test
    void edgesThatMissTheirFaceHideNothingBetweenExactParts() {
        Diff diff = diff(bar(10, 10.005), bar(10.008, 10.013));
        assertThat(diff.isSame()).isFalse();
        assertThat(diff.maximum()).isCloseTo(0.008, within(0.002));
    }

    /** A disc with a boss whose rounded foot meets it at a cusp, as a can stands on its base. */
    @Test
    void theChordsOfAnEdgeAtACuspAreNoChange() {
        StepBuilder step = new StepBuilder();
        Vec3 under = new Vec3(0, 0, -2);
        Vec3 over = new Vec3(0, 0, 2);
        String bottom = step.circle(under, 20);
        String rim = step.circle(Vec3.ZERO, 20);
        String cusp = step.circle(Vec3.ZERO, 10);
        String top = step.circle(over, 12);
        step.product(
                "part",
                step.solid(List.of(
                        step.face(step.plane(under, Vec3.Z), false, step.loop("-" + bottom)),
                        step.face(step.cylinder(under, 20), true, step.loop(bottom), step.loop("-" + rim)),
                        step.face(step.plane(Vec3.ZERO, Vec3.Z), true, step.loop(rim), step.loop("-" + cusp)),
                        step.face(
                                step.add("TOROIDAL_SURFACE('',%s,10.,2.)", step.axes(over, Vec3.Z)),
                                true,
                                step.loop(cusp),
                                step.loop("-" + top)),
                        step.face(step.plane(over, Vec3.Z), true, step.loop(top)))));
        DoubleStream foot = IntStream.rangeClosed(0, 30)
                .mapToObj(i -> onCircle(2, i / 120.0))
                .flatMapToDouble(at -> DoubleStream.of(10 + at.y(), 2 - at.x()));
        double[] profile = DoubleStream.concat(
                        DoubleStream.of(0, -2, 20, -2, 20, 0), DoubleStream.concat(foot, DoubleStream.of(0, 2)))
                .toArray();
        assertThat(diff(step.read(), Parts.turned(300, profile)).changes()).isEmpty();
    }

    /** A round bar with a barely curved flat, whose mesh has one vertex on that, just under the top. */
    @Test
    void aSliverAcrossTheRimOfACurvedFaceIsNoChange() {
        List<Vec3> rim = polygon(10, 48).subList(7, 42);
        Vec3 end = rim.get(0);
        Vec3 start = rim.get(rim.size() - 1);
        Vec3 centre = new Vec3(-5000, 0, 0);
        double radius = centre.distanceTo(start);
        StepBuilder step = new StepBuilder();
        IntFunction<List<String>> arcs = level -> {
            Vec3 up = TOP.times(level);
            return List.of(
                    step.arc(up, end.plus(up), start.plus(up)),
                    step.arc(centre.plus(up), start.plus(up), end.plus(up)));
        };
        List<String> lower = arcs.apply(0);
        List<String> upper = arcs.apply(1);
        String atStart = step.line(start, start.plus(TOP));
        String atEnd = step.line(end, end.plus(TOP));
        step.product(
                "part",
                step.solid(List.of(
                        step.face(
                                step.plane(Vec3.ZERO, Vec3.Z),
                                false,
                                step.loop("-" + lower.get(0), "-" + lower.get(1))),
                        step.face(
                                step.cylinder(Vec3.ZERO, 10),
                                true,
                                step.loop(lower.get(0), atStart, "-" + upper.get(0), "-" + atEnd)),
                        step.face(
                                step.cylinder(centre, radius),
                                true,
                                step.loop(lower.get(1), atEnd, "-" + upper.get(1), "-" + atStart)),
                        step.face(step.plane(TOP, Vec3.Z), true, step.loop(upper.get(0), upper.get(1))))));
        List<List<Vec3>> faces = prism(rim, TOP);
        double sag = centre.x() + radius - start.x();
        fan(faces, faces.get(faces.size() - 3), start.plus(end).times(0.5).plus(new Vec3(sag, 0, TOP.z() - sag)));
        assertThat(diff(step.read(), stl(faces)).changes()).isEmpty();
    }

    @Test
    void theLargestDistanceIsThatOfTheChordsBesideAShallowRecess() {
        StepBuilder step = new StepBuilder();
        Vec3 floor = TOP.plus(-0.01, Vec3.Z);
        String lower = step.circle(Vec3.ZERO, 10);
        String upper = step.circle(TOP, 10);
        String mouth = step.circle(TOP, 9);
        String foot = step.circle(floor, 9);
        step.product(
                "part",
                step.solid(List.of(
                        step.face(step.plane(Vec3.ZERO, Vec3.Z), false, step.loop("-" + lower)),
                        step.face(step.cylinder(Vec3.ZERO, 10), true, step.loop(lower), step.loop("-" + upper)),
                        step.face(step.plane(TOP, Vec3.Z), true, step.loop(upper), step.loop("-" + mouth)),
                        step.face(step.cylinder(floor, 9), false, step.loop("-" + foot), step.loop(mouth)),
                        step.face(step.plane(floor, Vec3.Z), true, step.loop(foot)))));
        Diff diff = diff(step.read(), Parts.turned(100, 0, 0, 10, 0, 10, 5, 9, 5, 9, floor.z(), 0, floor.z()));
        assertThat(diff.changes()).isEmpty();
        assertThat(diff.maximum()).isCloseTo(10 * (1 - Math.cos(Math.PI / 100)), within(6e-4));
    }

    @Test
    void aClashVerdictSaysHowFarTheEdgesMissTheirFaces() {
        Function<Model, String> verdict = bar -> new Intersections(
                        new Inspector(Document.of(
                                bar,
                                Models.box(new Vec3(50, 0, 0), new Vec3(60, 10, 10))
                                        .with(new UnitChoice(Unit.MM, null)))),
                        Progress.UNWATCHED)
                .study()
                .summary()
                .apply(Units.NONE);
        assertThat(verdict.apply(bar(10, 10.02))).endsWith("it is only 0.02.");
        assertThat(verdict.apply(bar(10, 10))).doesNotContain("lie off");
    }
}

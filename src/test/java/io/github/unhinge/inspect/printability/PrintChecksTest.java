package io.github.unhinge.inspect.printability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Scatter;
import io.github.unhinge.testing.StepBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PrintChecksTest {
    private static final Vec3 ONE = new Vec3(1, 1, 1);

    private static Walls walls(Model model, double limit) {
        return new Walls(Models.inspector(model), limit, Progress.UNWATCHED);
    }

    private static List<Double> overhangs(Model model, Vec3 bed, double angle) {
        return new Overhangs(Models.inspector(model), bed, angle, Progress.UNWATCHED)
                .patches().stream().map(Overhangs.Overhang::area).toList();
    }

    /** A prism 7 long whose section is a right triangle, with legs of 4 and of some height. */
    private static Model wedge(double height) {
        return Models.obj(
                "v 0 0 0\nv 4 0 0\nv 4 H 0\nv 0 0 7\nv 4 0 7\nv 4 H 7\nf 1 3 2\nf 4 5 6\nf 1 2 5 4\nf 2 3 6 5\nf 3 1 4 6\n"
                        .replace("H", "" + height));
    }

    /** A block 1000 wide and 20 thick, with a square void that leaves a floor of 0.3. */
    private static Model blockWithVoid(double across) {
        Vec3 corner = new Vec3(401.3, 377.7, 0.3);
        return Models.obj(Models.boxText(Vec3.ZERO, new Vec3(1000, 1000, 20))
                + Models.insideOut(Models.boxText(corner, corner.plus(new Vec3(across, across, 10)))));
    }

    @Test
    void aWallRunsToAVoidAndNotToATouchingSolid() {
        Model hollow = Models.obj(Models.boxText(Vec3.ZERO, ONE.times(10))
                + Models.insideOut(Models.boxText(ONE.times(0.4), ONE.times(9))));
        assertThat(walls(hollow, 0.5).thinnest().orElseThrow()).isCloseTo(0.4, within(1e-9));
        assertThat(walls(hollow, 0.5).thin()).isNotEmpty().allMatch(wall -> Math.abs(wall.thickness() - 0.4) < 1e-9);
        assertThat(walls(hollow, 0.4).thin()).isEmpty();
        Model overlapping = Models.obj(
                Models.boxText(Vec3.ZERO, ONE.times(3)) + Models.boxText(new Vec3(2.9, 0, 0), new Vec3(6, 3, 3)));
        assertThat(walls(overlapping, 1).thinnest().orElseThrow()).isCloseTo(3, within(1e-9));
    }

    @Test
    void aSteeplyTaperedEdgeIsNoWallAndAKnifeEdgeRunsOutToNothing() {
        assertThat(walls(wedge(3), 1).thinnest().orElseThrow()).isCloseTo(7, within(1e-9));
        assertThat(walls(wedge(2), 1).thinnest().orElseThrow()).isZero();
    }

    @Test
    void theFloorUnderAPointIsAWallIfItsFlanksRiseAtUpToFortyDegrees() {
        DoubleFunction<Model> drilled = degrees ->
                Parts.turned(96, 0, 0, 9, 0, 9, 20, 4, 20, 4, 0.2 + 4 * Math.tan(Math.toRadians(degrees)), 0, 0.2);
        assertThat(walls(drilled.apply(39), 1).thinnest().orElseThrow()).isCloseTo(0.2, within(1e-4));
        assertThat(walls(drilled.apply(41), 1).thin()).isEmpty();
    }

    @Test
    void aWireIsThinHoweverNarrow() {
        assertThat(walls(Models.box(Vec3.ZERO, new Vec3(0.03, 0.04, 10)), 1)
                        .thinnest()
                        .orElseThrow())
                .isCloseTo(0.03, within(1e-9));
    }

    @Test
    void aThinSpotCountsFromATenthOfTheLimitAcrossHoweverLargeThePart() {
        assertThat(walls(blockWithVoid(0.2), 1).thin())
                .singleElement()
                .satisfies(wall -> assertThat(wall.thickness()).isCloseTo(0.3, within(1e-9)));
        assertThat(walls(blockWithVoid(0.05), 1).thin()).isEmpty();
    }

    @Property(tries = 10, seed = "215")
    void theThinnestWallOfAnExactTubeIsThatOfItsSurfaces(@ForAll long seed) {
        Scatter scatter = new Scatter(seed);
        double radius = scatter.size / 2;
        double offset = scatter.random.coin() ? 0 : radius * scatter.random.between(0.01, 0.05);
        double wall = radius / 10 - offset;
        Inspector tube = Models.inspector(scatter.assembly(
                new Scatter.ExactPart(Scatter.tube(0.9 * radius, radius, radius, offset), Vec3.ZERO, 0)));
        Walls atLimit = new Walls(tube, wall, Progress.UNWATCHED);
        assertThat(atLimit.thin()).isEmpty();
        assertThat(atLimit.thinnest().orElseThrow()).isCloseTo(wall, within(5e-4));
        assertThat(new Walls(tube, wall + 0.01, Progress.UNWATCHED).thin())
                .isNotEmpty()
                .first()
                .satisfies(thin -> assertThat(thin.thickness()).isCloseTo(wall, within(5e-4)));
    }

    @Test
    void eachInstanceOfAThinPartHasItsOwnFinding() {
        Body plate = Models.assembly(Models.box(Vec3.ZERO, new Vec3(10, 10, 0.5)))
                .instances()
                .get(0)
                .body();
        List<Node> nodes = IntStream.range(0, 3)
                .mapToObj(i -> Node.of("plate", plate)
                        .transformed(Transform.scaling(i == 2 ? 4 : 1).shifted(new Vec3(0, 0, 5 * i))))
                .toList();
        assertThat(walls(Models.of("plates.obj", UpAxis.Z, nodes), 1).thin())
                .extracting(wall -> wall.box().centre().z())
                .containsExactlyInAnyOrder(0.25, 5.25);
    }

    @Test
    void aRoundLidOnAPostOfItsOwnRadiusHasNoOverhangBetweenTheirChords() {
        StepBuilder step = new StepBuilder();
        StepBuilder.Product stack = step.product("stack", step.bar(3, 60));
        step.place(step.product("lid", step.bar(3, 1)), stack, step.axes(new Vec3(0, 0, 60), Vec3.Z));
        assertThat(overhangs(step.read(), Vec3.Z.negated(), 45)).isEmpty();
    }

    @Test
    void whatLeansTooFarOverhangsButNotWhatLiesOnTheBed() {
        // A cone that widens upward at 60° from upright, from a foot of radius 1 to a radius of 1 + √3.
        Model funnel = Parts.turned(200, 0, 0, 1, 0, 1 + Math.sqrt(3), 1, 0, 1);
        assertThat(overhangs(funnel, Vec3.Z.negated(), 45))
                .singleElement()
                .satisfies(area -> assertThat(area).isCloseTo(Math.PI * (2 + Math.sqrt(3)) * 2, withinPercentage(0.1)));
        assertThat(overhangs(funnel, Vec3.Z.negated(), 61)).isEmpty();
        assertThat(overhangs(funnel, Vec3.Z, 45)).isEmpty();
    }

    @Test
    void aRoundChamferJustPastTheAngleOverhangs() {
        // Both chamfers are cones of 45°. Their 24 facets lean by atan(cos 7.5°), or 44.75°.
        Model washer = Parts.turned(24, 6, 0, 9, 0, 10, 1, 10, 4, 5, 4, 5, 1);
        assertThat(overhangs(washer, Vec3.Z.negated(), 45)).isEmpty();
        assertThat(overhangs(washer, Vec3.Z.negated(), 44.5)).hasSize(2);
    }

    @Test
    void facetsThatScatterAboutTheAngleAreNotListedButTheVerdictCountsThem() {
        // A cone of 45° whose rims' vertices are staggered. Half its facets lean by atan(10 − 9 cos 7.5°), or 47.12°.
        IntFunction<Vec3> rim = i -> new Vec3(Math.cos(Math.PI * i / 24), Math.sin(Math.PI * i / 24), 0)
                .times(9 + i % 2)
                .plus(i % 2, Vec3.Z);
        List<List<Vec3>> facets = new ArrayList<>();
        for (int i = 0; i < 48; i++) {
            Vec3 from = rim.apply((i + 2 * (i % 2)) % 48);
            Vec3 to = rim.apply((i + 2 - 2 * (i % 2)) % 48);
            facets.add(List.of(from, to, rim.apply((i + 1) % 48)));
            facets.add(List.of(to, from, Vec3.Z.times(i % 2)));
        }
        Model cone = Models.read("cone.stl", Models.stlText("cone", facets));
        Overhangs found = new Overhangs(Models.inspector(cone), Vec3.Z.negated(), 45, Progress.UNWATCHED);
        double half = Math.toRadians(7.5);
        assertThat(found.patches()).isEmpty();
        assertThat(found.doubtfulArea())
                .isCloseTo(24 * 9 * Math.sin(half) * Math.hypot(1, 10 - 9 * Math.cos(half)), within(1e-3));
        assertThat(found.study().summary().apply(Models.workspace(cone, "").units()))
                .contains("Nothing needs support at 45°", "lean up to 47.2°");
        assertThat(overhangs(cone, Vec3.Z.negated(), 43)).hasSize(24);
    }

    @Test
    void anExactConeIsJudgedByItsOwnAngleAndNotThatOfItsFacets() {
        StepBuilder step = new StepBuilder();
        String lower = step.circle(Vec3.ZERO, 9);
        String upper = step.circle(Vec3.Z, 10);
        String cone = step.add("CONICAL_SURFACE('',%s,9.,%s)", step.axes(Vec3.ZERO, Vec3.Z), Math.PI / 4);
        step.product(
                "chamfer",
                step.solid(List.of(
                        step.face(step.plane(Vec3.ZERO, Vec3.Z), false, step.loop("-" + lower)),
                        step.face(cone, true, step.loop(lower), step.loop("-" + upper)),
                        step.face(step.plane(Vec3.Z, Vec3.Z), true, step.loop(upper)))));
        assertThat(overhangs(step.read(), Vec3.Z.negated(), 45)).isEmpty();
        assertThat(overhangs(step.read(), Vec3.Z.negated(), 44.94))
                .singleElement()
                .satisfies(area -> assertThat(area).isCloseTo(19 * Math.PI * Math.sqrt(2), withinPercentage(1)));
    }

    @Test
    void aFlatFaceJustPastTheAngleOverhangs() {
        assertThat(overhangs(wedge(4 * Math.tan(Math.toRadians(45.3))), Vec3.X.negated(), 45))
                .hasSize(1);
    }

    @Property(tries = 30, seed = "216")
    void aBeamOnAPostOverhangsOnEitherSideOfItWhereverTheBedIs(@ForAll long seed) {
        Scatter scatter = new Scatter(seed);
        double size = scatter.size;
        double sunk = scatter.random.coin() ? 0 : 0.1;
        Model model = scatter.boxes(
                new Box(new Vec3(size, 0, 0), new Vec3(2, 1, 1 + sunk).times(size)),
                new Box(new Vec3(0, 0, size), new Vec3(5, 1, 2).times(size)));
        // People type a direction to a few digits.
        Vec3 down = scatter.turn(Vec3.Z.negated());
        Vec3 typed = new Vec3(Math.rint(1e4 * down.x()), Math.rint(1e4 * down.y()), Math.rint(1e4 * down.z()));
        List<Double> areas = overhangs(model, typed, 45);
        assertThat(areas).hasSize(2);
        assertThat(areas.get(0)).isCloseTo(3 * size * size, withinPercentage(0.01));
        assertThat(areas.get(1)).isCloseTo(size * size, withinPercentage(0.01));
        assertThat(overhangs(model, typed.negated(), 45)).isEmpty();
        assertThat(new Overhangs(Models.inspector(model), typed.negated(), 45, Progress.UNWATCHED).footprint())
                .isCloseTo(5 * size * size, withinPercentage(0.01));
    }
}

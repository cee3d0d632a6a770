package io.github.unhinge.inspect.printability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.unhinge.camera.AxisRotation;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Randoms;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PrintChecksTest {
    private static final Vec3 ONE = new Vec3(1, 1, 1);

    private static CheckedSolids of(Model model) {
        return CheckedSolids.of(Models.assembly(model));
    }

    private static Intersections intersections(Model model) {
        return new Intersections(of(model), Progress.UNWATCHED);
    }

    /** Whether a side of one triangle pierces the other, by the signs of tetrahedra. */
    private static boolean pierces(Triangle sides, Triangle face) {
        return IntStream.range(0, 3).anyMatch(i -> {
            Vec3 p = sides.corners().get(i);
            Vec3 q = sides.corners().get((i + 1) % 3);
            return side(face.a(), face.b(), face.c(), p) != side(face.a(), face.b(), face.c(), q)
                    && side(p, q, face.a(), face.b()) == side(p, q, face.b(), face.c())
                    && side(p, q, face.b(), face.c()) == side(p, q, face.c(), face.a());
        });
    }

    private static boolean side(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        return b.minus(a).cross(c.minus(a)).dot(d.minus(a)) > 0;
    }

    @Property(tries = 15, seed = "209")
    void crossingFacesAreThoseThatBruteForceFinds(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        List<Triangle> all = Stream.generate(() -> random.point(3))
                .limit(80)
                .map(a -> new Triangle(a, a.plus(random.point(2)), a.plus(random.point(2))))
                .toList();
        long expected = 0;
        for (int i = 0; i < all.size(); i++) {
            for (Triangle other : all.subList(0, i)) {
                expected += pierces(all.get(i), other) || pierces(other, all.get(i)) ? 1 : 0;
            }
        }
        Model model = Models.read(
                "loose.stl",
                Models.stlText("loose", all.stream().map(Triangle::corners).toList()));
        assertThat(intersections(model).selfIntersections()).isPositive().isEqualTo(expected);
    }

    @Property(tries = 40, seed = "210")
    void boxesOnAGridClashJustWhereTheyShareVolume(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Supplier<Vec3> corner = () -> new Vec3(random.below(3), random.below(3), random.below(3));
        List<Box> boxes = Stream.generate(corner)
                .limit(2)
                .map(min -> new Box(min, min.plus(ONE).plus(corner.get())))
                .toList();
        AxisRotation turn = new AxisRotation(random.point(1), random.coin() ? 0 : random.angle(), Vec3.ZERO);
        Model model = Models.read(
                "two.stl",
                IntStream.range(0, 2)
                        .mapToObj(i -> Models.stlText(
                                "box" + i,
                                Models.triangles(Models.boxFaces(boxes.get(i))).stream()
                                        .map(face -> face.stream()
                                                .map(turn::turnPoint)
                                                .toList())
                                        .toList()))
                        .collect(Collectors.joining()));
        Vec3 shared = boxes.get(0)
                .max()
                .min(boxes.get(1).max())
                .minus(boxes.get(0).min().max(boxes.get(1).min()));
        Intersections found = intersections(model);
        assertThat(found.clashes()).hasSize(shared.x() > 0 && shared.y() > 0 && shared.z() > 0 ? 1 : 0);
        assertThat(found.selfIntersections()).isZero();
    }

    private static String hollow(double wall) {
        String cavity = Models.boxText(ONE.times(wall), ONE.times(9))
                .replaceAll("f (\\S+) (\\S+) (\\S+) (\\S+)", "f $4 $3 $2 $1");
        return Models.boxText(Vec3.ZERO, ONE.times(10)) + cavity;
    }

    @Test
    void aSolidInAVoidIsClearAndOneInTheMaterialClashes() {
        assertThat(intersections(Models.obj(hollow(2) + "o ball\n" + Models.boxText(ONE.times(3), ONE.times(4))))
                        .clashes())
                .isEmpty();
        assertThat(intersections(Models.obj(hollow(2) + "o ball\n" + Models.boxText(ONE.times(0.5), ONE)))
                        .clashes())
                .extracting(clash -> clash.second().partName())
                .containsExactly("ball");
    }

    @Test
    void aWallRunsToAVoidAndNotToATouchingSolidAndASharpEdgeIsNone() {
        Walls walls = new Walls(of(Models.obj(hollow(0.4))), 0.5, Progress.UNWATCHED);
        assertThat(walls.thinnest().orElseThrow()).isCloseTo(0.4, within(1e-9));
        assertThat(walls.thin()).isNotEmpty().allMatch(wall -> Math.abs(wall.thickness() - 0.4) < 1e-9);
        assertThat(new Walls(of(Models.obj(hollow(0.4))), 0.4, Progress.UNWATCHED).thin())
                .isEmpty();

        Model overlapping = Models.obj(
                Models.boxText(Vec3.ZERO, ONE.times(3)) + Models.boxText(new Vec3(2.9, 0, 0), new Vec3(6, 3, 3)));
        assertThat(new Walls(of(overlapping), 1, Progress.UNWATCHED).thinnest().orElseThrow())
                .isCloseTo(3, within(1e-9));

        Model wedge = Models.obj(
                "v 0 0 0\nv 4 0 0\nv 4 3 0\nv 0 0 7\nv 4 0 7\nv 4 3 7\nf 1 3 2\nf 4 5 6\nf 1 2 5 4\nf 2 3 6 5\nf 3 1 4 6\n");
        assertThat(new Walls(of(wedge), 1, Progress.UNWATCHED).thinnest().orElseThrow())
                .isCloseTo(7, within(1e-9));
    }

    @Test
    void whatLeansTooFarOverhangsButNotWhatLiesOnTheBed() {
        // A cone that widens upward at 60° from upright, from a foot of radius 1 to a radius of 1 + √3.
        Model funnel = Parts.turned(200, 0, 0, 1, 0, 1 + Math.sqrt(3), 1, 0, 1);
        UpAxis up = Math.abs(Models.assembly(funnel).bounds().size().z() - 1) < 1e-6 ? UpAxis.Z : UpAxis.Y;
        assertThat(new Overhangs(of(funnel), up, 45).patches())
                .singleElement()
                .satisfies(patch ->
                        assertThat(patch.area()).isCloseTo(Math.PI * (2 + Math.sqrt(3)) * 2, withinPercentage(0.1)));
        assertThat(new Overhangs(of(funnel), up, 61).patches()).isEmpty();
    }
}

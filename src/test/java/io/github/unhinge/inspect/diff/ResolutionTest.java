package io.github.unhinge.inspect.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Model;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.testing.StepBuilder;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;

/** What a comparison resolves, on bushes from 1 mm to 10 m, in any pose, near the origin and far from it. */
class ResolutionTest {
    /** A tube round z, which is then placed. */
    private record Bush(double radius, double bore, double height, Transform pose) {
        static Bush any(Randoms random) {
            double size = Math.pow(10, random.between(0, 4));
            Matrix4d pose = new Matrix4d()
                    .translation(random.point(random.coin() ? size : 1e5).toJoml())
                    .rotate(
                            random.between(0, Math.PI),
                            random.point(1).normalized().toJoml());
            return new Bush(
                    size / 2,
                    Math.min(size / 5, random.between(1, 40)),
                    size * random.between(0.02, 1),
                    Transform.of(pose));
        }

        Bush longer(double by) {
            return new Bush(radius, bore, height + by, pose);
        }

        Bush reamed(double by) {
            return new Bush(radius, bore + by, height, pose);
        }

        Inspector exact() {
            StepBuilder step = new StepBuilder();
            Vec3 top = new Vec3(0, 0, height);
            String lower = step.circle(Vec3.ZERO, radius);
            String upper = step.circle(top, radius);
            String lowerBore = step.circle(Vec3.ZERO, bore);
            String upperBore = step.circle(top, bore);
            step.product(
                    "bush",
                    step.solid(List.of(
                            step.face(
                                    step.plane(Vec3.ZERO, Vec3.Z), false, step.loop("-" + lower), step.loop(lowerBore)),
                            step.face(step.cylinder(Vec3.ZERO, radius), true, step.loop(lower), step.loop("-" + upper)),
                            step.face(
                                    step.cylinder(Vec3.ZERO, bore),
                                    false,
                                    step.loop("-" + lowerBore),
                                    step.loop(upperBore)),
                            step.face(step.plane(top, Vec3.Z), true, step.loop(upper), step.loop("-" + upperBore)))));
            return new Inspector(Document.of(step.read()).transformed(pose));
        }

        Inspector meshed(int sides) {
            Model turned = Parts.turned(sides, bore, 0, radius, 0, radius, height, bore, height, bore, 0);
            return Models.inspector(Parts.asStl(turned, pose::apply, "%.6f"));
        }
    }

    private static Diff diff(Inspector old, Inspector now) {
        return new Diff(old, now, null, false, Progress.UNWATCHED);
    }

    private static void assertOneChange(Diff diff, Finding.Kind kind, double distance, double error) {
        assertThat(diff.changes()).extracting(Diff.Change::kind).containsExactly(kind);
        assertThat(diff.maximum()).isCloseTo(distance, within(error));
        assertThat(diff.parts()).extracting(PartChange::kind).containsExactly(Finding.Kind.CHANGED);
    }

    @Property(tries = 6, seed = "261")
    void hundredthsOfAMillimetreAreMeasuredBetweenExactParts(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Bush bush = Bush.any(random);
        double change = random.between(0.01, 0.05);
        assertOneChange(diff(bush.exact(), bush.longer(change).exact()), Finding.Kind.ADDED, change, 1e-6);
        Diff reamed = diff(bush.exact(), bush.reamed(change).exact());
        assertOneChange(reamed, Finding.Kind.REMOVED, change, 1e-6);
        assertThat(reamed.isExact()).isTrue();
        assertThat(reamed.holes()).singleElement().satisfies(hole -> {
            assertThat(hole.oldDiameter()).isCloseTo(2 * bush.bore(), within(1e-6));
            assertThat(hole.newDiameter()).isCloseTo(2 * (bush.bore() + change), within(1e-6));
        });
    }

    @Property(tries = 6, seed = "262")
    void hundredthsOfAMillimetreAreMeasuredOnTheFlatFacesOfUnlikeMeshes(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Bush bush = Bush.any(random);
        double change = random.between(0.01, 0.05);
        // Both have the same rim, so the distance there is the change alone.
        int sides = 48 + random.below(40);
        assertOneChange(diff(bush.meshed(sides), bush.longer(change).meshed(sides)), Finding.Kind.ADDED, change, 1e-5);
        Diff unlike = diff(bush.longer(change).exact(), bush.meshed(sides));
        assertThat(unlike.changes()).extracting(Diff.Change::kind).containsExactly(Finding.Kind.REMOVED);
        assertThat(unlike.maximum()).isCloseTo(change, within(0.1 * change));
    }

    @Property(tries = 6, seed = "263")
    void aNewTessellationIsNoChange(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Bush bush = Bush.any(random);
        int sides = 48 + random.below(40);
        Inspector coarse = bush.meshed(sides);
        double sag = bush.radius() * (1 - Math.cos(Math.PI / sides));
        for (Diff diff : List.of(diff(bush.exact(), coarse), diff(coarse, bush.meshed(100 + random.below(200))))) {
            assertThat(diff.changes()).isEmpty();
            assertThat(diff.isSame()).isTrue();
            assertThat(diff.isExact()).isFalse();
            assertThat(diff.maximum()).isCloseTo(sag, within(0.3 * sag));
            assertThat(diff.tolerance()).isBetween(diff.maximum(), 4 * sag);
        }
    }

    @Property(tries = 3, seed = "264")
    void aligningMakesNoChangeOfItsOwnAndHidesNone(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Bush bush = Bush.any(random);
        Bush moved = new Bush(
                bush.radius(),
                bush.bore() + 0.01,
                bush.height(),
                Bush.any(random).pose());
        Diff diff = Revisions.of(bush.exact(), moved.exact().document(), false, true, Progress.UNWATCHED)
                .compare(null, Progress.UNWATCHED);
        assertOneChange(diff, Finding.Kind.REMOVED, 0.01, 2e-4);
    }

    @Test
    void aHoleIsComparedMoreFinelyThanItsFacets() {
        Bush bush = new Bush(200, 20, 10, Transform.IDENTITY);
        Diff diff = diff(bush.meshed(64), bush.reamed(0.005).meshed(71));
        assertOneChange(diff, Finding.Kind.REMOVED, 0.005, 1e-4);
        assertThat(diff.holes())
                .extracting(HoleChange::oldDiameter, HoleChange::newDiameter)
                .containsExactly(tuple(40.0, 40.01));
    }

    @Test
    void aStatedToleranceHidesWhatIsSmaller() {
        Bush bush = new Bush(20, 5, 10, Transform.IDENTITY);
        Diff diff = new Diff(bush.exact(), bush.reamed(0.08).exact(), 0.1, false, Progress.UNWATCHED);
        assertThat(diff.isSame()).isTrue();
        assertThat(diff.tolerance()).isEqualTo(0.1);
        assertThat(diff.maximum()).isCloseTo(0.08, within(1e-6));
    }

    @Test
    void facetsCoarserThanAThousandthOfTheDiagonalAreAChangeWithAWarning() {
        Diff diff = diff(Models.inspector(Models.cylinder(12)), Models.inspector(Models.cylinder(151)));
        assertThat(diff.isSame()).isFalse();
        assertThat(diff.tolerance()).isCloseTo(1e-3 * Math.sqrt(12), within(1e-9));
        assertThat(diff.warnings()).singleElement().asString().contains("from meshing alone");
    }
}

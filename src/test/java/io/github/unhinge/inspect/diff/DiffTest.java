package io.github.unhinge.inspect.diff;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.AxisRotation;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.ParameterValues;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Randoms;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiffTest {
    private static final Vec3 SIZE = new Vec3(10, 6, 4);

    private static Diff diff(Model old, Model now) {
        return new Diff(Models.inspector(old), Models.inspector(now), null, false, Progress.UNWATCHED);
    }

    private static String part(String name, Vec3 at, Vec3 size) {
        return "o " + name + "\n" + Models.boxText(at, at.plus(size));
    }

    private static Model moved(Model model, UnaryOperator<Vec3> move) {
        return Parts.asStl(model, move, "%.9g");
    }

    @Test
    void aPartThatWasOnlyMeshedAgainIsTheSame() {
        assertThat(diff(Parts.flange(), Parts.flangeStl()).isSame()).isTrue();
        assertThat(diff(Models.cylinder(100), Models.cylinder(151)).isSame()).isTrue();
        assertThat(diff(Models.cylinder(12), Models.cylinder(151)).maximum())
                .isCloseTo(1 - Math.cos(Math.PI / 12), within(1e-3));
    }

    @Property(tries = 6, seed = "207")
    void aBoxThatGrowsAtOneEndAndShrinksAtTheOtherHasThoseTwoChanges(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        double grown = random.between(0.6, 1.5);
        double shrunk = random.between(0.05, 0.5);
        Diff diff = diff(Models.box(Vec3.ZERO, SIZE), Models.box(Vec3.X.times(shrunk), SIZE.plus(grown, Vec3.X)));
        assertThat(diff.changes())
                .extracting(Diff.Change::kind)
                .containsExactly(Finding.Kind.ADDED, Finding.Kind.REMOVED);
        assertThat(diff.maximum()).isCloseTo(grown, within(1e-9));
        assertThat(diff.changes().get(1).maximum()).isCloseTo(shrunk, within(1e-9));
        assertClose(diff.changes().get(0).box().min(), Vec3.X.times(10), 1e-9);
        assertClose(diff.changes().get(0).box().max(), SIZE.plus(grown, Vec3.X), 1e-9);
    }

    @Test
    void aHoleInALargeFaceIsFoundThoughEveryVertexIsOnTheOtherSurface() {
        String square = "v 0 0 0\nv 9 0 0\nv 9 9 0\nv 0 9 0\n";
        Diff diff = diff(
                Models.obj(square + "f 1 2 3 4\n"),
                Models.obj(
                        square + "v 3 3 0\nv 5 3 0\nv 5 5 0\nv 3 5 0\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n"));
        assertThat(diff.changes()).extracting(Diff.Change::kind).containsExactly(Finding.Kind.CHANGED);
        assertThat(diff.maximum()).isCloseTo(1, within(1e-3));
        assertThat(diff.warnings()).singleElement().asString().contains("neither revision is a closed solid");
    }

    @Test
    void aCloudIsComparedOneWay() {
        Model cloud = Models.obj("v 1 0 0\nv 0 1.25 0\nv 0 0 1\np 1 2 3\n");
        for (Diff diff : List.of(diff(Models.cube(), cloud), diff(cloud, Models.cube()))) {
            assertThat(diff.maximum()).isCloseTo(0.25, within(1e-12));
            assertThat(diff.mean()).isCloseTo(0.25 / 3, within(1e-12));
            assertThat(diff.changes()).extracting(Diff.Change::kind).containsExactly(Finding.Kind.CHANGED);
        }
    }

    @Test
    void partsAreNamedAsAddedRemovedMovedOrChanged() {
        Vec3 small = new Vec3(1, 2, 3);
        String base = part("base", Vec3.ZERO, new Vec3(30, 1, 9));
        Model old = Models.obj(base
                + part("pin", new Vec3(1, 2, 1), small)
                + part("lug", new Vec3(8, 2, 1), small)
                + part("cap", new Vec3(16, 2, 1), small));
        Model now = Models.obj(base
                + part("pin", new Vec3(1, 5, 1), new Vec3(2, 1, 3))
                + part("lug", new Vec3(8, 2, 1), new Vec3(1, 2.03, 3.1))
                + part("nut", new Vec3(25, 2, 1), small));
        assertThat(diff(old, now).parts().stream()
                        .map(change -> change.kind() + " " + change.part().partName()))
                .containsExactly("ADDED nut", "REMOVED cap", "CHANGED lug", "MOVED pin");
    }

    @Test
    void aBoreThatHasMovedIsOneHoleAndNotTwo() {
        Model ring = Parts.turned(64, 4, 0, 20, 0, 20, 10, 4, 10, 4, 0);
        Diff diff = diff(
                ring,
                Parts.asStl(
                        ring, point -> Math.hypot(point.x(), point.y()) < 5 ? point.plus(1.5, Vec3.X) : point, "%.7f"));
        assertThat(diff.holes()).singleElement().satisfies(hole -> {
            assertThat(hole.moved()).isCloseTo(1.5, within(1e-4));
            assertThat(hole.newDiameter()).isCloseTo(8, within(1e-4));
        });
    }

    @Test
    void aWiderBoreIsGivenWithBothDiameters() {
        Diff diff = diff(
                Parts.turned(64, 4, 0, 20, 0, 20, 10, 4, 10, 4, 0), Parts.turned(64, 5, 0, 20, 0, 20, 10, 5, 10, 5, 0));
        assertThat(diff.changes()).extracting(Diff.Change::kind).containsExactly(Finding.Kind.REMOVED);
        assertThat(diff.holes())
                .extracting(HoleChange::oldDiameter, HoleChange::newDiameter)
                .containsExactly(tuple(8.0, 10.0));
    }

    @Property(tries = 5, seed = "208")
    void aligningUndoesAnyRigidMotionThoughThePartHasChanged(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        AxisRotation turn = new AxisRotation(random.point(1), random.angle(), random.point(90));
        // The body is a cube, whose principal axes tell nothing.
        String body = part("a", Vec3.ZERO, new Vec3(10, 10, 10)) + part("b", new Vec3(1, 2, 10.5), new Vec3(1, 3, 1));
        Inspector old = Models.inspector(Models.obj(body));
        Inspector now = Models.inspector(moved(
                Models.obj(body + part("c", new Vec3(7, 7, -1), new Vec3(0.5, 0.5, 0.5))), turn::turnPoint));
        Transform back = Alignment.of(old, now, Progress.UNWATCHED);
        old.document()
                .assembly()
                .bounds()
                .box()
                .corners()
                .forEach(corner -> assertClose(back.apply(turn.turnPoint(corner)), corner, 1e-3));
    }

    @Test
    void aligningIsAdvisedForAPartThatHasMovedAndNotForOneThatHasChanged() {
        Model box = Models.box(Vec3.ZERO, SIZE);
        Model shifted = moved(box, point -> point.plus(new Vec3(1, 1, 1)));
        assertThat(notes(box, shifted, false)).singleElement().asString().contains("use Align");
        assertThat(notes(box, shifted, true)).isEmpty();
        assertThat(notes(box, Models.box(Vec3.ZERO, SIZE.plus(Vec3.X)), false)).isEmpty();
    }

    private static List<String> notes(Model old, Model now, boolean align) {
        Revisions both = Revisions.of(Models.inspector(old), Document.of(now), false, align, Progress.UNWATCHED);
        return new DiffStudy(both, both.compare(null, Progress.UNWATCHED))
                .study()
                .notes();
    }

    @Test
    void statedUnitsAreConvertedAndInchesBesideMillimetresArePointedOut() {
        Model inches = Models.box(Vec3.ZERO, SIZE);
        Model millimetres = Models.box(Vec3.ZERO, SIZE.times(25.4));
        Revisions unstated =
                Revisions.of(Models.inspector(inches), Document.of(millimetres), false, false, Progress.UNWATCHED);
        assertThat(unstated.warnings()).singleElement().asString().contains("new revision is about 25.4 times");
        Revisions stated = Revisions.of(
                Models.inspector(inches.with(new UnitChoice(Unit.IN, null))),
                Document.of(millimetres.with(new UnitChoice(Unit.MM, null))),
                false,
                false,
                Progress.UNWATCHED);
        assertThat(stated.warnings()).isEmpty();
        assertThat(stated.compare(null, Progress.UNWATCHED).isSame()).isTrue();
    }

    @Test
    void interruptingTheThreadEndsTheWork() {
        Progress interrupting = new Progress(share -> {
            if (share > 0) {
                Thread.currentThread().interrupt();
            }
        });
        assertThatThrownBy(() -> new Diff(
                        Models.inspector(Models.cube()), Models.inspector(Models.cube()), null, false, interrupting))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aBlindHoleThatBecameAThroughHoleIsSaidSoAndCountedOnce() {
        Model blind = Models.of(Models.mesh(Parts.turned(48, 0, 0, 10, 0, 10, 10, 3, 10, 3, 4, 0, 4)));
        Model through = Models.of(Models.mesh(Parts.turned(48, 3, 0, 10, 0, 10, 10, 3, 10, 3, 0)));
        Study study = new DiffAnalysis(Document.of(blind), true)
                .analysis()
                .run(Models.inspector(through), ParameterValues.NONE, UpAxis.Y, Progress.UNWATCHED)
                .study();

        assertThat(study.findings())
                .singleElement()
                .extracting(finding -> finding.text(Units.NONE))
                .asString()
                .startsWith("Removed at hole Ø6, blind → through");
        assertThat(study.summary().apply(Units.NONE)).startsWith("1 change;");
    }

    @Test
    void aDeepenedCounterboreIsPlacedAtItsFloor() {
        List<Finding> found = findingsBetween(
                Parts.turned(48, 2, 0, 10, 0, 10, 20, 4, 20, 4, 16, 2, 16),
                Parts.turned(48, 2, 0, 10, 0, 10, 20, 4, 20, 4, 15.6, 2, 15.6));
        assertThat(found).hasSize(1);
        assertThat(found.get(0).places().get(0).box().centre().distanceTo(new Vec3(0, 0, 15.8)))
                .isLessThan(0.21);
    }

    @Test
    void aWidenedCountersinkThroughASheetIsOneChange() {
        assertThat(findingsBetween(
                        Parts.turned(48, 2, 0, 20, 0, 20, 4, 6, 4), Parts.turned(48, 2.5, 0, 20, 0, 20, 4, 6.5, 4)))
                .singleElement()
                .extracting(finding -> finding.text(Units.NONE))
                .asString()
                .startsWith("Removed at hole Ø4 ⌵ Ø12 × 90° → Ø5 ⌵ Ø13 × 90°");
    }

    private static List<Finding> findingsBetween(Model was, Model now) {
        return new DiffAnalysis(Document.of(Models.of(Models.mesh(was))), true)
                .analysis()
                .run(Models.inspector(Models.of(Models.mesh(now))), ParameterValues.NONE, UpAxis.Y, Progress.UNWATCHED)
                .study()
                .findings();
    }
}

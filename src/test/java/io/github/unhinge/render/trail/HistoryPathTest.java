package io.github.unhinge.render.trail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.HistoryStep;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Restore;
import io.github.unhinge.move.orientation.Rotate;
import io.github.unhinge.move.orientation.Tumble;
import io.github.unhinge.move.orientation.Turn;
import io.github.unhinge.render.scene.EyePath;
import io.github.unhinge.testing.Models;
import io.github.unhinge.view.OrthoFraming;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistoryPathTest {
    private static final Assembly CUBE = Models.assembly(Models.cube());

    /** The eye is at (0, 0, 10), and looks at the origin. */
    private static History history(Move... moves) {
        Camera camera = Camera.lookingAt(new Vec3(0, 0, 10), Vec3.ZERO, UpAxis.Y);
        History history = new History(new ViewState(camera, UpAxis.Y, new OrthoFraming(Vec3.ZERO, 40), false));
        Stream.of(moves).forEach(move -> history.run(move, CUBE));
        return history;
    }

    private static HistoryPath pathOf(History history) {
        return new HistoryPath(
                history.entries(), history.current(), history.views().all(), Sphere.UNIT);
    }

    private static double length(List<Vec3> points) {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distanceTo(points.get(i - 1)))
                .sum();
    }

    @Test
    void aTumbleOfThreeQuartersGoesTheLongWayRoundItsCircle() {
        List<Vec3> arc = pathOf(history(new Tumble(270, 0, new Vec3(0, 0, 4))))
                .drawn()
                .lines()
                .get(0)
                .points();
        assertThat(arc).allSatisfy(point -> {
            assertThat(Math.hypot(point.x(), point.z() - 4)).isCloseTo(6, within(1e-9));
            assertThat(point.y()).isCloseTo(0, within(1e-9));
        });
        assertThat(length(arc)).isCloseTo(0.75 * 2 * Math.PI * 6, within(0.02));
        assertThat(arc.get(arc.size() - 1).distanceTo(new Vec3(-6, 0, 4))).isLessThan(1e-9);
    }

    @Test
    void aWholeTurnIsAWholeCircleAndAThousandTurnsAreFewPoints() {
        assertThat(length(pathOf(history(new Rotate(Vec3.X, 360, null)))
                        .drawn()
                        .lines()
                        .get(0)
                        .points()))
                .isCloseTo(2 * Math.PI * 10, within(0.03));
        assertThat(pathOf(history(new Tumble(360_090, 0, null)))
                        .drawn()
                        .lines()
                        .get(0)
                        .points())
                .hasSizeLessThan(150)
                .allSatisfy(point -> assertThat(point.length()).isCloseTo(10, within(1e-9)));
    }

    @Test
    void otherMovesAreStraightAndARollDrawsNothing() {
        Camera aside = Camera.lookingAt(new Vec3(3, 4, 5), Vec3.ZERO, UpAxis.Y);
        History history = history(new Turn(Turn.Kind.ROLL, 30));
        assertThat(pathOf(history).isEmpty()).isTrue();
        history.run(new Restore(history.state().withCamera(aside), null), CUBE);
        assertThat(pathOf(history).drawn().lines())
                .extracting(EyePath.PathLine::points)
                .containsExactly(List.of(new Vec3(0, 0, 10), new Vec3(3, 4, 5)));
    }

    @Test
    void aBranchIsFainterAndLiesUnderTheWayToThePresent() {
        List<EyePath.PathLine> lines = pathOf(branched()).drawn().lines();
        assertThat(lines).extracting(EyePath.PathLine::branch).containsExactly(true, false);
        assertThat(lines.get(0).opacity()).isLessThan(lines.get(1).opacity());
    }

    @Test
    void thePointerFindsAnEntryAtItsEyeOrAlongItsMove() {
        History history = branched();
        HistoryPath path = pathOf(history);
        // Top is 400 pixels square and 40 units high, with x to the right and z downward.
        PaneView top =
                PaneView.of(Pane.TOP, history.state(), Sphere.UNIT, PaneLayout.even(new Viewport(400, 400), Pane.TOP));
        assertThat(path.entryAt(top, new Pixel(202, 300)).map(HistoryEntry::index))
                .contains(0);
        assertThat(path.entryAt(top, new Pixel(300, 203)).map(HistoryEntry::index))
                .contains(1);
        assertThat(path.entryAt(top, new Pixel(200 - 70.7, 270.7)).map(HistoryEntry::index))
                .contains(2);
        assertThat(path.entryAt(top, new Pixel(250, 250))).isEmpty();
    }

    @Test
    void aHundredThousandEntriesGiveABoundedNumberOfPoints() {
        History history = history();
        Random random = new Random(7);
        for (int i = 0; i < 100_000; i++) {
            history.run(new Tumble(random.nextDouble(-90, 90), random.nextDouble(-40, 40), null), CUBE);
            if (i % 10 == 0) {
                history.run(new HistoryStep(true, 2), CUBE);
            }
        }
        EyePath path = pathOf(history).drawn();
        assertThat(path.lines().stream().mapToInt(line -> line.points().size()).sum())
                .isLessThan(2000);
        assertThat(path.dots()).hasSizeBetween(100, 1000);
        assertThat(path.lines().get(path.lines().size() - 1).points())
                .endsWith(history.state().camera().eye());
        assertThat(path.caption()).contains("dots mark older ones");
    }

    @Test
    void oneDistantViewDoesNotShrinkTheRest() {
        History history = history(new Tumble(30, 0, null), new Tumble(30, 0, null), new Tumble(30, 0, null));
        ViewState near = history.state();
        history.run(new Restore(near.zoomed(1e-4, Vec3.ZERO), null), CUBE);
        history.run(new Restore(near, null), CUBE);
        assertThat(pathOf(history).drawn().box().largestCoordinate()).isCloseTo(10, within(1e-6));
    }

    /** A quarter turn to the right that was undone, and one to the left. */
    private static History branched() {
        History history = history(new Tumble(90, 0, null));
        history.run(new HistoryStep(true, 1), CUBE);
        history.run(new Tumble(-90, 0, null), CUBE);
        return history;
    }
}

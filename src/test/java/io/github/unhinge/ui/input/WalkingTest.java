package io.github.unhinge.ui.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.script.Syntax;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.view.OrthoFraming;
import io.github.unhinge.view.Pane;
import io.github.unhinge.workspace.source.Sample;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalkingTest {
    private final Hand hand;

    WalkingTest() throws ModelException {
        hand = new Hand(Sample.CHAPEL.read());
        hand.run("look-at -eye 0 1.7 9 -target 0 1.7 0");
    }

    @Test
    void aWalkIsLevelAndAtAPersonsPaceWhereverTheEyeLooks() {
        hand.run("look -up 17");
        hand.hold(KeyEvent.VK_W, 2000);
        assertThat(hand.camera().eye().distanceTo(new Vec3(0, 1.7, 9 - 2 * 1.4)))
                .isLessThan(1e-3);
    }

    @Test
    void thePaceCanBeChanged() {
        hand.toolbox.setWalkSettings(hand.toolbox.walkSettings().withPace(0.5));
        hand.hold(KeyEvent.VK_D, 1000);
        assertThat(hand.camera().eye().x()).isCloseTo(0.5, within(1e-3));
    }

    @Test
    void aKeySteersAWalkAlongAnArcThatIsOneEntry() {
        int before = hand.moves().size();
        hand.input.pressKey(KeyEvent.VK_W, false);
        hand.hold(KeyEvent.VK_J, 1500);
        hand.input.keys().release(KeyEvent.VK_W);
        // A quarter of a circle that is 2.1 m long.
        double radius = 2.1 / (Math.PI / 2);
        assertThat(hand.camera().eye().distanceTo(new Vec3(-radius, 1.7, 9 - radius)))
                .isLessThan(0.03);
        assertThat(hand.camera().frame().w().distanceTo(Vec3.X)).isLessThan(1e-3);
        assertThat(hand.moves()).hasSize(before + 1).endsWith("Walk");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRightDragSteersWhetherItOrTheKeyCameFirst(boolean buttonFirst) {
        int before = hand.moves().size();
        if (buttonFirst) {
            hand.press(Pane.PERSPECTIVE, Hand.MIDDLE, MouseEvent.BUTTON3, 0);
        }
        hand.input.pressKey(KeyEvent.VK_W, false);
        hand.pause(1000);
        hand.press(Pane.PERSPECTIVE, Hand.MIDDLE, MouseEvent.BUTTON3, 0);
        // The pane is 600 pixels high, and 45°.
        hand.dragTo(Pane.PERSPECTIVE, new Pixel(0, 300));
        hand.pause(1000);
        hand.input.keys().release(KeyEvent.VK_W);
        hand.release(MouseEvent.BUTTON3);
        assertThat(hand.camera().eye().distanceTo(new Vec3(0.7, 1.7, 9 - 1.4 - 0.7 * Math.sqrt(3))))
                .isLessThan(1e-3);
        assertThat(hand.moves()).hasSize(before + 1);
        assertThat(hand.workbench.isDrafting()).isFalse();
    }

    @Test
    void aClickWithTheWalkToolStandsTheEyeOnTheLowestFloor() {
        Hand inBox = new Hand(Models.obj(Models.boxText(new Vec3(-5, -1, -5), new Vec3(5, 0, 5))
                + Models.boxText(new Vec3(-5, 4, -5), new Vec3(5, 5, 5))));
        inBox.toolbox.setTool(Tool.WALK);
        inBox.toolbox.setWalkSettings(inBox.toolbox.walkSettings().withEyeHeight(1.5));
        inBox.drag(Pane.TOP, inBox.pixelOf(Pane.TOP, new Vec3(2, 0, 3)), 0, 0);
        assertThat(inBox.camera().eye().distanceTo(new Vec3(2, 1.5, 3))).isLessThan(1e-9);
        assertThat(inBox.camera().frame().v().distanceTo(Vec3.Y)).isLessThan(1e-9);
    }

    /** A floor with a step up to a dais from z = −2, and a wall at z = −4 that ends at x = 1. The eye looks along −z. */
    private static Hand inRoom() {
        Hand inRoom = new Hand(Models.obj(Models.boxText(new Vec3(-9, -1, -9), new Vec3(9, 0, 9))
                + Models.boxText(new Vec3(-9, 0, -9), new Vec3(9, 0.3, -2))
                + Models.boxText(new Vec3(-9, 0, -4.1), new Vec3(1, 3, -4))));
        inRoom.toolbox.setWalkSettings(inRoom.toolbox.walkSettings().withPace(1).withEyeHeight(1.7));
        inRoom.run("look-at -eye 0 1.7 0 -target 0 1.7 -1");
        return inRoom;
    }

    private static void assertEye(Hand walker, double x, double y, double z) {
        assertThat(walker.camera().eye().distanceTo(new Vec3(x, y, z)))
                .as("%s", walker.camera().eye())
                .isLessThan(1e-3);
    }

    @Test
    void keysAndTheToolClimbAStepAndStopAtAWall() {
        Hand byKey = inRoom();
        byKey.hold(KeyEvent.VK_W, 6000);
        assertEye(byKey, 0, 2, -4 + 0.15 * 1.7);
        Hand byDrag = inRoom();
        byDrag.toolbox.setTool(Tool.WALK);
        byDrag.drag(Pane.PERSPECTIVE, Hand.MIDDLE, 0, -250);
        assertEye(byDrag, 0, 2, -4 + 0.15 * 1.7);
    }

    @Test
    void switchedOffAWalkIsLevelAndPassesThroughWalls() {
        Hand walker = inRoom();
        walker.toolbox.setWalkSettings(walker.toolbox.walkSettings().withGrounded(false));
        walker.hold(KeyEvent.VK_W, 6000);
        assertEye(walker, 0, 1.7, -6);
    }

    @Test
    void aWalkRoundAWallIsOneEntryThatReplaysFromItsText() {
        Hand walker = inRoom();
        walker.toolbox.setTool(Tool.WALK);
        walker.press(Pane.PERSPECTIVE, Hand.MIDDLE, MouseEvent.BUTTON1, 0);
        walker.dragTo(Pane.PERSPECTIVE, new Pixel(464, 300));
        walker.dragTo(Pane.PERSPECTIVE, new Pixel(464, 108));
        walker.dragTo(Pane.PERSPECTIVE, new Pixel(400, 108));
        walker.release(MouseEvent.BUTTON1);
        assertEye(walker, 0, 2, -6);
        Hand again = inRoom();
        again.run(walker.history().current().move().text());
        assertThat(again.camera()).isEqualTo(walker.camera());
    }

    @Test
    void risingGivesTheEyeANewHeightToKeep() {
        Hand walker = inRoom();
        walker.hold(KeyEvent.VK_E, 500);
        walker.hold(KeyEvent.VK_W, 3000);
        assertEye(walker, 0, 2.5, -3);
    }

    @Test
    void highOverTheModelAWalkStaysLevel() {
        hand.run("look-at -eye 0 12 9 -target 0 12 0");
        hand.hold(KeyEvent.VK_W, 12_000);
        assertThat(hand.camera().eye().y()).isEqualTo(12);
        assertThat(hand.camera().eye().z()).isLessThan(-7);
    }

    @Test
    void aWalkHasAPlanAtTheEyesHeightThatIsNoPartOfTheState() {
        Hand walker = inRoom();
        assertThat(walker.input.plans().plan()).isEmpty();
        int before = walker.moves().size();
        walker.hold(KeyEvent.VK_W, 3000);
        Section cut = walker.input.plans().plan().orElseThrow().section();
        assertThat(cut.plane().offset()).isCloseTo(2, within(1e-3));
        // Only the wall, 10 by 0.1, reaches so high.
        assertThat(cut.area()).isCloseTo(1, within(1e-9));
        assertThat(walker.workbench.state().inspection().section()).isNull();
        assertThat(walker.moves()).hasSize(before + 1);
        walker.run("look -right 30");
        assertThat(walker.input.plans().plan()).isPresent();
        walker.run("zoom 1.1");
        assertThat(walker.input.plans().plan()).isEmpty();
    }

    @Test
    void aWalkDoesNotWaitForItsPlanNorCutItAgainOnALevelFloor() {
        Hand walker = inRoom();
        walker.input.pressKey(KeyEvent.VK_D, false);
        walker.deliverEvents();
        assertThat(walker.input.plans().plan()).isEmpty();
        walker.pause(500);
        VisibleGeometry first = walker.input.plans().plan().orElseThrow();
        walker.pause(2000);
        assertThat(walker.input.plans().plan()).containsSame(first);
    }

    @Test
    void aClickInThePlanStaysOnItsStorey() {
        Hand upstairs = new Hand(Models.obj(IntStream.of(0, 3, 6)
                .mapToObj(y -> Models.boxText(new Vec3(-5, y - 0.2, -5), new Vec3(5, y, 5)))
                .collect(Collectors.joining())));
        upstairs.toolbox.setTool(Tool.WALK);
        upstairs.toolbox.setWalkSettings(upstairs.toolbox.walkSettings().withEyeHeight(1.5));
        upstairs.run("look-at -eye 0 4.7 0 -target 0 4.7 -1");
        upstairs.drag(Pane.TOP, upstairs.pixelOf(Pane.TOP, new Vec3(0.2, 0, -0.8)), 0, 0);
        assertEye(upstairs, 0.2, 4.5, -0.8);
    }

    @Test
    void thePlanFollowsTheWalkerWithNoMoveOfItsOwn() {
        Hand walker = inRoom();
        OrthoFraming recorded = walker.workbench.state().ortho();
        walker.toolbox.setWalkSettings(walker.toolbox.walkSettings().withPace(4));
        for (int key : new int[] {KeyEvent.VK_S, KeyEvent.VK_D, KeyEvent.VK_D}) {
            walker.hold(key, 1500);
            Pixel at = walker.pixelOf(Pane.TOP, walker.camera().eye());
            assertThat(at.x()).isBetween(199.0, 601.0);
            assertThat(at.y()).isBetween(149.0, 451.0);
        }
        assertThat(walker.workbench.state().ortho()).isEqualTo(recorded);

        walker.hold(KeyEvent.VK_A, 1500);
        Vec3 point = walker.camera().eye().plus(new Vec3(0.1, -1.7, 0.1));
        Pixel before = walker.pixelOf(Pane.TOP, point);
        walker.scroll(Pane.TOP, before, -3);
        walker.pause(2000);
        assertThat(walker.pixelOf(Pane.TOP, point).distanceTo(before)).isLessThan(0.5);

        walker.run("look-at -eye 0 40 60 -target 0 0 0");
        assertThat(walker.panes.plan().applyTo(walker.workbench.state())).isEqualTo(walker.workbench.state());
    }

    @Test
    void arrivingFromFarOutsideLeavesThePlanInTheMiddleOfItsPane() {
        Hand walker = inRoom();
        walker.run("look-at -eye 0 1.7 60 -target 0 1.7 0");
        walker.toolbox.setTool(Tool.WALK);

        walker.workbench.perform((Move)
                Syntax.parse("walk -forward 60", Hand.LAYOUT.framingSize()).get(0));
        IntStream.range(0, 30).forEach(frame -> walker.pause(10));

        assertThat(walker.input.plans().plan()).isPresent();
        assertThat(walker.pixelOf(Pane.TOP, Vec3.ZERO).distanceTo(Hand.MIDDLE)).isLessThan(1);
    }

    /** A table top, a cupboard, a thick wall, and four steps up to a landing. */
    private static Hand afterClickInFurnishedPlan(double x, double z) {
        Hand walker = new Hand(Models.obj(Models.boxText(new Vec3(-9, -1, -9), new Vec3(9, 0, 9))
                + Models.boxText(new Vec3(1, 0.7, 1), new Vec3(3, 0.75, 2))
                + Models.boxText(new Vec3(-3, 0, 1), new Vec3(-2, 1.2, 3))
                + Models.boxText(new Vec3(-9, 0, -5), new Vec3(9, 3, -4))
                + IntStream.range(0, 4)
                        .mapToObj(i -> Models.boxText(new Vec3(5, 0.2 * i, 0.3 * i), new Vec3(6, 0.2 * (i + 1), 2)))
                        .collect(Collectors.joining())));
        walker.toolbox.setTool(Tool.WALK);
        walker.toolbox.setWalkSettings(walker.toolbox.walkSettings().withEyeHeight(1.7));
        walker.run("look-at -eye 0 1.7 0 -target 0 1.7 -20");
        assertThat(walker.input.plans().plan()).isPresent();
        walker.drag(Pane.TOP, walker.pixelOf(Pane.TOP, new Vec3(x, 0, z)), 0, 0);
        return walker;
    }

    @ParameterizedTest
    @CsvSource({"2, 1.8, 2, 2.255", "-2.2, 2, -1.745, 2", "2, -4.2, 2, -3.745"})
    void aClickOnFurnitureOrAWallStandsBesideIt(double x, double z, double besideX, double besideZ) {
        Vec3 eye = afterClickInFurnishedPlan(x, z).camera().eye();
        assertThat(eye.y()).isCloseTo(1.7, within(1e-9));
        assertThat(Math.hypot(eye.x() - besideX, eye.z() - besideZ)).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"5.5, 0.15, 0.2", "5.5, 0.75, 0.6", "5.5, 1.5, 0.8", "0.5, 1.5, 0"})
    void aClickOnStairsOrTheFloorStandsThere(double x, double z, double floor) {
        assertEye(afterClickInFurnishedPlan(x, z), x, floor + 1.7, z);
    }

    @Test
    void zoomingThePlanLeavesTheWalkerStanding() {
        Hand walker = inRoom();
        walker.hold(KeyEvent.VK_W, 1000);
        double span = walker.workbench.state().ortho().span();
        walker.scroll(Pane.TOP, Hand.MIDDLE, 3);
        walker.pause(2000);
        assertEye(walker, 0, 1.7, -1);
        assertThat(walker.workbench.state().ortho().span()).isGreaterThan(span);
        assertThat(walker.input.plans().plan()).isPresent();
    }
}

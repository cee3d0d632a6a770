package io.github.unhinge.ui.input;

import static io.github.unhinge.testing.Close.assertClose;
import static io.github.unhinge.testing.Close.assertOrthonormal;
import static io.github.unhinge.ui.input.Hand.MIDDLE;
import static io.github.unhinge.view.Pane.PERSPECTIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.move.lens.SetProjection;
import io.github.unhinge.move.position.Follow;
import io.github.unhinge.testing.Histories;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.ui.input.gesture.TumbleDrag;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.KeyStrokes;
import io.github.unhinge.view.OrthoFraming;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.ViewState;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest {
    private static final Vec3 ON_FRONT_FACE = new Vec3(0.3, 0.4, 1);

    private final Hand hand = new Hand(Models.cube());

    @Test
    void zoomReachesASurfaceTenTimesFartherThanThePivotAtAnEvenRate() {
        hand.run("look-at -eye 0 0 11 -target 0 0 10");
        Pixel pointer = hand.pixelOf(PERSPECTIVE, ON_FRONT_FACE);
        for (int notch = 0; notch < 60; notch++) {
            double before = hand.camera().eye().distanceTo(ON_FRONT_FACE);
            hand.scroll(PERSPECTIVE, pointer, -1);
            hand.pause(notch % 7 == 0 ? 600 : 30);
            assertClose(hand.pixelOf(PERSPECTIVE, ON_FRONT_FACE), pointer, 0.5);
            assertThat(before / hand.camera().eye().distanceTo(ON_FRONT_FACE)).isCloseTo(1.2, within(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource
    void fiftyNotchesInAndFiftyOutRestoreThePicture(Pane pane) {
        for (Pixel pointer : List.of(new Pixel(430, 280), new Pixel(20, 40))) {
            Camera before = hand.camera();
            for (int notch = 0; notch < 100; notch++) {
                hand.scroll(pane, pointer, notch < 50 ? -1 : 1);
                hand.pause(notch % 9 == 0 ? 600 : 30);
            }
            // The pivot has taken the depth of any surface that was zoomed at, which does not show.
            assertClose(hand.camera().placed(hand.camera().eye(), hand.camera().frame(), before.coi()), before, 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e3, 1e7})
    void atAnyZoomAPanMovesTheGrabbedPointWithTheHand(double zoom) {
        for (Pane pane : Pane.values()) {
            hand.run("frame; zoom " + zoom + " -at 0.3 0.4 1");
            Pixel from = hand.pixelOf(pane, ON_FRONT_FACE);
            hand.drag(pane, from, 60, -80, MouseEvent.BUTTON1, InputEvent.SHIFT_DOWN_MASK);
            assertClose(hand.pixelOf(pane, ON_FRONT_FACE), new Pixel(from.x() + 60, from.y() - 80), 1e-3);
        }
    }

    @Test
    void aDoubleClickBetweenTheWiresGlidesThatPointToTheCentreWhereItStays() {
        Pixel clicked = hand.pixelOf(PERSPECTIVE, ON_FRONT_FACE);
        hand.doubleClick(PERSPECTIVE, clicked);
        assertClose(hand.camera().pivot(), ON_FRONT_FACE, 1e-9);
        assertThat(hand.moves()).containsExactly("Pivot");

        hand.pause(Workbench.GLIDE_MILLIS / 2);
        Pixel midway = Camtrans.of(hand.workbench.shownState().camera(), Hand.LAYOUT.size(PERSPECTIVE), Sphere.UNIT)
                .toPixel(ON_FRONT_FACE);
        assertThat(midway.distanceTo(MIDDLE) / clicked.distanceTo(MIDDLE)).isBetween(0.2, 0.8);

        hand.press(PERSPECTIVE, MIDDLE, MouseEvent.BUTTON1, 0);
        for (int moved = 0; moved <= 720; moved += 9) {
            hand.dragTo(PERSPECTIVE, new Pixel(400 + moved, 300 + moved));
            assertClose(hand.pixelOf(PERSPECTIVE, ON_FRONT_FACE), MIDDLE, 1e-6);
        }
    }

    @Test
    void aFlatPaneCanMakeAPointBehindTheEyeThePivot() {
        hand.run("view front; move -forward 20");
        hand.doubleClick(Pane.FRONT, hand.pixelOf(Pane.FRONT, ON_FRONT_FACE));
        assertClose(hand.camera().pivot(), ON_FRONT_FACE, 1e-9);
    }

    @Test
    void thePoleIsReachedExactlyAndPassedEvenly() {
        hand.press(PERSPECTIVE, MIDDLE, MouseEvent.BUTTON1, 0);
        for (int down = 1; down <= 720; down++) {
            Frame before = hand.camera().frame();
            hand.dragTo(PERSPECTIVE, new Pixel(400, 300 + down));
            assertClose(hand.camera().frame(), before, Math.toRadians(TumbleDrag.DEGREES_PER_PIXEL));
            assertThat(hand.camera().frame().w().distanceTo(before.w())).isCloseTo(Math.toRadians(0.5), within(1e-6));
            if (down == 130) {
                assertClose(hand.camera().frame().w(), Vec3.Y, 1e-15);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 150})
    void theNearSideOfTheModelFollowsTheHandAlsoUpsideDown(int elevation) {
        hand.run("tumble -ea " + elevation);
        Vec3 nearSide = hand.camera().frame().w();
        hand.drag(PERSPECTIVE, MIDDLE, 20, 10);
        assertThat(hand.pixelOf(PERSPECTIVE, nearSide).x()).isGreaterThan(410);
        assertThat(hand.pixelOf(PERSPECTIVE, nearSide).y()).isGreaterThan(305);
    }

    @Test
    void tenThousandMixedEventsLeaveASoundCamera() {
        Randoms random = new Randoms(20);
        for (int event = 0; event < 10_000; event++) {
            switch (random.below(12)) {
                case 0 -> hand.workbench.undo();
                case 1 -> hand.workbench.redo();
                case 2 -> hand.workbench.perform(new SetProjection(random.oneOf(Projection.values())));
                case 3 -> hand.workbench.perform(new Follow(random.coin()));
                default -> hand.fidget(random);
            }
            hand.pause(random.below(90));
            assertOrthonormal(hand.workbench.shownState().camera().frame());
            for (Pane pane : Pane.values()) {
                double sum = Arrays.stream(
                                hand.panes.view(pane).camtrans().clipFromWorld().rows())
                        .flatMapToDouble(Arrays::stream)
                        .sum();
                assertThat(sum).isFinite();
            }
        }
        assertThat(hand.moves()).hasSizeGreaterThan(5000);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void tenTenthsOfANotchAreOneNotch(int way) {
        Hand coarse = new Hand(Models.cube());
        coarse.scroll(PERSPECTIVE, new Pixel(450, 250), way);
        Vec3 aimedAt = new Picker(hand.workbench.visibleGeometry(), hand.panes.camtrans(), new Pixel(450, 250))
                .surface()
                .orElseThrow();
        double before = hand.camera().depthOf(aimedAt);
        for (int i = 0; i < 10; i++) {
            hand.scroll(PERSPECTIVE, new Pixel(450, 250), 0.1 * way);
        }
        assertClose(hand.camera(), coarse.camera(), 1e-12);
        assertThat(hand.camera().depthOf(aimedAt) / before).isCloseTo(Math.pow(1.2, way), within(1e-12));
    }

    @Test
    void sidewaysScrollingDoesNothing() {
        ViewState before = hand.workbench.state();
        hand.input.wheel().scroll(new Pixel(1200, 300), 3, InputEvent.SHIFT_DOWN_MASK);
        hand.drag(PERSPECTIVE, MIDDLE, 50, 0, 4, 0);
        assertThat(hand.workbench.state()).isSameAs(before);
    }

    @Test
    void everyMoveWorksWithTheLeftButtonAndNoAlt() {
        for (Tool tool : List.of(Tool.TUMBLE, Tool.LOOK, Tool.WALK, Tool.ZOOM)) {
            hand.toolbox.setTool(tool);
            hand.drag(PERSPECTIVE, MIDDLE, 9, 5);
        }
        hand.drag(PERSPECTIVE, MIDDLE, 9, 5, MouseEvent.BUTTON1, InputEvent.SHIFT_DOWN_MASK);
        hand.drag(PERSPECTIVE, new Pixel(600, 300), 0, 50, MouseEvent.BUTTON1, InputEvent.CTRL_DOWN_MASK);
        hand.doubleClick(PERSPECTIVE, MIDDLE);
        assertThat(hand.moves()).containsExactly("Tumble", "Look Around", "Walk", "Zoom", "Pan", "Roll", "Pivot");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LEFT|Tumble 5°, 0°",
                "DOWN|Tumble 0°, 5°",
                "shift UP|Pan 0.16092 down",
                "EQUALS|Zoom in 1.2×",
                "MINUS|Zoom out 1.2×",
                "I|Look up 5°",
                "K|Look down 5°",
                "J|Look left 5°",
                "L|Look right 5°",
                "W|Walk forward 0.25",
                "S|Walk back 0.25",
                "A|Walk left 0.25",
                "D|Walk right 0.25",
                "Q|Move down 0.25",
                "E|Move up 0.25",
                "U|Roll 5°",
                "O|Roll -5°"
            })
    void everyMoveWorksFromTheKeyboard(String key, String label) {
        KeyStroke stroke = KeyStrokes.parse(key);
        hand.toolbox.setWalkSettings(hand.toolbox.walkSettings().withPace(1));
        hand.tap(stroke.getKeyCode(), stroke.getModifiers() != 0);
        assertThat(Histories.label(hand.history().current())).isEqualTo(label);
    }

    @Test
    void mayasAltButtonsAndTheRightButtonWork() {
        hand.toolbox.setTool(Tool.WALK);
        for (int button = 1; button <= 3; button++) {
            hand.drag(PERSPECTIVE, MIDDLE, 9, 5, button, InputEvent.ALT_DOWN_MASK);
        }
        hand.drag(PERSPECTIVE, MIDDLE, 9, 5, MouseEvent.BUTTON3, 0);
        hand.drag(Pane.TOP, MIDDLE, 9, 5, MouseEvent.BUTTON3, 0);
        assertThat(hand.moves()).containsExactly("Tumble", "Pan", "Zoom", "Look Around", "Pan");
    }

    @Test
    void aRollCarriesThePictureRoundWithTheHand() {
        Vec3 point = hand.panes.view(PERSPECTIVE).pointUnder(new Pixel(600, 300), Vec3.ZERO);
        hand.drag(PERSPECTIVE, new Pixel(600, 300), -200, 200, MouseEvent.BUTTON1, InputEvent.CTRL_DOWN_MASK);
        assertClose(hand.pixelOf(PERSPECTIVE, point), new Pixel(400, 500), 1e-6);
    }

    @Test
    void followingAZoomInAnyPaneScalesAllFourAndALookAroundShiftsNoFlatOne() {
        double before = hand.panes.view(PERSPECTIVE).pixelLength();
        hand.scroll(Pane.SIDE, new Pixel(100, 100), -1);
        for (Pane pane : Pane.values()) {
            assertThat(before / hand.panes.view(pane).pixelLength()).isCloseTo(1.2, within(1e-12));
        }
        OrthoFraming ortho = hand.workbench.state().ortho();
        hand.drag(PERSPECTIVE, MIDDLE, 90, 40, MouseEvent.BUTTON3, 0);
        assertThat(hand.workbench.state().ortho()).isEqualTo(ortho);
    }

    @Test
    void notFollowingEachSideMovesAlone() {
        hand.run("follow off");
        OrthoFraming ortho = hand.workbench.state().ortho();
        hand.scroll(PERSPECTIVE, MIDDLE, -1);
        hand.drag(PERSPECTIVE, MIDDLE, 9, 5, MouseEvent.BUTTON2, 0);
        hand.doubleClick(PERSPECTIVE, MIDDLE);
        hand.run("look-at -eye 1 2 3 -target 0 1 0");
        assertThat(hand.workbench.state().ortho()).isEqualTo(ortho);

        Camera camera = hand.camera();
        hand.drag(Pane.TOP, MIDDLE, 9, 5);
        hand.scroll(Pane.TOP, MIDDLE, -1);
        assertThat(hand.camera()).isEqualTo(camera);
        assertThat(hand.workbench.state().ortho().span()).isEqualTo(ortho.span() / 1.2);
    }
}

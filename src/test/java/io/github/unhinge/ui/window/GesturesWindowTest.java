package io.github.unhinge.ui.window;

import static io.github.unhinge.testing.Close.assertClose;
import static io.github.unhinge.view.Pane.PERSPECTIVE;
import static java.awt.event.InputEvent.BUTTON1_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON2_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON3_DOWN_MASK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.orientation.Look;
import io.github.unhinge.render.Picture;
import io.github.unhinge.testing.Models;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.Settings;
import java.awt.Dimension;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class GesturesWindowTest {
    private static final Pixel SPOT = new Pixel(240, 150);

    /** What the screen itself shows in each pane, clear of its title. */
    private static List<List<Integer>> screen(Driver driver) {
        // The pointer is taken aside, since it lights what it is on.
        Point pointer = MouseInfo.getPointerInfo().getLocation();
        driver.robot.mouseMove(2000, 1000);
        driver.await("no mark", () -> driver.panes.picture().scene().marks().hover() == null);
        PaneLayout layout = driver.settle().scene().layout();
        List<List<Integer>> shots = new ArrayList<>();
        for (Pane pane : Pane.values()) {
            Dimension size = new Dimension(
                    (int) layout.size(pane).width() - 4, (int) layout.size(pane).height() - 34);
            BufferedImage shot =
                    driver.robot.createScreenCapture(new Rectangle(driver.at(pane, new Pixel(2, 30)), size));
            shots.add(Arrays.stream(shot.getRGB(0, 0, size.width, size.height, null, 0, size.width))
                    .boxed()
                    .toList());
        }
        driver.moveTo(pointer);
        return shots;
    }

    @Test
    void allFourPanesFollowADragAScrollAndAKeyAndUndoBringsEveryPixelBack() {
        Driver driver = new Driver(Models.cube());
        List<List<Integer>> start = screen(driver);
        List<List<Integer>> last = start;
        Map<String, Runnable> gestures = new LinkedHashMap<>();
        gestures.put("Tumble 40°, 25°", () -> driver.drag(driver.at(PERSPECTIVE, SPOT), -80, 50, BUTTON1_DOWN_MASK));
        gestures.put("Zoom out 1.73×", () -> driver.robot.mouseWheel(3));
        gestures.put("Pan", () -> driver.drag(driver.at(Pane.FRONT, SPOT), 30, 20, BUTTON1_DOWN_MASK));
        gestures.put("Walk right", () -> driver.keys(KeyEvent.VK_D));
        for (Map.Entry<String, Runnable> gesture : gestures.entrySet()) {
            gesture.getValue().run();
            driver.awaitMove(gesture.getKey());
            List<List<Integer>> now = screen(driver);
            for (int pane = 0; pane < 4; pane++) {
                assertThat(now.get(pane).equals(last.get(pane)))
                        .as("pane %d is the same after %s", pane, gesture.getKey())
                        .isFalse();
            }
            last = now;
        }
        assertThat(driver.labels()).hasSize(4);

        for (int i = 0; i < 3; i++) {
            driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        }
        driver.menu("Edit");
        JMenuItem undo = driver.find(JMenuItem.class, item -> item.getText().startsWith("Undo"));
        assertThat(driver.read(undo::getText)).isEqualTo("Undo Tumble");
        driver.menu("Edit");
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        assertThat(screen(driver).equals(start)).isTrue();

        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Y);
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_Z);
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Y);
        driver.menu("Edit", "Redo Walk");
        assertThat(screen(driver).equals(last)).isTrue();
    }

    @Test
    void buttonsAndModifiersChooseTheirMovesAndEscapeCancels() {
        Driver driver = new Driver(Models.cube());
        Point spot = driver.at(PERSPECTIVE, new Pixel(300, 150));
        driver.drag(spot, 30, 0, BUTTON3_DOWN_MASK);
        driver.drag(spot, 10, 0, BUTTON2_DOWN_MASK);
        for (int[] chord : new int[][] {
            {KeyEvent.VK_SHIFT, BUTTON1_DOWN_MASK},
            {KeyEvent.VK_CONTROL, BUTTON1_DOWN_MASK},
            {KeyEvent.VK_ALT, BUTTON3_DOWN_MASK}
        }) {
            driver.robot.keyPress(chord[0]);
            driver.drag(spot, 0, 20, chord[1]);
            driver.robot.keyRelease(chord[0]);
        }
        driver.click(driver.named(AbstractButton.class, "Walk"));
        driver.drag(spot, 0, 20, BUTTON1_DOWN_MASK);
        Camera before = driver.camera();

        driver.pull(spot, 50, 0, BUTTON1_DOWN_MASK);
        driver.await(
                "the preview",
                () -> !driver.panes.picture().scene().state().camera().equals(before));
        driver.keys(KeyEvent.VK_ESCAPE);
        driver.robot.mouseRelease(BUTTON1_DOWN_MASK);

        assertThat(driver.camera()).isEqualTo(before);
        assertThat(driver.labels())
                .extracting(label -> label.substring(0, 3))
                .containsExactly("Loo", "Pan", "Pan", "Rol", "Zoo", "Wal");
    }

    @Test
    void theKeysOfTheTableWorkAndAHeldKeyIsOneEntry() {
        Driver driver = new Driver(Models.cube());
        for (int key : new int[] {KeyEvent.VK_1, KeyEvent.VK_3, KeyEvent.VK_7}) {
            driver.keys(KeyEvent.VK_SHIFT, key);
            driver.keys(key);
        }
        "05UHF".chars().forEach(driver::keys);
        driver.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_F);
        driver.keys(KeyEvent.VK_LEFT);
        driver.robot.keyPress(KeyEvent.VK_L);
        driver.robot.delay(1200);
        driver.robot.keyRelease(KeyEvent.VK_L);
        driver.awaitMove("Look right");
        assertThat(((Look) driver.read(() -> driver.history().current().move())).right())
                .isGreaterThan(30);
        assertThat(driver.read(() -> driver.history().entries().stream()
                        .skip(1)
                        .map(entry -> entry.move().name())
                        .filter(name -> !name.equals("Frame"))
                        .toList()))
                .containsExactly(
                        "Back View",
                        "Front View",
                        "Left View",
                        "Right View",
                        "Bottom View",
                        "Top View",
                        "Iso View",
                        "Perspective Projection",
                        "Roll",
                        "Level",
                        "Tumble",
                        "Look");
        assertThat(driver.labels()).contains("Frame model and camera");
    }

    @Test
    void theBracketsStepThroughViewsAndLeaveTheSection() {
        Driver driver = new Driver(Models.cube());
        Camera first = driver.camera();
        driver.keys(KeyEvent.VK_7);
        Camera top = driver.camera();
        driver.keys(KeyEvent.VK_X);
        driver.keys(KeyEvent.VK_OPEN_BRACKET);
        assertThat(driver.awaitMove("Previous view").scene().state().camera()).isEqualTo(first);
        driver.keys(KeyEvent.VK_CLOSE_BRACKET);
        ViewState last = driver.awaitMove("Next view").scene().state();
        assertThat(last.camera()).isEqualTo(top);
        assertThat(last.inspection().section()).isNotNull();
    }

    @Test
    void theDividerResizesAllFourAndAnyPaneCanFillTheWindow() {
        Driver driver = new Driver(Models.cube());
        Pixel cross = driver.settle().scene().layout().cross();
        driver.drag(driver.at(Pane.SIDE, new Pixel(0, 0)), -100, 60, BUTTON1_DOWN_MASK);
        driver.await(
                "the divider",
                () -> driver.panes
                        .picture()
                        .scene()
                        .layout()
                        .cross()
                        .equals(new Pixel(cross.x() - 100, cross.y() + 60)));

        driver.click(driver.at(Pane.FRONT, new Pixel(200, 14)), 2);
        driver.await(
                "Front alone", () -> driver.panes.picture().scene().layout().alone() == Pane.FRONT);
        driver.keys(KeyEvent.VK_SPACE);
        driver.await("four panes", () -> driver.panes.picture().scene().layout().alone() == null);
        driver.click(driver.named(JButton.class, "Enlarge or restore Side"));
        driver.await("Side alone", () -> driver.panes.picture().scene().layout().alone() == Pane.SIDE);
        assertThat(driver.labels()).isEmpty();
    }

    @Test
    @OwnJvm
    void atTheSystemsScaleOfTwoPickingIsRightAndNothingIsCutOff() {
        System.setProperty("sun.java2d.uiScale", "2");
        checkScale(new Driver(Models.cube()), 2);
    }

    @Test
    void theUserCanSetTheScale() {
        Driver driver = new Driver(Models.cube(), settings -> settings.setWindowSize(new Dimension(1920, 1080)));
        driver.menu("Edit", "Preferences", "Interface Scale", "150%");
        driver.await("the new scale", () -> driver.panes.picture().scene().scale() == 1.5);
        checkScale(driver, 1.5);
        assertThat(Driver.settings().get(Settings.SCALE)).isEqualTo(1.5);
    }

    private static void checkScale(Driver driver, double scale) {
        Picture picture = driver.settle();
        PaneView view = picture.scene().view(PERSPECTIVE);
        assertThat((double) picture.image().getHeight() / 2)
                .isCloseTo(view.size().height() * scale, within(1.0));
        Vec3 point = new Vec3(0.3, 0.4, 1);
        driver.click(driver.at(PERSPECTIVE, view.camtrans().toPixel(point)), 2);
        driver.awaitMove("Pivot");
        assertClose(driver.camera().pivot(), point, 1.5 * view.pixelLength());
        assertThat(driver.cutOff()).isEmpty();
    }
}

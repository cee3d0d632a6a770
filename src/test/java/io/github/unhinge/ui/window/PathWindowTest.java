package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneView;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JMenuItem;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class PathWindowTest {
    private static Scene awaitPath(Driver driver, boolean shown) {
        driver.await("the path", () -> (driver.panes.picture().scene().marks().path() != null) == shown);
        return driver.settle().scene();
    }

    private static void rightClick(Driver driver, Point place) {
        driver.moveTo(place);
        driver.robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
        driver.robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
    }

    @Test
    void thePathShowsWhereTheEyeWasAndLeadsBackThere() {
        Driver driver = new Driver(
                Models.workspace(
                        Models.cube(),
                        "view front; tumble -azimuthAngle 200; tumble -azimuthAngle 130 -elevationAngle 20"),
                settings -> {});
        List<HistoryEntry> entries =
                driver.read(() -> List.copyOf(driver.history().entries()));
        HistoryEntry behind = entries.get(2);
        Vec3 eye = behind.state().camera().eye();
        PaneView atRest = driver.settle().scene().view(Pane.TOP);
        assertThat(atRest.frames(eye)).isFalse();

        driver.moveTo(driver.row("History", 1, 40));
        assertThat(awaitPath(driver, true).view(Pane.TOP).frames(eye)).isTrue();
        driver.moveTo(driver.at(Pane.PERSPECTIVE, new Pixel(30, 60)));
        assertThat(awaitPath(driver, false).view(Pane.TOP)).isEqualTo(atRest);

        driver.menu("View", "Style", "Guides", ActionId.SHOW_PATH.label());
        Pixel before = awaitPath(driver, true).view(Pane.TOP).pixelOf(eye).orElseThrow();
        driver.moveTo(driver.at(Pane.TOP, before));
        driver.await(
                "the preview",
                () -> Driver.showing(JTextArea.class)
                        .anyMatch(text -> text.getText().startsWith("tumble -azimuthAngle 200")));
        driver.click(Pane.TOP, before);
        driver.await("the entry", () -> driver.history().current().equals(behind));
        driver.await(
                "the preview to go",
                () -> Driver.showing(JTextArea.class)
                        .noneMatch(text -> text.getText().startsWith("tumble")));
        assertThat(driver.read(() -> List.copyOf(driver.history().entries()))).isEqualTo(entries);

        // The widened pane follows a pan pixel for pixel, and stays there.
        driver.drag(driver.at(Pane.TOP, new Pixel(20, 60)), 30, 20, InputEvent.BUTTON2_DOWN_MASK);
        Pixel after =
                driver.awaitMove("Pan").scene().view(Pane.TOP).pixelOf(eye).orElseThrow();
        assertThat(after.distanceTo(new Pixel(before.x() + 30, before.y() + 20)))
                .isLessThan(1);
    }

    @Test
    void aClickOnAToolTakesTheKeysFromTheConsole() {
        Driver driver = new Driver(Models.cube());
        // The second time, the tool is already chosen.
        for (int i = 0; i < 2; i++) {
            driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_K);
            driver.await("the console", () -> !driver.panes.isFocusOwner());
            driver.click(driver.named(AbstractButton.class, ActionId.WALK.label()));
            driver.await("the panes", driver.panes::isFocusOwner);
        }
    }

    @Test
    void viewsOfThisRestoresTheViewThatSawAFaceBest() {
        Driver driver = new Driver(
                Models.workspace(
                        Models.cube(), "view front; view back; view front; tumble -azimuthAngle -30; zoom 0.8"),
                settings -> {});
        Point middle = driver.at(
                Pane.PERSPECTIVE, driver.settle().scene().cameraView().size().centre());
        rightClick(driver, middle);
        driver.menu("Earlier Views of This Face", "Front view · square on");
        assertThat(driver.awaitMove("Restore")
                        .scene()
                        .state()
                        .camera()
                        .frame()
                        .w()
                        .distanceTo(Vec3.Z))
                .isLessThan(1e-12);

        driver.menu("Camera", "Standard Views", ActionId.BOTTOM.label());
        driver.awaitMove("Bottom view");
        rightClick(driver, middle);
        driver.menu("Earlier Views of This Face");
        driver.find(JMenuItem.class, item -> "No other view in the history shows this face".equals(item.getText()));
    }
}

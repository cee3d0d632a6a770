package io.github.unhinge.ui.window;

import static io.github.unhinge.testing.Close.assertClose;
import static io.github.unhinge.view.Pane.PERSPECTIVE;
import static io.github.unhinge.view.Pane.SIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.widget.FormulaView;
import io.github.unhinge.view.CameraHandle;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.RotationAxis;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.Workspace;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.function.Predicate;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class UnhingingWindowTest {
    private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;

    private static void dragAndUndo(Driver driver, CameraHandle handle, String label, Predicate<Camera> moved) {
        ViewState before = driver.settle().scene().state();
        int entries = driver.labels().size();
        driver.pull(driver.at(SIDE, handle.pixel()), 18, -12, LEFT);
        driver.await(
                "the camera to move live",
                () -> !driver.panes.picture().scene().state().equals(before));
        driver.robot.mouseRelease(LEFT);
        assertThat(driver.awaitMove(label).scene().state().camera()).as(label).matches(moved);
        assertThat(driver.labels()).hasSize(entries + 1);
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        assertThat(driver.settle().scene().state()).isEqualTo(before);
    }

    private static CameraHandle find(Driver driver, CameraHandle.Kind kind) {
        Scene scene = driver.settle().scene();
        return CameraHandle.all(scene.view(SIDE), scene.camtrans()).stream()
                .filter(handle -> handle.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void eachHandleMovesTheCameraAsOneUndoableMove() {
        Driver driver = new Driver(Models.cube());
        driver.menu("Camera", "How It Works", "Camera Handles");
        Camera start =
                driver.awaitMove("Zoom orthographic panes").scene().state().camera();
        dragAndUndo(
                driver,
                find(driver, CameraHandle.Kind.EYE),
                "Move eye",
                camera -> camera.eye().y() > start.eye().y() && camera.pivot().distanceTo(start.pivot()) < 1e-9);
        dragAndUndo(
                driver,
                find(driver, CameraHandle.Kind.PIVOT),
                "Move pivot",
                camera -> camera.pivot().y() > 0.1 && camera.eye().equals(start.eye()));
        dragAndUndo(
                driver,
                find(driver, CameraHandle.Kind.NEAR),
                "Lens near",
                camera -> camera.lens().near() > start.coi() - 1.7);
        dragAndUndo(
                driver,
                find(driver, CameraHandle.Kind.FAR),
                "Lens far",
                camera -> camera.lens().far() > 2 * start.coi());
        dragAndUndo(
                driver,
                find(driver, CameraHandle.Kind.ANGLE),
                "Lens",
                camera -> camera.lens().fov() > 50);

        driver.keys(KeyEvent.VK_F);
        driver.awaitMove("Frame");
        CameraHandle marker = find(driver, CameraHandle.Kind.EYE);
        assertThat(marker.onBorder()).isTrue();
        dragAndUndo(driver, marker, "Move eye", camera -> camera.coi() < start.coi());
    }

    @Test
    void theWipeIsDraggedAndOneDollyDragToParallelIsOneUndo() {
        Driver driver = new Driver(Models.cube());
        Camera start = driver.camera();
        driver.menu("Camera", "More Projections", "Compare with Parallel");
        driver.click(driver.named(JToggleButton.class, "Wipe"));
        double width = driver.settle().scene().layout().size(PERSPECTIVE).width();
        driver.drag(driver.at(PERSPECTIVE, new Pixel(width / 2, 150)), 96, 0, LEFT);
        driver.await(
                "the wipe",
                () -> Math.abs(driver.panes.picture().scene().display().get(DisplaySettings.WIPE) - 0.5 - 96 / width)
                        < 0.01);
        assertThat(driver.labels()).isEmpty();

        driver.drag(driver.at(driver.named(JSlider.class, "Dolly zoom")), 130, 0, LEFT);
        driver.await("parallel", () -> driver.history().state().camera().projection() == Projection.PARALLEL);
        assertThat(driver.labels()).hasSize(1);
        driver.click(driver.named(JToggleButton.class, "85"));
        Camera lens = driver.awaitMove("Dolly zoom").scene().state().camera();
        assertThat(lens.projection()).isEqualTo(Projection.PERSPECTIVE);
        assertThat(lens.lens().focalLength()).isCloseTo(85, within(1e-9));
        assertThat(lens.height()).isCloseTo(start.height(), within(1e-9));
        assertThat(driver.cutOff()).isEmpty();
    }

    @Test
    void theGalleryChangesTheProjection() {
        Driver driver = new Driver(Models.cube());
        driver.menu("Camera", "More Projections", "All Projections…");
        driver.click(driver.named(JToggleButton.class, "Cabinet"));
        assertThat(driver.awaitMove("Cabinet").scene().cameraView().title()).isEqualTo("Cabinet");
        driver.click(driver.named(JToggleButton.class, "Two-point"));
        assertThat(driver.awaitMove("Two-point").scene().cameraView().title()).isEqualTo("Two-point perspective");
    }

    @Test
    void thePipelinePlaysToTheBoxFollowsAVertexAndOffersBetterPlanes() {
        Driver driver = new Driver(Models.cube());
        driver.tab("Pipeline");
        Camtrans seen = driver.settle().scene().camtrans();
        assertThat(driver.cutOff()).isEmpty();
        Pixel corner = seen.toPixel(new Vec3(1, 1, 1));
        driver.click(PERSPECTIVE, corner);
        driver.find(JLabel.class, label -> NumberText.rounded(corner.y(), 4).equals(label.getText()));
        driver.click(driver.named(JButton.class, "Play"));
        driver.await(
                "the clipping",
                () -> driver.panes.picture().scene().display().stageOptions().clipping());
        driver.find(JLabel.class, label -> String.valueOf(label.getText()).endsWith("12 edges kept"));
        JToggleButton m1 = driver.named(JToggleButton.class, "Unhinge");
        driver.click(m1);
        driver.click(driver.named(JToggleButton.class, "Formula"));
        driver.find(FormulaView.class, view -> view.formulas().get(0).text().contains("−c/1 + c"));
        driver.click(driver.named(JButton.class, "Copy"));
        String copied = (String) driver.read(
                () -> Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
        assertThat(copied.lines()
                        .map(row -> Arrays.stream(row.split("\t", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toArray(double[][]::new))
                .isDeepEqualTo(seen.m1().rows());
        assertThat(driver.read(m1::isSelected)).isTrue();
        assertThat(driver.labels()).isEmpty();

        driver.moveTo(driver.at(PERSPECTIVE, new Pixel(240, 150)));
        driver.robot.mouseWheel(-12);
        driver.awaitMove("Zoom");
        JButton offer = driver.find(
                JButton.class, button -> String.valueOf(button.getText()).startsWith("Fit Near"));
        assertThat(driver.cutOff()).isEmpty();
        driver.click(offer);
        DepthRange planes = driver.awaitMove("Lens near").scene().camtrans().depth();
        assertThat(planes.near() / planes.far()).isGreaterThan(0.1);
        driver.tab("Camera");
        driver.await(
                "the usual panes",
                () -> driver.panes.picture().scene().display().stage() == null);
    }

    @Test
    void aWorkspaceThatWasLeftAtAStageOpensThereWithThePipelineInFront() {
        Workspace workspace = new Workspace(Models.open(Models.cube()), UpAxis.Y, Randoms.PANE);
        workspace.setDisplay(workspace.display().withStage(2.0));
        Driver driver = new Driver(workspace, settings -> {});
        driver.named(JButton.class, "Play");
        assertThat(driver.settle().scene().display().stage()).isEqualTo(2.0);
    }

    @Test
    void aTypedAxisAndAngleCarryTheCameraRound() {
        Driver driver = new Driver(Models.cube());
        Vec3 eye = driver.camera().eye();
        driver.keys(KeyEvent.VK_Y);
        driver.enter("Direction x", "1");
        driver.enter("Direction y", "0");
        driver.enter("Angle about the axis", "90");
        driver.click(driver.named(JButton.class, "Turn"));
        Scene scene = driver.awaitMove("Rotate 90").scene();
        assertClose(scene.state().camera().eye(), eye.x(), -eye.z(), eye.y());
        assertThat(scene.marks().axis()).isEqualTo(new RotationAxis(Vec3.ZERO, Vec3.X));
        driver.keys(KeyEvent.VK_G);
        driver.click(driver.named(JToggleButton.class, "Shortest arc"));
        driver.drag(driver.at(PERSPECTIVE, new Pixel(100, 100)), 90, 20, LEFT);
        driver.awaitMove("Look 1");
        assertThat(driver.read(() -> driver.history().current().move().text())).contains("-solver shortest-arc");
        assertThat(driver.cutOff()).isEmpty();
    }
}

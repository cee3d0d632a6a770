package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.orientation.Tumble;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.state.Workbench;
import java.awt.event.KeyEvent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class FlightWindowTest {
    @Test
    void aFlightIsScrubbedRetimedAndExportedAndLeavesTheHistoryAlone() {
        System.setProperty("flatlaf.useSystemFileChooser", "false");
        Driver driver = new Driver(Models.cube());
        Workbench workbench = driver.window.state().workbench();
        Camera start = driver.camera();
        SwingUtilities.invokeLater(() -> workbench.perform(new Tumble(270, 0, null)));
        driver.awaitMove("Tumble");
        Camera end = driver.camera();
        assertThat(driver.read(() -> Driver.showing(JSlider.class)
                        .noneMatch(each ->
                                "Scrubber".equals(each.getAccessibleContext().getAccessibleName()))))
                .isTrue();

        driver.menu("Camera", "Navigate", "Play a Dolly Zoom");
        JSlider scrubber = driver.named(JSlider.class, "Scrubber");
        driver.keys(KeyEvent.VK_ESCAPE);
        driver.await("Esc to end the preview", () -> !scrubber.isShowing());

        driver.menu("Camera", "Navigate", "Fly Along the History");
        driver.await("the flight to play to its end", () -> scrubber.getValue() == scrubber.getMaximum());
        SwingUtilities.invokeLater(() -> scrubber.setValue(scrubber.getMaximum() / 2));
        Vec3 halfway =
                start.tumbled(135, 0, start.pivot(), workbench.state().up()).eye();
        driver.await(
                "the middle of the arc",
                () -> driver.panes.picture().scene().state().camera().eye().distanceTo(halfway) < 1e-9);
        assertThat(driver.read(() -> driver.panes.picture().scene().marks().path()))
                .isNotNull();
        assertThat(driver.cutOff()).isEmpty();

        driver.enter("View number", "2");
        driver.enter("Time of the view", "0.2");
        driver.await("the new time", () -> workbench.preview().time() == 0.2);
        Path home = Path.of(System.getProperty("user.home"));
        export(driver, 1, "4 pictures", home.resolve("fly"), "fly-0001.png");
        assertThat(home.resolve("fly-0004.png")).isNotEmptyFile();
        assertThat(home.resolve("fly-0005.png")).doesNotExist();
        export(driver, 2, "A camera with 4 keyframes", home.resolve("fly"), "fly.gltf");
        assertThat(home.resolve("fly.gltf")).content(StandardCharsets.UTF_8).contains("animations", "translation");

        driver.click(driver.named(JButton.class, "End Flight"));
        driver.await("the strip to go", () -> !scrubber.isShowing());
        assertThat(driver.settle().scene().state().camera()).isEqualTo(end);
        assertThat(driver.history().entries()).hasSize(2);
    }

    private static void export(Driver driver, int formatIndex, String promise, Path typed, String written) {
        SwingUtilities.invokeLater(driver.named(JButton.class, "Export…")::doClick);
        JComboBox<?> format = driver.named(JComboBox.class, "Format");
        SwingUtilities.invokeLater(() -> format.setSelectedIndex(formatIndex));
        JTextArea result = driver.named(JTextArea.class, "Result");
        driver.await(promise, () -> result.getText().startsWith(promise));
        SwingUtilities.invokeLater(driver.named(JButton.class, "Export")::doClick);
        JFileChooser chooser = driver.find(JFileChooser.class, any -> true);
        SwingUtilities.invokeLater(() -> {
            chooser.setSelectedFile(typed.toFile());
            chooser.approveSelection();
        });
        driver.find(JLabel.class, label -> String.valueOf(label.getText()).startsWith("Exported " + written));
    }
}

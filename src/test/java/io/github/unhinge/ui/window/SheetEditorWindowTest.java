package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.drawing.SheetSettings;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.sheet.SheetEditor;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.sheet.TitleField;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class SheetEditorWindowTest {
    private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;

    private static SheetEdits edits(Driver driver) {
        return driver.read(() -> driver.history().state().sheet());
    }

    /** Waits until an item has been drawn at a place on the screen, to a pixel or two. */
    private static void awaitAt(Driver driver, String id, Point place) {
        long end = System.currentTimeMillis() + 20_000;
        while (driver.onSheet(id).distance(place) > 2 && System.currentTimeMillis() < end) {
            driver.robot.delay(20);
        }
        assertThat(driver.onSheet(id).distance(place))
                .as("how far %s is from %s", id, place)
                .isLessThanOrEqualTo(2);
    }

    private static void choose(Driver driver, String name, Object value) {
        JComboBox<?> box = driver.named(JComboBox.class, name);
        SwingUtilities.invokeLater(() -> box.setSelectedItem(value));
    }

    private static void drop(Driver driver, String annotation, String view) {
        Point from = driver.onSheet(annotation);
        Point to = driver.onSheet(view);
        driver.drag(from, to.x - from.x, to.y - from.y, LEFT);
    }

    @Test
    void editsAreMovesThatUndoAndAreThereWhenTheDrawingIsOpenedAgain() {
        Driver driver = new Driver(
                Models.workspace(
                        Models.box(Vec3.ZERO, new Vec3(60, 30, 40)),
                        "measure distance 10 30 40 40 30 40; sheet-move measure:1 -view front"),
                settings -> {});
        driver.menu("File", "Export", "Export Drawing…");
        driver.onSheet("front");
        driver.click(driver.named(JButton.class, "Whole Sheet"));
        assertThat(driver.cutOff()).isEmpty();
        int before = driver.labels().size();

        Point right = driver.onSheet("right");
        driver.drag(right, 30, -25, LEFT);
        Point slid = new Point(right.x + 30, right.y);
        awaitAt(driver, "right", slid);

        drop(driver, "measure:1", "right");
        assertThat(driver.<String>read(driver.named(JLabel.class, "Editor’s Hint")::getText))
                .contains("cannot be moved to the right side view");
        assertThat(edits(driver).viewOf("measure:1")).contains("front");
        drop(driver, "measure:1", "top");
        driver.awaitMove("Move measurement 1 to the top view");

        driver.click(driver.onSheet("author"), 1);
        driver.enter("Author", "ada");
        driver.awaitMove("Drawing’s author");
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        assertThat(edits(driver).text(TitleField.AUTHOR)).isEmpty();
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_Z);
        assertThat(driver.labels()).hasSize(before + 3);
        choose(driver, "Projection", true);
        SheetEditor editor = driver.find(SheetEditor.class, any -> true);
        driver.await(
                "the first angle",
                () -> editor.boundsOf("top").orElseThrow().y
                        > editor.boundsOf("front").orElseThrow().y);
        Point closedAt = driver.onSheet("right");

        driver.click(driver.named(JButton.class, "Close"));
        driver.menu("File", "Export", "Export Drawing…");
        driver.onSheet("front");
        driver.click(driver.named(JButton.class, "Whole Sheet"));
        awaitAt(driver, "right", closedAt);
        assertThat(driver.read(() -> driver.window.state().workbench().display().get(SheetSettings.FIRST_ANGLE)))
                .isTrue();
        assertThat(edits(driver).viewOf("measure:1")).contains("top");
        assertThat(edits(driver).text(TitleField.AUTHOR)).contains("ada");

        choose(driver, "Projection", false);
        for (int i = 0; i < 3; i++) {
            driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        }
        awaitAt(driver, "right", right);
    }
}

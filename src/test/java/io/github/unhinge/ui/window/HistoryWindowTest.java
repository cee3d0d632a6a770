package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.io.AppFolders;
import io.github.unhinge.testing.Models;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.ViewState;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class HistoryWindowTest {
    private static Point row(Driver driver, String listName, int row) {
        JList<?> list = driver.named(JList.class, listName);
        return driver.read(() -> new Point(
                list.getLocationOnScreen().x
                        + (int) list.getCellBounds(row, row).getCenterX(),
                list.getLocationOnScreen().y
                        + (int) list.getCellBounds(row, row).getCenterY()));
    }

    private static void chooseFromMenu(Driver driver, Point place, String item) {
        driver.moveTo(place);
        driver.robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
        driver.robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
        driver.menu(item);
    }

    /** With no window manager, Java may never learn where a dialog is, so the pointer cannot find its buttons. */
    private static void press(Driver driver, String button) {
        JButton found = driver.find(JButton.class, each -> button.equals(each.getText()));
        SwingUtilities.invokeLater(found::doClick);
        driver.await("the dialog to close", () -> !found.isShowing());
    }

    private static void awaitTitle(Driver driver, String title) {
        driver.await(title, () -> driver.window.frame().getTitle().equals(title));
    }

    private static void chooseFile(Driver driver, Path file, String button) {
        JTextField name =
                driver.find(JTextField.class, field -> SwingUtilities.getWindowAncestor(field) instanceof JDialog);
        SwingUtilities.invokeLater(() -> name.setText(file.toString()));
        press(driver, button);
    }

    private static Path writeBox() throws IOException {
        return Files.writeString(
                AppFolders.usual().settings().resolve("box.obj"), Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
    }

    private static Driver openRecent(Path file) {
        System.setProperty("flatlaf.useSystemFileChooser", "false");
        Driver driver = new Driver(Models.cube(), settings -> settings.addRecentFile(file));
        driver.menu("File", "Open Recent", file.getFileName().toString());
        return driver;
    }

    /** The program itself, in a process of its own on this test's display and with its folder. */
    private static Process launch(String... arguments) throws IOException {
        List<String> call = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                "target/unhinge.jar"));
        call.addAll(List.of(arguments));
        return new ProcessBuilder(call).inheritIO().start();
    }

    /** Waits until some journal satisfies a test, doing something between looks. */
    private static void awaitJournal(BiPredicate<Path, String> test, Runnable meanwhile) throws IOException {
        for (int looks = 0;
                journals().entrySet().stream().noneMatch(each -> test.test(each.getKey(), each.getValue()));
                looks++) {
            assertThat(looks).as("looks at the journals").isLessThan(200);
            meanwhile.run();
        }
    }

    private static Map<Path, String> journals() throws IOException {
        Map<Path, String> texts = new HashMap<>();
        try (Stream<Path> files = Files.walk(AppFolders.usual().settings())) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".journal")).toList()) {
                texts.put(file, Files.readString(file));
            }
        } catch (UncheckedIOException | NoSuchFileException replacedMeanwhile) {
            return Map.of();
        }
        return texts;
    }

    @Test
    void aWindowThatIsKilledHasItsHistoryAtTheNextStart() throws Exception {
        Path box = writeBox();
        Robot robot = new Robot();
        Process first = launch(box.toString(), "--do", "roll 10; name-view Tilted");
        try {
            awaitJournal((file, text) -> text.contains("roll 10"), () -> robot.delay(200));
            // A second press of the key changes nothing, so it may be pressed until the window has the focus.
            Point middle = GraphicsEnvironment.getLocalGraphicsEnvironment().getCenterPoint();
            awaitJournal((file, text) -> text.contains("view top"), () -> {
                robot.mouseMove(middle.x + 100, middle.y - 150);
                robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
                robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
                robot.keyPress(KeyEvent.VK_7);
                robot.keyRelease(KeyEvent.VK_7);
                robot.delay(700);
            });
        } finally {
            first.destroyForcibly().waitFor();
        }
        Set<Path> left = journals().keySet();
        Process second = launch(box.toString());
        try {
            awaitJournal((file, text) -> !left.contains(file) && text.contains("view top"), () -> robot.delay(200));
        } finally {
            second.destroyForcibly().waitFor();
        }

        Driver driver = openRecent(box);
        assertThat(driver.awaitMove("Top view").scene().state().camera().frame().w())
                .isEqualTo(Vec3.Y);
        driver.click(Pane.TOP, new Pixel(30, 60));
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        assertThat(driver.awaitMove("Roll 10").scene().state())
                .isEqualTo(
                        driver.read(() -> driver.history().views().all().get(0).view()));
    }

    /** Saves a workspace of the box, and kills a window that has made one more move in it. */
    private static Path killWithUnsavedRoll() throws Exception {
        Path work = saveWorkspace(writeBox(), "work.unhinge");
        Robot robot = new Robot();
        Process killed = launch(work.toString(), "--do", "roll 10");
        try {
            awaitJournal((file, text) -> text.contains("roll 10"), () -> robot.delay(200));
        } finally {
            killed.destroyForcibly().waitFor();
        }
        return work;
    }

    private static Path saveWorkspace(Path model, String name) throws Exception {
        Path file = model.resolveSibling(name);
        assertThat(launch("camera", model.toString(), "--do", "view top", "--save", file.toString())
                        .waitFor())
                .isZero();
        return file;
    }

    @Test
    void aWorkspaceOffersTheWorkThatAKilledWindowLeftUnsaved() throws Exception {
        Driver driver = openRecent(killWithUnsavedRoll());

        press(driver, "Restore");

        awaitTitle(driver, "*work.unhinge – box.obj – Unhinge");
        driver.awaitMove("Roll 10");
    }

    @Test
    void unsavedWorkThatWasDeclinedIsNotOfferedAgain() throws Exception {
        Driver driver = openRecent(killWithUnsavedRoll());
        press(driver, "Don’t Restore");
        driver.menu("File", "Open Sample", "Knot");
        awaitTitle(driver, "knot.obj – Unhinge");

        driver.menu("File", "Open Recent", "work.unhinge");

        awaitTitle(driver, "work.unhinge – box.obj – Unhinge");
        driver.awaitMove("Top view");
        assertThat(driver.read(() -> Driver.showing(JDialog.class).count())).isZero();
    }

    @Test
    void savingOverAnotherModelsWorkspaceNamesItsBackup() throws Exception {
        Path box = writeBox();
        Path other = saveWorkspace(Files.copy(box, box.resolveSibling("other.obj")), "job.unhinge");
        String before = Files.readString(other);
        Driver driver = openRecent(box);
        awaitTitle(driver, "box.obj – Unhinge");

        driver.menu("File", "Save Workspace");
        chooseFile(driver, box.resolveSibling("job"), "Save");
        press(driver, "Replace");

        assertThat(driver.message()).contains("job.backup-1.unhinge");
        assertThat(box.resolveSibling("job.backup-1.unhinge")).hasContent(before);
    }

    @Test
    void aDiskThatCannotBeWrittenGivesOneMessage() throws IOException {
        Files.writeString(AppFolders.usual().settings().resolve("histories"), "in the way");
        Driver driver = openRecent(writeBox());
        awaitTitle(driver, "box.obj – Unhinge");
        driver.keys(KeyEvent.VK_7);
        assertThat(driver.message()).startsWith("The history cannot be saved");
        JButton close = driver.named(JButton.class, "Close this message");
        driver.click(close);
        driver.keys(KeyEvent.VK_3);
        driver.awaitMove("Right view");
        driver.menu("File", "Open Sample", "Knot");
        awaitTitle(driver, "knot.obj – Unhinge");
        assertThat(driver.read(close::isShowing)).isFalse();
    }

    @Test
    void anEntryShowsItsPictureRestoresItsViewAloneAndCopiesItsPath() {
        Driver driver = new Driver(Models.cube());
        driver.enter("Console", "view top; view left; section z");
        Inspection cut = driver.awaitMove("Section").scene().state().inspection();
        driver.moveTo(row(driver, "History", 1));
        assertThat(driver.<String>read(driver.named(JTextArea.class, "Move")::getText))
                .isEqualTo("view top");
        Point card = driver.at(driver.named(JPanel.class, "Preview"));
        Rectangle picture = new Rectangle(card.x - 100, card.y - 60, 200, 100);
        driver.await(
                "lines in the picture",
                () -> Arrays.stream(driver.robot.createScreenCapture(picture).getRGB(0, 0, 200, 100, null, 0, 200))
                                .distinct()
                                .count()
                        > 2);

        chooseFromMenu(driver, row(driver, "History", 1), "Restore This View");
        assertThat(driver.awaitMove("Restore").scene().state())
                .isEqualTo(driver.read(
                        () -> driver.history().entries().get(1).state().withInspection(cut)));
        chooseFromMenu(driver, row(driver, "History", 2), "Copy Path as Script");
        Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
        driver.await(
                "the script",
                () -> clipboard.isDataFlavorAvailable(DataFlavor.stringFlavor)
                        && clipboard
                                .getData(DataFlavor.stringFlavor)
                                .toString()
                                .matches("(?s)restore .*view top\nview left\n"));
    }

    @Test
    void theConsoleCompletesRecallsAndSaysWhatIsWrong() {
        Driver driver = new Driver(Models.cube());
        JTextField console = driver.named(JTextField.class, "Console");
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_K);
        driver.await("the focus", console::isFocusOwner);
        IntStream.of(
                        KeyEvent.VK_Y,
                        KeyEvent.VK_TAB,
                        KeyEvent.VK_5,
                        KeyEvent.VK_ENTER,
                        KeyEvent.VK_UP,
                        KeyEvent.VK_0,
                        KeyEvent.VK_ENTER)
                .forEach(driver::keys);
        driver.awaitMove("Yaw 50");
        driver.enter("Console", "zoom 0");
        driver.find(JTextArea.class, note -> note.getText().contains("must be above 0"));
        assertThat(driver.<String>read(console::getText)).isEqualTo("zoom 0");
        driver.keys(KeyEvent.VK_ESCAPE);
        driver.await("the focus", driver.panes::isFocusOwner);
        assertThat(driver.labels()).containsExactly("Yaw 5°", "Yaw 50°");
    }

    @Test
    void linesTypedAfterAMeasurementWaitForIt() {
        Driver driver = new Driver(Models.box(Vec3.ZERO, new Vec3(4, 4, 4)));
        driver.enter("Console", "measure feature 1 2 4");
        driver.enter("Console", "yaw 5");
        driver.awaitMove("Yaw 5");
        assertThat(driver.labels()).containsExactly("Measure face", "Yaw 5°");
        driver.enter("Console", "measure feature 1 2 400");
        driver.find(JTextArea.class, note -> note.getText().contains("no face is near"));
        assertThat(driver.<String>read(driver.named(JTextField.class, "Console")::getText))
                .isEqualTo("measure feature 1 2 400");
    }

    @Test
    void aViewsTileRecallsRenamesAndDeletesIt() {
        Driver driver = new Driver(Models.cube());
        driver.enter("Console", "name-view a; view top; name-view b");
        driver.awaitMove("Top view");
        JTabbedPane tabs = driver.named(JTabbedPane.class, "History and views");
        SwingUtilities.invokeLater(() -> tabs.setSelectedIndex(1));
        driver.click(row(driver, "Named views", 0), 1);
        driver.awaitMove("Restore a");
        driver.enter("Console", "recall b");
        JList<?> tiles = driver.named(JList.class, "Named views");
        driver.await("the recalled view's tile", () -> tiles.getSelectedIndex() == 1);
        chooseFromMenu(driver, row(driver, "Named views", 1), "Rename…");
        JTextField name = driver.find(JTextField.class, field -> field.getText().equals("b"));
        SwingUtilities.invokeLater(() -> name.setText("Plan"));
        press(driver, "OK");
        driver.await("the new name", () -> driver.history().views().has("Plan"));
        chooseFromMenu(driver, row(driver, "Named views", 0), "Delete…");
        press(driver, "Delete");
        driver.await("one view", () -> driver.history().views().names().equals(List.of("Plan")));
    }

    @Test
    void aWorkspaceIsSavedAsksAboutChangesAndAsksForAMovedModel() throws IOException {
        Path box = writeBox();
        Driver driver = openRecent(box);
        awaitTitle(driver, "box.obj – Unhinge");
        driver.menu("File", "Save Workspace");
        chooseFile(driver, box.resolveSibling("work"), "Save");
        awaitTitle(driver, "work.unhinge – box.obj – Unhinge");
        driver.menu("Camera", "Parallel Projection");
        awaitTitle(driver, "*work.unhinge – box.obj – Unhinge");
        ViewState state = driver.settle().scene().state();
        driver.menu("File", "Open Sample", "Knot");
        press(driver, "Save");
        awaitTitle(driver, "knot.obj – Unhinge");

        Path moved = Files.move(box, box.resolveSibling("moved.obj"));
        driver.menu("File", "Open Recent", "work.unhinge");
        press(driver, "Find the Model…");
        chooseFile(driver, moved, "Open");
        awaitTitle(driver, "*work.unhinge – moved.obj – Unhinge");
        assertThat(driver.settle().scene().state()).isEqualTo(state);
    }
}

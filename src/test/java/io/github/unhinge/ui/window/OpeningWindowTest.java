package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.io.AppFolders;
import io.github.unhinge.task.Task;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Zips;
import io.github.unhinge.view.Pane;
import io.github.unhinge.workspace.Workspace;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import javax.swing.JWindow;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class OpeningWindowTest {
    private static Path write(String name, String text) throws IOException {
        return Files.writeString(AppFolders.usual().settings().resolve(name), text);
    }

    private static void awaitModel(Driver driver, String name) {
        driver.await(
                name, () -> driver.panes.picture().scene().document().name().equals(name));
    }

    @Test
    void aRecentFileOpensAndOneThatFailsSaysWhyAndLeavesTheModelAlone() throws IOException {
        Path good = write("<html><b>good.obj", Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        Path bad = write("bad.obj", "v 0 0 0\nf 1 2 3\n");
        Driver driver = new Driver(Models.cube(), settings -> List.of(good, bad).forEach(settings::addRecentFile));
        driver.keys(KeyEvent.VK_7);

        driver.menu("File", "Open Recent", "bad.obj");
        assertThat(driver.message()).contains("bad.obj: line 2: vertex 2 is out of range");
        assertThat(driver.labels()).containsExactly("Top view");

        driver.menu("File", "Open Recent");
        JMenuItem item = driver.find(JMenuItem.class, each -> each.getText().endsWith("good.obj"));
        assertThat(driver.read(() -> item.getClientProperty("html")))
                .as("the name read as HTML")
                .isNull();
        driver.click(item);
        awaitModel(driver, "<html><b>good.obj");
        assertThat(Driver.settings().recentFiles()).containsExactly(good, bad);
    }

    @Test
    void anArchiveOfSeveralModelsOffersTheChoice() throws IOException {
        String box = Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3));
        Path zip =
                Files.write(AppFolders.usual().settings().resolve("kit.zip"), Zips.of("base.obj", box, "lid.obj", box));
        Driver driver = new Driver(Models.cube(), settings -> settings.addRecentFile(zip));
        driver.menu("File", "Open Recent", "kit.zip");
        JList<?> models = driver.named(JList.class, "Open from the Archive");
        // A click on the component first settles where Java believes the new dialog to be.
        driver.click(models);
        driver.click(driver.row("Open from the Archive", 1, 20), 1);
        driver.await("the second model to be selected", () -> models.getSelectedIndex() == 1);
        driver.click(driver.find(JButton.class, button -> "OK".equals(button.getText())));
        awaitModel(driver, "lid.obj");
    }

    @Test
    void aFileOpensThroughTheDialog() throws IOException {
        System.setProperty("flatlaf.useSystemFileChooser", "false");
        Path file = write("chosen.obj", Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        Driver driver = new Driver(Models.cube());
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_O);
        JTextField name =
                driver.find(JTextField.class, field -> SwingUtilities.getWindowAncestor(field) instanceof JDialog);
        SwingUtilities.invokeLater(() -> name.setText(file.toString()));
        driver.click(driver.find(JButton.class, button -> "Open".equals(button.getText())));
        awaitModel(driver, "chosen.obj");
    }

    @Test
    void aFileThatIsDroppedOnThePanesOpens() throws IOException {
        Path file = write("dropped.obj", Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        Driver driver = new Driver(Models.cube());
        Point source = driver.at(driver.read(() -> fileManager(file)));
        Point target = driver.at(Pane.SIDE, new Pixel(100, 100));
        driver.robot.setAutoDelay(80);
        driver.robot.delay(300);
        driver.moveTo(source);
        driver.robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        for (int step = 1; step <= 20; step++) {
            driver.robot.mouseMove(
                    source.x + (target.x - source.x) * Math.min(step, 12) / 12,
                    source.y + (target.y - source.y) * step / 20);
        }
        driver.robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        awaitModel(driver, "dropped.obj");
    }

    @Test
    void aFileThatChangesReloadsAndAHalfWrittenOneLeavesTheLastGoodOne() throws IOException {
        String box = Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3));
        Path file = write("live.obj", box);
        Driver driver = new Driver(Models.cube(), settings -> settings.addRecentFile(file));
        driver.menu("File", "Open Recent", "live.obj");
        awaitModel(driver, "live.obj");
        driver.keys(KeyEvent.VK_7);
        Camera camera = driver.awaitMove("Top view").scene().state().camera();
        JTextField field = driver.named(JTextField.class, "Eye x");
        driver.click(field);

        write("live.obj", box.repeat(3).substring(0, 2 * box.length() + 17));
        assertThat(driver.message()).contains("live.obj: line 30", "last good version is still shown");
        awaitFaces(driver, 6);
        write("live.obj", box.repeat(2));
        awaitFaces(driver, 12);
        Files.move(write("next", box.repeat(4)), file, StandardCopyOption.ATOMIC_MOVE);
        awaitFaces(driver, 24);

        assertThat(driver.camera()).isEqualTo(camera);
        assertThat(driver.labels()).containsExactly("Top view");
        assertThat(driver.read(field::isFocusOwner)).isTrue();
    }

    private static void awaitFaces(Driver driver, int faces) {
        driver.await(
                faces + " faces",
                () -> driver.panes.picture().scene().assembly().faceCount() == faces);
    }

    @Test
    void aLongLoadShowsItsProgressAndCancelStopsIt() {
        Model cube = Models.cube();
        Driver driver = new Driver(cube);
        AtomicBoolean stopped = new AtomicBoolean();
        Task<Workspace> endless = driver.tasks.concurrent().start("Opening scan.ply", progress -> {
            progress.reach(0.4);
            try {
                return new SynchronousQueue<Workspace>().take();
            } finally {
                stopped.set(true);
            }
        });
        SwingUtilities.invokeLater(() -> driver.window.open(endless, null));
        JProgressBar bar = driver.named(JProgressBar.class, "Progress");
        assertThat(driver.read(bar::getPercentComplete)).isEqualTo(0.4);
        driver.click(driver.find(JButton.class, button -> "Cancel".equals(button.getText())));
        driver.await("the job to stop", () -> stopped.get() && !bar.isShowing());
        assertThat(driver.settle().scene().document().models()).containsExactly(cube);
    }

    /** Another window, from which the file can be dragged. */
    private static JLabel fileManager(Path file) {
        JLabel icon = new JLabel("file");
        icon.setTransferHandler(new TransferHandler() {
            @Override
            public int getSourceActions(JComponent source) {
                return COPY_OR_MOVE;
            }

            @Override
            protected Transferable createTransferable(JComponent source) {
                return new FileList(file);
            }
        });
        icon.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                icon.getTransferHandler().exportAsDrag(icon, event, TransferHandler.COPY);
            }
        });
        JWindow window = new JWindow();
        window.add(icon);
        window.setBounds(1400, 300, 100, 100);
        window.setVisible(true);
        return icon;
    }

    private record FileList(Path file) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.isFlavorJavaFileListType();
        }

        @Override
        public Object getTransferData(DataFlavor flavor) {
            return List.of(file.toFile());
        }
    }
}

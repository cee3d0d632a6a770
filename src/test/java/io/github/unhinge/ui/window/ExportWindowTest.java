package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.export.Export;
import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.export.drawing.Paper;
import io.github.unhinge.export.mesh.MeshFormat;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.view.Pane;
import io.github.unhinge.workspace.source.Sample;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class ExportWindowTest {
    private final Path home = Path.of(System.getProperty("user.home"));

    private static void useSwingsChooser() {
        System.setProperty("flatlaf.useSystemFileChooser", "false");
    }

    private void exportAs(Driver driver, String name) {

        useSwingsChooser();
        JButton export = driver.named(JButton.class, "Export");
        driver.await("the Export button", export::isEnabled);
        SwingUtilities.invokeLater(export::doClick);
        saveAs(driver, name);
    }

    private void saveAs(Driver driver, String name) {
        JFileChooser chooser = driver.find(JFileChooser.class, any -> true);
        SwingUtilities.invokeLater(() -> {
            chooser.setSelectedFile(home.resolve(name).toFile());
            chooser.approveSelection();
        });
    }

    private static void choose(Driver driver, String name, Object value) {
        JComboBox<?> box = driver.named(JComboBox.class, name);
        SwingUtilities.invokeLater(() -> box.setSelectedItem(value));
    }

    private static void awaitLabel(Driver driver, String text) {
        driver.find(JLabel.class, label -> text.equals(label.getText()));
    }

    private static void awaitResult(Driver driver, String start) {
        JTextArea result = driver.named(JTextArea.class, "Result");
        driver.await(start, () -> result.getText().startsWith(start));
    }

    @Test
    void aPictureIsSavedAtTheSizeAskedForAndCopiedAsItShows() throws IOException, UnsupportedFlavorException {
        Driver driver = new Driver(Models.cube());
        driver.menu("Edit", "Copy Picture");
        awaitLabel(driver, "Copied the picture");
        BufferedImage copy =
                (BufferedImage) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.imageFlavor);
        assertThat(copy.getWidth()).isEqualTo(driver.read(driver.panes::getWidth));

        driver.menu("File", "Export", "Export Picture…");
        JSpinner width = driver.named(JSpinner.class, "Width");
        SwingUtilities.invokeLater(() -> width.setValue(3001));
        assertThat(driver.cutOff()).isEmpty();
        exportAs(driver, "plain");
        awaitLabel(driver, "Exported plain.png");
        assertThat(ImageIO.read(home.resolve("plain.png").toFile()).getWidth()).isEqualTo(3001);
    }

    @Test
    void cancellingTheFileChooserBringsTheDrawingWindowBack() {
        Driver driver = new Driver(Models.cube());
        driver.menu("File", "Export", "Export Drawing…");
        awaitResult(driver, "Drawn at 20:1.");
        useSwingsChooser();
        SwingUtilities.invokeLater(driver.named(JButton.class, "Export")::doClick);
        SwingUtilities.invokeLater(driver.find(JFileChooser.class, any -> true)::cancelSelection);

        driver.onSheet("front");
        exportAs(driver, "again");
        awaitLabel(driver, "Exported again.pdf");
    }

    @Test
    void aWidthOutOfRangeIsRefusedUntilItIsMended() throws IOException {
        Driver driver = new Driver(Models.cube());
        driver.menu("File", "Export", "Export Picture…");
        JTextField width = driver.named(JTextField.class, "Width");
        JTextField height = driver.named(JTextField.class, "Height");
        driver.click(width);
        SwingUtilities.invokeLater(() -> width.setText("99999"));
        driver.click(height);
        driver.await("the focus to move", height::hasFocus);
        awaitResult(driver, "Width must be a number from 16 to ");
        assertThat(driver.read(driver.named(JButton.class, "Export")::isEnabled))
                .isFalse();

        SwingUtilities.invokeLater(() -> width.setText("640"));
        exportAs(driver, "mended");
        awaitLabel(driver, "Exported mended.png");
        assertThat(ImageIO.read(home.resolve("mended.png").toFile()).getWidth()).isEqualTo(640);
    }

    @Test
    void theDrawingDialogTellsTheScaleAndRefusesOneThatDoesNotFit() {
        Driver driver = new Driver(Models.cube());
        driver.menu("File", "Export", "Export Drawing…");
        awaitResult(driver, "Drawn at 20:1.");
        choose(driver, "Scale", "100:1");
        awaitResult(driver, "At 100:1 the drawing does not fit");
        assertThat(driver.read(driver.named(JButton.class, "Export")::isEnabled))
                .isFalse();

        choose(driver, "Scale", "12:1");
        exportAs(driver, "cube.svg");
        awaitLabel(driver, "Exported cube.svg");
        assertThat(home.resolve("cube.svg")).content(StandardCharsets.UTF_8).contains(">12:1<");
    }

    @Test
    void enterAcceptsADialogEachTimeThatItOpens() {
        Driver driver = new Driver(Models.cube());
        for (int time = 0; time < 2; time++) {
            driver.menu("File", "Export", "Export Picture…");
            JButton export = driver.named(JButton.class, "Export");
            assertThat(driver.read(export::isDefaultButton)).isTrue();
            SwingUtilities.invokeLater(
                    () -> SwingUtilities.getWindowAncestor(export).setVisible(false));
            driver.await("the dialog to close", () -> !export.isDisplayable());
        }
    }

    @Test
    void holesGoToCsvAndAViewToDxf() {
        Driver driver = new Driver(Parts.flange());
        driver.menu("File", "Export", "Export DXF…");
        awaitResult(driver, "Lines, arcs and circles at 1:1, in mm.");
        exportAs(driver, "flange");
        awaitLabel(driver, "Exported flange.dxf");
        assertThat(home.resolve("flange.dxf")).content(StandardCharsets.UTF_8).contains("CIRCLE", "ARC");

        driver.menu("File", "Export", "Export Holes as CSV…");
        saveAs(driver, "holes");
        awaitLabel(driver, "Exported holes.csv");
        assertThat(home.resolve("holes.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("B1,\"Bearing flange\",22,28,true");
    }

    @Test
    void aRightClickOnAFlatFaceExportsItsShape() {
        Driver driver = new Driver(Models.box(Vec3.ZERO, new Vec3(30, 80, 50)));
        driver.moveTo(driver.at(
                Pane.FRONT,
                driver.settle()
                        .scene()
                        .view(Pane.FRONT)
                        .pixelOf(new Vec3(10, 40, 50))
                        .orElseThrow()));
        driver.robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
        driver.robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
        driver.menu("Export This Face as DXF…");
        awaitResult(driver, "Lines, arcs and circles at 1:1, in the model’s own unit.\n80 × 30: 4 lines.");
        assertThat(driver.cutOff()).isEmpty();

        exportAs(driver, "face");
        awaitLabel(driver, "Exported face.dxf");
        assertThat(home.resolve("face.dxf")).content(StandardCharsets.UTF_8).contains("\r\n10\r\n80\r\n20\r\n30\r\n");
    }

    @Test
    void aModelInMetresGoesToDxfInMillimetresUnlessAnotherUnitIsChosen() {
        Driver driver =
                new Driver(Models.box(Vec3.ZERO, new Vec3(0.25, 0.25, 0.25)).with(new UnitChoice(Unit.M, null)));
        driver.menu("File", "Export", "Export DXF…");
        awaitResult(driver, "Lines, arcs and circles at 1:1, in mm.");
        choose(driver, "Unit", Unit.CM);
        awaitResult(driver, "Lines, arcs and circles at 1:1, in cm.");
        exportAs(driver, "box");
        awaitLabel(driver, "Exported box.dxf");
        assertThat(home.resolve("box.dxf"))
                .content(StandardCharsets.UTF_8)
                .contains("$INSUNITS\r\n70\r\n5\r\n", "\r\n10\r\n25\r\n");
    }

    @Test
    void theModelIsExportedInTheChosenFormatAndUnitAndWhatIsLostIsSaid() throws ModelException {
        Driver driver = new Driver(
                Models.obj(Models.triangleCubeText() + "v 5 0 0\np 9\n").with(new UnitChoice(Unit.CM, null)));
        driver.menu("File", "Export", "Export Model…");
        awaitResult(driver, "1 part as triangles");
        choose(driver, "Format", MeshFormat.THREE_MF);
        choose(driver, "Unit", Unit.MM);
        awaitResult(driver, "1 part with names");
        exportAs(driver, "cube");
        awaitLabel(driver, "Exported cube.3mf");
        driver.find(JTextArea.class, banner -> banner.getText().startsWith("cube.3mf: left out 1 point"));
        Model written = ModelFile.read(home.resolve("cube.3mf"));
        assertThat(written.unit()).isEqualTo(Unit.MM);
        assertThat(Models.assembly(written).bounds().size()).isEqualTo(new Vec3(10, 10, 10));
    }

    @Test
    void aTitleBlockStaysWithItsModel() {
        Driver driver = new Driver(Models.cube());
        openSample(driver, Sample.GEARS);
        driver.menu("File", "Export", "Export Drawing…");
        driver.click(driver.onSheet("material"), 1);
        driver.enter("Material", "brass");
        choose(driver, "Paper", Paper.A3);
        exportAs(driver, "gears.svg");
        awaitLabel(driver, "Exported gears.svg");

        for (Sample sample : List.of(Sample.BRACKET, Sample.GEARS)) {
            openSample(driver, sample);
            driver.menu("File", "Export", "Export Drawing…");
            JComboBox<?> paper = driver.named(JComboBox.class, "Paper");
            driver.click(driver.onSheet("material"), 1);
            assertThat(driver.text("Material")).isEqualTo(sample == Sample.GEARS ? "brass" : "");
            assertThat(driver.read(paper::getSelectedItem)).isEqualTo(sample == Sample.GEARS ? Paper.A3 : Paper.A4);
            driver.click(driver.named(JButton.class, "Close"));
        }
    }

    private static void openSample(Driver driver, Sample sample) {
        driver.menu("File", "Open Sample", sample.title());
        driver.await(
                "the sample",
                () -> driver.panes.picture().scene().document().name().equals(sample.file()));
    }

    @Test
    void aSampleIsPacked() {
        useSwingsChooser();
        Driver driver = new Driver(Models.cube());
        driver.menu("File", "Open Sample", Sample.GEARS.title());
        driver.await(
                "the sample",
                () -> driver.panes.picture().scene().document().name().startsWith("gear"));
        driver.menu("File", "Pack with Models and Pictures…");
        saveAs(driver, "sent");
        awaitLabel(driver, "Packed sent.unhingez");
        assertThat(home.resolve("sent.unhingez")).isNotEmptyFile();
    }

    @Test
    void openingAModelDoesNotCancelAnExportButCancelDoes() {
        Driver driver = new Driver(Models.cube());
        driver.menu("File", "Export", "Export Animation…");
        JSpinner seconds = driver.named(JSpinner.class, "Seconds");
        JSpinner rate = driver.named(JSpinner.class, "Frames per second");
        SwingUtilities.invokeLater(() -> {
            seconds.setValue(Animation.LONGEST);
            rate.setValue(Animation.FASTEST);
        });
        exportAs(driver, "long.gif");
        awaitLabel(driver, "Exporting long.gif");

        driver.menu("File", "Open Sample", Sample.GEARS.title());
        driver.await("the sample", () -> driver.window.frame().getTitle().startsWith(Sample.GEARS.file()));
        awaitLabel(driver, "Exporting long.gif");

        driver.click(driver.named(JButton.class, "Cancel"));
        driver.await(
                "the work to end",
                () -> Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .noneMatch(frame -> frame.getClassName().equals(Export.class.getName())));
        assertThat(home.resolve("long.gif")).doesNotExist();
    }
}

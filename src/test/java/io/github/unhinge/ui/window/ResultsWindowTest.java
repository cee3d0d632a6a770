package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.inspect.analysis.Analysis;
import io.github.unhinge.inspect.diff.DiffAnalysis;
import io.github.unhinge.io.AppFolders;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.state.StudyRequest;
import io.github.unhinge.ui.state.StudyState;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.workspace.Workspace;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class ResultsWindowTest {
    private static Model inMillimetres(String obj) {
        return Models.obj(obj).with(new UnitChoice(Unit.MM, null));
    }

    private static String box(String name, double x, double y, double z, double width, double height, double depth) {
        return "o " + name + "\n" + Models.boxText(new Vec3(x, y, z), new Vec3(x + width, y + height, z + depth));
    }

    /** Three pins, 2 square, that are sunk 1, 3 and 2 into a slab. */
    private static Model pins() {
        return inMillimetres(box("Slab", 0, 0, 0, 100, 10, 40)
                + box("=Pin(10)", 10, 9, 20, 2, 9, 2)
                + box("Pin 9", 50, 7, 20, 2, 9, 2)
                + box(
                        "<html>Pin with a name that is far too long for one line of a table in a window of this size",
                        90,
                        8,
                        20,
                        2,
                        9,
                        2));
    }

    private static void awaitRows(Driver driver, String name, Predicate<List<List<String>>> test) {
        driver.find(
                JTable.class,
                table -> name.equals(table.getAccessibleContext().getAccessibleName())
                        && table.getRowCount() > 0
                        && test.test(Driver.rowsOf(table)));
    }

    private static void awaitVerdict(Driver driver, String part) {
        driver.find(JTextArea.class, verdict -> verdict.getText().contains(part));
    }

    private static void awaitPivotAt(Driver driver, double x) {
        driver.await(
                "the pivot at x = " + x,
                () -> Math.abs(driver.history().state().camera().pivot().x() - x) < 1e-6);
        driver.settle();
    }

    private static void clickHeading(Driver driver, String name, int column) {
        JTable table = driver.named(JTable.class, name);
        driver.click(
                driver.read(() -> {
                    Rectangle box = table.getTableHeader().getHeaderRect(column);
                    Point corner = table.getTableHeader().getLocationOnScreen();
                    return new Point(corner.x + (int) box.getCenterX(), corner.y + (int) box.getCenterY());
                }),
                1);
    }

    private static String clipboard(Driver driver, String notice) {
        driver.find(JLabel.class, label -> notice.equals(label.getText()));
        return driver.read(
                () -> (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
    }

    @Test
    void clashesAreSortedTouredCopiedAndExportedWithTheirNamesWhole() {
        System.setProperty("flatlaf.useSystemFileChooser", "false");
        Driver driver = new Driver(pins());
        driver.click(driver.named(JButton.class, "Check"));
        driver.menu("Intersections and Clashes");
        assertThat(driver.rows("Clashes")).extracting(row -> row.get(4)).containsExactly("12 mm³", "8 mm³", "4 mm³");
        driver.settle();
        assertThat(driver.cutOff()).isEmpty();

        clickHeading(driver, "Clashes", 4);
        awaitRows(
                driver,
                "Clashes",
                rows -> rows.stream().map(row -> row.get(0)).toList().equals(List.of("3", "2", "1")));
        driver.click(driver.cell("Clashes", 0, 1), 1);
        awaitPivotAt(driver, 11);
        driver.keys(KeyEvent.VK_DOWN);
        awaitPivotAt(driver, 91);
        driver.keys(KeyEvent.VK_UP);
        awaitPivotAt(driver, 11);
        assertThat(driver.settle().scene().marks().study().selected()).isEqualTo(2);

        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_C);
        assertThat(clipboard(driver, "Copied 1 row"))
                .isEqualTo("3\tSlab\t'=Pin(10)\t1 mm\t4 mm³\ton facets\t11\t9.5\t21");

        driver.click(driver.named(JButton.class, "Export"));
        driver.menu("Export Table as CSV…");
        Path file = AppFolders.usual().settings().resolve("clashes.csv");
        JFileChooser chooser = driver.find(JFileChooser.class, any -> true);
        SwingUtilities.invokeLater(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
        driver.find(JLabel.class, label -> "Exported clashes.csv".equals(label.getText()));
        assertThat(file)
                .content(java.nio.charset.StandardCharsets.UTF_8)
                .startsWith(
                        "\uFEFFNo.,Part,Other part,Depth (mm),Volume (mm³),Remark,X (mm),Y (mm),Z (mm)\r\n3,\"Slab\",\"'=Pin(10)\",1,4,\"on facets\",11,9.5,21\r\n")
                .hasLineCount(4);
    }

    @Test
    void aClickOnAMarkSelectsItsRowAndLeavesTheView() {
        Driver driver = new Driver(pins());
        driver.menu("Inspect", "Check", "Intersections and Clashes");
        JTable table = driver.named(JTable.class, "Clashes");
        driver.rows("Clashes");
        PaneView front = driver.settle().scene().view(Pane.FRONT);

        driver.click(Pane.FRONT, front.camtrans().toPixel(new Vec3(91, 9, 21)));

        driver.await("the second row", () -> table.getSelectedRow() == 1 && table.isFocusOwner());
        assertThat(driver.labels()).isEmpty();
        driver.keys(KeyEvent.VK_UP);
        awaitPivotAt(driver, 51);
    }

    @Test
    void aComparisonIsSwappedAndAlignedFromItsStrip() {
        Model old = inMillimetres(box("Plate", 0, 0, 0, 90, 50, 30));
        Driver driver = new Driver(inMillimetres(box("Plate", 0, 0, 0, 92, 50, 30)));
        Consumer<Model> compare = other -> SwingUtilities.invokeLater(() -> driver.window
                .state()
                .toolbox()
                .studies()
                .ask(new StudyRequest(new DiffAnalysis(Document.of(other), true).analysis())));
        compare.accept(old);
        awaitRows(
                driver,
                "Changes",
                rows -> rows.size() == 1
                        && rows.get(0).subList(0, 4).equals(List.of("1", "Added", "material", "2 mm")));
        assertThat(driver.text("Tolerance")).isEmpty();

        driver.click(driver.named(JButton.class, "Swap"));
        awaitRows(
                driver,
                "Changes",
                rows -> rows.size() == 1
                        && rows.get(0).subList(0, 4).equals(List.of("1", "Removed", "material", "2 mm")));
        driver.click(driver.cell("Changes", 0, 1), 1);
        awaitPivotAt(driver, 91);

        compare.accept(inMillimetres(box("Plate", 7, 0, 0, 92, 50, 30)));
        awaitRows(
                driver,
                "Changes",
                rows -> rows.get(0).get(1).equals("Moved") && rows.get(0).contains("7 mm"));
        driver.click(driver.named(JToggleButton.class, "Align"));
        awaitVerdict(driver, "The same shape");
        driver.settle();
        assertThat(driver.read(() -> Driver.showing(JTable.class).count())).isZero();
        assertThat(driver.cutOff()).isEmpty();
    }

    @Test
    void wallsFollowTheirLimitInTheUnitThatIsRead() {
        Driver driver =
                new Driver(inMillimetres(box("Shim", 0, 0, 0, 40, 40, 2.54) + box("Plate", 60, 0, 0, 40, 40, 5.08)));
        SwingUtilities.invokeLater(
                () -> driver.window.state().workbench().set(DisplaySettings.UNIT, Optional.of(Unit.IN)));
        driver.menu("Inspect", "Check", "Wall Thickness");
        awaitVerdict(driver, "The thinnest is 0.1 in; none is under");

        driver.enter("Minimum wall", "0.25");

        assertThat(driver.rows("Thin walls"))
                .extracting(row -> row.subList(1, 3))
                .containsExactly(List.of("0.1 in", "Shim"), List.of("0.2 in", "Plate"));
        driver.keys(KeyEvent.VK_F8);
        driver.await("the focus", driver.named(JTable.class, "Thin walls")::isFocusOwner);
        driver.keys(KeyEvent.VK_DOWN);
        awaitPivotAt(driver, 20);
        driver.keys(KeyEvent.VK_DOWN);
        awaitPivotAt(driver, 80);
    }

    @Test
    void overhangsFollowTheBed() {
        Driver driver =
                new Driver(inMillimetres(box("Post", 0, 0, 0, 10, 20, 10) + box("Roof", -20, 20, 0, 40, 5, 10)));
        driver.menu("Inspect", "Check", "Overhangs");
        assertThat(driver.rows("Overhangs"))
                .extracting(row -> row.subList(1, 3))
                .containsExactly(List.of("200 mm²", "Roof"), List.of("100 mm²", "Roof"));
        driver.click(driver.cell("Overhangs", 1, 1), 1);
        awaitPivotAt(driver, 15);

        JComboBox<?> bed = driver.named(JComboBox.class, "Bed");
        SwingUtilities.invokeLater(() -> bed.setSelectedItem("+Y"));

        awaitVerdict(driver, "Nothing needs support");
    }

    @Test
    void aHundredThousandDefectsAreAllListedSortedAndReachedByKeyboard() {
        MeshBuilder mesh = new MeshBuilder();
        for (int i = 0; i < 100_000; i++) {
            double size = i == 54_321 ? 0.9 : 0.5;
            double y = Math.floor(i / 400.0);
            Models.face(
                    mesh,
                    mesh.vertex(i % 400, y, 0),
                    mesh.vertex(i % 400 + size, y, 0),
                    mesh.vertex(i % 400, y + size, 0));
        }
        Driver driver = new Driver(Models.of(mesh.build()));
        driver.menu("Inspect", "Check", "Health and Defects");
        JTable table = driver.named(JTable.class, "Defects");
        driver.await("every row", () -> table.getRowCount() == 100_000);
        driver.cell("Defects", 0, 0);

        clickHeading(driver, "Defects", 3);
        driver.await("the largest last", () -> table.getValueAt(99_999, 3).equals("1.2728"));
        driver.keys(KeyEvent.VK_F8);
        driver.await("the focus", table::isFocusOwner);
        driver.keys(KeyEvent.VK_END);

        driver.await(
                "the largest gap",
                () -> driver.history().state().camera().pivot().distanceTo(new Vec3(321.45, 135.45, 0)) < 1e-4);
    }

    @Test
    void aNotesRowIsWholeAndReturnsToItsView() {
        String text = "This face must be flat after anodising. ".repeat(6).strip();
        Workspace workspace =
                Models.workspace(Models.cube(), "view top; note 0 1 0 -text \"" + text + "\"; view front");
        Driver driver = new Driver(workspace, settings -> {});
        assertThat(driver.rows("Notes")).containsExactly(List.of("1", text));
        assertThat(driver.cutOff()).isEmpty();

        driver.click(driver.cell("Notes", 0, 1), 1);

        driver.await(
                "the view from above",
                () -> driver.history().state().camera().frame().w().y() > 0.999);
        driver.keys(KeyEvent.VK_DELETE);
        driver.await("no drawer", () -> Driver.showing(JTable.class).count() == 0 && driver.panes.isFocusOwner());
    }

    @Test
    void aStudyThatThrowsIsSaidOnceAndEnds() {
        Driver driver = new Driver(Models.cube());
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> driver.window.report(fault));
        AtomicInteger runs = new AtomicInteger();
        StudyState studies = driver.window.state().toolbox().studies();
        SwingUtilities.invokeLater(() -> studies.ask(new StudyRequest(
                new Analysis<>("Faults", "Failing", List.of(), (model, values, progress) -> {
                    throw new IllegalStateException("run " + runs.incrementAndGet());
                }))));
        assertThat(driver.message()).contains("run 1");

        driver.drag(driver.at(Pane.PERSPECTIVE, new Pixel(100, 100)), 60, 20, InputEvent.BUTTON1_DOWN_MASK);
        driver.awaitMove("Tumble");

        assertThat(runs).hasValue(1);
        assertThat(driver.read(studies::request)).isNull();
    }
}

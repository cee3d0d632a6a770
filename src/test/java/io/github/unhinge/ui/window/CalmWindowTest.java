package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.action.ActionSearch;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.workspace.source.Sample;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class CalmWindowTest {
    /** Counted as {@link #controls} does, in release 2's window: with the two parts of the bracket, and with the one of the knot. */
    private static final int RELEASE_2_BRACKET = 58;

    private static final int RELEASE_2_KNOT = 55;

    private static int controls(Driver driver) {
        return driver.read(() -> Driver.showing(JComponent.class)
                .mapToInt(each -> each instanceof JTabbedPane tabs
                        ? tabs.getTabCount()
                        : Stream.of(
                                                AbstractButton.class,
                                                JTextField.class,
                                                JSlider.class,
                                                JComboBox.class,
                                                JTree.class,
                                                JList.class,
                                                JTable.class)
                                        .anyMatch(type -> type.isInstance(each))
                                ? 1
                                : 0)
                .sum());
    }

    private static Model parts(int count) {
        return Models.obj(IntStream.range(0, count)
                        .mapToObj(i -> "o Electronics Cylinder " + i + "\n"
                                + Models.boxText(new Vec3(3 * i, 0, 0), new Vec3(3 * i + 2, 2, 2)))
                        .collect(Collectors.joining()))
                .with(new UnitChoice(Unit.MM, null));
    }

    /** The key for the top view must reach the panes, and no field may hold it. */
    private static void assertKeysGoToThePanes(Driver driver, String after) {
        driver.await("the focus in the panes after " + after, driver.panes::isFocusOwner);
        driver.moveTo(driver.at(Pane.PERSPECTIVE, new Pixel(100, 100)));
        driver.keys(KeyEvent.VK_7);
        driver.awaitMove("Top view");
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        assertThat(driver.text("Find a part")).as(after).isEmpty();
    }

    private static void focus(Driver driver, JComponent component) {
        SwingUtilities.invokeLater(component::requestFocusInWindow);
        driver.await("the focus", component::isFocusOwner);
    }

    @Test
    void atRestThereAreFewerControlsThanInRelease2AndMenusAreShort() throws ModelException {
        Driver driver = new Driver(Sample.BRACKET.read());
        assertThat(controls(driver)).isLessThan(RELEASE_2_BRACKET);
        driver.menu("File", "Open Sample", "Knot");
        driver.await(
                "the knot",
                () -> driver.panes.picture().scene().document().name().startsWith("knot"));
        assertThat(controls(driver)).isLessThan(RELEASE_2_KNOT);

        JMenuBar bar = driver.window.frame().getJMenuBar();
        assertThat(driver.read(() -> IntStream.range(0, bar.getMenuCount())
                        .mapToObj(menu -> Arrays.stream(bar.getMenu(menu).getMenuComponents())
                                .filter(JMenuItem.class::isInstance)
                                .count())
                        .toList()))
                .allMatch(entries -> entries <= 12);
    }

    @Test
    void aBracketKeyIsShownAsItsSymbolAndStepsOnce() {
        Driver driver = new Driver(Models.cube());
        driver.keys(KeyEvent.VK_7);
        Camera top = driver.camera();
        driver.keys(KeyEvent.VK_3);
        driver.menu("Camera");
        assertThat(driver.find(JMenuItem.class, item -> "Previous View".equals(item.getText()))
                        .getAccelerator()
                        .getKeyChar())
                .isEqualTo('[');
        driver.keys(KeyEvent.VK_ESCAPE);
        driver.click(Pane.PERSPECTIVE, new Pixel(30, 60));

        driver.keys(KeyEvent.VK_OPEN_BRACKET);

        assertThat(driver.camera()).isEqualTo(top);
    }

    @Test
    void noClosingBannerStripDrawerOrDialogGivesAFieldTheKeys() {
        Driver driver = new Driver(parts(5));
        driver.window.report(new IllegalStateException("a message"));
        driver.click(driver.named(JButton.class, "Close this message"));
        assertKeysGoToThePanes(driver, "a banner");

        driver.menu("Inspect", "Check", "Wall Thickness");
        focus(driver, driver.named(JTextField.class, "Minimum wall"));
        driver.click(driver.named(JButton.class, "End Thin walls"));
        assertKeysGoToThePanes(driver, "a strip");

        driver.menu("Inspect", "Check", "Wall Thickness");
        driver.enter("Minimum wall", "3");
        focus(driver, driver.named(JTable.class, "Thin walls"));
        driver.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_F8);
        assertKeysGoToThePanes(driver, "folding the drawer");
        driver.keys(KeyEvent.VK_F8);
        driver.await("the table", driver.named(JTable.class, "Thin walls")::isFocusOwner);
        SwingUtilities.invokeLater(
                () -> driver.window.state().toolbox().studies().ask(null));
        assertKeysGoToThePanes(driver, "the drawer");

        focus(driver, driver.named(JTextField.class, "Find a part"));
        driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_D);
        driver.click(driver.find(JButton.class, button -> "Cancel".equals(button.getText())));
        // With no window manager, nothing gives the focus back to the frame.
        SwingUtilities.invokeLater(
                () -> driver.window.frame().getMostRecentFocusOwner().requestFocus());
        assertKeysGoToThePanes(driver, "a dialog");
    }

    @Test
    void whateverControlGoesAwayWithTheFocusLeavesItToThePanes() {
        Driver driver = new Driver(parts(5));
        driver.keys(KeyEvent.VK_X);
        driver.named(JTextField.class, "Section at");
        List<JComponent> focusable = driver.read(() -> Driver.showing(JComponent.class)
                .filter(each ->
                        each.isFocusable() && each.isEnabled() && !(each instanceof JMenuItem) && each.getWidth() > 0)
                .filter(each -> each instanceof AbstractButton
                        || each instanceof JTextField
                        || each instanceof JSlider
                        || each instanceof JTree
                        || each instanceof JList)
                .toList());
        assertThat(focusable).hasSizeGreaterThan(20);
        for (JComponent control : focusable) {
            for (BiConsumer<JComponent, Boolean> presence :
                    List.<BiConsumer<JComponent, Boolean>>of(JComponent::setVisible, JComponent::setEnabled)) {
                focus(driver, control);
                SwingUtilities.invokeLater(() -> presence.accept(control, false));
                driver.await(
                        "the panes after " + control.getAccessibleContext().getAccessibleName(),
                        driver.panes::isFocusOwner);
                SwingUtilities.invokeLater(() -> presence.accept(control, true));
            }
        }
    }

    @Test
    void aFewPartsGetTheTreeOnlyOnRequestAndTheSideTabIsRemembered() {
        Driver driver = new Driver(parts(3));
        assertThat(driver.read(() -> Driver.showing(JTree.class).count())).isZero();
        driver.menu("View", "Parts Column");
        JTree tree = driver.named(JTree.class, "Parts");
        driver.settle();
        assertThat(driver.read(() -> tree.getRowBounds(3).getMaxX()))
                .isLessThanOrEqualTo(driver.read(() -> tree.getVisibleRect().getMaxX()));

        driver.tab("Model");
        driver.keys(KeyEvent.VK_R);
        driver.quit();

        Driver next = new Driver(Models.cube());
        next.named(JComboBox.class, "Show lengths");
    }

    @Test
    void aSampleIsFoundByItsNameAndOpensWithNoSearchOfTheLastTree() {
        Driver driver = new Driver(parts(5));
        driver.enter("Find a part", "cylinder");
        driver.keys(KeyEvent.VK_F3);
        JTextField query = driver.named(JTextField.class, "Action’s name");
        driver.click(query);
        driver.await("the focus", query::isFocusOwner);
        driver.keys(KeyEvent.VK_Q);
        driver.keys(KeyEvent.VK_Q);
        driver.find(JLabel.class, label -> String.valueOf(label.getText()).startsWith("Nothing found"));

        driver.enter("Action’s name", "joint");

        driver.await(
                "the joint",
                () -> driver.panes.picture().scene().document().name().startsWith("pipe-joint"));
        assertThat(driver.text("Find a part")).isEmpty();
        assertThat(driver.read(driver.named(JTree.class, "Parts")::getRowCount)).isGreaterThan(2);
    }

    @Test
    void keysThatReachTheWindowBeforeTheSearchHasTheFocusGoToTheSearch() {
        Driver driver = new Driver(Models.cube());
        SwingUtilities.invokeLater(() -> {
            Component focus =
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
            focus.dispatchEvent(
                    new KeyEvent(focus, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_F3, KeyEvent.CHAR_UNDEFINED));
            for (char letter : "tolerance".toCharArray()) {
                int key = KeyEvent.getExtendedKeyCodeForChar(letter);
                focus.dispatchEvent(new KeyEvent(focus, KeyEvent.KEY_PRESSED, 0, 0, key, letter));
                focus.dispatchEvent(new KeyEvent(focus, KeyEvent.KEY_TYPED, 0, 0, KeyEvent.VK_UNDEFINED, letter));
                focus.dispatchEvent(new KeyEvent(focus, KeyEvent.KEY_RELEASED, 0, 0, key, letter));
            }
        });
        driver.settle();

        assertThat(driver.text("Action’s name")).isEqualTo("tolerance");
        JList<?> found = driver.named(JList.class, "Actions");
        assertThat(driver.read(() -> ((ActionSearch.SearchEntry) found.getSelectedValue()).name()))
                .isEqualTo("PMI Annotations");
    }

    @Test
    void fieldsHaveTheUnitAndPrecisionThatWereChosen() {
        Driver driver =
                new Driver(Models.box(Vec3.ZERO, new Vec3(10, 10, 304.8)).with(new UnitChoice(Unit.MM, null)));
        SwingUtilities.invokeLater(() -> {
            driver.window.state().workbench().set(DisplaySettings.UNIT, Optional.of(Unit.IN));
            driver.window.state().workbench().set(RenderOptions.DECIMALS, Optional.of(3));
        });
        driver.keys(KeyEvent.VK_X);
        for (String name : List.of("Section at", "Pivot z")) {
            JTextField field = driver.named(JTextField.class, name);
            driver.await("six inches in " + name, () -> field.getText().equals("6.000"));
        }
        driver.find(JLabel.class, label -> "in".equals(label.getText()));

        driver.enter("Section at", "9.75");

        assertThat(driver.awaitMove("Section z at 247.65").section().plane().offset())
                .isEqualTo(247.65);
    }
}

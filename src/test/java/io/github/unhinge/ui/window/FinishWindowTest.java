package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.AppFolders;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.FlightPreview;
import io.github.unhinge.workspace.source.Sample;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PrivateDisplay.class)
class FinishWindowTest {
    private static List<String> unexplained(Driver driver) {
        driver.settle();
        return driver.read(() -> Driver.showing(JComponent.class)
                .filter(each -> each instanceof AbstractButton
                        || each instanceof JTextField
                        || each instanceof JSlider
                        || each instanceof JComboBox
                        || each instanceof JList)
                .filter(each -> !(each instanceof JMenuItem)
                        && !(each.getParent() instanceof JComboBox)
                        && !(each.getParent() instanceof JScrollBar))
                .filter(each -> isBlank(each.getAccessibleContext().getAccessibleName())
                        || (isBlank(each.getToolTipText()) && !(each instanceof JList)))
                .map(each -> each.getClass().getName() + " "
                        + each.getAccessibleContext().getAccessibleName())
                .toList());
    }

    private static boolean isBlank(String text) {
        return text == null || text.isBlank();
    }

    private static Stream<JMenuItem> items(JMenu menu) {
        // Some submenus are filled as they are selected.
        menu.setSelected(true);
        menu.setSelected(false);
        return Arrays.stream(menu.getMenuComponents())
                .filter(JMenuItem.class::isInstance)
                .map(JMenuItem.class::cast)
                .flatMap(item -> item instanceof JMenu inner ? items(inner) : Stream.of(item));
    }

    @Test
    void everyControlHasATooltipAndANameAndNoLabelIsCutOff() throws ModelException {
        Driver driver = new Driver(Sample.PULLEY.read());
        for (int key :
                new int[] {KeyEvent.VK_6, KeyEvent.VK_G, KeyEvent.VK_M, KeyEvent.VK_Y, KeyEvent.VK_X, KeyEvent.VK_R}) {
            driver.keys(key);
            assertThat(unexplained(driver)).isEmpty();
            assertThat(driver.cutOff()).isEmpty();
        }
        for (String tab : List.of("Model", "Pipeline", "Views")) {
            driver.tab(tab);
            assertThat(unexplained(driver)).as(tab).isEmpty();
            assertThat(driver.cutOff()).as(tab).isEmpty();
        }
    }

    @Test
    void everyActionIsInAMenuAndEveryItemThatOpensNoDialogRuns() {
        Driver driver = new Driver(Models.cube());
        JMenuBar bar = driver.window.frame().getJMenuBar();
        List<JMenuItem> items = driver.read(() -> IntStream.range(0, bar.getMenuCount())
                .mapToObj(bar::getMenu)
                .flatMap(FinishWindowTest::items)
                .toList());
        Set<ActionId> onRightClick = Set.of(ActionId.REMOVE_FILE, ActionId.SHOW, ActionId.FRAME_SELECTION);
        Set<ActionId> forClouds = Set.of(ActionId.POINT_SIZE);
        assertThat(Stream.of(ActionId.values())
                        .filter(id -> !onRightClick.contains(id) && !forClouds.contains(id))
                        .map(ActionId::label))
                .allMatch(
                        label -> items.stream().anyMatch(item -> item.getText().startsWith(label)));
        assertThat(Stream.of(ActionId.values()).flatMap(id -> id.keys().stream()))
                .doesNotHaveDuplicates();
        for (JMenuItem item : items) {
            if (!item.getText().matches(".*…|Quit|About.*|Save.*|Gestures.*|This Pane.*")) {
                driver.read(() -> {
                    item.doClick(0);
                    return null;
                });
                // A flight would else play for as long as the history is by then.
                FlightPreview flight = driver.window.state().workbench().preview();
                driver.await("the flight", () -> flight.awaited() == null);
                driver.read(flight::close);
                driver.settle();
            }
        }
        assertThat(driver.labels()).contains("Section flip", "Section off", "Top view");
    }

    @Test
    void theKeyboardAloneMeasuresAndReachesEveryPanel() {
        Driver driver = new Driver(Models.cube());
        driver.robot.mouseMove(2000, 1000);
        driver.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_R);
        driver.keys(KeyEvent.VK_1);
        driver.settle();
        driver.keys(KeyEvent.VK_ENTER);
        driver.await("the first point", () -> driver.window.state().toolbox().pendingCount() == 1);
        driver.keys(KeyEvent.VK_3);
        driver.settle();
        driver.keys(KeyEvent.VK_ENTER);
        driver.awaitMove("Measure 1.4142");
        Set<String> reached = new HashSet<>();
        for (int i = 0; i < 45; i++) {
            driver.keys(KeyEvent.VK_TAB);
            Component focus = driver.read(KeyboardFocusManager.getCurrentKeyboardFocusManager()::getFocusOwner);
            reached.add(
                    focus == null
                            ? ""
                            : String.valueOf(focus.getAccessibleContext().getAccessibleName()));
        }
        assertThat(reached).contains("Panels", "Distance", "Precision", "Measurements", "Results", "Eye x", "History");
    }

    @Test
    void anUnexpectedFaultIsShownAndLoggedAndTheWindowGoesOn() {
        Driver driver = new Driver(Models.cube());
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> driver.window.report(fault));
        SwingUtilities.invokeLater(() -> {
            throw new IllegalStateException("<html>out of the blue");
        });
        Path log = AppFolders.usual().state().resolve("errors.log");
        assertThat(driver.message()).contains("<html>out of the blue", log.toString());
        assertThat(log).content(StandardCharsets.UTF_8).contains("out of the blue", "FinishWindowTest.java");
        driver.keys(KeyEvent.VK_7);
        driver.awaitMove("Top view");
    }
}

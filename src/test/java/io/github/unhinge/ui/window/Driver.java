package io.github.unhinge.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Part;
import io.github.unhinge.history.History;
import io.github.unhinge.io.AppFolders;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.task.Task;
import io.github.unhinge.task.TaskManager;
import io.github.unhinge.testing.Histories;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.ui.pane.PaneCanvas;
import io.github.unhinge.ui.sheet.SheetEditor;
import io.github.unhinge.view.Pane;
import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.Workspace;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.CellRendererPane;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.JViewport;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** Opens the real window and works it with a {@link Robot}. Whatever reads the window runs on the event thread. */
final class Driver {
    private static final long PATIENCE_MILLIS = 20_000;
    private static final List<Driver> OPENED = new ArrayList<>();

    final TaskManager tasks = new TaskManager(EventQueue::invokeLater);
    final Robot robot;
    final MainWindow window;
    final PaneCanvas panes;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final AtomicReference<Throwable> uncaught = new AtomicReference<>();

    Driver(Workspace workspace, Consumer<Settings> prepare) {
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> uncaught.set(fault));
        Settings settings = settings();
        settings.setWindowSize(new Dimension(1280, 720));
        settings.set(Settings.INTRODUCED, true);
        prepare.accept(settings);
        try {
            settings.changeFile(prepare);
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
        try {
            robot = new Robot();
        } catch (AWTException noDisplay) {
            throw new AssertionError(noDisplay);
        }
        robot.setAutoDelay(10);
        Task<Workspace> first = tasks.concurrent().start("Opening", progress -> workspace);
        window = read(() -> {
            adoptAppearance(settings);
            MainWindow opened = new MainWindow(tasks, settings, "test");
            opened.frame().setLocation(0, 0);
            opened.open(first, null);
            opened.show(closed::countDown);
            return opened;
        });
        OPENED.add(this);
        panes = find(PaneCanvas.class, any -> true);
        await("the model", () -> window.state().workbench().assembly().equals(workspace.assembly()));

        settle();
        click(Pane.PERSPECTIVE, new Pixel(30, 60));
        await("the focus", panes::isFocusOwner);
    }

    Driver(Model model, Consumer<Settings> prepare) {
        this(new Workspace(Models.open(model), model.up(), Randoms.PANE), prepare);
    }

    Driver(Model model) {
        this(model, settings -> {});
    }

    /** Setting a theme visits every window that the JVM has had, so one that is already set is kept. */
    private static void adoptAppearance(Settings settings) {
        Theme theme = settings.get(Settings.THEME);
        if (!(UIManager.getLookAndFeel() instanceof FlatLaf current)) {
            Appearance.install(theme, settings.get(Settings.SCALE));
            return;
        }
        if (current.isDark() != (theme == Theme.DARK)) {
            Appearance.setTheme(theme);
        }
        Appearance.setScale(settings.get(Settings.SCALE));
    }

    /** Closes every window and dialog without a question, and waits until nothing more will be written. */
    static void closeAll() {
        for (Driver driver : OPENED) {
            driver.read(() -> {
                MenuSelectionManager.defaultManager().clearSelectedPath();
                if (driver.closed.getCount() > 0) {
                    driver.window.close(driver.closed::countDown);
                }
                Arrays.stream(Window.getWindows()).forEach(Window::dispose);
                return null;
            });
            driver.await("the end", () -> driver.closed.getCount() == 0);
        }
        OPENED.clear();
    }

    /** The settings as they are on the disk. */
    static Settings settings() {
        return new Settings(AppFolders.usual().settings());
    }

    <T> T read(Callable<T> reader) {
        FutureTask<T> task = new FutureTask<>(reader);
        SwingUtilities.invokeLater(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException failure) {
            throw new AssertionError(failure);
        }
    }

    void await(String what, Callable<Boolean> condition) {
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!read(condition)) {
            if (uncaught.get() != null || System.currentTimeMillis() > end) {
                throw new AssertionError("waited in vain for " + what + "; the history is " + labels(), uncaught.get());
            }
            robot.delay(20);
        }
    }

    /** Waits until the screen shows the recorded state, and returns that picture: one of a gesture may yet follow it. */
    Picture settle() {
        robot.waitForIdle();
        AtomicReference<Picture> shown = new AtomicReference<>();
        await("the picture", () -> {
            shown.set(panes.picture());
            return shown.get() != null && isRecorded(shown.get().scene());
        });
        robot.waitForIdle();
        assertThat(uncaught.get()).isNull();
        return shown.get();
    }

    private boolean isRecorded(Scene scene) {
        return scene.state().equals(history().state())
                && scene.display().equals(window.state().workbench().display())
                && Math.abs(scene.layout().whole().height() * UIScale.getUserScaleFactor() - panes.getHeight()) < 1
                && Math.abs(scene.layout().whole().width() * UIScale.getUserScaleFactor() - panes.getWidth()) < 1;
    }

    /** Waits until the move just made has a label that starts so. */
    Picture awaitMove(String label) {
        await(
                label,
                () -> history().current().move() != null
                        && Histories.label(history().current()).startsWith(label));
        return settle();
    }

    /** Closes the window as a user does, and waits until all is on the disk. */
    void quit() {
        keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Q);
        await("the end", () -> closed.getCount() == 0);
    }

    History history() {
        return window.state().workbench().workspace().history();
    }

    List<String> labels() {
        return read(
                () -> history().entries().stream().skip(1).map(Histories::label).toList());
    }

    /** The text of the field of this accessible name. */
    String text(String field) {
        JTextField found = named(JTextField.class, field);
        return read(found::getText);
    }

    /** Waits for the banner, and returns its text. */
    String message() {
        return read(named(JTextArea.class, "Message")::getText);
    }

    Camera camera() {
        return settle().scene().state().camera();
    }

    /** A place on the screen, from a logical pixel of a pane. */
    Point at(Pane pane, Pixel pixel) {
        return read(() -> {
            Pixel origin = panes.picture().scene().layout().origin(pane);
            Point corner = panes.getLocationOnScreen();
            double scale = UIScale.getUserScaleFactor();
            return new Point(
                    corner.x + (int) Math.round((origin.x() + pixel.x()) * scale),
                    corner.y + (int) Math.round((origin.y() + pixel.y()) * scale));
        });
    }

    Point at(Component component) {
        return read(() -> new Point(
                component.getLocationOnScreen().x + component.getWidth() / 2,
                component.getLocationOnScreen().y + component.getHeight() / 2));
    }

    /** The middle of an item of the drawing that is being edited, on the screen. */
    Point onSheet(String id) {
        SheetEditor editor = find(SheetEditor.class, any -> true);
        Component sheet = named(JPanel.class, "Sheet");
        await(id + " on the sheet", () -> editor.boundsOf(id).isPresent());
        return read(() -> {
            Rectangle box = editor.boundsOf(id).orElseThrow();
            return inside(sheet, box, box.width / 2);
        });
    }

    void moveTo(Point place) {
        robot.mouseMove(place.x, place.y);
    }

    void click(Point place, int times) {
        moveTo(place);
        for (int i = 0; i < times; i++) {
            pressAndRelease();
        }
        robot.waitForIdle();
    }

    /** Clicks once the component has felt the pointer, since a new window takes a moment to learn its place. */
    void click(Component component) {
        AtomicBoolean reached = new AtomicBoolean();
        component.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                reached.set(true);
            }
        });
        for (int tries = 0; !reached.get(); tries++) {
            assertThat(tries).as("tries to reach %s", component).isLessThan(200);
            if (tries % 10 == 9 && SwingUtilities.getWindowAncestor(component) instanceof Dialog dialog) {
                // With no window manager, Java can be wrong about where a new dialog is. Moving it settles that.
                read(() -> {
                    dialog.setLocation(dialog.getX() + 1, dialog.getY());
                    return null;
                });
                robot.waitForIdle();
            }
            Point middle = at(component);
            robot.mouseMove(middle.x + tries % 2, middle.y);
            robot.delay(40);
            robot.waitForIdle();
        }
        pressAndRelease();
        robot.waitForIdle();
    }

    private void pressAndRelease() {
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    void click(Pane pane, Pixel pixel) {
        click(at(pane, pixel), 1);
    }

    /** Presses a button and moves in steps, leaving the button down. */
    void pull(Point from, int dx, int dy, int buttonMask) {
        moveTo(from);
        robot.mousePress(buttonMask);
        for (int step = 1; step <= 10; step++) {
            robot.mouseMove(from.x + dx * step / 10, from.y + dy * step / 10);
        }
        robot.waitForIdle();
    }

    void drag(Point from, int dx, int dy, int buttonMask) {
        pull(from, dx, dy, buttonMask);
        robot.mouseRelease(buttonMask);
        robot.waitForIdle();
    }

    /** Presses keys in turn and lets them go, as for a shortcut. */
    void keys(int... codes) {
        Arrays.stream(codes).forEach(robot::keyPress);
        for (int i = codes.length - 1; i >= 0; i--) {
            robot.keyRelease(codes[i]);
        }
        robot.waitForIdle();
    }

    /** Replaces the text of the field of this accessible name, and presses Enter. */
    void enter(String field, String text) {
        JTextField found = named(JTextField.class, field);
        click(found);
        await("the focus in " + field, found::isFocusOwner);
        keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        text.chars().forEach(c -> keys(KeyEvent.getExtendedKeyCodeForChar(c)));
        keys(KeyEvent.VK_ENTER);
    }

    /** Clicks a tab of the side column. */
    void tab(String title) {
        JTabbedPane tabs = find(JTabbedPane.class, each -> each.indexOfTab(title) >= 0);
        click(read(() -> inside(tabs, tabs.getBoundsAt(tabs.indexOfTab(title)), 12)), 1);
    }

    /** A place on the screen in a row of the list of this accessible name. */
    Point row(String list, int row, int fromLeft) {
        JList<?> found = named(JList.class, list);
        await(
                "the row",
                () -> found.getModel().getSize() > row
                        && found.isValid()
                        && found.getVisibleRect().contains(found.getCellBounds(row, row)));
        return read(() -> inside(found, found.getCellBounds(row, row), fromLeft));
    }

    /** A place on the screen in a cell of the results table of this name. */
    Point cell(String name, int row, int column) {
        JTable table = named(JTable.class, name);
        await(
                "the row",
                () -> table.getRowCount() > row
                        && table.isValid()
                        && table.getVisibleRect().intersects(table.getCellRect(row, column, true)));
        settle();
        return read(() -> inside(table, table.getCellRect(row, column, true), 10));
    }

    /** The texts of the results table of this name, once it has rows. */
    List<List<String>> rows(String name) {
        JTable table = named(JTable.class, name);
        await("some rows", () -> table.getRowCount() > 0);
        return read(() -> rowsOf(table));
    }

    /** At most the first hundred, without the last column, which only fills the width. */
    static List<List<String>> rowsOf(JTable table) {
        return IntStream.range(0, Math.min(100, table.getRowCount()))
                .mapToObj(row -> IntStream.range(0, table.getColumnCount() - 1)
                        .mapToObj(column -> (String) table.getValueAt(row, column))
                        .toList())
                .toList();
    }

    /** A place on the screen in the first row of the tree that has this name. */
    Point treeRow(String name, int fromLeft) {
        JTree tree = named(JTree.class, "Parts");
        Callable<Optional<Point>> place = () -> IntStream.range(0, tree.getRowCount())
                .filter(row -> tree.getPathForRow(row).getLastPathComponent() instanceof Part part
                        && part.name().equals(name)
                        && tree.isValid()
                        && tree.getVisibleRect().intersects(tree.getRowBounds(row)))
                .mapToObj(row -> inside(tree, tree.getRowBounds(row), fromLeft))
                .findFirst();
        await("the row of " + name, () -> place.call().isPresent());
        return read(place).orElseThrow();
    }

    private static Point inside(Component owner, Rectangle box, int fromLeft) {
        return new Point(
                owner.getLocationOnScreen().x + box.x + fromLeft,
                owner.getLocationOnScreen().y + (int) box.getCenterY());
    }

    /** Clicks through menus by their items' texts. */
    void menu(String... path) {
        for (String text : path) {
            click(find(JMenuItem.class, item -> text.equals(item.getText())));
        }
    }

    <C extends Component> C named(Class<C> type, String accessibleName) {
        return find(
                type, each -> accessibleName.equals(each.getAccessibleContext().getAccessibleName()));
    }

    /** Waits for a component to show. */
    <C extends Component> C find(Class<C> type, Predicate<C> test) {
        List<C> found = new ArrayList<>();
        await(
                "a " + type.getSimpleName(),
                () -> found.addAll(showing(type).filter(test).limit(1).toList()));
        return found.get(0);
    }

    /** The labels, buttons, fields, paragraphs and cells that have less room than their text needs. */
    List<String> cutOff() {
        return read(() -> Stream.of(
                        showing(JLabel.class)
                                .filter(label -> !(label.getParent() instanceof CellRendererPane))
                                .filter(Driver::isCut)
                                .map(JLabel::getText),
                        showing(AbstractButton.class)
                                .filter(button -> button.getText() != null
                                        && !button.getText().isEmpty()
                                        && isCut(button))
                                .map(AbstractButton::getText),
                        showing(JTextField.class).filter(Driver::isCut).map(JTextField::getText),
                        showing(JTextArea.class)
                                .filter(text -> !text.isEditable()
                                        && !(text.getParent() instanceof JViewport)
                                        && !(text.getParent() instanceof CellRendererPane)
                                        && text.getVisibleRect().height < text.getPreferredSize().height)
                                .map(JTextArea::getText),
                        showing(JTable.class).flatMap(Driver::cutCells))
                .flatMap(texts -> texts)
                .toList());
    }

    private static Stream<String> cutCells(JTable table) {
        List<String> cut = new ArrayList<>();
        for (int row = 0; row < Math.min(100, table.getRowCount()); row++) {
            for (int column = 0; column < table.getColumnCount() - 1; column++) {
                Rectangle room = table.getCellRect(row, column, true);
                Component cell = table.prepareRenderer(table.getCellRenderer(row, column), row, column);
                cell.setSize(room.getSize());
                if ((cell instanceof JLabel && cell.getPreferredSize().width > room.width)
                        || (cell instanceof JTextArea && cell.getPreferredSize().height > room.height)
                        || room.getMaxX() > table.getVisibleRect().getMaxX()) {
                    cut.add((String) table.getValueAt(row, column));
                }
            }
        }
        return cut.stream();
    }

    private static boolean isCut(JComponent component) {
        return component.getVisibleRect().width < component.getPreferredSize().width;
    }

    static <C extends Component> Stream<C> showing(Class<C> type) {
        return Arrays.stream(Window.getWindows())
                .flatMap(Driver::tree)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Stream<Component> tree(Component root) {
        Component[] children = root instanceof Container parent ? parent.getComponents() : new Component[0];
        return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Driver::tree));
    }
}

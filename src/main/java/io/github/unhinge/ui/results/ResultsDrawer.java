package io.github.unhinge.ui.results;

import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.styled;

import com.formdev.flatlaf.FlatClientProperties;
import io.github.unhinge.inspect.table.ResultTable;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.ActionMenu;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.widget.Components;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.JToolBar;
import javax.swing.SwingUtilities;

/** The tabs under the panes, one for each list that there is. A new list, or a click on a mark, brings its tab forward. */
public final class ResultsDrawer extends JTabbedPane {
    private final PanelContext context;
    private final Consumer<Boolean> fold;
    private final List<ResultsPage> pages;
    private final Map<ResultsPage, RowCommands> commands = new HashMap<>();
    private final JButton rename = tool("rename", "Rename (F2)", () -> inFront(RowCommands::rename));
    private final JButton delete = tool("delete", "Delete (Del)", () -> inFront(RowCommands::delete));
    private final JButton copy =
            named(tool("copy", "Copy the selected rows, or all of them", () -> inFront(RowCommands::copy)), "Copy");
    private final JButton export =
            styled(named(new JButton("Export ▾"), "Export", "Write this list to a file"), "drawer");

    /** What each page last had that calls for attention when it changes. */
    private final Map<ResultsPage, List<Object>> noticed = new HashMap<>();

    /** {@code fold} hides the drawer, or shows it again. */
    public ResultsDrawer(PanelContext context, Consumer<Boolean> fold) {
        this.context = context;
        this.fold = fold;
        WindowState state = context.state();
        TaskQueue sorting = context.tasks().newSerialQueue("sorting");
        pages = Stream.of(
                        new MeasurementSource(state, false),
                        new MeasurementSource(state, true),
                        new FindingSource(state),
                        new PmiSource(context))
                .map(source -> new ResultsPage(state, source, sorting))
                .toList();
        for (ResultsPage page : pages) {
            commands.put(page, new RowCommands(context, page));
            Components.onKey(page.table, "LEFT", () -> turn(-1));
            Components.onKey(page.table, "RIGHT", () -> turn(1));
        }
        ResultsPage findings = pages.get(2);
        findings.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
        findings.putClientProperty(
                FlatClientProperties.TABBED_PANE_TAB_CLOSE_TOOLTIPTEXT,
                "Close these results, and show the" + " model normally");
        findings.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK, (IntConsumer)
                tab -> state.toolbox().studies().ask(null));
        named(this, "Results");
        setTabLayoutPolicy(SCROLL_TAB_LAYOUT);
        putClientProperty(FlatClientProperties.STYLE, "tabHeight: 28; tabInsets: 3,12,3,12");
        putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, buttons());
        Components.leaveFocusOnClick(this, context::focusPanes);
        addChangeListener(event -> state.changes().changed());
        state.toolbox().studies().setOnPick(() -> EventQueue.invokeLater(() -> focus(findings)));
        state.changes().watch(this::follow);
        context.actions().bind(ActionId.TO_RESULTS, () -> front().ifPresent(this::focus));
        context.actions().enableWhen(ActionId.TO_RESULTS, this::hasTables);
    }

    public boolean hasTables() {
        return getTabCount() > 0;
    }

    /** The table of the tab in front, in the order that is shown, if it has rows. */
    public Optional<ResultTable> tableInFront() {
        return front().filter(page -> page.rows.getRowCount() > 0).map(page -> page.rows.inOrder());
    }

    private Optional<ResultsPage> front() {
        return Optional.ofNullable((ResultsPage) getSelectedComponent());
    }

    private void inFront(Consumer<RowCommands> command) {
        front().map(commands::get).ifPresent(command);
    }

    private JToolBar buttons() {
        export.setRequestFocusEnabled(false);
        export.addActionListener(event -> inFront(own -> {
            JPopupMenu popup = new JPopupMenu();
            own.fillExports(new ActionMenu(popup, context.actions()));
            popup.show(export, export.getWidth() - popup.getPreferredSize().width, export.getHeight());
        }));
        JToolBar bar = new JToolBar();
        bar.setOpaque(false);
        bar.putClientProperty(FlatClientProperties.STYLE, "borderMargins: 0,0,2,6");
        bar.add(javax.swing.Box.createHorizontalGlue());
        Stream.of(
                        rename,
                        delete,
                        copy,
                        export,
                        tool("fold-down", ActionId.RESULTS.tip("Hide the table"), () -> fold.accept(true)))
                .forEach(bar::add);
        return bar;
    }

    private static JButton tool(String icon, String name, Runnable effect) {
        JButton button = styled(Components.iconButton(icon, name, effect), "drawer");
        button.setRequestFocusEnabled(false);
        return button;
    }

    private void turn(int step) {
        focus((ResultsPage) getComponentAt(Math.floorMod(getSelectedIndex() + step, getTabCount())));
    }

    private void focus(ResultsPage page) {
        if (indexOfComponent(page) >= 0) {
            reveal(page);
            page.table.requestFocusInWindow();
        }
    }

    private void reveal(ResultsPage page) {
        setSelectedComponent(page);
        fold.accept(false);
    }

    /** A drag changes no list, and must lose no time here. */
    private void follow() {
        if (context.state().workbench().isDrafting()) {
            return;
        }
        int index = 0;
        for (ResultsPage page : pages) {
            page.refresh();
            if (page.source.isListed()) {
                showTab(page, index++);
            } else if (indexOfComponent(page) >= 0) {
                remove(page);
            }
            notice(page);
        }
        boolean editable =
                front().map(commands::get).filter(RowCommands::isEditable).isPresent();
        int selected = front().map(page -> page.table.getSelectedRowCount()).orElse(0);
        boolean hasRows = front().filter(page -> page.rows.getRowCount() > 0).isPresent();
        Stream.of(rename, delete).forEach(button -> button.setVisible(editable && hasRows));
        Stream.of(copy, export).forEach(button -> button.setVisible(hasRows || !editable));
        rename.setEnabled(selected == 1);
        delete.setEnabled(selected > 0);
        copy.setEnabled(hasRows);
    }

    private void showTab(ResultsPage page, int index) {
        int size = page.rows.getRowCount();
        String title = page.source.name() + (size == 0 ? "" : " (" + NumberText.count(size) + ")");
        if (indexOfComponent(page) < 0) {
            // A page that was not in the window has missed any change of the theme or the scale.
            SwingUtilities.updateComponentTreeUI(page);
            insertTab(title, null, page, null, index);
        } else if (!title.equals(getTitleAt(index))) {
            setTitleAt(index, title);
        }
    }

    /** A page comes forward when its tool is chosen, its analysis is asked for, or another of its marks is selected. */
    private void notice(ResultsPage page) {
        ResultSource source = page.source;
        List<Object> now = new ArrayList<>();
        if (source instanceof MeasurementSource measurements && measurements.isInUse()) {
            now.add(context.state().toolbox().tool());
        } else if (source instanceof FindingSource && source.isListed()) {
            now.add("request " + context.state().toolbox().studies().askCount());
        } else if (source instanceof PmiSource && source.isListed()) {
            now.add("listed");
        }
        boolean asked = !noticed.getOrDefault(page, List.of()).containsAll(now);
        if (source.selected() >= 0) {
            now.add(source.selected());
        }
        if (asked) {
            reveal(page);
        } else if (!noticed.getOrDefault(page, List.of()).containsAll(now)) {
            setSelectedComponent(page);
        }
        noticed.put(page, now);
    }
}

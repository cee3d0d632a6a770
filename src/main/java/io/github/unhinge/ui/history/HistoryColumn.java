package io.github.unhinge.ui.history;

import static io.github.unhinge.ui.widget.Components.iconButton;
import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.styled;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.ActionMenu;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.pane.Thumbnails;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.KeyStrokes;
import io.github.unhinge.ui.widget.PlainText;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JToolBar;
import javax.swing.ScrollPaneConstants;
import net.miginfocom.swing.MigLayout;

/** The history and the named views in tabs, over the console. */
public final class HistoryColumn extends JPanel {
    private static final int HISTORY = 0;
    private static final int VIEWS = 1;

    private final Workbench workbench;
    private final Actions actions;
    private final JTabbedPane tabs = named(new JTabbedPane(), "History and views");

    private final List<MenuList<?>> lists;
    private final JButton more = iconButton("more", "Actions for the selected entry or view", this::showMenu);
    private final JTextArea noViews = PlainText.paragraph();

    /** {@code unfold} makes this column visible. */
    public HistoryColumn(PanelContext context, Supplier<Theme> theme, Runnable unfold) {
        super(new MigLayout("insets 0, gap 0, wrap", "[0:0,grow,fill]", "[0:0,grow,fill][pref!]"));
        WindowState state = context.state();
        actions = context.actions();
        workbench = state.workbench();
        Thumbnails thumbnails = new Thumbnails(state, context.tasks().newSerialQueue("thumbnails"), theme);
        ViewNamer namer = new ViewNamer(workbench, this, () -> tabs.setSelectedIndex(VIEWS));
        ScriptClipboard scripts = new ScriptClipboard(workbench, context.tasks().concurrent());
        Console console = new Console(
                workbench,
                context.tasks().newSerialQueue("console"),
                () -> state.panes().cameraView().size(),
                context::focusPanes);
        lists = List.of(
                new HistoryList(state, thumbnails, namer, scripts, context::focusPanes),
                new ViewGallery(state, thumbnails, namer, context::focusPanes));
        actions.bind(ActionId.NAME_VIEW, () -> namer.name(workbench.state()));
        actions.bind(ActionId.CONSOLE, () -> {
            unfold.run();
            console.focus();
        });
        actions.bind(
                ActionId.COPY_STATE,
                () -> workbench.edit(open -> scripts.copyState(open.history().current())));
        actions.bind(
                ActionId.COPY_PATH,
                () -> workbench.edit(open -> scripts.copyPath(open.history().current())));

        tabs.addTab("History", null, scrolling(lists.get(HISTORY)), "Every state so far, as a tree");
        tabs.addTab("Views", null, viewsTab(), "The views that you have named");
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, buttons());
        tabs.addChangeListener(event -> refresh());
        Components.leaveFocusOnClick(tabs, context::focusPanes);
        add(tabs, "hmin 0");
        add(console);
        state.changes().watch(this::refresh);
        state.changes().watch(new PathTracker(context, thumbnails, lists.get(HISTORY), this)::refresh);
    }

    private JPanel viewsTab() {
        styled(noViews, "note");
        noViews.setText("No view has a name yet. Press "
                + KeyStrokes.label(ActionId.NAME_VIEW.keys().get(0))
                + " to name the current view. The first nine get keyboard shortcuts.");
        JPanel tab = new JPanel(new MigLayout("insets 0 3 0 0, gap 0, wrap, hidemode 3, fill", "[0:0,grow,fill]"));
        tab.add(noViews, "wmin 0, gap 9 12 10 0");
        tab.add(scrolling(lists.get(VIEWS)), "h 0:0, grow, push");
        return tab;
    }

    private JToolBar buttons() {
        JButton name = named(new JButton(actions.get(ActionId.NAME_VIEW)), ActionId.NAME_VIEW.label());
        name.setHideActionText(true);
        JToolBar bar = new JToolBar();
        bar.setOpaque(false);
        bar.putClientProperty(FlatClientProperties.STYLE, "borderMargins: 0,0,2,6");
        bar.add(Box.createHorizontalGlue());
        for (JButton button : List.of(name, more)) {
            button.putClientProperty(FlatClientProperties.STYLE, "toolbar.margin: 3,4,3,4");
            bar.add(button);
        }
        return bar;
    }

    private void showMenu() {
        MenuList<?> list = lists.get(tabs.getSelectedIndex());
        if (list.targetRow() >= 0) {
            JPopupMenu menu = list.menuFor(list.targetRow());
            ActionMenu whole = new ActionMenu(menu, actions);
            menu.addSeparator();
            if (tabs.getSelectedIndex() == HISTORY) {
                whole.items(ActionId.FLY_HISTORY, ActionId.SHOW_PATH);
            } else {
                whole.items(ActionId.FLY_VIEWS);
            }
            menu.show(more, more.getWidth() - menu.getPreferredSize().width, more.getHeight());
        }
    }

    private void refresh() {
        int views = workbench.workspace().namedViews().names().size();
        String title = views == 0 ? "Views" : "Views (" + views + ")";
        if (!title.equals(tabs.getTitleAt(VIEWS))) {
            tabs.setTitleAt(VIEWS, title);
        }
        noViews.setVisible(views == 0);
        more.setEnabled(lists.get(tabs.getSelectedIndex()).targetRow() >= 0);
    }

    private static JScrollPane scrolling(JList<?> list) {
        JScrollPane scroller = new JScrollPane(list);
        scroller.setBorder(new ScaledEmptyBorder(4, 0, 0, 0));
        scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        return scroller;
    }
}

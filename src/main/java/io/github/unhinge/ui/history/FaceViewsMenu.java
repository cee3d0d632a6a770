package io.github.unhinge.ui.history;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Restore;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.render.trail.FaceViews;
import io.github.unhinge.task.LatestAnswer;
import io.github.unhinge.task.TaskManager;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.pane.Thumbnails;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.view.PaneSubjects;
import io.github.unhinge.view.ViewState;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;

/** Makes the submenu Earlier Views of This Face, which lists the views of the history that saw a face best. */
public final class FaceViewsMenu {
    private static final int PICTURE_WIDTH = 112;
    private static final int PICTURE_HEIGHT = 70;

    private final WindowState state;
    private final Workbench workbench;
    private final Thumbnails thumbnails;
    private final LatestAnswer<JMenu, FaceViews.FoundViews> searching;

    public FaceViewsMenu(WindowState state, TaskManager tasks, Supplier<Theme> theme) {
        this.state = state;
        workbench = state.workbench();
        TaskQueue queue = tasks.newSerialQueue("face views");
        thumbnails = new Thumbnails(state, queue, theme);
        searching = new LatestAnswer<>(queue, this::fill, menu -> refill(menu, List.of(note("The search failed"))));
        thumbnails.watch(() -> Optional.ofNullable(searching.question())
                .ifPresent(menu -> menu.getPopupMenu().repaint()));
    }

    /** The search begins when the submenu is first opened. */
    public JMenu of(FaceViews.ViewedFace face) {
        JMenu menu = new JMenu("Earlier Views of This Face");
        menu.add(note("Searching the history…"));
        menu.addItemListener(event -> {
            if (menu.isSelected() && !menu.equals(searching.question())) {
                FaceViews views = new FaceViews(
                        face,
                        workbench.visibleGeometry(),
                        workbench.state(),
                        state.panes().layout());
                List<HistoryEntry> entries =
                        new ArrayList<>(workbench.workspace().history().entries());
                List<Restore> named = workbench.workspace().namedViews().all();
                searching.ask(menu, () -> views.search(entries, named));
            }
        });
        return menu;
    }

    private void fill(JMenu menu, FaceViews.FoundViews found) {
        List<JMenuItem> items =
                new ArrayList<>(found.views().stream().map(this::item).toList());
        if (!found.complete()) {
            items.add(note(
                    items.isEmpty()
                            ? "The face was hidden in the likeliest views; the rest were not checked"
                            : "Only the likeliest views were checked"));
        } else if (items.isEmpty()) {
            items.add(note("No other view in the history shows this face"));
        }
        refill(menu, items);
    }

    /** An open menu is opened again, so that it finds a position for its new size. */
    private static void refill(JMenu menu, List<JMenuItem> items) {
        boolean open = menu.isPopupMenuVisible();
        MenuElement[] selected = MenuSelectionManager.defaultManager().getSelectedPath();
        if (open) {
            menu.setPopupMenuVisible(false);
        }
        menu.removeAll();
        items.forEach(menu::add);
        // Swing positions a submenu by its last size, if it has one.
        menu.getPopupMenu().setSize(0, 0);
        if (open) {
            MenuSelectionManager.defaultManager()
                    .setSelectedPath(Arrays.copyOf(selected, List.of(selected).indexOf(menu) + 1));
            menu.setPopupMenuVisible(true);
        }
    }

    private JMenuItem item(FaceViews.FaceView view) {
        HistoryEntry entry = view.entry();
        long degrees = Math.round(view.degrees());
        String text = titleOf(view, workbench.workspace().history()) + " · "
                + (degrees == 0 ? "square on" : "slanted " + degrees + "°");
        Restore restore = new Restore(entry.state(), view.name());
        JMenuItem item = Components.menuItem(text, () -> workbench.perform(restore));
        item.setIcon(new ViewIcon(
                thumbnails, workbench.state().withPanes(PaneSubjects.DEFAULT).withView(entry.state())));
        return item;
    }

    /** The view's name, or the standard view that it is, or else when it was. The move that led there would say little. */
    private static String titleOf(FaceViews.FaceView view, History history) {
        if (view.name() != null) {
            return Quote.of(view.name());
        }
        HistoryEntry entry = view.entry();
        Vec3 back = entry.state().camera().frame().w();
        for (StandardView side : StandardView.values()) {
            if (side.isFlat() && side.frame(entry.state().up()).w().distanceTo(back) < 1e-9) {
                return Keywords.title(side) + " view";
            }
        }
        int moves = history.current().depth() - entry.depth();
        if (!history.isOnPath(entry) || moves <= 0) {
            return "A view that was undone";
        }
        return entry.parent() == null ? "The opening view" : NumberText.count(moves, "move") + " ago";
    }

    private static JMenuItem note(String text) {
        JMenuItem item = new JMenuItem(text);
        item.setEnabled(false);
        return item;
    }

    private record ViewIcon(Thumbnails thumbnails, ViewState view) implements Icon {
        @Override
        public void paintIcon(Component owner, Graphics g, int x, int y) {
            thumbnails.paint((Graphics2D) g, view, new Rectangle(x, y, getIconWidth(), getIconHeight()));
        }

        @Override
        public int getIconWidth() {
            return UIScale.scale(PICTURE_WIDTH);
        }

        @Override
        public int getIconHeight() {
            return UIScale.scale(PICTURE_HEIGHT);
        }
    }
}

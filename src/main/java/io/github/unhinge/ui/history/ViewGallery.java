package io.github.unhinge.ui.history;

import static io.github.unhinge.ui.widget.Components.menuItem;
import static io.github.unhinge.ui.widget.Components.onKey;
import static io.github.unhinge.ui.widget.Components.styled;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Restore;
import io.github.unhinge.ui.action.KeyMap;
import io.github.unhinge.ui.pane.Thumbnails;
import io.github.unhinge.ui.state.Toolbox;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.KeyStrokes;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.ViewState;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.jspecify.annotations.Nullable;

/** The named views, as tiles. A click or Enter recalls one. */
final class ViewGallery extends MenuList<Restore> {
    private static final int TILE_WIDTH = 100;
    private static final int TILE_HEIGHT = 84;
    private static final int MARGIN = 4;
    private static final int PICTURE_HEIGHT = 58;

    private final Workbench workbench;
    private final Toolbox toolbox;
    private final Thumbnails thumbnails;
    private final ViewNamer namer;
    private final Runnable onDone;
    private List<Restore> views = List.of();
    private @Nullable HistoryEntry entry;

    /** {@code onDone} runs after a click. */
    ViewGallery(WindowState state, Thumbnails thumbnails, ViewNamer namer, Runnable onDone) {
        super("Named views", TILE_WIDTH, TILE_HEIGHT);
        this.workbench = state.workbench();
        this.toolbox = state.toolbox();
        this.thumbnails = thumbnails;
        this.namer = namer;
        this.onDone = onDone;
        styled(this, "gallery");
        setLayoutOrientation(HORIZONTAL_WRAP);
        setVisibleRowCount(0);
        setCellRenderer(new Tile());

        setToolTipText("Click a view to go there; right-click to rename or delete it");
        bindToSelection("ENTER", workbench::perform);
        bindToSelection("F2", view -> namer.rename(nameOf(view)));
        bindToSelection("DELETE", view -> namer.delete(nameOf(view)));
        bindToSelection("BACK_SPACE", view -> namer.delete(nameOf(view)));
        thumbnails.watch(this::repaint);
        state.changes().watch(this::refresh);
    }

    @Override
    int targetRow() {
        return getSelectedIndex();
    }

    @Override
    void clicked(int row) {
        workbench.perform(views.get(row));
        onDone.run();
    }

    @Override
    JPopupMenu menuFor(int row) {
        setSelectedIndex(row);
        Restore view = views.get(row);
        JPopupMenu menu = new JPopupMenu();
        menu.add(menuItem("Go to This View", () -> workbench.perform(view)));
        menu.add(menuItem("Replace with the Current View…", () -> namer.replace(nameOf(view))));
        menu.add(menuItem("Rename…", () -> namer.rename(nameOf(view))));
        menu.add(menuItem("Delete…", () -> namer.delete(nameOf(view))));
        return menu;
    }

    /** Swing would render a name that begins with an HTML tag, so the tooltip starts with fixed text. */
    @Override
    public String getToolTipText(MouseEvent event) {
        int row = rowAt(event.getPoint());
        String key = row < 0
                ? ""
                : KeyMap.of(toolbox)
                        .namedViewKey(row)
                        .map(shown -> " (" + KeyStrokes.label(shown) + ")")
                        .orElse("");
        return row < 0 ? getToolTipText() : "Go to " + nameOf(views.get(row)) + key;
    }

    private void bindToSelection(String key, Consumer<Restore> effect) {
        onKey(this, key, () -> Optional.ofNullable(getSelectedValue()).ifPresent(effect));
    }

    private void refresh() {
        List<Restore> now = workbench.workspace().namedViews().all();
        if (!now.equals(views)) {
            int selected = now.size() == views.size() + 1
                    ? views.size()
                    : Math.min(Math.max(0, getSelectedIndex()), now.size() - 1);
            views = now;
            setListData(now.toArray(Restore[]::new));
            setSelectedIndex(selected);
            SwingUtilities.invokeLater(() -> ensureIndexIsVisible(getSelectedIndex()));
        }
        selectRecalledView();
        // A tile also shows the model, and its style.
        repaint();
    }

    /** A view may also be recalled by its key, from the console or by an undo. */
    private void selectRecalledView() {
        HistoryEntry present = workbench.workspace().history().current();
        if (!present.equals(entry)) {
            entry = present;
            int row = present.move() instanceof Restore recalled ? views.indexOf(recalled) : -1;
            if (row >= 0) {
                setSelectedIndex(row);
            }
        }
    }

    private static String nameOf(Restore view) {
        return String.valueOf(view.viewName());
    }

    /** A view as it would look if it were recalled now, with its name and the digit of its key. */
    private final class Tile extends DefaultListCellRenderer {
        private int row;

        Tile() {
            PlainText.in(this);
            setHorizontalAlignment(CENTER);
            setVerticalAlignment(BOTTOM);
        }

        @Override
        public Component getListCellRendererComponent(
                JList<?> owner, Object value, int index, boolean selected, boolean focused) {
            row = index;
            return super.getListCellRendererComponent(owner, nameOf((Restore) value), index, selected, false);
        }

        @Override
        protected void paintComponent(Graphics g) {
            super.paintComponent(g);
            int margin = UIScale.scale(MARGIN);
            ViewState state = views.get(row)
                    .view()
                    .withInspection(workbench.workspace().state().inspection());
            thumbnails.paint(
                    (Graphics2D) g,
                    state,
                    new Rectangle(margin, margin, getWidth() - 2 * margin, UIScale.scale(PICTURE_HEIGHT)));
            if (KeyMap.of(toolbox).namedViewKey(row).isPresent()) {
                paintDigit((Graphics2D) g, 3 * margin / 2);
            }
        }

        private void paintDigit(Graphics2D g, int corner) {
            FontMetrics font = getFontMetrics(getFont());
            String digit = String.valueOf(row + 1);
            int side = font.getHeight();
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setColor(ViewGallery.this.getBackground());
            g.fillRoundRect(corner, corner, side, side, side / 2, side / 2);
            g.setColor(UIManager.getColor("Label.disabledForeground"));
            BasicGraphicsUtils.drawString(
                    this, g, digit, corner + (side - font.stringWidth(digit)) / 2, corner + font.getAscent());
        }
    }
}

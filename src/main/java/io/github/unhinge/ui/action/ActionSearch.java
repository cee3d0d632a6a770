package io.github.unhinge.ui.action;

import static io.github.unhinge.ui.widget.Components.hideOnEscape;
import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.onKey;
import static io.github.unhinge.ui.widget.Components.styled;

import com.formdev.flatlaf.FlatClientProperties;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.ui.widget.KeyStrokes;
import io.github.unhinge.ui.widget.PlainText;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;

/** Finds any action, sample or recent file by part of its name, shows its key, and runs it. */
public final class ActionSearch extends JDialog {
    private static final int ROWS = 12;

    /** A row of the list, which shows its key if it has one. */
    public record SearchEntry(String name, String synonyms, String key, boolean enabled, Runnable effect) {
        public SearchEntry(String name, Runnable effect) {
            this(name, "", "", true, effect);
        }
    }

    private final Actions actions;
    private final Supplier<List<SearchEntry>> others;
    private final JLabel nothing = PlainText.label("Nothing found. Try fewer letters, or another word.", "muted");
    private final JTextField query = named(new JTextField(), "Action’s name");
    private final JList<SearchEntry> list = named(styled(new JList<SearchEntry>(), "history"), "Actions");
    private List<SearchEntry> items = List.of();
    private List<SearchEntry> found = List.of();

    /** {@code others} gives what is no action, such as the samples and the recent files. */
    public ActionSearch(JFrame owner, Actions actions, Supplier<List<SearchEntry>> others) {
        super(owner, ActionId.SEARCH.label().replace("…", ""));
        this.actions = actions;
        this.others = others;
        query.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Type part of the name of an action or a file");
        query.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.of("search"));
        query.addCaretListener(event -> refresh());
        // What was typed before the focus came must not be selected, and so replaced by the next letter.
        query.putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY, FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_NEVER);
        onKey(query, "ENTER", this::runSelected);
        onKey(query, "DOWN", () -> select(list.getSelectedIndex() + 1));
        onKey(query, "UP", () -> select(list.getSelectedIndex() - 1));
        list.setFocusable(false);
        list.setVisibleRowCount(ROWS);
        list.setCellRenderer((any, item, row, selected, focused) -> row(item, selected));
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                runSelected();
            }
        });
        JScrollPane scroller = new JScrollPane(list);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        JPanel content = new JPanel(new MigLayout("insets 10, gap 8, wrap, fill", "[420,fill]", "[][grow,fill]"));
        content.add(query, "id query");
        content.add(nothing, "pos 18 (query.y2+12)");
        content.add(scroller);
        setContentPane(content);
        hideOnEscape(this);
        addWindowFocusListener(new WindowAdapter() {
            @Override
            public void windowLostFocus(WindowEvent event) {
                setVisible(false);
            }
        });
    }

    /** Passes a window's key to its open search, which gets the focus only a moment after it has opened. */
    static boolean takesKey(KeyEvent event, Window window) {
        for (Window owned : window.getOwnedWindows()) {
            if (owned instanceof ActionSearch search && search.isVisible()) {
                KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(search.query, event);
                return true;
            }
        }
        return false;
    }

    /**
     * The items whose names contain every word of a text. Names with a word that starts with the text's first word
     * sort first, and of those the ones that need no synonym.
     */
    private List<SearchEntry> find(String text) {
        List<String> words = List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        Function<SearchEntry, String> name =
                item -> (" " + item.name() + " " + item.synonyms()).toLowerCase(Locale.ROOT);
        return items.stream()
                .filter(item -> words.stream().allMatch(name.apply(item)::contains))
                .sorted(Comparator.<SearchEntry, Boolean>comparing(item -> !item.enabled())
                        .thenComparing(item -> !name.apply(item).contains(" " + words.get(0)))
                        .thenComparing(
                                item -> !words.stream().allMatch(item.name().toLowerCase(Locale.ROOT)::contains)))
                .toList();
    }

    public void open() {
        items = Stream.concat(
                        Stream.of(ActionId.values())
                                .filter(id -> id != ActionId.SEARCH)
                                .map(this::itemOf),
                        others.get().stream())
                .toList();
        query.setText("");
        found = List.of();
        refresh();
        pack();
        setLocationRelativeTo(getOwner());
        setVisible(true);
    }

    private SearchEntry itemOf(ActionId id) {
        Action action = actions.get(id);
        return new SearchEntry(
                id.fullName(),
                id.synonyms(),
                actions.keys().shownKey(id).map(KeyStrokes::label).orElse(""),
                action.isEnabled(),
                () -> action.actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, id.name())));
    }

    private void refresh() {
        List<SearchEntry> now = find(query.getText());
        nothing.setVisible(now.isEmpty());
        if (!now.equals(found)) {
            found = now;
            list.setListData(now.toArray(SearchEntry[]::new));
            select(0);
        }
    }

    private void select(int row) {
        if (row >= 0 && row < found.size()) {
            list.setSelectedIndex(row);
            list.ensureIndexIsVisible(row);
        }
    }

    private void runSelected() {
        SearchEntry item = list.getSelectedValue();
        if (item != null && item.enabled()) {
            setVisible(false);
            EventQueue.invokeLater(item.effect());
        }
    }

    private JPanel row(SearchEntry item, boolean selected) {
        JPanel row = new JPanel(new MigLayout("insets 3 8 3 8", "[0:0,grow,fill][]"));
        row.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
        row.add(PlainText.label(item.name(), item.enabled() ? "" : "muted"), "wmin 0");
        row.add(PlainText.label(item.key(), "muted"));
        return row;
    }
}

package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.onKey;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Part;
import io.github.unhinge.mesh.PartFilter;
import io.github.unhinge.move.ShowParts;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.widget.Icons;
import io.github.unhinge.ui.widget.RowList;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JTextField;

/** The model's parts, to hide, isolate and frame. */
final class PartsPanel extends Form {
    private static final int EYE_WIDTH = 26;

    private final Icon shownIcon = Icons.of("shown");
    private final Icon hiddenIcon = Icons.of("hidden");
    private final JTextField search =
            named(new JTextField(), "Find a part", "Lists the parts whose names hold this text");
    private List<Part> listed = List.of();
    private final RowList list = new RowList(
            "Parts",
            "No part has that name",
            this::text,
            row -> filter().shows(listed.get(row).name()) ? shownIcon : hiddenIcon);
    private Mesh mesh = Mesh.EMPTY;
    private PartFilter drawn = PartFilter.ALL;

    PartsPanel(PanelContext context) {
        super(context, "insets 10 12 10 12", "[0:pref,grow,fill]");
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Find a part");
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        search.addCaretListener(event -> relist());
        add(search, "wrap");
        add(list.showing(10), "wrap");
        JButton hide = button(
                new JButton("Hide"), "Hide the selected parts, or show them again (Enter)", () -> toggle(selected()));
        JButton isolate = button(
                new JButton("Isolate"),
                "Show the selected parts alone",
                () -> workbench.perform(new ShowParts(ShowParts.Kind.ISOLATE, selected())));
        JButton frame = button(new JButton("Frame"), "Fit the selected parts in the panes (double click)", this::frame);
        JButton all = button(
                new JButton("Show all"),
                "Show every part",
                () -> workbench.perform(new ShowParts(ShowParts.Kind.SHOW, List.of())));
        add(hide, "split");
        List.of(isolate, frame, all).forEach(this::add);
        list.addListSelectionListener(event -> refresh());
        onKey(list, "ENTER", hide::doClick);
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int row = list.rowAt(event.getPoint());
                if (row >= 0 && event.getX() < UIScale.scale(EYE_WIDTH)) {
                    onUserInput(() -> toggle(List.of(listed.get(row).name())));
                } else if (row >= 0 && event.getClickCount() == 2) {
                    onUserInput(PartsPanel.this::frame);
                }
            }
        });
        onRefresh(() -> {
            if (!workbench.mesh().equals(mesh)) {
                mesh = workbench.mesh();
                relist();
            }
            if (!filter().equals(drawn)) {
                drawn = filter();
                list.repaint();
            }
            int first = list.getSelectedIndex();
            List.of(hide, isolate, frame).forEach(each -> each.setEnabled(first >= 0));
            hide.setText(first < 0 || drawn.shows(listed.get(first).name()) ? "Hide" : "Show");
            all.setEnabled(!drawn.showsAll());
        });
    }

    private String text(int row) {
        Part part = listed.get(row);
        return Quote.printable(part.name())
                + (part.faces() == 0 ? "" : "  ·  " + NumberText.count(part.faces(), "face"));
    }

    private void relist() {
        String wanted = search.getText().toLowerCase(Locale.ROOT);
        List<Part> found = mesh.parts().stream()
                .filter(part -> part.name().toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        if (!found.equals(listed)) {
            list.clearSelection();
            listed = found;
            list.reset(found.size());
        }
    }

    private List<String> selected() {
        return Arrays.stream(list.getSelectedIndices())
                .mapToObj(row -> listed.get(row).name())
                .toList();
    }

    private void toggle(List<String> names) {
        workbench.perform(
                new ShowParts(filter().shows(names.get(0)) ? ShowParts.Kind.HIDE : ShowParts.Kind.SHOW, names));
    }

    private void frame() {
        mesh.boundsOf(new PartFilter(Set.copyOf(selected()), true)).ifPresent(bounds -> frameBounds(bounds, 1));
    }

    private PartFilter filter() {
        return workbench.state().inspection().parts();
    }
}

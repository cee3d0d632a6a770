package io.github.unhinge.ui.panel;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Selection;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.mesh.Bounds;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.state.SelectedParts;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.RowList;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.ListSelectionModel;

/** The health of the selection or else the whole model, worked out when it is first looked at. Choosing a defect frames it and marks it. */
final class HealthForm extends Form {
    /** A defect is framed with this many times its own size round it. */
    private static final double SURROUNDINGS = 2;

    private final RowList list = new RowList("Defects", "No defects", this::describe, row -> null);
    private final SelectedParts selected;
    private final BackgroundAnswer<Health> health;
    private int listed;

    HealthForm(PanelContext context) {
        super(context, "insets 0, gapy 2, wrap 2", "[]14[0:0,grow,fill]");
        selected = context.state().selected();
        health = new BackgroundAnswer<>(context.tasks().newSerialQueue("health"), this::refresh);
        onRefresh(this::examine);
        JToggleButton all = toggle(
                "Mark all",
                "Mark every defect in the panes",
                this::marksAll,
                () -> toolbox.mark(marksAll() ? List.of() : defects()));
        add(PlainText.label("Health", "heading"), "span, split, growx, gaptop 8");
        add(all, "wrap, gaptop 8");
        JLabel waiting = label(
                "muted", () -> health.get().isPresent() ? "There is no material with faces to check." : "Checking…");
        add(waiting, "span, wmin 0");
        List<JComponent> results = new ArrayList<>();
        for (String name : Health.of(List.of()).rows(Units.NONE).keySet()) {
            List<JLabel> row = List.of(
                    PlainText.label(name, "muted"),
                    label(
                            "",
                            () -> health.get()
                                    .map(found -> found.rows(units()).get(name))
                                    .orElse("")));
            row.forEach(cell -> add(cell, "wmin 0"));
            results.addAll(row);
            if (name.equals("Volume")) {
                addNotes(() -> health.get().map(Health::warnings).orElse(List.of()));
            }
        }
        JScrollPane scroller = list.showing();
        add(scroller, "span, grow, pushy, gaptop 4");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.addListSelectionListener(event -> onUserInput(this::showSelected));
        onRefresh(() -> {
            boolean known =
                    health.get().filter(found -> !found.bodies().isEmpty()).isPresent();
            waiting.setVisible(!known);
            results.forEach(result -> result.setVisible(known));
            scroller.setVisible(!defects().isEmpty());
            all.setEnabled(!defects().isEmpty());
            if (toolbox.defects().size() != 1) {
                list.clearSelection();
            }
        });
    }

    private List<Defect> defects() {
        return health.get().map(Health::defects).orElse(List.of());
    }

    private String describe(int row) {
        Defect defect = defects().get(row);
        return (row + 1) + "  " + defect.label()
                + (selected.isPossible()
                        ? " · " + Quote.printable(defect.instance().part().name())
                        : "");
    }

    private boolean marksAll() {
        return !defects().isEmpty() && toolbox.defects().size() == defects().size();
    }

    private void showSelected() {
        if (list.getSelectedIndex() >= 0) {
            Defect defect = defects().get(list.getSelectedIndex());
            toolbox.mark(List.of(defect));
            Vec3 offset = workbench.visibleGeometry().offset(defect.instance());
            frameBounds(Bounds.of(defect.ends().stream().map(offset::plus).toList()), SURROUNDINGS);
        }
    }

    private void examine() {
        Inspector inspector = workbench.workspace().inspector();
        Assembly assembly = workbench.assembly();
        Selection selection = selected.get();
        health.ask(
                List.of(assembly, selection),
                () -> selection.isEmpty() ? inspector.health() : Health.of(selection.instancesIn(assembly)));
        if (listed != defects().size()) {
            listed = defects().size();
            list.reset(listed);
        }
    }
}

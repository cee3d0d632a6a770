package io.github.unhinge.ui.panel;

import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The model's health, worked out when it is first looked at. Choosing a defect frames it and marks it. */
final class HealthForm extends Form {
    /** A defect is framed with this many times its own size round it. */
    private static final double SURROUNDINGS = 2;

    private final RowList list = new RowList(
            "Defects",
            "No defects",
            row -> (row + 1) + "  " + defects().get(row).label(),
            row -> null);
    private @Nullable Mesh asked;
    private @Nullable Health health;

    HealthForm(PanelContext desk) {
        super(desk, "insets 0, gapy 2, wrap 2", "[]14[0:0,grow,fill]");
        onRefresh(this::examine);
        JToggleButton all = toggle(
                "Mark all",
                "Mark every defect in the panes",
                this::marksAll,
                () -> navigator.toolbox().mark(marksAll() ? List.of() : defects()));
        add(PlainText.label("Health", "heading"), "span, split, growx, gaptop 8");
        add(all, "wrap, gaptop 8");
        JLabel waiting = label(
                "muted", () -> workbench.mesh().faceCount() == 0 ? "The model has no faces to check." : "Checking…");
        add(waiting, "span, wmin 0");
        List<JComponent> results = new ArrayList<>();
        for (String name : Health.of(Mesh.EMPTY).rows(null).keySet()) {
            results.add(PlainText.label(name, "muted"));
            results.add(
                    label("", () -> health == null ? "" : health.rows(unit()).getOrDefault(name, "")));
        }
        results.forEach(result -> add(result, "wmin 0"));
        JScrollPane scroller = list.showing(4);
        add(scroller, "span, growx, gaptop 4");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.addListSelectionListener(event -> act(this::showSelected));
        onRefresh(() -> {
            waiting.setVisible(health == null);
            results.forEach(result -> result.setVisible(health != null));
            scroller.setVisible(!defects().isEmpty());
            all.setEnabled(!defects().isEmpty());
            if (navigator.toolbox().defects().size() != 1) {
                list.clearSelection();
            }
        });
    }

    private List<Defect> defects() {
        return health == null ? List.of() : health.defects();
    }

    private boolean marksAll() {
        return !defects().isEmpty()
                && navigator.toolbox().defects().size() == defects().size();
    }

    private void showSelected() {
        if (list.getSelectedIndex() >= 0) {
            Defect defect = defects().get(list.getSelectedIndex());
            navigator.toolbox().mark(List.of(defect));
            navigator.focus(defect.bounds(), SURROUNDINGS);
        }
    }

    private void examine() {
        Mesh mesh = workbench.mesh();
        if (!mesh.equals(asked)) {
            asked = mesh;
            health = null;
            list.reset(0);
            if (mesh.faceCount() > 0) {
                Parallel.background("health", () -> {
                            Health found = Health.of(mesh);
                            SwingUtilities.invokeLater(() -> show(mesh, found));
                        })
                        .start();
            }
        }
    }

    private void show(Mesh examined, Health found) {
        if (examined.equals(asked)) {
            health = found;
            list.reset(found.defects().size());
            refresh();
        }
    }
}

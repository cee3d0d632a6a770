package io.github.unhinge.ui.panel;

import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.RowList;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.ListSelectionModel;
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
    private final TaskQueue checking;
    private @Nullable Mesh asked;
    private @Nullable Health health;

    HealthForm(PanelContext context) {
        super(context, "insets 0, gapy 2, wrap 2", "[]14[0:0,grow,fill]");
        checking = context.tasks().concurrent();
        onRefresh(this::examine);
        JToggleButton all = toggle(
                "Mark all",
                "Mark every defect in the panes",
                this::marksAll,
                () -> toolbox.mark(marksAll() ? List.of() : defects()));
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
        list.addListSelectionListener(event -> onUserInput(this::showSelected));
        onRefresh(() -> {
            waiting.setVisible(health == null);
            results.forEach(result -> result.setVisible(health != null));
            scroller.setVisible(!defects().isEmpty());
            all.setEnabled(!defects().isEmpty());
            if (toolbox.defects().size() != 1) {
                list.clearSelection();
            }
        });
    }

    private List<Defect> defects() {
        return health == null ? List.of() : health.defects();
    }

    private boolean marksAll() {
        return !defects().isEmpty() && toolbox.defects().size() == defects().size();
    }

    private void showSelected() {
        if (list.getSelectedIndex() >= 0) {
            Defect defect = defects().get(list.getSelectedIndex());
            toolbox.mark(List.of(defect));
            frameBounds(defect.bounds(), SURROUNDINGS);
        }
    }

    private void examine() {
        Mesh mesh = workbench.mesh();
        if (!mesh.equals(asked)) {
            asked = mesh;
            health = null;
            list.reset(0);
            if (mesh.faceCount() > 0) {
                checking.submit(() -> Health.of(mesh), found -> show(mesh, found));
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

package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.onKey;

import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.move.Unmeasure;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.RowList;
import io.github.unhinge.ui.widget.SystemClipboard;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.ListSelectionModel;

/** The measurements, to copy and delete. */
final class MeasurementsForm extends Form {
    private List<Measurement> listed = List.of();
    private Units listedIn = Units.NONE;
    private final RowList list = new RowList(
            "Measurements",
            "Choose a tool and click the model",
            row -> listed.get(row).label(units()) + "   " + listed.get(row).detail(units()),
            row -> null);

    MeasurementsForm(PanelContext context) {
        super(context, "insets 0", "[0:pref,grow,fill]");
        add(PlainText.label("Measure", "heading"), "split, gaptop 10");
        for (Tool tool : List.of(Tool.DISTANCE, Tool.ANGLE, Tool.CIRCLE)) {
            ActionId id = ActionId.valueOf(tool.name());
            add(
                    toggle(
                            id.label().replace("Measure ", ""),
                            id.tip(id.label()),
                            () -> toolbox.tool() == tool,
                            () -> toolbox.setTool(tool)),
                    "growx 0, gaptop 10");
        }
        add(list.showing(), "newline, growy, pushy, wrap");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        JButton copy = button(new JButton("Copy"), "Copy the selected measurement, or all of them", this::copy);
        JButton delete = button(
                new JButton("Delete"),
                "Delete the selected measurement",
                () -> workbench.perform(new Unmeasure(list.getSelectedIndex() + 1)));
        JCheckBox overall = new JCheckBox(actions.get(ActionId.OVERALL));
        add(overall, "split, wmin 0");
        add(copy, "growx 0");
        add(delete, "growx 0");
        list.addListSelectionListener(event -> refresh());
        onKey(list, "DELETE", delete::doClick);
        onKey(list, "BACK_SPACE", delete::doClick);
        onKey(list, "menu C", copy::doClick);
        onRefresh(() -> {
            List<Measurement> now = workbench.state().inspection().measurements();
            if (!now.equals(listed) || !units().equals(listedIn)) {
                listedIn = units();
                listed = now;
                list.reset(now.size());
                list.ensureIndexIsVisible(now.size() - 1);
            }
            copy.setEnabled(!listed.isEmpty());
            delete.setEnabled(list.getSelectedIndex() >= 0);
        });
    }

    private void copy() {
        List<Measurement> chosen = list.getSelectedIndex() < 0 ? listed : List.of(listed.get(list.getSelectedIndex()));
        SystemClipboard.copy(chosen.stream()
                .map(measurement -> measurement.describe(units()))
                .collect(Collectors.joining("\n")));
    }
}

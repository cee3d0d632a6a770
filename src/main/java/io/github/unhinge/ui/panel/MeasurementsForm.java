package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.onKey;

import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.move.inspection.SetLabel;
import io.github.unhinge.move.inspection.Unmeasure;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.MeasureState;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.widget.Dialogs;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.ui.widget.RowList;
import io.github.unhinge.ui.widget.SystemClipboard;
import io.github.unhinge.view.RenderOptions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.ListSelectionModel;

/** The measurements and notes, to select, name, copy and delete. */
final class MeasurementsForm extends Form {
    /** The entry in the list of precisions that means five significant digits. */
    private static final int AUTO = -1;

    private final MeasureState measuring = toolbox.measuring();
    private List<Measurement> listed = List.of();
    private final RowList list = new RowList(
            "Measurements", "Choose a tool and click the model", row -> describe(listed.get(row)), row -> null);

    MeasurementsForm(PanelContext context) {
        super(context, "insets 0", "[0:pref,grow,fill]");
        add(PlainText.label("Measure", "heading"), "split, gaptop 10");
        addTool(Tool.FEATURE, "Features", "growx 0, gaptop 10");
        addTool(Tool.NOTE, "Note", "growx 0, gaptop 10, wrap");
        add(PlainText.label("By points", "muted"), "split, wmin 0");
        for (Tool tool : List.of(Tool.DISTANCE, Tool.ANGLE, Tool.CIRCLE)) {
            addTool(tool, Keywords.title(tool), "growx 0");
        }
        add(list.showing(), "newline, growy, pushy, wrap");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        JButton name = button(new JButton("Name…"), "Name the selected measurement, or change the note", this::rename);
        JButton copy = button(new JButton("Copy"), "Copy the selected measurement, or all of them", this::copy);
        JButton delete = button(
                new JButton("Delete"),
                "Delete the selected measurement",
                () -> workbench.perform(new Unmeasure(measuring.selected() + 1)));
        add(name, "split, growx 0, gapbefore push");
        add(copy, "growx 0");
        add(delete, "growx 0, wrap");
        add(new JCheckBox(actions.get(ActionId.OVERALL)), "split, wmin 0");
        add(precisionChoice(), "growx 0");
        list.addListSelectionListener(event -> onUserInput(() -> measuring.select(list.getSelectedIndex())));
        onKey(list, "DELETE", delete::doClick);
        onKey(list, "BACK_SPACE", delete::doClick);
        onKey(list, "F2", name::doClick);
        onKey(list, "menu C", copy::doClick);
        onRefresh(() -> {
            follow();
            List.of(name, copy, delete).forEach(each -> each.setVisible(!listed.isEmpty()));
            name.setEnabled(measuring.selected() >= 0);
            delete.setEnabled(measuring.selected() >= 0);
        });
    }

    private void addTool(Tool tool, String text, String constraints) {
        ActionId id = ActionId.valueOf(tool.name());
        add(
                toggle(text, id.tip(id.fullName()), () -> toolbox.tool() == tool, () -> toolbox.setTool(tool)),
                constraints);
    }

    private JComboBox<String> precisionChoice() {
        return choice(
                "Precision",
                IntStream.rangeClosed(AUTO, RenderOptions.MAX_DECIMALS).boxed().toList(),
                MeasurementsForm::precisionText,
                () -> workbench.display().get(RenderOptions.DECIMALS).orElse(AUTO),
                decimals -> workbench.set(
                        RenderOptions.DECIMALS, decimals == AUTO ? Optional.empty() : Optional.of(decimals)));
    }

    private static String precisionText(int decimals) {
        return decimals == AUTO
                ? "5 digits"
                : BigDecimal.ZERO.setScale(decimals).toPlainString();
    }

    private void follow() {
        int before = listed.size();
        listed = measurements();
        if (listed.size() != before) {
            list.reset(listed.size());
            list.ensureIndexIsVisible(listed.size() - 1);
        }
        if (measuring.selected() < 0) {
            list.clearSelection();
        } else if (measuring.selected() != list.getSelectedIndex()) {
            list.setSelectedIndex(measuring.selected());
            list.ensureIndexIsVisible(measuring.selected());
        }
        list.repaint();
    }

    private List<Measurement> measurements() {
        return workbench.state().inspection().measurements();
    }

    private String describe(Measurement measurement) {
        Units units = workbench.workspace().units();
        return measuring
                .result(measurement)
                .map(result -> (result.label(measurement.name(), units) + "   " + result.detail(units)).strip())
                .orElse("Measuring…");
    }

    private void rename() {
        int index = measuring.selected();
        Dialogs.askText(
                        this,
                        "Name Measurement",
                        "Its name, or the note’s text:",
                        measurements().get(index).name())
                .ifPresent(text -> workbench.perform(new SetLabel(index + 1, text, null, false)));
    }

    private void copy() {
        List<Measurement> chosen = measuring.selected() < 0
                ? measurements()
                : List.of(measurements().get(measuring.selected()));
        SystemClipboard.copy(chosen.stream()
                .map(each -> Keywords.title(each.kind()) + " " + describe(each).replace("   ", "  "))
                .collect(Collectors.joining("\n")));
    }
}

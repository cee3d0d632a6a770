package io.github.unhinge.ui.panel;

import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.widget.PlainText;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JRadioButton;

/** What the open file holds, and its health. */
final class ModelPanel extends Form {
    private static final String NO_UNIT = "not stated";

    ModelPanel(PanelContext context) {
        super(context, "insets 10 12 10 12, gapy 3, wrap 2", "[]14[0:0,grow,fill]");
        addRow("File", () -> model().name());
        addRow("Size", () -> model().sizeLabel());
        addRow(
                "Faces",
                () -> NumberText.count(workbench.mesh().faceCount()) + " in "
                        + NumberText.count(workbench.mesh().parts().size(), "part"));
        addRow(
                "Edges",
                () -> NumberText.count(workbench.mesh().edgeCount()) + " on "
                        + NumberText.count(workbench.mesh().vertexCount(), "vertex"));

        List<Optional<Unit>> units = Stream.concat(
                        Stream.of(Optional.<Unit>empty()),
                        Stream.of(Unit.values()).map(Optional::of))
                .toList();
        JComboBox<String> unit = choice(
                "Unit",
                units,
                each -> each.map(Unit::symbol).orElse(NO_UNIT),
                () -> Optional.ofNullable(unit()),
                chosen -> workbench.setModel(model().assuming(chosen.orElse(null))));
        onRefresh(() -> {
            unit.setEnabled(!model().unitInFile());
            unit.setToolTipText(
                    model().unitInFile()
                            ? "The file states its unit"
                            : "What one unit of the file is. It changes no number");
        });
        add(PlainText.label("Unit", "muted"));
        add(unit, "split 3, wmin 0");
        add(new JRadioButton(actions.get(ActionId.Y_UP)), "growx 0, gapleft 6");
        add(new JRadioButton(actions.get(ActionId.Z_UP)), "growx 0");
        add(new HealthForm(context), "span, growx, wmin 0");
    }

    private void addRow(String name, Supplier<String> value) {
        add(PlainText.label(name, "muted"));
        add(label("", value), "wmin 0");
    }

    private Model model() {
        return workbench.workspace().model();
    }
}

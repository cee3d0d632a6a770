package io.github.unhinge.ui.panel;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.model.Model;
import io.github.unhinge.model.Unit;
import io.github.unhinge.text.Figures;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.tool.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import net.miginfocom.swing.MigLayout;

/** What the open file holds. */
public final class ModelPanel extends JPanel {
    private record Row(JLabel label, Function<Model, String> value) {}

    private final List<Row> rows = new ArrayList<>();
    private Model shown = Model.NONE;

    public ModelPanel(Workbench workbench, Actions actions) {
        super(new MigLayout("insets 12 12 8 12, gap 16 5, wrap 2", "[][0:0,grow,fill]"));
        addRow("File", Model::name);
        addRow("Format", model -> model.format().toUpperCase(Locale.ROOT));
        addRow("Size", ModelPanel::size);
        addCount("Vertices", Mesh::vertexCount);
        addCount("Edges", Mesh::edgeCount);
        addCount("Faces", Mesh::faceCount);
        addCount("Parts", mesh -> mesh.parts().size());
        add(PlainText.label("Axes", "muted"));
        add(new JRadioButton(actions.get(ActionId.Y_UP)), "split 2, growx 0");
        add(new JRadioButton(actions.get(ActionId.Z_UP)), "growx 0, gapleft 12, gapright push");
        workbench.watch(() -> show(workbench.workspace().model()));
    }

    private void addCount(String name, Function<Mesh, Integer> count) {
        addRow(name, model -> Figures.count(count.apply(model.mesh())));
    }

    private void addRow(String name, Function<Model, String> value) {
        Row row = new Row(PlainText.in(new JLabel()), value);
        rows.add(row);
        add(PlainText.label(name, "muted"));
        add(row.label(), "wmin 0");
    }

    private void show(Model model) {
        if (!model.equals(shown)) {
            shown = model;
            rows.forEach(row -> row.label().setText(row.value().apply(model)));
        }
    }

    private static String size(Model model) {
        Vec3 size = model.mesh().bounds().size();
        return Figures.brief(size.x()) + " × " + Figures.brief(size.y()) + " × " + Unit.label(size.z(), model.unit());
    }
}

package io.github.unhinge.ui.panel;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.ElementCounts;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.ModelPurpose;
import io.github.unhinge.document.Pmi;
import io.github.unhinge.document.Selection;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.inspect.extent.LeastBox;
import io.github.unhinge.inspect.topology.PartPolygons;
import io.github.unhinge.mesh.topology.FaceCounts;
import io.github.unhinge.task.LatestAnswer;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.SelectedParts;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.workspace.source.LoadedModel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JRadioButton;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The size and counts of the selection, or else of the whole model, with its polygons, units and health. */
final class ModelPanel extends Form {
    private record Contents(Vec3 size, FaceCounts polygons, long cadFaces, ElementCounts counts, ModelPurpose purpose) {
        static Contents of(List<Instance> instances, Document document) {
            return new Contents(
                    Assembly.boxOf(instances).size(),
                    PartPolygons.total(instances),
                    ExactShape.faceCount(instances.stream().flatMap(each -> each.body().shape().stream())),
                    ElementCounts.of(instances),
                    ModelPurpose.of(instances, document));
        }

        long faces() {
            return polygons.faces();
        }
    }

    /** A minimum bounding box with nearly the volume of the axis-aligned box adds no information. */
    private static final double NOTABLY_SMALLER = 0.98;

    private final SelectedParts selected;
    private final LatestAnswer<List<Object>, Contents> contents;

    ModelPanel(PanelContext context) {
        super(context, "insets 10 12 10 12, gapy 3, wrap 2", "[]14[0:0,grow,fill]");
        selected = context.state().selected();
        contents = new LatestAnswer<>(context.tasks().newSerialQueue("contents"), this::refresh);
        onRefresh(() -> {
            Document document = workbench.workspace().document();
            Assembly assembly = document.assembly();
            Selection selection = selected.get();
            contents.ask(
                    List.of(assembly, selection),
                    () -> Contents.of(
                            selection.isEmpty() ? assembly.material() : selection.instancesIn(assembly), document));
        });
        add(label("muted", () -> selected.get().isEmpty() ? "File" : "Selected"));
        add(
                label(
                        "",
                        () -> selected.get().isEmpty()
                                ? workbench.workspace().document().name()
                                : selected.get().label()),
                "wmin 0");
        addRow("Size", found -> units().size(found.size()));
        addLeastBox(context);
        addRow(
                "Faces",
                found -> found.cadFaces() > 0
                        ? NumberText.count(found.cadFaces()) + " exact, " + NumberText.count(found.faces()) + " meshed"
                        : NumberText.count(found.faces()));
        addRow(
                "Edges",
                found -> NumberText.count(found.counts().edges()) + "; "
                        + NumberText.count(found.counts().vertices(), "vertex"));
        addPmi();
        addPolygons(context, ModelPurpose.ASSET);
        addUnits();
        add(PlainText.label("Precision", "muted"));
        add(precisionChoice(), "growx 0, sg choice");
        add(PlainText.label("Up", "muted"));
        add(new JRadioButton(actions.get(ActionId.Y_UP)), "split 2, growx 0");
        add(new JRadioButton(actions.get(ActionId.Z_UP)), "growx");
        add(new HealthForm(context), "span, growx, wmin 0");
        addPolygons(context, ModelPurpose.SOLID);
    }

    private void addLeastBox(PanelContext context) {
        LatestAnswer<List<Object>, Optional<Vec3>> least =
                new LatestAnswer<>(context.tasks().newSerialQueue("least box"), this::refresh);
        JLabel label = PlainText.label("Minimum box", "muted");
        JTextArea figure = Components.named(PlainText.paragraph(), "Minimum box");
        add(label, "aligny top");
        add(figure, "wmin 0");
        onRefresh(() -> {
            Assembly assembly = workbench.assembly();
            Selection selection = selected.get();
            least.ask(
                    List.of(assembly, selection),
                    () -> notableBoxOf(selection.isEmpty() ? assembly.material() : selection.instancesIn(assembly)));
            PlainText.update(
                    figure,
                    least.get().flatMap(sides -> sides).map(units()::size).orElse(""));
            label.setVisible(figure.isVisible());
        });
    }

    /** Annotations are off until asked for, so this row says that there are some. Other models do not have it. */
    private void addPmi() {
        JLabel label = PlainText.label("PMI", "muted");
        JCheckBox show = new JCheckBox(actions.get(ActionId.PMI));
        add(label);
        add(show, "wmin 0");
        onRefresh(() -> {
            Pmi pmi = workbench.assembly().pmi();
            label.setVisible(pmi.hasAnnotations());
            show.setVisible(pmi.hasAnnotations());
            show.setText("Show " + NumberText.count(pmi.annotationCount(), "annotation"));
        });
    }

    private static Optional<Vec3> notableBoxOf(List<Instance> instances) {
        Vec3 along = Assembly.boxOf(instances).size();
        return Optional.of(LeastBox.sidesOf(instances))
                .filter(own -> own.x() * own.y() * own.z() < NOTABLY_SMALLER * along.x() * along.y() * along.z());
    }

    /** The polygons come first for an asset, and after the health for a solid. */
    private void addPolygons(PanelContext context, ModelPurpose shownFor) {
        PolygonsForm form = new PolygonsForm(
                context, () -> contents.get().map(Contents::polygons).orElse(FaceCounts.NONE));
        add(form, "span, growx, wmin 0, gapbottom 6");
        onRefresh(() -> {
            contents.get().ifPresent(found -> form.setVisible(found.purpose() == shownFor && found.faces() > 0));
            form.refresh();
        });
        form.setVisible(false);
    }

    private void addUnits() {
        JComboBox<String> unit = choice(
                "Unit",
                () -> offered(
                        file().map(each -> each.model().fileUnit()),
                        file().map(each -> each.model().unit())),
                each -> each.map(ModelPanel::word).orElse("none"),
                () -> file().map(each -> each.model().unit()),
                chosen -> state(chosen.orElse(null)));
        JComboBox<String> displayUnit = choice(
                "Show lengths",
                () -> offered(workbench.display().get(DisplaySettings.UNIT), Optional.empty()),
                each -> each.map(shown -> "in " + (shown == Unit.IN ? "inches" : shown.symbol()))
                        .orElse("unconverted"),
                () -> workbench.display().get(DisplaySettings.UNIT),
                chosen -> workbench.set(DisplaySettings.UNIT, chosen));
        onRefresh(() -> {
            unit.setToolTipText(PlainText.tooltip(file().map(each -> "What one unit of "
                            + each.model().name() + " is"
                            + (each.model().fileUnit() == null
                                    ? ""
                                    : ". The file says " + word(each.model().fileUnit())))
                    .orElse("Unit")));
            displayUnit.setEnabled(units().model() != null);
        });
        add(PlainText.label("Unit", "muted"));
        add(unit, "growx 0, sg choice");
        add(PlainText.label("Shown", "muted"));
        add(displayUnit, "growx 0, sg choice");
    }

    /** The inch is spelt out, since its symbol reads as the word "in". */
    private static String word(Unit unit) {
        return unit == Unit.IN ? "inch" : unit.symbol();
    }

    /** No unit, the everyday ones, and any others that are in use. */
    private static List<Optional<Unit>> offered(Optional<Unit> first, Optional<Unit> second) {
        return Stream.of(
                        Stream.of(Optional.<Unit>empty()),
                        Unit.everyday().stream().map(Optional::of),
                        Stream.of(first, second))
                .flatMap(units -> units)
                .distinct()
                .toList();
    }

    /** The file that the selection is in, or else the first. */
    private Optional<LoadedModel> file() {
        int index = selected.get().parts().stream()
                .findFirst()
                .map(part -> workbench.assembly().tops().indexOf(part.lineage().get(0)))
                .orElse(0);
        return workbench.workspace().models().all().stream().skip(index).findFirst();
    }

    private void state(@Nullable Unit unit) {
        file().ifPresent(file -> {
            Unit own = file.model().fileUnit();
            UnitChoice choice =
                    own == null ? new UnitChoice(unit, null) : new UnitChoice(null, unit == own ? null : unit);
            workbench.setModels(workbench
                    .workspace()
                    .models()
                    .map(each -> Objects.equals(each.loader(), file.loader()) ? each.with(choice) : each));
        });
    }

    private void addRow(String name, Function<Contents, String> value) {
        JTextArea figure = Components.named(PlainText.paragraph(), name);
        add(PlainText.label(name, "muted"), "aligny top");
        add(figure, "wmin 0");
        onRefresh(() ->
                PlainText.update(figure, contents.get().map(value).orElse(contents.hasFailed() ? "unknown" : "…")));
    }
}

package io.github.unhinge.ui.panel;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.MaterialChoices;
import io.github.unhinge.document.ModelPurpose;
import io.github.unhinge.document.Selection;
import io.github.unhinge.document.Unit;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.inspect.health.HealthFigure;
import io.github.unhinge.inspect.mass.MassProperties;
import io.github.unhinge.inspect.mass.PartVolumes;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.task.LatestAnswer;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.state.SelectedParts;
import io.github.unhinge.ui.widget.Components;
import io.github.unhinge.ui.widget.PlainText;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JTextArea;

/** The mass and the health of the selection or else the whole model, worked out when it is first looked at. */
final class HealthForm extends Form {

    /** {@code tessellated} says that facets stand for curved CAD faces, so that area and volume are not exact. */
    private record Checked(Health health, String verdict, boolean tessellated, MassProperties mass, double size) {
        static Checked of(Health health, MassProperties mass, List<Instance> instances, Document document) {
            return new Checked(
                    health,
                    health.verdict(ModelPurpose.of(instances, document)),
                    !health.exact() && Assembly.anyIsCurved(instances),
                    mass,
                    Assembly.boxOf(instances).diagonal());
        }
    }

    private final SelectedParts selected;
    private final LatestAnswer<List<Object>, Checked> checked;

    HealthForm(PanelContext context) {
        super(context, "insets 0, gapy 2, wrap 2", "[]14[0:0,grow,fill]");
        selected = context.state().selected();
        checked = new LatestAnswer<>(context.tasks().newSerialQueue("health"), this::refresh);
        onRefresh(this::examine);
        addMass(context);
        AbstractButton list = actionButton(ActionId.HEALTH, "List Defects");
        add(PlainText.label("Health", "heading"), "span, split, growx, gaptop 8");
        add(list, "gaptop 8");
        JLabel waiting = label(
                "muted",
                () -> health().isPresent()
                        ? "No faces to check. Hidden parts are not checked."
                        : checked.hasFailed() ? "The check failed." : "Checking…");
        add(waiting, "newline, span, wmin 0");
        JTextArea verdict = PlainText.paragraph();
        add(verdict, "newline, span, growx, w 0:0");
        onRefresh(() -> PlainText.update(
                verdict,
                known().flatMap(any -> checked.get()).map(Checked::verdict).orElse("")));
        for (HealthFigure figure : HealthFigure.values()) {
            addFigure(figure);
            if (figure == HealthFigure.VOLUME) {
                addNotes(() -> health().map(Health::warnings).orElse(List.of()));
            }
        }
        onRefresh(() -> {
            waiting.setVisible(known().isEmpty());
            list.setVisible(known().filter(found -> !found.defects().isEmpty()).isPresent());
        });
    }

    /** With nothing selected it has no control, and shows only a mass that is known. */
    private void addMass(PanelContext context) {
        Supplier<Optional<Checked>> solid = () -> checked.get()
                .filter(found -> found.mass().centroid() != null)
                .filter(found -> found.mass().knownMass() > 0 || !selected.get().isEmpty());
        JLabel heading = PlainText.label("Mass", "heading");
        MaterialForm material = new MaterialForm(context);
        add(heading, "span, gaptop 8");
        add(material, "span, growx, wmin 0");
        onRefresh(() -> {
            // The controls stay while the answer to their own change is worked out.
            if (!checked.isPending()) {
                heading.setVisible(solid.get().isPresent());
            }
            material.setVisible(heading.isVisible() && !selected.get().isEmpty());
        });
        heading.setVisible(false);
        material.setVisible(false);
        addRow(
                "Material",
                () -> solid.get()
                        .filter(any -> selected.get().isEmpty())
                        .map(found -> found.mass().materials())
                        .map(all -> all.size() == 1 ? all.get(0).text() : "several")
                        .orElse(""));
        addRow(
                "Mass",
                () -> solid.get().map(found -> found.mass().massText(units())).orElse(""));
        addRow(
                "Centre",
                () -> solid.get()
                        .map(found -> units().position(
                                        Objects.requireNonNull(found.mass().centroid()), found.size()))
                        .orElse(""));
        addNotes(() -> solid.get().map(found -> found.mass().notes()).orElse(List.of()));
    }

    /** A row that is empty takes no room. */
    private void addRow(String name, Supplier<String> value) {
        JLabel label = PlainText.label(name, "muted");
        JTextArea figure = Components.named(PlainText.paragraph(), name);
        add(label, "aligny top");
        add(figure, "wmin 0");
        onRefresh(() -> {
            PlainText.update(figure, value.get());
            label.setVisible(figure.isVisible());
        });
    }

    /** A count of a kind of defect that the model does not have takes no room. */
    private void addFigure(HealthFigure figure) {
        addRow(
                figure.label(),
                () -> known().filter(found -> !figure.countsNothing(found))
                        .map(found -> figure.text(found, units())
                                + (figure.isSize(found) && isTessellated() ? ", as meshed" : ""))
                        .orElse(""));
    }

    private Optional<Health> health() {
        return checked.get().map(Checked::health);
    }

    private boolean isTessellated() {
        return checked.get().filter(Checked::tessellated).isPresent();
    }

    private Optional<Health> known() {
        return health().filter(found -> !found.bodies().isEmpty());
    }

    private void examine() {
        Inspector inspector = workbench.workspace().inspector();
        Assembly assembly = workbench.assembly();
        Selection selection = selected.get();
        MaterialChoices materials = workbench.state().inspection().materials();
        Unit unit = inspector.document().unit();
        checked.ask(List.of(assembly, selection, materials, Optional.ofNullable(unit)), () -> {
            List<Instance> instances = selection.isEmpty() ? assembly.material() : selection.instancesIn(assembly);
            Solids solids = selection.isEmpty() ? inspector.solids() : new Solids(instances);
            Health health = selection.isEmpty() ? inspector.health() : Health.of(instances, solids);
            PartVolumes volumes = selection.isEmpty() ? PartVolumes.of(inspector) : new PartVolumes(solids);
            return Checked.of(
                    health,
                    MassProperties.ofAll(volumes, materials.in(assembly), unit),
                    instances,
                    inspector.document());
        });
    }
}

package io.github.unhinge.ui.strip;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.render.scene.ShownStudy;
import io.github.unhinge.ui.panel.MaterialForm;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.state.SelectedParts;
import io.github.unhinge.ui.state.StudyRequest;
import io.github.unhinge.ui.state.StudyState;
import io.github.unhinge.ui.widget.NumberField;
import io.github.unhinge.ui.widget.PlainText;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;

/** A control for each parameter of one kind of analysis, and the ways to show its result. */
final class StudyStrip extends ToolStrip {
    private static final List<Vec3> AXES =
            List.of(Vec3.X.negated(), Vec3.X, Vec3.Y.negated(), Vec3.Y, Vec3.Z.negated(), Vec3.Z);
    private static final int MAX_LOOKS = 4;

    private final StudyState studies;

    /** Those of the last result, which stay while the next is worked out. */
    private List<String> lookNames = List.of();

    StudyStrip(PanelContext context, StudyRequest first) {
        super(
                context,
                first.analysis().name(),
                () -> context.state().toolbox().studies().ask(null));
        studies = toolbox.studies();
        first.analysis().parameters().stream()
                .filter(parameter -> !parameter.label().isEmpty())
                .forEach(this::addControls);
        if (first.analysis().parameters().contains(Parameter.ChosenMaterials.INSTANCE)) {
            SelectedParts selected = context.state().selected();
            JLabel subject = label(
                    "",
                    () -> selected.get().isEmpty()
                            ? selected.isPossible() ? "Material of all parts" : "Material"
                            : "Material of " + selected.get().label());
            group(subject, new MaterialForm(context));
            // These lists have one look, so there is none to choose.
            return;
        }
        if (first.comparison().isPresent()) {
            group(button(
                    new JButton("Swap"),
                    "Swap the old and new revisions",
                    () -> request()
                            .ifPresent(now -> studies.ask(new StudyRequest(
                                    now.comparison().orElseThrow().swapped().analysis(), now.values())))));
        }
        onRefresh(() -> shown().ifPresent(now ->
                lookNames = now.study().looks().stream().map(StudyStrip::nameOf).toList()));
        group(IntStream.range(0, MAX_LOOKS).mapToObj(this::lookChoice).toArray(JComponent[]::new));
    }

    private void addControls(Parameter<?> parameter) {
        JComponent label = PlainText.label(parameter.label(), "");
        label.setToolTipText(parameter.help());
        if (parameter instanceof Parameter.OnOff option) {
            group(toggle(
                    option.label(),
                    option.help(),
                    () -> valueOf(option, false),
                    () -> set(option, !valueOf(option, false))));
        } else if (parameter instanceof Parameter.Direction direction) {
            group(label, directionChoice(direction));
        } else if (parameter instanceof Parameter.Length length) {
            group(label, lengthField(length), unitLabel(""));
        } else if (parameter instanceof Parameter.AcuteAngle angle) {
            group(
                    label,
                    field(angle.label(), () -> valueOf(angle, 0.0), () -> ANGLE_STEP, typed -> set(angle, typed)),
                    PlainText.label("°", "muted"));
        }
    }

    /** Where the parameter needs no value, an empty field gives it none. */
    private JComponent lengthField(Parameter.Length length) {
        DoubleSupplier value = () -> valueOf(length, 0.0);
        NumberField field = lengthField(
                length.label(),
                value,
                () -> value.getAsDouble() > 0 ? value.getAsDouble() / 1000 : 1,
                typed -> set(length, typed == 0 && length.usualIn() == null ? null : Double.valueOf(typed)));
        if (length.usualIn() == null) {
            field.showZeroAs("auto");
        }
        return field;
    }

    /** The six axes, and the present direction if it is none of them. */
    private JComponent directionChoice(Parameter.Direction direction) {
        Supplier<Vec3> present = () -> valueOf(direction, Vec3.X);
        return choice(
                direction.label(),
                () -> Stream.concat(AXES.stream(), Stream.of(present.get()))
                        .distinct()
                        .toList(),
                axis -> AXES.contains(axis)
                        ? (AXES.indexOf(axis) % 2 == 0 ? "−" : "+") + "XYZ".charAt(AXES.indexOf(axis) / 2)
                        : "Face",
                present,
                axis -> set(direction, axis));
    }

    private JComponent lookChoice(int index) {
        Supplier<Optional<Study.Depiction>> look = () ->
                shown().flatMap(now -> now.study().looks().stream().skip(index).findFirst());
        JToggleButton choice = toggle(
                "",
                "Show the result in this form",
                () -> look.get().isPresent() && look.get().equals(shown().map(ShownStudy::look)),
                () -> look.get().ifPresent(studies::show));
        onRefresh(() -> {
            choice.setVisible(index < lookNames.size());
            choice.setText(index < lookNames.size() ? lookNames.get(index) : "");
        });
        return choice;
    }

    private static String nameOf(Study.Depiction look) {
        return look instanceof Study.Depiction.Beside beside
                ? beside.wipes() ? "Wipe" : "Side by side"
                : look instanceof Study.Depiction.ValueMap || look instanceof Study.Depiction.KindMap ? "Map" : "Marks";
    }

    private <T> T valueOf(Parameter<T> parameter, T otherwise) {
        return request()
                .flatMap(request ->
                        request.completedFor(workbench.workspace()).values().find(parameter))
                .orElse(otherwise);
    }

    private <T> void set(Parameter<T> parameter, @Nullable T value) {
        request().ifPresent(request -> studies.ask(request.with(parameter, value)));
    }

    private Optional<StudyRequest> request() {
        return Optional.ofNullable(studies.request());
    }

    private Optional<ShownStudy> shown() {
        return Optional.ofNullable(studies.shown());
    }
}

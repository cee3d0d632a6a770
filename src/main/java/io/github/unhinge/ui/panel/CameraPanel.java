package io.github.unhinge.ui.panel;

import static io.github.unhinge.ui.widget.Components.named;

import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.lens.SetLens;
import io.github.unhinge.move.orientation.LookAt;
import io.github.unhinge.move.position.PlaceCamera;
import io.github.unhinge.ui.widget.NumberField;
import io.github.unhinge.ui.widget.PlainText;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;

/** The camera in numbers; each edit is a move. Its lens shift and its pictures appear below while it has some. */
final class CameraPanel extends Form {
    /** MigLayout's columns for a label and three fields. */
    static final String COLUMNS = "[84:pref]8[0:60,grow,fill,sg][0:60,grow,fill,sg][0:60,grow,fill,sg]";

    CameraPanel(PanelContext context) {
        super(context, "insets 4 12 10 12", COLUMNS);
        addAxisHeadings();
        addPoint("Eye", () -> camera().eye(), this::lengthStep, eye -> lookAt(eye, camera().pivot()));
        addPoint("Pivot", () -> camera().pivot(), this::lengthStep, pivot -> lookAt(camera().eye(), pivot));
        addVector(
                "Angles",
                this::leastRolledAngles,
                () -> ANGLE_STEP,
                euler -> workbench.perform(new PlaceCamera(camera().eye(), euler, camera().coi())));
        addLens();
        addPlanes();
        addWhile(() -> new ShearForm(context), this::isSheared);
        addWhile(
                () -> new BackdropsForm(context),
                () -> !workbench.state().backdrops().all().isEmpty());
    }

    /** Two triples of Euler angles give each frame. This is the one with the smaller turn about z. */
    private Vec3 leastRolledAngles() {
        Vec3 angles = camera().frame().euler();
        return Math.abs(angles.z()) <= 90
                ? angles
                : new Vec3(
                        Math.IEEEremainder(angles.x() + 180, 360),
                        Math.IEEEremainder(180 - angles.y(), 360),
                        Math.IEEEremainder(angles.z() + 180, 360));
    }

    private boolean isSheared() {
        Lens lens = camera().lens();
        return toolbox.shiftsLens()
                || !lens.shift().equals(Shift.NONE)
                || lens.oblique().scale() > 0;
    }

    /** A form is built when it is first wanted, so that the window does not wait for it at start-up. */
    private void addWhile(Supplier<Form> form, BooleanSupplier wanted) {
        JPanel slot = new JPanel(new BorderLayout());
        slot.setVisible(false);
        add(slot, "newline, span, growx, wmin 0");
        onRefresh(() -> {
            if (wanted.getAsBoolean() && slot.getComponentCount() == 0) {
                slot.add(form.get());
            }
            slot.setVisible(wanted.getAsBoolean());
        });
    }

    private void addLens() {
        add(new JLabel("View angle"), "gaptop 8");
        add(moveField("View angle", () -> camera().lens().fov(), () -> ANGLE_STEP, SetLens::ofFov));
        add(
                slider(
                        "View angle slider",
                        "The vertical field of view",
                        5,
                        150,
                        () -> (int) Math.round(camera().lens().fov()),
                        SetLens::ofFov),
                "span 2, wmin 0, wrap");
        add(new JLabel("Focal length"));
        add(moveField("Focal length", () -> camera().lens().focalLength(), () -> ANGLE_STEP, SetLens::ofFocalLength));
        add(PlainText.label("mm (full frame)", "muted"), "span 2, gapleft 4, wmin 0, wrap");
    }

    private void addPlanes() {
        addLengthLabel("Near", ", gaptop 8");
        add(lengthField(
                "Near",
                () -> planes().near(),
                () -> planeStep(planes().near()),
                near -> workbench.perform(SetLens.ofPlanes(near, null))));
        JCheckBox automatic = named(
                new JCheckBox("Automatic"),
                "Automatic",
                "Set the near and far planes automatically, so" + " that they do not clip the model");
        automatic.addActionListener(event -> onUserInput(() -> workbench.perform(
                automatic.isSelected()
                        ? SetLens.ofAutomaticPlanes()
                        : SetLens.ofPlanes(planes().near(), planes().far()))));
        onRefresh(() -> automatic.setSelected(
                camera().lens().near() == null && camera().lens().far() == null));
        add(automatic, "span 2, wmin 0, wrap");
        addLengthLabel("Far", "");
        add(lengthField(
                "Far",
                () -> planes().far(),
                () -> planeStep(planes().far()),
                far -> workbench.perform(SetLens.ofPlanes(null, far))));
    }

    private NumberField moveField(String name, DoubleSupplier value, DoubleSupplier step, DoubleFunction<Move> edit) {
        return field(name, value, step, typed -> workbench.perform(edit.apply(typed)));
    }

    /** A level camera stays level, and a rolled one keeps its up. */
    private void lookAt(Vec3 eye, Vec3 pivot) {
        boolean level = camera().frame().isLevel(workbench.state().up());
        workbench.perform(new LookAt(eye, pivot, level ? null : camera().frame().v()));
    }

    /** The step to which a plane's depth is rounded, fine enough that a tiny near does not read 0. */
    private double planeStep(double depth) {
        return depth == 0 ? lengthStep() : Math.max(Double.MIN_NORMAL, Math.min(lengthStep(), Math.abs(depth) / 10));
    }

    private DepthRange planes() {
        return panes.camtrans().depth();
    }

    /** Adds the X, Y and Z headings above the rows of {@link #addVector}. */
    private void addAxisHeadings() {
        for (String axis : List.of("X", "Y", "Z")) {
            JLabel heading = PlainText.label(axis, "fine");
            heading.setHorizontalAlignment(SwingConstants.CENTER);
            add(heading, axis.equals("X") ? "skip" : axis.equals("Z") ? "wrap 0" : "");
        }
    }

    /** Adds a row of a label and three fields, for numbers that are no lengths. */
    private void addVector(String name, Supplier<Vec3> value, DoubleSupplier step, Consumer<Vec3> edit) {
        add(new JLabel(name));
        addRow(vectorFields(name, value, step, edit, false));
    }

    /** Adds a row of a label with the unit, and the three coordinates of a point. */
    private void addPoint(String name, Supplier<Vec3> value, DoubleSupplier step, Consumer<Vec3> edit) {
        addLengthLabel(name, "");
        addRow(vectorFields(name, value, step, edit, true));
    }

    /** Adds a label and the unit of lengths in one cell. {@code gap} holds further constraints. */
    private void addLengthLabel(String name, String gap) {
        add(new JLabel(name), "split 2" + gap);
        add(
                label(
                        "muted",
                        () -> Optional.ofNullable(units().shown())
                                .map(unit -> "(" + unit.symbol() + ")")
                                .orElse("")),
                "gapright push" + gap);
    }

    private void addRow(List<NumberField> fields) {
        fields.forEach(field -> add(field, field.equals(fields.get(2)) ? "wrap" : ""));
    }
}

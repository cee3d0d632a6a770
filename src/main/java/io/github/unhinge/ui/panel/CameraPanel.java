package io.github.unhinge.ui.panel;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.LookAt;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Place;
import io.github.unhinge.move.SetLens;
import io.github.unhinge.ui.tool.Workbench;
import io.github.unhinge.ui.tool.Workbench.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The camera in numbers. Each edit is a move. */
public final class CameraPanel extends JPanel {
    private static final double ANGLE_STEP = 0.01;
    /** Lengths are shown to this share of the distance to the pivot. */
    private static final double LENGTH_SHARE = 3e-4;

    private final Workbench workbench;
    private final Consumer<String> onRefusal;
    private final Runnable onDone;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final JSlider slider = new JSlider(5, 150);
    private final JCheckBox automatic = new JCheckBox("Automatic");
    private @Nullable Draft sliding;
    private boolean refreshing;

    /** {@code onDone} runs when the user has finished with a field. */
    public CameraPanel(Workbench workbench, Consumer<String> onRefusal, Runnable onDone) {
        super(new MigLayout(
                "insets 10 12 10 12, gap 4 4", "[]8[0:60,grow,fill,sg][0:60,grow,fill,sg][0:60,grow,fill,sg]"));
        this.workbench = workbench;
        this.onRefusal = onRefusal;
        this.onDone = onDone;
        addVector("Eye", () -> camera().eye(), this::lengthStep, eye -> lookAt(eye, camera().pivot()));
        addVector("Pivot", () -> camera().pivot(), this::lengthStep, pivot -> lookAt(camera().eye(), pivot));
        addVector(
                "Angles",
                () -> camera().frame().euler(),
                () -> ANGLE_STEP,
                euler -> new Place(camera().eye(), euler, camera().coi()));
        addLens();
        addPlanes();
        workbench.watch(this::refresh);
    }

    private void addVector(String name, Supplier<Vec3> value, DoubleSupplier step, Function<Vec3, Move> edit) {
        add(new JLabel(name));
        for (int i = 0; i < 3; i++) {
            int axis = i;
            NumberField field =
                    field(name + " " + "xyz".charAt(axis), () -> value.get().get(axis), step, typed -> {
                        Vec3 old = value.get();
                        return edit.apply(new Vec3(
                                axis == 0 ? typed : old.x(), axis == 1 ? typed : old.y(), axis == 2 ? typed : old.z()));
                    });
            add(field, axis == 2 ? "wrap" : "");
        }
    }

    private void addLens() {
        add(new JLabel("View angle"), "gaptop 8");
        add(field("View angle", () -> camera().lens().fov(), () -> ANGLE_STEP, SetLens::ofFov));
        slider.setToolTipText("The angle from the top of the picture to the bottom");
        slider.getAccessibleContext().setAccessibleName("View angle slider");
        slider.addChangeListener(event -> slide());
        add(slider, "span 2, wmin 0, wrap");
        add(new JLabel("Focal length"));
        add(field("Focal length", () -> camera().lens().focalLength(), () -> ANGLE_STEP, SetLens::ofFocalLength));
        add(PlainText.label("mm (full frame)", "muted"), "span 2, gapleft 4, wmin 0, wrap");
    }

    private void addPlanes() {
        add(new JLabel("Near"), "gaptop 8");
        add(field(
                "Near", () -> planes().near(), () -> planeStep(planes().near()), near -> SetLens.ofPlanes(near, null)));
        automatic.setToolTipText("Keep the near and far planes clear of the model");
        automatic.addActionListener(event -> workbench.perform(
                automatic.isSelected()
                        ? SetLens.ofAutomaticPlanes()
                        : SetLens.ofPlanes(planes().near(), planes().far())));
        add(automatic, "span 2, wmin 0, wrap");
        add(new JLabel("Far"));
        add(field("Far", () -> planes().far(), () -> planeStep(planes().far()), far -> SetLens.ofPlanes(null, far)));
    }

    private NumberField field(String name, DoubleSupplier value, DoubleSupplier step, DoubleFunction<Move> edit) {
        NumberField field = new NumberField(name, typed -> workbench.perform(edit.apply(typed)), onRefusal, onDone);
        refreshers.add(() -> field.show(value.getAsDouble(), step.getAsDouble()));
        return field;
    }

    /** One drag of the slider is one move. */
    private void slide() {
        if (refreshing) {
            return;
        }
        Move move = SetLens.ofFov(slider.getValue());
        boolean held = slider.getValueIsAdjusting();
        Draft draft = sliding == null ? workbench.begin() : sliding;
        sliding = held ? draft : null;
        if (held && slider.getValue() == Math.round(camera().lens().fov())) {
            return;
        }
        draft.preview(move);
        if (!held) {
            draft.commit();
            refresh();
        }
    }

    private void refresh() {
        refreshing = true;
        refreshers.forEach(Runnable::run);
        if (!slider.getValueIsAdjusting()) {
            slider.setValue((int) Math.round(camera().lens().fov()));
        }
        automatic.setSelected(camera().lens().near() == null && camera().lens().far() == null);
        refreshing = false;
    }

    /** A level camera stays level, and a rolled one keeps its up. */
    private Move lookAt(Vec3 eye, Vec3 pivot) {
        boolean level = camera().frame().isLevel(workbench.state().up());
        return new LookAt(eye, pivot, level ? null : camera().frame().v());
    }

    private double lengthStep() {
        return camera().coi() * LENGTH_SHARE;
    }

    /** Fine enough that a tiny near does not read 0. */
    private double planeStep(double depth) {
        return depth == 0 ? lengthStep() : Math.max(Double.MIN_NORMAL, Math.min(lengthStep(), Math.abs(depth) / 10));
    }

    private Camera camera() {
        return workbench.state().camera();
    }

    private DepthRange planes() {
        return camera().depthRange(workbench.mesh().bounds().sphere());
    }
}

package io.github.unhinge.ui.panel;

import io.github.unhinge.camera.Oblique;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.move.lens.SetLens;
import io.github.unhinge.move.lens.SetOblique;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** The shift of the lens and the angle of an oblique projection, each shown while the camera has it. */
final class ShearForm extends Form {
    private static final double SHIFT_STEP = 1e-4;

    ShearForm(PanelContext context) {
        super(context, "insets 4 0 0 0", CameraPanel.COLUMNS);
        List<JComponent> shift = List.of(
                new JLabel("Shift"),
                field(
                        "Shift right",
                        () -> shift().x(),
                        () -> SHIFT_STEP,
                        x -> workbench.perform(SetLens.ofShift(new Shift(x, shift().y())))),
                field(
                        "Shift up",
                        () -> shift().y(),
                        () -> SHIFT_STEP,
                        y -> workbench.perform(SetLens.ofShift(new Shift(shift().x(), y)))),
                button(new JButton("Reset"), "Centre the picture on the view axis", () -> {
                    toolbox.setShiftsLens(false);
                    workbench.perform(SetLens.ofShift(Shift.NONE));
                }));
        List<JComponent> angle = List.of(
                new JLabel("Depth angle"),
                field(
                        "Oblique angle",
                        () -> oblique().angle(),
                        () -> ANGLE_STEP,
                        degrees -> workbench.perform(new SetOblique(
                                oblique().scale() < 1 ? SetOblique.Kind.CABINET : SetOblique.Kind.CAVALIER, degrees))));
        shift.forEach(this::add);
        add(angle.get(0), "newline");
        add(angle.get(1));
        onRefresh(() -> {
            shift.forEach(part -> part.setVisible(toolbox.shiftsLens() || !shift().equals(Shift.NONE)));
            angle.forEach(part -> part.setVisible(oblique().scale() > 0));
        });
    }

    private Shift shift() {
        return camera().lens().shift();
    }

    private Oblique oblique() {
        return camera().lens().oblique();
    }
}

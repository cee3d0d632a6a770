package io.github.unhinge.ui.panel;

import io.github.unhinge.move.orientation.Rotate;
import io.github.unhinge.view.RotationAxis;
import javax.swing.JButton;
import javax.swing.JLabel;

/** The axis that the camera rotates about, and a rotation by a typed angle. */
final class AxisForm extends Form {
    private double angle = 15;

    AxisForm(PanelContext context) {
        super(context, "insets 0", CameraPanel.COLUMNS);
        heading("Turn about an axis", false);
        addAxisHeadings();

        addVector(
                "Through",
                () -> axis().point(),
                this::lengthStep,
                point -> toolbox.setAxis(new RotationAxis(point, axis().direction())));
        addVector(
                "Direction",
                () -> axis().direction(),
                () -> 1e-4,
                direction -> toolbox.setAxis(new RotationAxis(axis().point(), direction)));
        add(new JLabel("Angle"));
        add(field("Angle about the axis", () -> angle, () -> CameraPanel.ANGLE_STEP, typed -> {
            angle = typed;
            refresh();
        }));
        JButton turn = button(new JButton("Turn"), "Carry the camera round the axis by this angle", () -> {
            toolbox.setAxis(axis());
            workbench.perform(new Rotate(axis().direction(), angle, axis().point()));
        });
        // Taking the focus makes the field commit an angle that has just been typed.
        turn.setRequestFocusEnabled(true);
        add(turn);
    }

    /** The chosen axis. Until one is picked or typed, it is the up axis through the model's middle. */
    private RotationAxis axis() {
        RotationAxis chosen = toolbox.axis();
        return chosen == null
                ? new RotationAxis(
                        workbench.assembly().bounds().sphere().centre(),
                        workbench.state().up().direction())
                : chosen;
    }
}

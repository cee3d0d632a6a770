package io.github.unhinge.ui.strip;

import io.github.unhinge.move.orientation.Rotate;
import io.github.unhinge.ui.panel.PanelContext;
import io.github.unhinge.ui.widget.NumberField;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.view.RotationAxis;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;

/** The axis that the camera rotates about, and a rotation by a typed angle. */
final class AxisStrip extends ToolStrip {
    private double angle = 15;

    AxisStrip(PanelContext context) {
        super(context, "Turn About an Axis");
        List<NumberField> point = vectorFields(
                "Through",
                () -> axis().point(),
                this::lengthStep,
                typed -> toolbox.setAxis(new RotationAxis(typed, axis().direction())),
                true);
        List<NumberField> direction = vectorFields(
                "Direction",
                () -> axis().direction(),
                () -> 1e-4,
                typed -> toolbox.setAxis(new RotationAxis(axis().point(), typed)),
                false);
        group(new JLabel("Through"), point.get(0), point.get(1), point.get(2), unitLabel(""));
        group(new JLabel("Direction"), direction.get(0), direction.get(1), direction.get(2));
        JButton turn = button(new JButton("Turn"), "Rotate the camera about the axis by this angle", () -> {
            toolbox.setAxis(axis());
            workbench.perform(new Rotate(axis().direction(), angle, axis().point()));
        });
        group(
                new JLabel("Angle"),
                field("Angle about the axis", () -> angle, () -> ANGLE_STEP, typed -> {
                    angle = typed;
                    refresh();
                }),
                PlainText.label("°", "muted"),
                turn);
        // Taking the focus makes the field commit an angle that has just been typed.
        turn.setRequestFocusEnabled(true);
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

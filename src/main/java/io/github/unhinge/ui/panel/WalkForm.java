package io.github.unhinge.ui.panel;

import io.github.unhinge.document.Unit;
import javax.swing.JLabel;

/** The pace and the eye's height of a walk. */
final class WalkForm extends Form {
    WalkForm(PanelContext context) {
        super(context, "insets 0", CameraPanel.COLUMNS);
        heading("Walk", false);
        add(new JLabel("Pace"));
        add(field(
                "Pace",
                () -> toolbox.walkSettings().pace(),
                this::step,
                typed -> toolbox.setWalkSettings(toolbox.walkSettings().withPace(typed))));
        add(label("muted", () -> unit() + " a second"), "span 2, gapleft 4, wmin 0, wrap");
        add(new JLabel("Eye height"));
        add(field(
                "Eye height",
                () -> toolbox.walkSettings().eyeHeight(),
                this::step,
                typed -> toolbox.setWalkSettings(toolbox.walkSettings().withEyeHeight(typed))));
        add(label("muted", () -> unit() + "; click a floor"), "span 2, gapleft 4, wmin 0, wrap");
    }

    private double step() {
        return toolbox.walkSettings().pace() / 100;
    }

    private String unit() {
        Unit unit = units().model();
        return unit == null ? "units" : unit.symbol();
    }
}

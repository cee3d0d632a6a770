package io.github.unhinge.ui.strip;

import io.github.unhinge.ui.panel.PanelContext;
import javax.swing.JLabel;

/** The pace and the eye's height of a walk, and whether floors and walls hold it. */
final class WalkStrip extends ToolStrip {
    WalkStrip(PanelContext context) {
        super(context, "Walk");
        group(
                new JLabel("Speed"),
                lengthField(
                        "Speed",
                        () -> toolbox.walkSettings().pace(),
                        this::step,
                        typed -> toolbox.setWalkSettings(toolbox.walkSettings().withPace(typed))),
                unitLabel(" per second"));
        group(
                new JLabel("Eye height"),
                lengthField(
                        "Eye height",
                        () -> toolbox.walkSettings().eyeHeight(),
                        this::step,
                        typed -> toolbox.setWalkSettings(toolbox.walkSettings().withEyeHeight(typed))),
                unitLabel(""));
        group(toggle(
                "Floors and Walls",
                "Follow floors and stairs, and stop at walls",
                () -> toolbox.walkSettings().grounded(),
                () -> toolbox.setWalkSettings(toolbox.walkSettings()
                        .withGrounded(!toolbox.walkSettings().grounded()))));
    }

    private double step() {
        return toolbox.walkSettings().pace() / 100;
    }
}

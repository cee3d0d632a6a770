package io.github.unhinge.ui.strip;

import io.github.unhinge.camera.Grab;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.ui.panel.PanelContext;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** Chooses how the Look tool turns the camera. */
final class LookStrip extends ToolStrip {
    LookStrip(PanelContext context) {
        super(context, "Look Around");
        group(Stream.of(Grab.Solver.values())
                .map(solver -> toggle(
                        Keywords.title(solver).replace('-', ' '),
                        description(solver),
                        () -> toolbox.solver() == solver,
                        () -> toolbox.setSolver(solver)))
                .toArray(JComponent[]::new));
        group(label("muted", () -> description(toolbox.solver())));
    }

    private static String description(Grab.Solver solver) {
        return switch (solver) {
            case EXACT -> "Follows the pointer; the horizon stays level";
            case SMALL_ANGLE -> "The horizon stays level; drifts when tilted";
            case SHORTEST_ARC -> "Follows the pointer; the horizon may roll";
        };
    }
}

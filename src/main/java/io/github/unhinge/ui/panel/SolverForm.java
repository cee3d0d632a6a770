package io.github.unhinge.ui.panel;

import io.github.unhinge.camera.Grab;
import io.github.unhinge.text.Keywords;

/** Chooses how the Look tool turns the camera. */
final class SolverForm extends Form {
    SolverForm(PanelContext context) {
        super(context, "insets 0", "[0:pref,grow,fill]");
        heading("Look around", false);

        for (Grab.Solver solver : Grab.Solver.values()) {
            add(
                    toggle(
                            Keywords.title(solver).replace('-', ' '),
                            description(solver),
                            () -> toolbox.solver() == solver,
                            () -> toolbox.setSolver(solver)),
                    solver == Grab.Solver.EXACT ? "split" : "");
        }
        add(label("muted", () -> description(toolbox.solver())), "newline, wmin 0");
    }

    private static String description(Grab.Solver solver) {
        return switch (solver) {
            case EXACT -> "Follows the pointer, keeps the horizon";
            case SMALL_ANGLE -> "Keeps the horizon, slips when tilted";
            case SHORTEST_ARC -> "Follows the pointer, rolls the horizon";
        };
    }
}

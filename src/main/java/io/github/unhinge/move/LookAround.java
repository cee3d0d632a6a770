package io.github.unhinge.move;

import io.github.unhinge.camera.Grab;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Looks around by dragging the world from one pixel to another. */
public record LookAround(Grab grab) implements Move {

    static LookAround parse(Arguments arguments) {
        return new LookAround(new Grab(
                arguments.required("from").pixel(),
                arguments.required("to").pixel(),
                arguments.size(),
                arguments
                        .optional("solver")
                        .map(solver -> solver.keyword(Grab.Solver.class))
                        .orElse(Grab.Solver.EXACT),
                arguments.optional("steps").map(ArgumentValues::count).orElse(Grab.DEFAULT_STEPS)));
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        return state.withCamera(grab.applyTo(state.camera(), state.up()));
    }

    @Override
    public String name() {
        return "Look Around";
    }

    @Override
    public String label(@Nullable Unit unit) {
        return "Look around " + NumberText.toStep(grab.from().distanceTo(grab.to()), 1) + " px";
    }

    @Override
    public String text() {
        MoveText text = new MoveText("grab")
                .flag("from", grab.from().x(), grab.from().y())
                .flag("to", grab.to().x(), grab.to().y())
                .size(grab.viewport());
        if (grab.solver() != Grab.Solver.EXACT) {
            text.flag("solver").word(Keywords.of(grab.solver()));
        }
        if (grab.solver() == Grab.Solver.SMALL_ANGLE || grab.steps() != Grab.DEFAULT_STEPS) {
            text.flag("steps", grab.steps());
        }
        return text.toString();
    }
}

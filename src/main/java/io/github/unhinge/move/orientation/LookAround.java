package io.github.unhinge.move.orientation;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Grab;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.ArgumentValues;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.ViewState;
import java.util.List;
import java.util.Objects;

/** Looks around by dragging the world from one pixel to another. */
public record LookAround(Grab grab) implements Move {

    public static LookAround parse(Arguments arguments) {
        return new LookAround(new Grab(
                arguments.required("from").pixel(),
                arguments.required("to").pixel(),
                arguments.size(),
                Objects.requireNonNullElse(arguments.keywordOrNull("solver", Grab.Solver.class), Grab.Solver.EXACT),
                arguments.optional("steps").map(ArgumentValues::count).orElse(Grab.DEFAULT_STEPS)));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withCamera(grab.applyTo(state.camera(), state.up()));
    }

    @Override
    public String name() {
        return "Look Around";
    }

    @Override
    public String label(Units units, ViewState before) {
        Frame frame = before.camera().frame();
        Vec3 sight = frame.fromWorld(
                grab.applyTo(before.camera(), before.up()).frame().w().negated());
        double degrees = Math.toDegrees(Math.atan2(Math.hypot(sight.x(), sight.y()), -sight.z()));
        return "Look " + NumberText.toStep(degrees, 1) + "° "
                + MoveLabels.bearing(
                        new Vec3(sight.x(), sight.y(), 0), List.of("right", "up", ""), List.of("left", "down", ""));
    }

    @Override
    public String text() {
        String from = " -from" + MoveText.numbers(grab.from().x(), grab.from().y());
        String to = " -to" + MoveText.numbers(grab.to().x(), grab.to().y());
        String solver = grab.solver() == Grab.Solver.EXACT ? "" : MoveText.flag("solver", grab.solver());
        boolean usualSteps = grab.solver() != Grab.Solver.SMALL_ANGLE && grab.steps() == Grab.DEFAULT_STEPS;
        String steps = usualSteps ? "" : MoveText.flag("steps", (double) grab.steps());
        return "grab" + from + to + MoveText.size(grab.viewport()) + solver + steps;
    }
}

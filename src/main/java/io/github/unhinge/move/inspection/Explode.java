package io.github.unhinge.move.inspection;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.ViewState;

/** Takes the assembly apart. At 0 it is assembled, and at 1 its parts stand clear of each other. */
public record Explode(double amount) implements Move {
    public static Explode parse(Arguments arguments) {
        return new Explode(arguments.plain().number());
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withInspection(state.inspection().withExplode(amount));
    }

    @Override
    public String label(Units units, ViewState before) {
        return amount == 0 ? "Assemble" : "Explode " + NumberText.brief(100 * amount) + "%";
    }

    @Override
    public String text() {
        return "explode" + MoveText.numbers(amount);
    }
}

package io.github.unhinge.move.position;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.ViewState;
import java.util.List;

/** Shifts the view by a world vector. With {@code orthoOnly}, the orthographic panes shift and the camera does not. */
public record Pan(Vec3 by, boolean orthoOnly) implements Move {

    public static Pan parse(Arguments arguments) {
        return new Pan(arguments.plain().vector(), arguments.word().equals("flat-pan"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return orthoOnly ? state.withOrtho(state.ortho().shifted(by)) : state.panned(by);
    }

    @Override
    public String name() {
        return "Pan";
    }

    @Override
    public String label(Units units, ViewState before) {
        Vec3 offset = before.camera().frame().fromWorld(by);
        boolean acrossPicture = !orthoOnly && Math.abs(offset.z()) <= 1e-6 * by.length();
        return (orthoOnly ? "Pan orthographic panes " : "Pan ") + units.length(by.length()) + " "
                + (acrossPicture
                        ? MoveLabels.bearing(offset, List.of("right", "up", ""), List.of("left", "down", ""))
                        : MoveLabels.bearing(by, List.of("+x", "+y", "+z"), List.of("−x", "−y", "−z")));
    }

    @Override
    public String text() {
        return (orthoOnly ? "flat-pan" : "pan") + MoveText.vector(by);
    }
}

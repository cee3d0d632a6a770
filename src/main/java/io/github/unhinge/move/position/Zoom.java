package io.github.unhinge.move.position;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/**
 * Zooms in by a factor on a point, which keeps its pixel and is the pivot by default. With {@code orthoOnly}, only the
 * orthographic panes zoom, by default about their centre.
 *
 * @param focus a point whose depth the pivot then takes, if any
 */
public record Zoom(
        double factor,
        @Nullable Vec3 at,
        boolean orthoOnly,
        @Nullable Vec3 focus) implements Move {
    public Zoom(double factor, @Nullable Vec3 at, boolean orthoOnly) {
        this(factor, at, orthoOnly, null);
    }

    public static Zoom parse(Arguments arguments) {
        return new Zoom(
                arguments.plain().number(),
                arguments.vectorOrNull("at"),
                arguments.word().equals("flat-zoom"),
                arguments.vectorOrNull("focus"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        if (orthoOnly) {
            return state.withOrtho(
                    state.ortho().zoomed(factor, at == null ? state.ortho().centre() : at));
        }
        ViewState zoomed = state.zoomed(factor, at == null ? state.camera().pivot() : at);
        return focus == null ? zoomed : zoomed.refocused(focus);
    }

    @Override
    public String name() {
        return "Zoom";
    }

    @Override
    public String label(Units units, ViewState before) {
        return (orthoOnly ? "Zoom orthographic panes " : "Zoom ")
                + (factor >= 1 ? "in " + NumberText.rounded(factor, 3) : "out " + NumberText.rounded(1 / factor, 3))
                + "×";
    }

    @Override
    public String text() {
        return (orthoOnly ? "flat-zoom" : "zoom")
                + MoveText.numbers(factor)
                + MoveText.flag("at", at)
                + MoveText.flag("focus", focus);
    }
}

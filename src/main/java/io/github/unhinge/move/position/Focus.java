package io.github.unhinge.move.position;

import static io.github.unhinge.move.MoveText.flag;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.ViewState;

/** Fits a sphere, such as that round a part or a defect, in all four panes. */
public record Focus(Sphere sphere, Viewport size) implements Move {
    public static Focus parse(Arguments arguments) {
        return new Focus(new Sphere(arguments.vector("centre"), arguments.number("radius")), arguments.size());
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.framed(sphere, size);
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Focus on " + MoveLabels.point(sphere.centre(), units, before);
    }

    @Override
    public String text() {
        return "focus" + flag("centre", sphere.centre()) + flag("radius", sphere.radius()) + MoveText.size(size);
    }
}

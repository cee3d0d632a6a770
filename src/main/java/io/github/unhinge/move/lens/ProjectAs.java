package io.github.unhinge.move.lens;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ProjectionType;
import io.github.unhinge.view.ViewState;

/** Turns the camera and sets its lens, to show what is in the middle of the picture in one of the named projections. */
public record ProjectAs(ProjectionType type) implements Move {
    public static ProjectAs parse(Arguments arguments) {
        return new ProjectAs(arguments.plain().keyword(ProjectionType.class));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withCamera(type.of(state.camera(), state.up()));
    }

    @Override
    public String name() {
        return "Projection";
    }

    @Override
    public String label(Units units, ViewState before) {
        return type.title() + " projection";
    }

    @Override
    public String text() {
        return "project-as " + Keywords.of(type);
    }
}

package io.github.unhinge.move.orientation;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Oblique;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Turns the camera about its pivot to a standard view. With {@code parallel}, it becomes orthographic too. */
public record TurnToView(StandardView view, boolean parallel) implements Move {
    public TurnToView(StandardView view) {
        this(view, false);
    }

    /** The view from the positive end of a world axis; if the camera is there already, from the other end. */
    public static TurnToView along(Vec3 axis, ViewState state) {
        Vec3 from = state.camera().frame().w().dot(axis) > 1 - 1e-9 ? axis.negated() : axis;
        return new TurnToView(Collections.max(
                List.of(StandardView.values()),
                Comparator.comparingDouble(view -> view.frame(state.up()).w().dot(from))));
    }

    public static TurnToView parse(Arguments arguments) {
        return new TurnToView(arguments.plain().keyword(StandardView.class), arguments.has("parallel"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = parallel ? state.camera().withOblique(Oblique.NONE) : state.camera();
        Frame frame = view.frame(state.up());
        return state.withCamera(
                frame.equals(camera.frame()) ? camera : camera.centredOn(camera.centre(), frame, camera.coi()));
    }

    @Override
    public String name() {
        return Keywords.title(view) + " View";
    }

    @Override
    public String label(Units units, ViewState before) {
        return (view == StandardView.ISO && parallel ? "Isometric" : Keywords.title(view)) + " view";
    }

    @Override
    public String text() {
        return "view " + Keywords.of(view) + (parallel ? " -parallel" : "");
    }
}

package io.github.unhinge.move;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.model.Unit;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Turns the camera about its pivot to a standard view. */
public record TurnToView(StandardView view) implements Move {

    static TurnToView parse(Arguments arguments) {
        return new TurnToView(arguments.plain().keyword(StandardView.class));
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        Camera camera = state.camera();
        Frame frame = view.frame(state.up());
        return frame.equals(camera.frame())
                ? state
                : state.withCamera(camera.aimedAt(camera.pivot(), frame, camera.coi()));
    }

    @Override
    public String name() {
        return Keywords.title(view) + " View";
    }

    @Override
    public String label(@Nullable Unit unit) {
        return Keywords.title(view) + " view";
    }

    @Override
    public String text() {
        return "view " + Keywords.of(view);
    }
}

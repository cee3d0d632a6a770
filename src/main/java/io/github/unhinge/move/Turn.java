package io.github.unhinge.move;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Turns about the eye and one of the camera's own axes. */
public record Turn(Kind kind, double angle) implements Move {
    /** Positive angles turn anticlockwise, look up and look right. */
    public enum Kind {
        ROLL,
        PITCH,
        YAW
    }

    static Turn parse(Arguments arguments) {
        return new Turn(arguments.wordAs(Kind.class), arguments.plain().number());
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        Frame frame = state.camera().frame();
        Frame turned = switch (kind) {
            case ROLL -> frame.roll(angle);
            case PITCH -> frame.pitch(angle);
            case YAW -> frame.yaw(angle);
        };
        return state.withCamera(state.camera().withFrame(turned));
    }

    @Override
    public String label(@Nullable Unit unit) {
        return name() + " " + MoveLabels.angle(angle);
    }

    @Override
    public String text() {
        return Keywords.of(kind) + MoveText.numbers(angle);
    }
}

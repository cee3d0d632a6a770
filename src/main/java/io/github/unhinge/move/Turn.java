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
        return new Turn(
                Keywords.parse(Kind.class, arguments.word()), arguments.plain().number());
    }

    @Override
    public ViewState apply(ViewState state, Mesh mesh) {
        Frame frame = state.camera().frame();
        return state.withCamera(state.camera()
                .withFrame(
                        switch (kind) {
                            case ROLL -> frame.roll(angle);
                            case PITCH -> frame.pitch(angle);
                            case YAW -> frame.yaw(angle);
                        }));
    }

    @Override
    public String name() {
        return Keywords.title(kind);
    }

    @Override
    public String label(@Nullable Unit unit) {
        return name() + " " + MoveLabels.angle(angle);
    }

    @Override
    public String text() {
        return new MoveText(Keywords.of(kind)).numbers(angle).toString();
    }
}

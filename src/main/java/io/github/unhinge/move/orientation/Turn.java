package io.github.unhinge.move.orientation;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;

/** Turns about the eye and one of the camera's own axes. */
public record Turn(Kind kind, double angle) implements Move {
    /** Positive angles turn anticlockwise, look up and look right. */
    public enum Kind {
        ROLL,
        PITCH,
        YAW
    }

    public static Turn parse(Arguments arguments) {
        return new Turn(arguments.wordAs(Kind.class), arguments.plain().number());
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Frame frame = state.camera().frame();
        Frame turned = switch (kind) {
            case ROLL -> frame.roll(angle);
            case PITCH -> frame.pitch(angle);
            case YAW -> frame.yaw(angle);
        };
        return state.withCamera(state.camera().withFrame(turned));
    }

    @Override
    public String label(Units units, ViewState before) {
        return name() + " " + MoveLabels.angle(angle);
    }

    @Override
    public String text() {
        return Keywords.of(kind) + MoveText.numbers(angle);
    }
}

package io.github.unhinge.move.lens;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Oblique;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;

/** Makes the camera parallel and oblique. Switched off, it leaves a parallel camera orthographic. */
public record SetOblique(Kind kind, double angle) implements Move {
    /** The scale of depth: full, half or none. */
    public enum Kind {
        CAVALIER,
        CABINET,
        OFF
    }

    public static SetOblique parse(Arguments arguments) {
        return new SetOblique(arguments.plain().keyword(Kind.class), arguments.numberOr("angle", Oblique.USUAL_ANGLE));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = state.camera();
        return state.withCamera(
                switch (kind) {
                    case CAVALIER -> camera.withOblique(Oblique.CAVALIER.withAngle(angle));
                    case CABINET -> camera.withOblique(Oblique.CABINET.withAngle(angle));
                    case OFF -> camera.withLens(camera.lens().withOblique(Oblique.NONE));
                });
    }

    @Override
    public String label(Units units, ViewState before) {
        return kind == Kind.OFF ? "Oblique off" : Keywords.title(kind) + " at " + MoveLabels.angle(angle);
    }

    @Override
    public String text() {
        return "oblique " + Keywords.of(kind) + (angle == Oblique.USUAL_ANGLE ? "" : MoveText.flag("angle", angle));
    }
}

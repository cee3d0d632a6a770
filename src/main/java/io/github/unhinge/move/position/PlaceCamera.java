package io.github.unhinge.move.position;

import static io.github.unhinge.move.MoveText.flag;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.view.ViewState;

/** Places the camera by its eye and Maya's XYZ Euler angles. */
public record PlaceCamera(Vec3 eye, Vec3 euler, double coi) implements Move {

    public static PlaceCamera parse(Arguments arguments) {
        return new PlaceCamera(arguments.vector("eye"), arguments.vector("euler"), arguments.number("coi"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withCameraPlaced(state.camera().placed(eye, Frame.ofEuler(euler), coi));
    }

    @Override
    public String name() {
        return "Place Camera";
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Place at angles " + MoveLabels.angle(euler.x()) + ", " + MoveLabels.angle(euler.y()) + ", "
                + MoveLabels.angle(euler.z());
    }

    @Override
    public String text() {
        return "place" + flag("eye", eye) + flag("euler", euler) + flag("coi", coi);
    }
}

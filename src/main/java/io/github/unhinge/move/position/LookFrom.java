package io.github.unhinge.move.position;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveLabels;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.ViewState;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the camera, upright, to see its pivot or a new one from a direction. It keeps its distance. */
public record LookFrom(Vec3 direction, @Nullable Vec3 pivot) implements Move {
    public static LookFrom parse(Arguments arguments) {
        return new LookFrom(arguments.plain().vector(), arguments.vectorOrNull("pivot"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Camera camera = state.camera();
        Frame frame = Frame.looking(direction.normalized().negated(), state.up());
        if (pivot != null) {
            return state.withCameraPlaced(camera.centredOn(pivot, frame, camera.coi()));
        }
        return frame.equals(camera.frame())
                ? state
                : state.withCamera(camera.centredOn(camera.centre(), frame, camera.coi()));
    }

    @Override
    public String label(Units units, ViewState before) {
        if (pivot != null) {
            return "Look square at " + MoveLabels.point(pivot, units, before);
        }
        Vec3 unit = direction.normalized();
        return "View from "
                + Stream.of(StandardView.values())
                        .filter(side ->
                                side.isFlat() && side.frame(before.up()).w().dot(unit) > 0.3)
                        .map(Keywords::of)
                        .collect(Collectors.joining(" "));
    }

    @Override
    public String text() {
        return "look-from" + MoveText.vector(direction) + MoveText.flag("pivot", pivot);
    }
}

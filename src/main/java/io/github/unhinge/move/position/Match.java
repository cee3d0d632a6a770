package io.github.unhinge.move.position;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.match.CameraMatch;
import io.github.unhinge.inspect.match.PointPair;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.ViewState;
import java.util.List;
import java.util.stream.Collectors;

/** Solves for the camera that projects points of the model to given pixels. The orthographic panes stay still. */
public record Match(List<PointPair> pairs, Viewport size) implements Move {
    public Match {
        pairs = List.copyOf(pairs);
    }

    public static Match parse(Arguments arguments) {
        return new Match(
                arguments.all("pair").stream()
                        .map(values -> values.numbers(5, "five numbers"))
                        .map(n -> new PointPair(new Vec3(n[0], n[1], n[2]), new Pixel(n[3], n[4])))
                        .toList(),
                arguments.size());
    }

    /** The solution, given the state that the move is made in. */
    public CameraMatch solve(ViewState before) {
        return CameraMatch.of(pairs, size, before.camera().lens().fov());
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state.withCamera(solve(state).camera());
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Match " + NumberText.count(pairs.size(), "pair");
    }

    @Override
    public String text() {
        return "match" + MoveText.size(size)
                + pairs.stream()
                        .map(pair -> MoveText.flag("pair", pair.point())
                                + MoveText.numbers(
                                        pair.pixel().x(), pair.pixel().y()))
                        .collect(Collectors.joining());
    }
}

package io.github.unhinge.move.picture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.match.PointPair;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.ViewState;
import java.util.stream.Stream;

/** Pairs a point of the model with its pixel in the photo. Pairing a point again corrects its pair. */
public record AddPair(PointPair pair) implements Move {
    public static AddPair parse(Arguments arguments) {
        double[] n = arguments.plain().numbers(5, "five numbers");
        return new AddPair(new PointPair(new Vec3(n[0], n[1], n[2]), new Pixel(n[3], n[4])));
    }

    static Backdrop.Photo photoOf(ViewState state) {
        return state.backdrops()
                .photo()
                .orElseThrow(() -> new RefusedException("there is no photo; place one with: picture camera FILE"));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Backdrop.Photo photo = photoOf(state);
        Stream<PointPair> others =
                photo.pairs().stream().filter(other -> !other.point().equals(pair.point()));
        return state.withBackdrops(state.backdrops()
                .with(photo.withPairs(Stream.concat(others, Stream.of(pair)).toList())));
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Pair a point with the photo";
    }

    @Override
    public String text() {
        return "pair" + MoveText.vector(pair.point())
                + MoveText.numbers(pair.pixel().x(), pair.pixel().y());
    }
}

package io.github.unhinge.move.picture;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.match.PointPair;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.ViewState;
import java.util.ArrayList;
import java.util.List;

/** Deletes one of the photo's pairs, which are numbered from 1. */
public record RemovePair(int number) implements Move {
    public static RemovePair parse(Arguments arguments) {
        return new RemovePair(arguments.plain().count());
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Backdrop.Photo photo = AddPair.photoOf(state);
        List<PointPair> pairs = new ArrayList<>(photo.pairs());
        if (number < 1 || number > pairs.size()) {
            throw new RefusedException("there is no pair " + number + "; the photo has " + pairs.size());
        }
        pairs.remove(number - 1);
        return state.withBackdrops(state.backdrops().with(photo.withPairs(pairs)));
    }

    @Override
    public String name() {
        return "Remove Pair";
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Remove pair " + number;
    }

    @Override
    public String text() {
        return "unpair " + number;
    }
}

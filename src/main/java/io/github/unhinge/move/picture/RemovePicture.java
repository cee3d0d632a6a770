package io.github.unhinge.move.picture;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.view.Backdrops;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/**
 * Removes the photo or a blueprint.
 *
 * @param subject the view that it is behind; null for every picture
 */
public record RemovePicture(@Nullable PaneSubject subject) implements Move {
    public static RemovePicture parse(Arguments arguments) {
        String word = arguments.plain().text();
        return new RemovePicture(word.equalsIgnoreCase("all") ? null : PaneSubject.parse(word));
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        if (subject != null && state.backdrops().behind(subject).isEmpty()) {
            throw new RefusedException("there is no picture behind " + subject.keyword());
        }
        return state.withBackdrops(
                subject == null ? Backdrops.NONE : state.backdrops().without(subject));
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Remove " + (subject == null ? "all pictures" : SetPicture.nounFor(subject));
    }

    @Override
    public String text() {
        return "remove-picture " + (subject == null ? "all" : subject.keyword());
    }
}

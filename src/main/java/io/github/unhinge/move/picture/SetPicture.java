package io.github.unhinge.move.picture;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.format.picture.PictureFile;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.ArgumentValues;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.view.Backdrop;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.ViewState;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Places a photo behind the camera or a blueprint behind an orthographic view, or adjusts the one that is there. What is
 * null stays as it is. A file of the same name counts as the same picture, so it keeps its pairs or its placement.
 */
public record SetPicture(
        PaneSubject subject,
        @Nullable PictureFile file,
        @Nullable Double opacity,
        @Nullable Vec3 centre,
        @Nullable Double height)
        implements Move {
    public SetPicture {
        if (!(subject instanceof PaneSubject.OrthoSide) && subject != PaneSubject.LiveCamera.CAMERA) {
            throw new RefusedException("a picture goes behind the camera or an orthographic view");
        }
        if (subject == PaneSubject.LiveCamera.CAMERA && (centre != null || height != null)) {
            throw new RefusedException("a photo takes no -centre or -height");
        }
    }

    public static SetPicture photo(PictureFile file, @Nullable Double opacity) {
        return new SetPicture(PaneSubject.LiveCamera.CAMERA, file, opacity, null, null);
    }

    /** Gives the blueprint of a view another's placement. */
    public static SetPicture placing(Backdrop.Blueprint like) {
        return new SetPicture(like.subject(), null, null, like.centre(), like.height());
    }

    /** Places a picture as it is, but for a photo's pairs. */
    public static SetPicture of(Backdrop backdrop) {
        return backdrop instanceof Backdrop.Blueprint blueprint
                ? new SetPicture(
                        backdrop.subject(),
                        backdrop.picture(),
                        backdrop.opacity(),
                        blueprint.centre(),
                        blueprint.height())
                : photo(backdrop.picture(), backdrop.opacity());
    }

    public static SetPicture parse(Arguments arguments) {
        ArgumentValues file = arguments.plain().rest();
        return new SetPicture(
                PaneSubject.parse(arguments.plain().first().text()),
                file.isEmpty() ? null : pictureAt(file.text()),
                arguments.numberOrNull("opacity"),
                arguments.vectorOrNull("centre"),
                arguments.numberOrNull("height"));
    }

    private static PictureFile pictureAt(String path) {
        try {
            return new PictureFile(FileNames.path(path).toAbsolutePath().normalize());
        } catch (InvalidPathException impossible) {
            throw new RefusedException(Quote.of(path) + " is not a path");
        }
    }

    /** The same move with its file, if it has one, replaced. */
    public SetPicture withFile(UnaryOperator<PictureFile> replacement) {
        return file == null ? this : new SetPicture(subject, replacement.apply(file), opacity, centre, height);
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        Backdrop old = state.backdrops()
                .behind(subject)
                .filter(there -> file == null || there.picture().byName().equals(file.byName()))
                .orElseGet(() -> newBackdrop(state));
        Backdrop changed = old.with(
                Objects.requireNonNullElse(file, old.picture()), Objects.requireNonNullElse(opacity, old.opacity()));
        if (changed instanceof Backdrop.Blueprint blueprint) {
            changed = new Backdrop.Blueprint(
                    blueprint.picture(),
                    blueprint.opacity(),
                    blueprint.side(),
                    Objects.requireNonNullElse(centre, blueprint.centre()),
                    Objects.requireNonNullElse(height, blueprint.height()));
        }
        return state.withBackdrops(state.backdrops().with(changed));
    }

    private Backdrop newBackdrop(ViewState state) {
        if (file == null) {
            throw new RefusedException("there is no picture behind " + subject.keyword() + "; name its file");
        }
        return subject instanceof PaneSubject.OrthoSide ortho
                ? new Backdrop.Blueprint(
                        file,
                        Backdrop.USUAL_OPACITY,
                        ortho.side(),
                        state.ortho().centre(),
                        state.ortho().span())
                : new Backdrop.Photo(file, Backdrop.USUAL_OPACITY, List.of());
    }

    static String nounFor(PaneSubject subject) {
        return subject instanceof PaneSubject.OrthoSide ? "blueprint" : "photo";
    }

    @Override
    public String name() {
        return (file == null ? "Adjust " : "Place ") + Sentence.capitalised(nounFor(subject));
    }

    @Override
    public String label(Units units, ViewState before) {
        return file == null ? "Adjust " + nounFor(subject) : "Place " + Quote.printable(FileNames.name(file.path()));
    }

    @Override
    public String text() {
        return "picture " + subject.keyword()
                + (file == null
                        ? ""
                        : MoveText.quoted(List.of(FileNames.text(file.path()).replace(File.separatorChar, '/'))))
                + MoveText.flag("opacity", opacity) + MoveText.flag("centre", centre) + MoveText.flag("height", height);
    }
}

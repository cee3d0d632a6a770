package io.github.unhinge.view;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.Quote;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a pane shows. */
public sealed interface PaneSubject {
    /** The six orthographic views, each beside its opposite, and then the camera and its twin. */
    static List<PaneSubject> standard() {
        Stream<PaneSubject> ortho =
                Stream.of(StandardView.values()).filter(StandardView::isFlat).map(OrthoSide::new);
        return Stream.concat(ortho, Stream.of(LiveCamera.values())).toList();
    }

    /**
     * The standard subject that a word names.
     *
     * @throws RefusedException if it names none
     */
    static PaneSubject parse(String word) {
        return standard().stream()
                .filter(each -> each.keyword().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new RefusedException(Quote.of(word) + " is not one of "
                        + standard().stream().map(PaneSubject::keyword).collect(Collectors.joining(", ")) + ", view"));
    }

    /** Its keyword in a move's text. */
    String keyword();

    /** An orthographic view of one side of the model. All such views share one {@link OrthoFraming}. */
    record OrthoSide(StandardView side) implements PaneSubject {
        @Override
        public String keyword() {
            return Keywords.of(side);
        }
    }

    /** The view of the camera that all the panes share. */
    enum LiveCamera implements PaneSubject {
        CAMERA,

        /** The camera in the other projection. */
        TWIN;

        @Override
        public String keyword() {
            return Keywords.of(this);
        }

        public Camera of(Camera camera) {
            return this == CAMERA
                    ? camera
                    : camera.withProjection(
                            camera.projection() == Projection.PARALLEL ? Projection.PERSPECTIVE : Projection.PARALLEL);
        }
    }

    /** The camera of a named view, as it was when the pane was set. It stays still. */
    record SavedCamera(String name, Camera camera) implements PaneSubject {
        @Override
        public String keyword() {
            return "view";
        }
    }
}

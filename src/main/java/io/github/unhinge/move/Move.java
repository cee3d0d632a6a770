package io.github.unhinge.move;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.view.ViewState;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The only way to change a view state. */
public sealed interface Move extends Command
        permits AimCamera,
                DollyZoom,
                Fit,
                Focus,
                Follow,
                Level,
                Look,
                LookAround,
                LookAt,
                Measure,
                MoveEye,
                Pan,
                PlaceCamera,
                PlaceSection,
                Restore,
                Rotate,
                SetLens,
                SetPivot,
                SetProjection,
                SetSection,
                SetUpAxis,
                ShowParts,
                Tumble,
                Turn,
                TurnToView,
                Unmeasure,
                Zoom {
    /**
     * The state after this move.
     *
     * @throws RefusedException with the cause, if the move is impossible
     */
    ViewState apply(ViewState state, Mesh mesh);

    /** The kind of move, as in "Undo Tumble". By default it is the first word of the text, as a title. */
    default String name() {
        String command = text().split(" ", 2)[0];
        return Stream.of(command.split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
    }

    /** A line for the history, such as "Tumble 40°, 25°". */
    default String label(@Nullable Unit unit) {
        return name();
    }
}

package io.github.unhinge.ui.state;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Restore;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.flight.Flight;
import io.github.unhinge.workspace.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a flight is built from. None of it changes, so any thread can build it.
 *
 * @param display holds the times that the user has given to flights
 */
public record FlightRequest(Animation.Kind kind, HistoryEntry present, List<Restore> views, DisplaySettings display) {
    public static FlightRequest of(Animation.Kind kind, Workspace workspace) {
        return new FlightRequest(
                kind,
                workspace.history().current(),
                List.copyOf(workspace.namedViews().all()),
                workspace.display());
    }

    /** The flight, or why there is nothing to fly through; neither if the kind is no flight. */
    public record BuiltFlight(
            @Nullable Flight flight, @Nullable String refusal) {}

    /** It goes through the whole history, and so is not for the event thread. */
    public BuiltFlight build() {
        try {
            return new BuiltFlight(kind.flight(present, views, display), null);
        } catch (RefusedException refusal) {
            return new BuiltFlight(null, refusal.getMessage());
        }
    }
}

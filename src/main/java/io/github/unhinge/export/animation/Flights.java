package io.github.unhinge.export.animation;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.history.MoveArc;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Restore;
import io.github.unhinge.move.orientation.Rotate;
import io.github.unhinge.move.orientation.Tumble;
import io.github.unhinge.move.orientation.Turn;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.flight.Flight;
import io.github.unhinge.view.flight.FlightLeg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the kinds of flight. Only the view changes in one: what is cut, measured or hidden stays as it is at present. */
final class Flights {
    private static final double LEG_SECONDS = 2;
    private static final double DOLLY_SECONDS = 3;

    /** The legs of a long history are shortened to fit into this many seconds. */
    private static final double LONGEST_HISTORY = 60;

    private Flights() {}

    /**
     * Through the named views and back to the first.
     *
     * @throws RefusedException if there are fewer than two
     */
    public static Flight ofViews(ViewState present, List<Restore> views) {
        if (views.size() < 2) {
            throw new RefusedException("a flight needs two named views or more");
        }
        return Flight.tour(
                views.stream().map(each -> present.withView(each.view())).toList(), LEG_SECONDS);
    }

    /** To the other projection and back, while the pivot's plane keeps its size. */
    public static Flight dollyZoom(ViewState present) {
        Camera camera = present.camera();
        ViewState other = present.withCamera(camera.withProjection(
                camera.projection() == Projection.PARALLEL ? Projection.PERSPECTIVE : Projection.PARALLEL));
        return Flight.along(List.of(new FlightLeg(present, other), new FlightLeg(other, present)), DOLLY_SECONDS);
    }

    /**
     * From the start of the history to an entry, with one leg for each move that changed the view.
     *
     * @throws RefusedException if none did
     */
    public static Flight ofHistory(HistoryEntry last) {
        List<FlightLeg> legs = new ArrayList<>();
        ViewState to = last.state();
        HistoryEntry entry = last;
        for (HistoryEntry parent = last.parent(); parent != null; parent = parent.parent()) {
            ViewState from = to.withView(parent.state());
            if (!from.camera().equals(to.camera()) || !from.ortho().equals(to.ortho()) || isWholeTurn(entry.move())) {
                legs.add(new FlightLeg(from, to, MoveArc.of(entry.move(), from, to.camera())));
                to = from;
            }
            entry = parent;
        }
        if (legs.isEmpty()) {
            throw new RefusedException("a flight along the history needs a move that changes the view");
        }
        Collections.reverse(legs);
        return Flight.along(legs, Math.min(LEG_SECONDS, LONGEST_HISTORY / legs.size()));
    }

    /** Whether a move that ends where it began has gone round to get there. */
    private static boolean isWholeTurn(@Nullable Move move) {
        return (move instanceof Tumble tumble && (tumble.azimuth() != 0 || tumble.elevation() != 0))
                || (move instanceof Rotate rotate && rotate.angle() != 0)
                || (move instanceof Turn turn && turn.angle() != 0);
    }
}

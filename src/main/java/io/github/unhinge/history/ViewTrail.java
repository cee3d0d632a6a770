package io.github.unhinge.history;

import io.github.unhinge.move.Move;
import io.github.unhinge.move.Restore;
import io.github.unhinge.move.ViewStep;
import io.github.unhinge.view.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The views along a path of the history, as a browser lists its pages: a step back or on moves a cursor, and any other
 * change of view drops those after the cursor and adds itself.
 */
final class ViewTrail {
    private final List<ViewState> views = new ArrayList<>();
    private int cursor = -1;

    ViewTrail(List<HistoryEntry> path) {
        for (HistoryEntry entry : path) {
            if (entry.move() instanceof Restore restore && restore.steps() != 0) {
                cursor = clamp((long) cursor + restore.steps());
            }
            ViewState view = entry.state().view();
            if (cursor < 0 || !views.get(cursor).equals(view)) {
                views.subList(cursor + 1, views.size()).clear();
                views.add(view);
                cursor++;
            }
        }
    }

    /** The move that makes a step, as far as the trail goes; empty at its end. */
    Optional<Move> moveFor(ViewStep step) {
        int target = clamp((long) cursor + (step.back() ? -step.count() : step.count()));
        return target == cursor ? Optional.empty() : Optional.of(new Restore(views.get(target), null, target - cursor));
    }

    private int clamp(long index) {
        return (int) Math.max(0, Math.min(views.size() - 1, index));
    }
}

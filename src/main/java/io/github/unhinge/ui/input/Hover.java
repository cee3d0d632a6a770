package io.github.unhinge.ui.input;

import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.task.Parallel;
import java.awt.EventQueue;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is under the pointer, which many listeners ask for. In a heavy model a pixel may hold thousands of edges, so
 * there the search is made beside the event thread, for the newest place first.
 */
final class Hover {
    private final Executor thread = Parallel.queue("picker");
    private final Runnable onFound;
    private volatile @Nullable PickQuery asked;
    private Optional<Pick> found = Optional.empty();

    /** The listener hears, on the event thread, of each answer that comes late. */
    Hover(Runnable onFound) {
        this.onFound = onFound;
    }

    /** Until its own answer comes, a probe gets the last one from the same picture. */
    Optional<Pick> at(PickQuery probe) {
        PickQuery before = asked;
        if (probe.equals(before)) {
            return found;
        }
        if (!probe.isAnswerable()) {
            return Optional.empty();
        }
        asked = probe;
        if (Picker.isQuick(probe.aim().mesh())) {
            found = probe.pick();
        } else {
            found = found.filter(last -> before != null && before.isOfSamePicture(probe));
            thread.execute(() -> search(probe));
        }
        return found;
    }

    private void search(PickQuery probe) {
        if (probe.equals(asked)) {
            Optional<Pick> pick = probe.pick();
            EventQueue.invokeLater(() -> receive(probe, pick));
        }
    }

    private void receive(PickQuery probe, Optional<Pick> pick) {
        PickQuery newest = asked;
        if (newest != null && newest.isOfSamePicture(probe)) {
            found = pick;
            onFound.run();
        }
    }
}

package io.github.unhinge.ui.state;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;

/**
 * Tells the window's components that its state has changed. The notification is an event of its own, so all the changes
 * of one input event cause one notification, and no listener sees a change half made.
 */
public final class ChangeNotifier {
    private final Executor eventQueue;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private boolean queued;

    ChangeNotifier(Executor eventQueue) {
        this.eventQueue = eventQueue;
    }

    /** Calls the listener now, and after every change. Listeners are called in the order in which they were added. */
    public void watch(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    public void changed() {
        if (!queued) {
            queued = true;
            eventQueue.execute(() -> {
                queued = false;
                listeners.forEach(Runnable::run);
            });
        }
    }
}

package io.github.unhinge.ui.input;

import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;

/** The controllers that turn the pointer and the keys into moves, put together for one window. */
public record PaneInput(
        Workbench workbench,
        GeometryIndexer indexer,
        DragController drags,
        ClickController clicks,
        WheelController wheel,
        KeyController keys,
        HoverPicker hover) {

    /** Takes the queue that builds a model's index, and the one that picks in it, which must be serial. */
    public static PaneInput of(WindowState state, TaskQueue indexing, TaskQueue picking) {
        GeometryIndexer indexer = new GeometryIndexer(state, indexing);
        GestureStarts starts = new GestureStarts(state, indexer);
        ClickController clicks = new ClickController(state, starts, picking);
        return new PaneInput(
                state.workbench(),
                indexer,
                new DragController(state, starts, clicks),
                clicks,
                new WheelController(state, starts),
                new KeyController(state, starts),
                new HoverPicker(state, starts, picking));
    }

    /** Brings wheel bursts, held keys and glides up to the present time. It is needed while the workbench is moving. */
    public void tick() {
        wheel.tick();
        keys.tick();
        workbench.tick();
    }

    /** Ends whatever is held, for when the window will not hear of its release. */
    public void releaseAll() {
        keys.releaseAll();
        drags.releaseAny();
    }
}

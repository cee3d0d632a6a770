package io.github.unhinge.ui.input;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Model;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.move.HistoryStep;
import io.github.unhinge.move.Move;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Styling;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.ViewTransition;
import io.github.unhinge.workspace.Workspace;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The open workspace as the window works on it. Beside the recorded state there may be a draft, the move that a gesture
 * is still shaping, or a glide toward the recorded state. Neither is in the history. For the event thread only.
 */
public final class Workbench {
    static final long GLIDE_MILLIS = 150;

    private final LongSupplier millis;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Workspace workspace;
    private ViewState shown;
    private @Nullable Draft draft;
    private @Nullable ViewTransition glide;
    private long glideStart;
    private boolean glides = true;

    /** Takes a clock that counts milliseconds. */
    public Workbench(Workspace workspace, LongSupplier millis) {
        this.workspace = workspace;
        this.millis = millis;
        this.shown = workspace.state();
    }

    /** Calls the listener now, and after every change. */
    public void watch(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    public Workspace workspace() {
        return workspace;
    }

    public Mesh mesh() {
        return workspace.model().mesh();
    }

    /** The state with any draft applied, and at the end of any glide. */
    public ViewState state() {
        return glide == null ? shown : workspace.state();
    }

    public DisplaySettings display() {
        return workspace.display();
    }

    /** Changes how the state is shown, which is no move. */
    public void change(UnaryOperator<DisplaySettings> change) {
        workspace.setDisplay(change.apply(display()));
        announce();
    }

    public void restyle(UnaryOperator<Styling> change) {
        change(display -> display.withStyling(change.apply(display.styling())));
    }

    /** The state to draw now. */
    public ViewState shown() {
        return shown;
    }

    /** The move that an undo would take back. */
    public @Nullable Move undoable() {
        return draft != null && draft.move != null
                ? draft.move
                : workspace.history().current().move();
    }

    /** The move that a redo would make again. */
    public @Nullable Move redoable() {
        HistoryEntry next = workspace.history().next();
        return next == null || (draft != null && draft.move != null) ? null : next.move();
    }

    /** Whether a gesture is under way. */
    public boolean isDrafting() {
        return draft != null;
    }

    public void setGlides(boolean on) {
        glides = on;
    }

    public void open(Workspace opened) {
        workspace = opened;
        draft = null;
        showRecordedState();
    }

    /** Shows a new version of the model. A gesture that is under way goes on. */
    public void setModel(Model reloaded) {
        workspace.setModel(reloaded);
        announce();
    }

    /**
     * Makes a move; one that changes nothing is not recorded.
     *
     * @throws RefusedException with the cause, if the move is impossible
     */
    public void perform(Move move) {
        settle();
        record(move);
        glideToRecordedState();
    }

    /** Works on the history or the named views, after recording a gesture that is under way, and shows the outcome. */
    public void edit(Consumer<Workspace> edit) {
        settle();
        try {
            edit.accept(workspace);
        } finally {
            glideToRecordedState();
        }
    }

    public void undo() {
        step(true);
    }

    public void redo() {
        step(false);
    }

    public void goTo(HistoryEntry entry) {
        settle();
        workspace.history().goTo(entry);
        glideToRecordedState();
    }

    /** Starts a gesture from the recorded state, after recording one that is under way. */
    public Draft begin() {
        settle();
        Draft begun = new Draft();
        draft = begun;
        showRecordedState();
        return begun;
    }

    /** Drops the gesture that is under way. Returns whether there was one. */
    public boolean cancel() {
        boolean open = draft != null;
        if (draft != null) {
            draft.cancel();
        }
        return open;
    }

    long now() {
        return millis.getAsLong();
    }

    /** Whether time alone may change something. */
    boolean isMoving() {
        return glide != null || draft != null;
    }

    /** Moves a glide on to the present time. */
    void tick() {
        if (glide != null) {
            double share = (double) (now() - glideStart) / GLIDE_MILLIS;
            shown = glide.at(share);
            glide = share < 1 ? glide : null;
            announce();
        }
    }

    private void step(boolean back) {
        settle();
        workspace.run(new HistoryStep(back, 1));
        glideToRecordedState();
    }

    private void settle() {
        if (draft != null) {
            draft.commit();
        }
    }

    private void record(Move move) {
        if (!move.apply(workspace.state(), mesh()).equals(workspace.state())) {
            workspace.run(move);
        }
    }

    private void glideToRecordedState() {
        if (!glides || shown.equals(workspace.state())) {
            showRecordedState();
            return;
        }
        glide = new ViewTransition(shown, workspace.state());
        glideStart = now();
        announce();
    }

    private void showRecordedState() {
        glide = null;
        shown = workspace.state();
        announce();
    }

    private void announce() {
        listeners.forEach(Runnable::run);
    }

    /** One move in the making, always computed from the state at its start. Once it is closed, it ignores calls. */
    public final class Draft {
        private @Nullable Move move;

        private Draft() {}

        public boolean isOpen() {
            return equals(draft);
        }

        /** Shows a move in place of the last one. An impossible move leaves the last one showing. */
        public void preview(Move next) {
            if (!isOpen()) {
                return;
            }
            try {
                shown = next.apply(workspace.state(), mesh());
            } catch (RefusedException pastALimit) {
                return;
            }
            move = next;
            announce();
        }

        public void commit() {
            if (isOpen() && move != null) {
                record(move);
            }
            cancel();
        }

        public void cancel() {
            if (isOpen()) {
                draft = null;
                showRecordedState();
            }
        }
    }
}

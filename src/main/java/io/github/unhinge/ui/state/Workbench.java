package io.github.unhinge.ui.state;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.export.animation.Animation;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.move.HistoryStep;
import io.github.unhinge.move.Move;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.StageOptions;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.ViewTransition;
import io.github.unhinge.view.flight.Flight;
import io.github.unhinge.view.setting.Setting;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.source.OpenModels;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The window's access to the open workspace. Besides the recorded state there may be a draft, which is the move of a
 * gesture in progress, or a glide, which animates toward the recorded state. Neither is in the history.
 */
public final class Workbench {
    public static final long GLIDE_MILLIS = 150;
    public static final long PROJECTION_GLIDE_MILLIS = 450;

    private final LongSupplier clock;
    private final ChangeNotifier changes;
    private final FlightPreview preview;
    private Workspace workspace;
    private ViewState shown;
    private @Nullable Draft draft;
    private @Nullable ViewTransition glide;
    private long glideStart;
    private boolean glides = true;

    Workbench(Workspace workspace, LongSupplier clock, ChangeNotifier changes) {
        this.workspace = workspace;
        this.clock = clock;
        this.changes = changes;
        this.preview = new FlightPreview(clock, changes);
        this.shown = workspace.state();
    }

    public Workspace workspace() {
        return workspace;
    }

    public Assembly assembly() {
        return workspace.assembly();
    }

    /** What the {@link #state} shows. */
    public VisibleGeometry visibleGeometry() {
        return workspace.inspector().visible(state().inspection().visibility());
    }

    /** The state with any draft applied, and at the end of any glide. */
    public ViewState state() {
        return glide == null ? shown : workspace.state();
    }

    /** The state to draw now, which may be part of the way through a glide or a previewed flight. */
    public ViewState shownState() {
        return preview.state().orElse(shown);
    }

    public FlightPreview preview() {
        return preview;
    }

    /** Records any gesture that is under way, and asks for a flight in the panes. The next gesture or edit ends it. */
    public void previewFlight(Animation.Kind kind) {
        commitDraft();
        preview.await(FlightRequest.of(kind, workspace));
    }

    /** Gives a view of the previewed flight another time, which is kept with the workspace. */
    public void setFlightTime(int view, double seconds) {
        preview.setTime(view, seconds);
        preview.flight()
                .map(Flight::times)
                .ifPresent(
                        times -> preview.kind().timesSetting().ifPresent(setting -> set(setting, Optional.of(times))));
    }

    public DisplaySettings display() {
        return workspace.display();
    }

    /** Changes how the state is shown. This is not a move, and cannot be undone. */
    public void changeDisplay(UnaryOperator<DisplaySettings> change) {
        workspace.setDisplay(change.apply(display()));
        changes.changed();
    }

    public <T> void set(Setting<T> setting, T value) {
        changeDisplay(display -> display.with(setting, value));
    }

    public void changeRenderOptions(UnaryOperator<RenderOptions> change) {
        changeDisplay(display -> display.withRenderOptions(change.apply(display.renderOptions())));
    }

    public void changeStageOptions(UnaryOperator<StageOptions> change) {
        changeDisplay(display -> display.withStageOptions(change.apply(display.stageOptions())));
    }

    /** The move that an undo would take back. */
    public @Nullable Move undoable() {
        Move drafted = draftedMove();
        return drafted != null ? drafted : workspace.history().current().move();
    }

    /** The move that a redo would make again. */
    public @Nullable Move redoable() {
        HistoryEntry next = workspace.history().next();
        return next == null || draftedMove() != null ? null : next.move();
    }

    /** Whether a gesture is under way. */
    public boolean isDrafting() {
        return draft != null;
    }

    /** Whether a gesture, a glide or a flight is under way, so that time alone may change the view. */
    public boolean isMoving() {
        return glide != null || draft != null || preview.isOpen();
    }

    public void setGlides(boolean on) {
        glides = on;
    }

    public void open(Workspace opened) {
        workspace = opened;
        draft = null;
        showRecordedState();
    }

    /** Shows other models, or new versions of these. A gesture that is under way goes on. */
    public void setModels(OpenModels changed) {
        workspace.setModels(changed);
        changes.changed();
    }

    /**
     * Makes a move. One that changes nothing is not recorded.
     *
     * @throws RefusedException if the move is impossible
     */
    public void perform(Move move) {
        edit(open -> open.runIfItChanges(move));
    }

    /** Records any gesture that is under way, works on the history or the named views, and shows the outcome. */
    public void edit(Consumer<Workspace> edit) {
        commitDraft();
        try {
            edit.accept(workspace);
        } finally {
            glideToRecordedState();
        }
    }

    public void undo() {
        edit(open -> open.run(new HistoryStep(true, 1)));
    }

    public void redo() {
        edit(open -> open.run(new HistoryStep(false, 1)));
    }

    public void goTo(HistoryEntry entry) {
        edit(open -> open.history().goTo(entry));
    }

    /** Records any gesture that is under way, and starts another from the recorded state. */
    public Draft beginDraft() {
        commitDraft();
        Draft begun = new Draft();
        draft = begun;
        showRecordedState();
        return begun;
    }

    /** Drops the gesture that is under way. Returns whether there was one. */
    public boolean cancelDraft() {
        boolean open = draft != null;
        if (draft != null) {
            draft.cancel();
        }
        return open;
    }

    /** The clock's time, in milliseconds. */
    public long now() {
        return clock.getAsLong();
    }

    /** Moves a glide or a flight on to the present time. */
    public void tick() {
        preview.tick();
        if (glide != null) {
            double fraction = (double) (now() - glideStart)
                    / (glide.changesProjection() ? PROJECTION_GLIDE_MILLIS : GLIDE_MILLIS);
            shown = glide.at(fraction);
            glide = fraction < 1 ? glide : null;
            changes.changed();
        }
    }

    private @Nullable Move draftedMove() {
        return draft == null ? null : draft.move;
    }

    private void commitDraft() {
        if (draft != null) {
            draft.commit();
        }
    }

    private void glideToRecordedState() {
        preview.close();
        if (!glides || shown.equals(workspace.state())) {
            showRecordedState();
            return;
        }
        glide = new ViewTransition(shown, workspace.state());
        glideStart = now();
        changes.changed();
    }

    private void showRecordedState() {
        preview.close();
        glide = null;
        shown = workspace.state();
        changes.changed();
    }

    /**
     * The move of a gesture in progress, always applied to the state at the gesture's start. Once it is closed, it
     * ignores calls.
     */
    public final class Draft {
        private @Nullable Move move;

        private Draft() {}

        public boolean isOpen() {
            return equals(draft);
        }

        /** Shows a move in place of the last one. If it cannot be made or applied, the last one stays showing. */
        public void preview(Supplier<Move> next) {
            if (!isOpen()) {
                return;
            }
            try {
                Move made = next.get();
                shown = made.apply(workspace.state(), assembly());
                move = made;
                changes.changed();
            } catch (RefusedException pastALimit) {
                // The gesture stops at the limit, and goes on when the pointer comes back.
            }
        }

        public void commit() {
            if (isOpen() && move != null) {
                workspace.runIfItChanges(move);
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

package io.github.unhinge.workspace;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.history.History;
import io.github.unhinge.history.NamedViews;
import io.github.unhinge.move.Command;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.ViewState;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is open: a model with its history and named views. */
public final class Workspace {
    private Model model;
    private @Nullable ModelWatch watch;
    private Origin origin = Origin.NONE;
    private RecoveredHistory resumed = RecoveredHistory.NOTHING;
    private @Nullable Path file;
    private @Nullable Snapshot saved;
    private DisplaySettings display;
    private final History history;

    /** Starts with the model framed in a pane of this size. */
    public Workspace(Model model, UpAxis up, Viewport size) {
        this(model, new History(ViewState.start(model.mesh().bounds().sphere(), up, size)), DisplaySettings.DEFAULT);
    }

    Workspace(Model model, History history, DisplaySettings display) {
        this.model = model;
        this.history = history;
        this.display = display;
    }

    public Model model() {
        return model;
    }

    /** Puts a new version of the model in its place. The history stays. */
    public void setModel(Model reloaded) {
        model = reloaded;
    }

    /** Watches the model's file; null for a sample. */
    public @Nullable ModelWatch watch() {
        return watch;
    }

    /** Notes where the model came from. */
    Workspace from(Origin source, @Nullable ModelWatch watcher) {
        origin = source;
        watch = watcher;
        return this;
    }

    Workspace resuming(RecoveredHistory kept) {
        resumed = kept;
        return this;
    }

    RecoveredHistory resumed() {
        return resumed;
    }

    /** What could not be read of the history that was kept, a sentence each. */
    public List<String> warnings() {
        return resumed.warnings();
    }

    /** The file that this was opened from or last saved to, if any. */
    public @Nullable Path file() {
        return file;
    }

    /** The file that opens this again: its own, or else its model's. */
    public Optional<Path> source() {
        return Optional.ofNullable(file).or(() -> Optional.ofNullable(watch).map(ModelWatch::file));
    }

    public Snapshot snapshot() {
        return Snapshot.of(origin, statedUnit(), display, history);
    }

    /** Notes what a file holds; null for one that lacks something. */
    public void markSaved(Path to, @Nullable Snapshot snapshot) {
        file = to;
        saved = snapshot;
    }

    /** Whether there is a file, and it lacks something. Walking the history adds nothing. */
    public boolean isModified() {
        return file != null
                && !(saved != null
                        && saved.entries().size() == history.entries().size()
                        && saved.views().equals(history.views().all())
                        && saved.display().equals(display)
                        && saved.unit() == statedUnit());
    }

    public DisplaySettings display() {
        return display;
    }

    public void setDisplay(DisplaySettings changed) {
        display = changed;
    }

    public History history() {
        return history;
    }

    public NamedViews namedViews() {
        return history.views();
    }

    public ViewState state() {
        return history.state();
    }

    /** Runs a command on this model; an impossible one throws {@link RefusedException} and changes nothing. */
    public void run(Command command) {
        history.run(command, model.mesh());
    }

    private @Nullable Unit statedUnit() {
        return model.unitInFile() ? null : model.unit();
    }
}

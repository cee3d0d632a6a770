package io.github.unhinge.workspace;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.history.History;
import io.github.unhinge.history.NamedViews;
import io.github.unhinge.model.Model;
import io.github.unhinge.move.Command;
import io.github.unhinge.view.Display;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** What is open: a model with its history and named views. */
public final class Workspace {
    private Model model;
    private @Nullable ModelWatch watch;
    private Display display = Display.DEFAULT;
    private final History history;
    private final NamedViews namedViews = new NamedViews();

    /** Starts with the model framed in a pane of this size. */
    public Workspace(Model model, UpAxis up, Viewport size) {
        this.model = model;
        this.history = new History(ViewState.start(model.mesh().bounds().sphere(), up, size));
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
    public Workspace from(ModelWatch origin) {
        watch = origin;
        return this;
    }

    public Display display() {
        return display;
    }

    public void setDisplay(Display changed) {
        display = changed;
    }

    public History history() {
        return history;
    }

    public NamedViews namedViews() {
        return namedViews;
    }

    public ViewState state() {
        return history.state();
    }

    /** Runs a command on this model; an impossible one throws {@link IllegalArgumentException} and changes nothing. */
    public void run(Command command) {
        history.run(command, model.mesh());
    }
}

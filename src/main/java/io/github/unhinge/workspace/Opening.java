package io.github.unhinge.workspace;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.LoadObserver;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.SetUpAxis;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A model that has been read, with the saved workspace that named it if there is one. It becomes one workspace. */
public final class Opening {
    /** A workspace's file, and what it held. */
    private record Saved(Path file, Contents contents, boolean withOtherModel) {}

    private final Model model;
    private final Origin origin;
    private final @Nullable ModelWatch watch;
    private @Nullable Saved saved;
    private @Nullable Unit stated;

    private Opening(Model model, Origin origin, @Nullable ModelWatch watch) {
        this.model = model;
        this.origin = origin;
        this.watch = watch;
    }

    public static Opening ofNothing() {
        return new Opening(Model.NONE, Origin.NONE, null);
    }

    public static Opening of(Sample sample) throws ModelException {
        return new Opening(sample.read(), new Origin(null, sample), null);
    }

    /**
     * Reads a model or a workspace.
     *
     * @param modelInstead the model to open a workspace with, in place of the one that it names
     */
    public static Opening of(Path file, @Nullable Path modelInstead, LoadObserver observer)
            throws ModelException, MovedModelException {
        if (!WorkspaceFile.recognises(file)) {
            if (modelInstead != null) {
                throw new ModelException(FileNames.text(file), "this is not a workspace, so it takes no other model");
            }
            return ofModel(file, observer);
        }
        Contents contents = WorkspaceFile.read(file);
        Opening opening;
        if (modelInstead != null) {
            opening = ofModel(modelInstead, observer);
        } else if (contents.modelFile() != null) {
            opening = ofModel(WorkspaceFile.findModel(file, contents.modelFile()), observer);
        } else {
            opening = contents.sample() == null ? ofNothing() : of(contents.sample());
        }
        opening.saved = new Saved(file, contents, modelInstead != null);
        return opening;
    }

    private static Opening ofModel(Path file, LoadObserver observer) throws ModelException {
        ModelWatch watch = new ModelWatch(file);
        return new Opening(watch.read(observer), Origin.of(file), watch);
    }

    /** States the model's unit, over any that was saved. Null states nothing. */
    public Opening stating(@Nullable Unit unit) {
        stated = unit;
        return this;
    }

    public Model model() {
        return modelWith(saved == null ? null : saved.contents());
    }

    /**
     * A workspace at its saved place, or else the model framed in a pane of this size.
     *
     * @param up null for the saved axis, or else the format's
     */
    public Workspace start(@Nullable UpAxis up, Viewport size) {
        if (saved == null) {
            return new Workspace(model(), up == null ? model.up() : up, size).from(origin, watch);
        }
        Workspace workspace = workspaceOf(saved.contents());
        workspace.markSaved(saved.file(), saved.withOtherModel() ? null : workspace.snapshot());
        return turned(workspace, up);
    }

    /** As {@link #start}, but a model goes on from the history that has been kept for it. */
    public Workspace resume(JournalStore store, @Nullable UpAxis up, Viewport size) {
        if (saved != null) {
            return start(up, size);
        }
        RecoveredHistory kept = store.read(origin);
        return (kept.contents() == null ? start(up, size) : turned(workspaceOf(kept.contents()), up)).resuming(kept);
    }

    private Workspace workspaceOf(Contents contents) {
        return new Workspace(modelWith(contents), contents.history(), contents.display()).from(origin, watch);
    }

    private Model modelWith(@Nullable Contents contents) {
        return model.assuming(stated != null ? stated : contents != null ? contents.unit() : model.unit());
    }

    private static Workspace turned(Workspace workspace, @Nullable UpAxis up) {
        if (up != null && up != workspace.state().up()) {
            workspace.run(new SetUpAxis(up));
        }
        return workspace;
    }
}

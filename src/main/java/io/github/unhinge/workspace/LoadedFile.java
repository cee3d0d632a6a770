package io.github.unhinge.workspace;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.LoadObserver;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.SetUpAxis;
import io.github.unhinge.text.Quote;
import io.github.unhinge.workspace.journal.JournalStore;
import io.github.unhinge.workspace.journal.RecoveredHistory;
import io.github.unhinge.workspace.journal.UnsavedWork;
import io.github.unhinge.workspace.json.StoredWorkspace;
import io.github.unhinge.workspace.source.ModelLoader;
import io.github.unhinge.workspace.source.ModelSource;
import io.github.unhinge.workspace.source.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A model that has been loaded, with the workspace file that named it if there is one. It becomes one {@link Workspace}. */
public final class LoadedFile {
    /** A workspace file; {@code modelReplaced} says that the user gave another model than the one that it names. */
    private record OpenedWorkspace(Path file, StoredWorkspace stored, boolean modelReplaced) {}

    private final Model model;
    private final ModelSource source;
    private final @Nullable ModelLoader loader;
    private final List<String> notices = new ArrayList<>();
    private @Nullable OpenedWorkspace opened;
    private @Nullable Unit statedUnit;

    private LoadedFile(Model model, ModelSource source, @Nullable ModelLoader loader) {
        this.model = model;
        this.source = source;
        this.loader = loader;
    }

    public static LoadedFile empty() {
        return new LoadedFile(Model.NONE, ModelSource.NONE, null);
    }

    public static LoadedFile of(Sample sample) throws ModelException {
        return new LoadedFile(sample.read(), new ModelSource(null, sample), null);
    }

    /**
     * Loads a model, or a workspace and its model.
     *
     * @param modelInstead the model to open a workspace with, in place of the one that it names
     */
    public static LoadedFile of(Path file, @Nullable Path modelInstead, LoadObserver observer)
            throws ModelException, MovedModelException {
        if (!WorkspaceFile.recognises(file)) {
            if (modelInstead != null) {
                throw new ModelException(FileNames.text(file), "this is not a workspace, so it takes no other model");
            }
            return ofModel(file, observer);
        }
        StoredWorkspace stored = WorkspaceFile.read(file);
        LoadedFile loaded;
        if (modelInstead != null) {
            loaded = ofModel(modelInstead, observer);
        } else if (stored.modelFile() != null) {
            loaded = ofModelNamedBy(file, stored.modelFile(), observer);
        } else {
            loaded = stored.sample() == null ? empty() : of(stored.sample());
        }
        loaded.opened = new OpenedWorkspace(file, stored, modelInstead != null);
        return loaded;
    }

    private static LoadedFile ofModelNamedBy(Path workspace, String written, LoadObserver observer)
            throws ModelException, MovedModelException {
        Optional<Path> named = ModelPaths.resolve(workspace, written);
        Path found = named.or(() -> ModelPaths.findBeside(workspace, written))
                .orElseThrow(() -> new MovedModelException(workspace, written));
        LoadedFile loaded = ofModel(found, observer);
        if (named.isEmpty()) {
            loaded.notices.add(Quote.printable(FileNames.text(workspace) + ": its model is not at " + written
                    + ", so the " + FileNames.name(found) + " beside it is used"));
        }
        return loaded;
    }

    private static LoadedFile ofModel(Path file, LoadObserver observer) throws ModelException {
        ModelLoader loader = new ModelLoader(file);
        return new LoadedFile(loader.load(observer), ModelSource.of(file), loader);
    }

    /** States the model's unit, over any that was saved. Null states nothing. */
    public LoadedFile stating(@Nullable Unit unit) {
        statedUnit = unit;
        return this;
    }

    public Model model() {
        return modelFor(opened == null ? null : opened.stored());
    }

    /** What the user should know about where the model was found. These become the workspace's warnings. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /**
     * A workspace at its saved place, or else the model framed in a pane of this size.
     *
     * @param up null for the saved axis, or else the format's
     */
    public Workspace start(@Nullable UpAxis up, Viewport size) {
        if (opened == null) {
            return new Workspace(
                    model(), source, loader, Workspace.framedHistory(model, up == null ? model.up() : up, size));
        }
        Workspace workspace = workspaceOf(opened.stored());
        workspace.markSaved(opened.file(), opened.modelReplaced() ? null : workspace.snapshot());
        return withUpAxis(workspace, up);
    }

    /**
     * As {@link #start}, but reads the journals too: a model goes on from the history that has been kept for it, and a
     * workspace file comes with any {@link Workspace#unsavedWork}.
     */
    public Workspace resume(JournalStore store, @Nullable UpAxis up, Viewport size) {
        Workspace workspace;
        RecoveredHistory recovered;
        if (opened == null) {
            recovered = store.read(source);
            workspace = recovered.merged() == null ? start(up, size) : withUpAxis(workspaceOf(recovered.merged()), up);
            workspace.setResumed(recovered);
        } else {
            recovered = store.readUnsaved(source, opened.file());
            // This comes first, since starting may add a move to the stored history.
            Optional<UnsavedWork> unsaved = UnsavedWork.find(opened.file(), opened.stored(), recovered);
            workspace = start(up, size);
            unsaved.ifPresent(workspace::offer);
        }
        workspace.addWarnings(recovered.warnings());
        return workspace;
    }

    private Workspace workspaceOf(StoredWorkspace stored) {
        Workspace workspace = new Workspace(modelFor(stored), source, loader, stored.history());
        workspace.setDisplay(stored.display());
        workspace.addWarnings(notices);
        return workspace;
    }

    private Model modelFor(@Nullable StoredWorkspace stored) {
        return model.assuming(statedUnit != null ? statedUnit : stored != null ? stored.unit() : model.unit());
    }

    private static Workspace withUpAxis(Workspace workspace, @Nullable UpAxis up) {
        if (up != null && up != workspace.state().up()) {
            workspace.run(new SetUpAxis(up));
        }
        return workspace;
    }
}

package io.github.unhinge.workspace;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.reader.PartialModel;
import io.github.unhinge.format.reader.PreviewRequest;
import io.github.unhinge.history.History;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.orientation.SetUpAxis;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.journal.JournalStore;
import io.github.unhinge.workspace.json.StoredWorkspace;
import io.github.unhinge.workspace.source.LoadedModel;
import io.github.unhinge.workspace.source.ModelSource;
import io.github.unhinge.workspace.source.OpenModels;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The preview of one load. The reader leaves its {@link PartialModel} here, and the window takes it from here. The
 * preview has a workspace of its own, with no file and no journal.
 */
public final class LoadPreview {
    /** A smaller STEP file opens within a few seconds, and a preview would only flash by. */
    private static final long MIN_BYTES = 5_000_000;

    private final Path file;
    private final JournalStore journals;
    private final FirstView first;
    private final @Nullable UpAxis up;
    private volatile @Nullable PartialModel partial;

    /**
     * @param file the first of those that are being opened, which may be a workspace or a pack
     * @param up null for the saved axis, or else the format's
     */
    public LoadPreview(Path file, JournalStore journals, FirstView first, @Nullable UpAxis up) {
        this.file = file;
        this.journals = journals;
        this.first = first;
        this.up = up;
    }

    public PreviewRequest request() {
        return new PreviewRequest(MIN_BYTES, offered -> partial = offered);
    }

    /** Empty until the reader has offered one, which it does only for a large assembly. */
    public Optional<PartialModel> partial() {
        return Optional.ofNullable(partial);
    }

    /** The parts that are ready, as models to draw. Putting them together is not for the event thread. */
    public OpenModels readyModels(PartialModel model) {
        Node root = Node.group(FileNames.name(file), model.readyNodes());
        Model ready = new Model("preview", root, model.up(), null, null, UnitChoice.NONE, List.of(), null, List.of());
        return OpenModels.of(List.of(new LoadedModel(ready, ModelSource.NONE, null)));
    }

    /**
     * A workspace with no model yet, at the view that the whole model will open in: the saved or kept one, or else the
     * estimate framed. It reads the disk, and changes nothing there.
     */
    public Workspace start(PartialModel model) {
        Workspace workspace = stored().map(LoadPreview::viewOf)
                .orElseGet(() -> first.of(OpenModels.of(List.of()), model.estimate(), up == null ? model.up() : up));
        if (up == null || up == workspace.state().up()) {
            return workspace;
        }
        workspace.run(new SetUpAxis(up));
        return workspaceAt(workspace.state(), workspace.display());
    }

    /** Sections, measurements and hidden parts are left out, since they are about the whole model. */
    private static Workspace viewOf(StoredWorkspace stored) {
        ViewState state = stored.history().state();
        return workspaceAt(state.view().withPanes(state.panes()), stored.display());
    }

    private static Workspace workspaceAt(ViewState state, DisplaySettings display) {
        Workspace workspace = new Workspace(OpenModels.of(List.of()), new History(state));
        workspace.setDisplay(display);
        return workspace;
    }

    private Optional<StoredWorkspace> stored() {
        try {
            Path named = Pack.workspaceIn(file).orElse(file);
            return WorkspaceFile.recognises(named)
                    ? Optional.of(WorkspaceFile.read(named))
                    : Optional.ofNullable(journals.read(ModelSource.of(file)).merged());
        } catch (ModelException reportedByTheLoad) {
            return Optional.empty();
        }
    }
}

package io.github.unhinge.workspace;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.zip.ArchivePath;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.inspection.ShowParts;
import io.github.unhinge.move.orientation.SetUpAxis;
import io.github.unhinge.move.position.Fit;
import io.github.unhinge.workspace.journal.JournalStore;
import io.github.unhinge.workspace.journal.RecoveredHistory;
import io.github.unhinge.workspace.journal.UnsavedWork;
import io.github.unhinge.workspace.json.Migration;
import io.github.unhinge.workspace.json.StoredModel;
import io.github.unhinge.workspace.json.StoredWorkspace;
import io.github.unhinge.workspace.source.LoadedModel;
import io.github.unhinge.workspace.source.ModelOpener;
import io.github.unhinge.workspace.source.ModelSource;
import io.github.unhinge.workspace.source.OpenModels;
import io.github.unhinge.workspace.source.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Models that have been loaded, with the workspace file that named them if there is one. They become one {@link Workspace}. */
public final class LoadedFile {
    /** A workspace file; {@code changed} says that the user gave other models than those that it names. */
    private record OpenedWorkspace(Path file, StoredWorkspace stored, Migration migration, boolean changed) {
        /** The pack that it is in, if any. */
        Optional<Path> pack() {
            return ArchivePath.of(file).map(ArchivePath::archive);
        }

        /** The file on the disk. */
        Path holder() {
            return pack().orElse(file);
        }
    }

    private final List<LoadedModel> models;
    private final List<String> notices;
    private final @Nullable OpenedWorkspace opened;
    private final Migration migration;
    private UnitChoice stated = UnitChoice.NONE;

    private LoadedFile(List<LoadedModel> models, List<String> notices, @Nullable OpenedWorkspace opened) {
        this.migration = opened == null ? migrationOnto(models) : opened.migration();
        this.models = models;
        this.notices = notices;
        this.opened = opened;
    }

    public static LoadedFile empty() {
        return new LoadedFile(List.of(), List.of(), null);
    }

    public static LoadedFile of(Sample sample) throws ModelException {
        return new LoadedFile(List.of(LoadedModel.of(sample)), List.of(), null);
    }

    /**
     * Loads some models. The first file may be a workspace, to whose models the others are added.
     *
     * @param modelInstead the model to open a workspace with, in place of the first that it names
     */
    public static LoadedFile of(List<Path> files, @Nullable Path modelInstead, ModelOpener opener)
            throws ModelException, MovedModelException {
        Path first = Pack.workspaceIn(files.get(0)).orElse(files.get(0));
        List<LoadedModel> models = new ArrayList<>();
        List<String> notices = new ArrayList<>();
        OpenedWorkspace opened = null;
        if (WorkspaceFile.recognises(first)) {
            StoredWorkspace stored = WorkspaceFile.read(first);
            StoredModelFinder finder = new StoredModelFinder(first, opener, notices);
            finder.first(stored.model(), modelInstead).ifPresent(models::add);
            models.addAll(finder.added(stored.added(), List.of()));
            notices.addAll(pictureProblems(stored));
            Migration migration = migrationOnto(models);
            notices.addAll(migration.warnings(stored));
            opened = new OpenedWorkspace(
                    first, migration.apply(stored), migration, modelInstead != null || files.size() > 1);
        } else if (modelInstead != null) {
            throw new ModelException(FileNames.text(first), "this is not a workspace, so it takes no other model");
        }
        models.addAll(
                opened == null
                        ? loadModels(files, opener)
                        : loadModels(files.subList(1, files.size()), opener.forAddedModels()));
        return new LoadedFile(models, notices, opened);
    }

    /** Loads files that must be models, with an equal share of the progress for each. */
    public static List<LoadedModel> loadModels(List<Path> files, ModelOpener opener) throws ModelException {
        List<LoadedModel> models = new ArrayList<>();
        for (Path file : files) {
            if (WorkspaceFile.recognises(file) || Pack.workspaceIn(file).isPresent()) {
                throw new ModelException(
                        FileNames.text(file), "this is a workspace, which cannot be added to another model");
            }
            models.add(LoadedModel.of(file, opener.forFile(models.size(), files.size())));
        }
        return models;
    }

    /** Applies the user's choice of unit to every model, overriding a saved one. */
    public LoadedFile withUnitChoice(UnitChoice choice) {
        stated = choice;
        return this;
    }

    /** A copy with one more notice. */
    public LoadedFile withNotice(String sentence) {
        return new LoadedFile(
                        models,
                        Stream.concat(notices.stream(), Stream.of(sentence)).toList(),
                        opened)
                .withUnitChoice(stated);
    }

    public List<LoadedModel> models() {
        return withStatedUnit(models);
    }

    /** What the user should know about where the models were found. These become the workspace's warnings. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /**
     * A workspace at its saved place, or else the models framed in a pane of this size.
     *
     * @param up null for the saved axis, or else the format's
     */
    public Workspace start(@Nullable UpAxis up, Viewport size) {
        if (opened == null) {
            OpenModels open = OpenModels.of(models());
            Workspace workspace =
                    new Workspace(open, up == null ? open.document().up() : up, size);
            workspace.setDisplay(FirstView.guidesFor(
                    workspace.assembly().framedBounds(), workspace.state().up()));
            workspace.setMigration(migration);
            return workspace;
        }
        return reopen(opened, up);
    }

    private Workspace reopen(OpenedWorkspace file, @Nullable UpAxis up) {
        Workspace workspace = workspaceOf(models, file.stored());
        workspace.markOpened(
                file.holder(), file.pack().isPresent(), file.stored().contents(), file.changed());
        return withUpAxis(workspace, up);
    }

    private Workspace begin(@Nullable UpAxis up, FirstView first) {
        OpenModels open = OpenModels.of(models());
        Workspace workspace = first.of(open, up == null ? open.document().up() : up);
        workspace.setMigration(migration);
        workspace.addWarnings(notices);
        return workspace;
    }

    /**
     * As {@link #start}, but reads the journals too: a model goes on from the history that has been kept for it, and a workspace file or a pack comes with any {@link Workspace#unsavedWork}.
     */
    public Workspace resume(JournalStore journals, @Nullable UpAxis up, FirstView first) throws ModelException {
        JournalStore store = journals.with(migration);
        ModelSource source = models.isEmpty() ? ModelSource.NONE : models.get(0).source();
        Workspace workspace;
        RecoveredHistory recovered;
        if (opened == null) {
            recovered = store.read(source);
            workspace =
                    recovered.merged() == null ? begin(up, first) : withUpAxis(carryOn(recovered.merged(), first), up);
            workspace.setResumed(recovered);
        } else {
            Path pack = opened.pack().orElse(null);
            recovered = pack == null
                    ? store.readUnsaved(source, opened.file())
                    : store.readPack(pack, source.file() == null ? null : source);
            // This comes first, since starting may add a move to the stored history.
            Optional<UnsavedWork> unsaved = UnsavedWork.find(opened.holder(), pack != null, opened.stored(), recovered);
            workspace = reopen(opened, up);
            if (unsaved.isPresent()) {
                workspace.offer(
                        unsaved.get(),
                        workspace.models().with(modelsOf(unsaved.get().restored(), opened)));
            } else if (pack != null) {
                workspace.setResumed(recovered);
            }
        }
        workspace.addWarnings(recovered.warnings());
        return workspace;
    }

    /** A history is kept under its first model. If other models were open beside that, its last view may show nothing of these. */
    private Workspace carryOn(StoredWorkspace kept, FirstView first) {
        List<String> added = models.stream()
                .skip(1)
                .map(each -> FileNames.text(Objects.requireNonNull(each.source().file())))
                .toList();
        boolean same = added.equals(kept.added().stream().map(StoredModel::file).toList());
        List<StoredModel> stored = same ? kept.models() : List.of(kept.model());
        Workspace workspace = workspaceOf(
                IntStream.range(0, models.size())
                        .mapToObj(i -> i < stored.size()
                                ? models.get(i).with(stored.get(i).unit())
                                : models.get(i))
                        .toList(),
                kept);
        workspace.addWarnings(pictureProblems(kept));
        if (!same) {
            workspace.run(new ShowParts(ShowParts.Kind.RESET_PARTS, List.of()));
            workspace.run(Fit.in(
                    first.layout(kept.display().preset()), workspace.state().panes(), List.of()));
        }
        return workspace;
    }

    /** A pack's added models are matched by name, since the journal may have the paths that they were packed from. */
    private List<LoadedModel> modelsOf(StoredWorkspace left, OpenedWorkspace file) throws ModelException {
        List<LoadedModel> restored = new ArrayList<>(models.stream()
                .limit(1)
                .map(first -> first.with(left.model().unit()))
                .toList());
        List<LoadedModel> unused = new ArrayList<>(models.subList(restored.size(), models.size()));
        StoredModelFinder finder = new StoredModelFinder(file.holder(), ModelOpener.USUAL, new ArrayList<>());
        for (StoredModel added : left.added()) {
            Optional<LoadedModel> packed = unused.stream()
                    .filter(each -> file.pack().isPresent()
                            && FileNames.name(
                                            Objects.requireNonNull(each.source().file()))
                                    .equals(added.fileName()))
                    .findFirst();
            packed.ifPresent(unused::remove);
            restored.add(
                    packed.isPresent()
                            ? packed.get().with(added.unit())
                            : finder.added(List.of(added), models).get(0));
        }
        return restored;
    }

    private Workspace workspaceOf(List<LoadedModel> loaded, StoredWorkspace stored) {
        Workspace workspace = new Workspace(OpenModels.of(withStatedUnit(loaded)), stored.history());
        workspace.setDisplay(stored.display());
        workspace.setMigration(migration);
        workspace.addWarnings(notices);

        return workspace;
    }

    private static Migration migrationOnto(List<LoadedModel> loaded) {
        return Migration.onto(loaded.stream().map(LoadedModel::model).toList());
    }

    private static List<String> pictureProblems(StoredWorkspace stored) {
        return stored.history().state().backdrops().all().stream()
                .flatMap(each -> each.picture().problem().stream())
                .map(problem -> "a picture cannot be shown: " + problem)
                .toList();
    }

    private List<LoadedModel> withStatedUnit(List<LoadedModel> loaded) {
        return loaded.stream()
                .map(each -> each.with(withStatedUnit(each.model())))
                .toList();
    }

    private Model withStatedUnit(Model model) {
        Model chosen = model.with(stated.over(model.choice()));
        Unit unit = chosen.unit();
        return stated.assumed() == null || stated.forced() != null || unit == null || unit == stated.assumed()
                ? chosen
                : chosen.warned("its unit is " + unit.symbol() + ", so --unit "
                        + stated.assumed().symbol() + " is ignored; --force-unit overrules that");
    }

    private static Workspace withUpAxis(Workspace workspace, @Nullable UpAxis up) {
        if (up != null && up != workspace.state().up()) {
            workspace.run(new SetUpAxis(up));
        }
        return workspace;
    }
}

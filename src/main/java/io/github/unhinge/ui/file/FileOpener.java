package io.github.unhinge.ui.file;

import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.document.Part;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.format.zip.ArchivePath;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.move.inspection.ShowParts;
import io.github.unhinge.task.Task;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.Dialogs;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.view.style.Style;
import io.github.unhinge.workspace.FirstView;
import io.github.unhinge.workspace.LoadPreview;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.Pack;
import io.github.unhinge.workspace.Settings;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceFile;
import io.github.unhinge.workspace.journal.UnsavedWork;
import io.github.unhinge.workspace.source.LoadedModel;
import io.github.unhinge.workspace.source.ModelLoader;
import io.github.unhinge.workspace.source.ModelOpener;
import io.github.unhinge.workspace.source.ModelSource;
import io.github.unhinge.workspace.source.Sample;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Opens models and workspaces in the background. The last one asked for wins, and one that fails leaves the open one
 * alone.
 */
public final class FileOpener {
    private static final Duration JOURNAL_PATIENCE = Duration.ofMinutes(1);

    private final FileContext context;
    private final TaskBar loading;
    private final ModelChanger changer;
    private final WorkspaceSaver saver;
    private final Autosaver autosaver;
    private final PreviewSession previews;
    private List<Object> remembered = List.of();

    public FileOpener(
            FileContext context, TaskBar loading, WorkspaceSaver saver, Autosaver autosaver, PreviewSession previews) {
        this.context = context;
        this.loading = loading;
        this.changer = new ModelChanger(context, loading);
        this.saver = saver;
        this.autosaver = autosaver;
        this.previews = previews;
        context.state().changes().watch(this::rememberWhatIsOpen);
    }

    public void choose() {
        String[] extensions = Stream.concat(
                        ModelFile.extensions().stream(), Stream.of(WorkspaceFile.EXTENSION, Pack.EXTENSION))
                .toArray(String[]::new);
        FileNameExtensionFilter filter = new FileNameExtensionFilter("Models and workspaces", extensions);
        List<Path> files = FileDialogs.openSeveral(context.frame(), "Open Models or a Workspace", filter, lastFile());
        if (!files.isEmpty()) {
            open(files);
        }
    }

    public void chooseToAdd() {
        List<Path> files = FileDialogs.openSeveral(context.frame(), "Add Models", modelFilter(), lastFile());
        if (!files.isEmpty()) {
            add(files);
        }
    }

    public void open(Path file) {
        open(List.of(file));
    }

    /** Opens models together, or a workspace with any models. */
    public void open(List<Path> files) {
        List<Path> workspaceFirst = files.stream()
                .sorted(Comparator.comparing(file -> !isNamedAsWorkspace(file)))
                .toList();
        saver.beforeLeaving(() -> load(workspaceFirst, null), () -> {});
    }

    /** Opens models beside those that are open, and frames them all. */
    public void add(List<Path> files) {
        if (context.workspace().models().all().isEmpty()) {
            open(files);
            return;
        }
        changer.start(
                "Adding " + FileNames.name(files.get(0)),
                progress -> {
                    List<LoadedModel> added =
                            LoadedFile.loadModels(files, new ModelOpener(TessellationQuality.NORMAL, progress));
                    return models ->
                            Stream.concat(models.stream(), added.stream()).toList();
                },
                () -> showAdded(files.size()),
                failure -> {
                    if (!offerChoices(failure, this::add)) {
                        context.banner().showError("Cannot add " + failure.getMessage());
                    }
                });
    }

    /** Whether dropped files might be meant for the open model, and not to replace it. */
    public boolean couldAdd(List<Path> files) {
        return !previews.isShowing()
                && !context.workspace().models().loaders().isEmpty()
                && files.stream().noneMatch(FileOpener::isNamedAsWorkspace);
    }

    /** Closes one of the added models. Its file stays as it is. */
    public void remove(LoadedModel model) {
        changer.start(
                "Removing " + model.model().name(),
                progress -> models -> models.stream()
                        .filter(each -> !Objects.equals(each.loader(), model.loader()))
                        .toList(),
                () -> {},
                failure -> context.banner().showError("Cannot remove " + failure.getMessage()));
    }

    public void open(Sample sample) {
        saver.beforeLeaving(() -> follow(start(sample.file(), progress -> LoadedFile.of(sample)), null), () -> {});
    }

    /** Shows the workspace that a task ends in, and meanwhile its preview, if it has one. */
    public void follow(Task<Workspace> task, @Nullable LoadPreview preview) {
        TaskBar.Companion previewing = new TaskBar.Companion() {
            @Override
            public void tick() {
                previews.tick();
            }

            @Override
            public void abandon() {
                previews.close();
            }
        };
        loading.cancel();
        previews.close();
        if (preview != null) {
            previews.begin(preview);
        }
        task.onAnyFailure(previews::close);
        Consumer<Workspace> onOpened = opened -> {
            try {
                showOpened(opened);
            } finally {
                // This comes last, since restoring unsaved work replaces the workspace.
                Optional.ofNullable(preview).ifPresent(previews::handOver);
            }
        };
        loading.follow(task, previewing, onOpened, failure -> {
            if (!offerChoices(failure, this::open)) {
                context.banner().showError("Cannot open " + failure.getMessage());
            }
            if (failure instanceof MovedModelException moved) {
                offerToFind(moved);
            }
        });
    }

    private void load(List<Path> files, @Nullable Path modelInstead) {
        LoadPreview preview = new LoadPreview(files.get(0), autosaver.store(), firstView(), null);
        Task.Work<LoadedFile> reading = progress -> LoadedFile.of(
                files, modelInstead, new ModelOpener(TessellationQuality.NORMAL, progress, preview.request()));
        follow(start(FileNames.name(files.get(0)), reading), preview);
    }

    private FirstView firstView() {
        return new FirstView(
                context.state().panes().layout().whole(),
                context.settings().current().get(Settings.STYLE));
    }

    private Task<Workspace> start(String name, Task.Work<LoadedFile> reading) {
        FirstView first = firstView();
        Task<?> journalWritten = autosaver.flush();
        return context.tasks().concurrent().start("Opening " + name, progress -> {
            LoadedFile loaded = reading.run(progress);
            // The history that is about to be read may be the open model's own.
            journalWritten.await(JOURNAL_PATIENCE);
            return loaded.resume(autosaver.store(), null, first);
        });
    }

    /** A part that was isolated would leave the new models hidden. */
    private void showAdded(int count) {
        Workbench workbench = context.workbench();
        List<Part> tops = workbench.assembly().tops();
        if (workbench.state().inspection().parts().start() == PartFilter.Start.NONE) {
            workbench.perform(new ShowParts(
                    ShowParts.Kind.SHOW,
                    tops.stream().skip(tops.size() - count).map(Part::path).toList()));
        }
        context.state().panes().frame(List.of());
    }

    /** A start with no file opens these again. */
    private void rememberWhatIsOpen() {
        Workspace workspace = context.workspace();
        ModelSource first = workspace.models().source();
        List<Path> files = Optional.ofNullable(workspace.file())
                .map(List::of)
                .orElse(workspace.models().loaders().stream()
                        .map(ModelLoader::file)
                        .toList());
        if (!first.equals(ModelSource.NONE) && !remembered.equals(List.of(first, files))) {
            remembered = List.of(first, files);
            context.settings().change(settings -> settings.setLastOpened(files, first.sample()));
        }
    }

    private @Nullable Path lastFile() {
        return context.settings().current().recentFiles().stream().findFirst().orElse(null);
    }

    static FileNameExtensionFilter modelFilter() {
        return new FileNameExtensionFilter("Models", ModelFile.extensions().toArray(String[]::new));
    }

    private static boolean isNamedAsWorkspace(Path file) {
        return WorkspaceFile.hasExtension(file) || Pack.hasExtension(file);
    }

    /** Asks which of an archive's models to take, if that is why it was refused. */
    private boolean offerChoices(Exception failure, Consumer<List<Path>> take) {
        List<Path> choices = failure instanceof ModelException refusal ? refusal.choices() : List.of();
        if (!choices.isEmpty()) {
            List<Path> chosen = Dialogs.chooseAmong(
                    context.frame(),
                    "Open from the Archive",
                    "The archive holds several models. Choose one or more:",
                    choices,
                    path -> ArchivePath.of(path).map(ArchivePath::entry).orElse(FileNames.name(path)));
            if (!chosen.isEmpty()) {
                take.accept(chosen);
            }
        }
        return !choices.isEmpty();
    }

    private void offerToFind(MovedModelException moved) {
        Path workspace = moved.workspace();
        String name = FileNames.name(workspace);
        String question =
                "The model of " + Quote.of(name) + " is no longer at\n\"" + Quote.printable(moved.model()) + "\".";
        if (Dialogs.confirm(context.frame(), "Model Not Found", question, "Find the Model…")) {
            FileDialogs.open(context.frame(), "Find the Model", modelFilter(), workspace)
                    .ifPresent(model -> load(List.of(workspace), model));
        }
    }

    private void showOpened(Workspace opened) {
        show(opened);
        context.banner().showWarningsOf(opened.document().models(), opened.warnings());
        if (!opened.assembly().textures().isEmpty()
                && !opened.display().renderOptions().styles().contains(Style.SHADED)) {
            context.state().messages().notice("This model has textures. Choose View > Style > Shaded to see them.");
        }
        opened.source().ifPresent(file -> context.settings().change(settings -> settings.addRecentFile(file)));
        opened.unsavedWork().ifPresent(work -> offerToRestore(opened, work));
    }

    /** If the dialog is closed with no answer, the offer comes again the next time. */
    private void offerToRestore(Workspace opened, UnsavedWork work) {
        String when = DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.ENGLISH)
                .format(work.lastChange().atZone(ZoneId.systemDefault()));
        String question = Quote.of(FileNames.name(Objects.requireNonNull(opened.file())))
                + (work.ofPack() ? " does not include your latest changes" : " has changes that were not saved")
                + (work.newMoves() == 0 ? "" : ", including " + NumberText.count(work.newMoves(), "move"))
                + ".\nThe last change was made on " + when + ".";
        int answer = Dialogs.ask(context.frame(), "Unsaved Work", question, "Restore", "Don’t Restore");
        if (answer == 0) {
            show(opened.restore(work));
        } else if (answer == 1) {
            autosaver.decline(work);
        }
    }

    private void show(Workspace workspace) {
        autosaver.switchTo(workspace);
        context.workbench().open(workspace);
    }
}

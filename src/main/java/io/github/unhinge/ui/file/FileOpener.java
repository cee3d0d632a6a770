package io.github.unhinge.ui.file;

import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.task.Task;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.widget.Dialogs;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceFile;
import io.github.unhinge.workspace.journal.UnsavedWork;
import io.github.unhinge.workspace.source.Sample;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Opens models and workspaces in the background. The last one asked for wins, and one that fails leaves the open one
 * alone.
 */
public final class FileOpener {
    private static final Duration JOURNAL_PATIENCE = Duration.ofMinutes(1);

    private final FileContext context;
    private final TaskBar loading;
    private final WorkspaceSaver saver;
    private final Autosaver autosaver;

    public FileOpener(FileContext context, TaskBar loading, WorkspaceSaver saver, Autosaver autosaver) {
        this.context = context;
        this.loading = loading;
        this.saver = saver;
        this.autosaver = autosaver;
    }

    public void choose() {
        String[] extensions = Stream.concat(ModelFile.extensions().stream(), Stream.of(WorkspaceFile.EXTENSION))
                .toArray(String[]::new);
        Path last =
                context.settings().current().recentFiles().stream().findFirst().orElse(null);
        FileNameExtensionFilter filter = new FileNameExtensionFilter("Models and workspaces", extensions);
        FileDialogs.open(context.frame(), "Open a Model or a Workspace", filter, last)
                .ifPresent(this::open);
    }

    public void open(Path file) {
        saver.beforeLeaving(
                () -> load(FileNames.name(file), progress -> LoadedFile.of(file, null, progress::reach)), () -> {});
    }

    public void open(Sample sample) {
        saver.beforeLeaving(() -> load(sample.file(), progress -> LoadedFile.of(sample)), () -> {});
    }

    /** Shows the workspace that a task ends in. */
    public void follow(Task<Workspace> task) {
        loading.follow(task, this::showOpened, failure -> {
            context.banner().showError("Cannot open " + failure.getMessage());
            if (failure instanceof MovedModelException moved) {
                offerToFind(moved);
            }
        });
    }

    private void load(String name, Task.Work<LoadedFile> reading) {
        Viewport size = context.state().panes().layout().framingSize();
        Task<?> journalWritten = autosaver.flush();
        follow(context.tasks().concurrent().start("Opening " + name, progress -> {
            LoadedFile loaded = reading.run(progress);
            // The history that is about to be read may be the open model's own.
            journalWritten.await(JOURNAL_PATIENCE);
            return loaded.resume(autosaver.store(), null, size);
        }));
    }

    private void offerToFind(MovedModelException moved) {
        Path workspace = moved.workspace();
        String name = FileNames.name(workspace);
        String question =
                "The model of " + Quote.of(name) + " is no longer at\n\"" + Quote.printable(moved.model()) + "\".";
        if (Dialogs.confirm(context.frame(), "Model Not Found", question, "Find the Model…")) {
            FileNameExtensionFilter filter =
                    new FileNameExtensionFilter("Models", ModelFile.extensions().toArray(String[]::new));
            FileDialogs.open(context.frame(), "Find the Model", filter, workspace)
                    .ifPresent(model -> load(name, progress -> LoadedFile.of(workspace, model, progress::reach)));
        }
    }

    private void showOpened(Workspace opened) {
        show(opened);
        context.banner().showWarningsOf(opened.model(), opened.warnings());
        opened.source().ifPresent(file -> context.settings().change(settings -> settings.addRecentFile(file)));
        opened.unsavedWork().ifPresent(work -> offerToRestore(opened, work));
    }

    /** If the dialog is closed with no answer, the offer comes again the next time. */
    private void offerToRestore(Workspace opened, UnsavedWork work) {
        String when = DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.ENGLISH)
                .format(work.lastChange().atZone(ZoneId.systemDefault()));
        String question = Quote.of(FileNames.name(Objects.requireNonNull(opened.file())))
                + " has changes that were not saved"
                + (work.newMoves() == 0 ? "" : ", with " + NumberText.count(work.newMoves(), "move"))
                + ".\nThe last was made on " + when + ".";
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

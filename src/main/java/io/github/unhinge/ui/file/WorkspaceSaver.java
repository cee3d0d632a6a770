package io.github.unhinge.ui.file;

import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.widget.Dialogs;
import io.github.unhinge.workspace.ChangedFileException;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceFile;
import io.github.unhinge.workspace.WorkspaceSave;
import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import io.github.unhinge.workspace.source.ModelLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Saves the workspace in the background, and shows in the window's title whether it is saved. */
public final class WorkspaceSaver {
    private static final FileNameExtensionFilter WORKSPACES =
            new FileNameExtensionFilter("Workspaces", WorkspaceFile.EXTENSION);

    private final FileContext context;
    private final TaskQueue disk;
    private boolean saving;

    /** The file of a save that waits for the one under way. */
    private @Nullable Path nextFile;

    private boolean lastSaveFailed;

    public WorkspaceSaver(FileContext context) {
        this.context = context;
        this.disk = context.tasks().newSerialQueue("save");
        context.state().changes().watch(this::showTitle);
    }

    public void save() {
        Optional.ofNullable(context.workspace().file()).or(this::chooseFile).ifPresent(this::saveTo);
    }

    public void saveAs() {
        chooseFile().ifPresent(this::saveTo);
    }

    /**
     * Lets any save finish and asks about unsaved changes, without holding up the event thread. It then runs
     * {@code leave}, or {@code stay} if the user cancels or a save fails.
     */
    public void beforeLeaving(Runnable leave, Runnable stay) {
        if (saving) {
            context.state().messages().notice("Saving…");
            disk.afterwards(() -> {
                if (lastSaveFailed) {
                    stay.run();
                } else {
                    beforeLeaving(leave, stay);
                }
            });
            return;
        }
        // A gesture that is under way counts as a change.
        context.workbench().edit(open -> {});
        Workspace workspace = context.workspace();
        Path file = workspace.file();
        if (file == null || !workspace.isModified()) {
            leave.run();
            return;
        }
        String question = "Save the changes to " + Quote.of(FileNames.name(file)) + "?";
        switch (Dialogs.ask(context.frame(), "Unsaved Changes", question, "Save", "Don’t Save", "Cancel")) {
            case 0 -> {
                saveTo(file);
                beforeLeaving(leave, stay);
            }
            case 1 -> {
                workspace.markDiscarded();
                leave.run();
            }
            default -> stay.run();
        }
    }

    private Optional<Path> chooseFile() {
        Optional<Path> source = context.workspace().source();
        return FileDialogs.save(
                context.frame(),
                "Save the Workspace",
                WORKSPACES,
                source.orElse(null),
                source.map(FileNames::name)
                        .orElse(context.workspace().document().name()),
                WorkspaceFile::hasExtension);
    }

    private void saveTo(Path file) {
        if (saving) {
            // A save must know what the one before it wrote, or it would take that for another window's work.
            nextFile = file;
        } else {
            start(context.workspace(), file, null);
        }
    }

    /** {@code warning} is shown once the save has been made. */
    private void start(Workspace workspace, Path file, @Nullable String warning) {
        // A gesture that is under way is saved too.
        context.workbench().edit(open -> {});
        WorkspaceSnapshot snapshot = workspace.snapshot();
        List<ModelLoader> loaders = workspace.models().loaders();
        boolean bannerShowsFailure = lastSaveFailed;
        saving = true;
        disk.start("Saving", progress -> {
                    Optional<WorkspaceSave.Backup> backup = WorkspaceSave.save(snapshot, file);
                    // Saving to a pack must not reload the models in it.
                    loaders.forEach(loader -> loader.watcher().accept(file));
                    return backup;
                })
                .whenDone(
                        () -> {
                            saving = false;
                            lastSaveFailed = true;
                        },
                        backup -> {
                            lastSaveFailed = false;
                            workspace.markSaved(file, snapshot);
                            showSaved(
                                    file,
                                    backup.map(WorkspaceSave.Backup::warning).orElse(warning),
                                    bannerShowsFailure);
                            startNext(workspace);
                        },
                        failure -> {
                            if (failure instanceof ChangedFileException changed) {
                                lastSaveFailed = bannerShowsFailure;
                                context.workbench().edit(open -> workspace.absorb(changed));
                                start(workspace, file, changed.notice());
                            } else {
                                context.banner().showError("Not saved. " + failure.getMessage());
                                startNext(workspace);
                            }
                        });
    }

    private void startNext(Workspace workspace) {
        Path file = nextFile;
        nextFile = null;
        if (file != null) {
            start(workspace, file, null);
        }
    }

    private void showSaved(Path file, @Nullable String warning, boolean bannerShowsFailure) {
        if (warning != null) {
            context.banner().showWarning(warning);
        } else if (bannerShowsFailure) {
            context.banner().dismiss();
        }
        context.state().messages().notice("Saved " + FileNames.name(file));
        context.settings().change(settings -> settings.addRecentFile(file));
    }

    private void showTitle() {
        Workspace workspace = context.workspace();
        Path file = workspace.file();
        String title = Stream.of(
                        file == null ? "" : (workspace.isModified() ? "*" : "") + FileNames.name(file),
                        workspace.document().name(),
                        "Unhinge")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" – "));
        if (!title.equals(context.frame().getTitle())) {
            context.frame().setTitle(title);
        }
    }
}

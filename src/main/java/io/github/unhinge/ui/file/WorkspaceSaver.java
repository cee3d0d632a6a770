package io.github.unhinge.ui.file;

import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.widget.Dialogs;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceFile;
import io.github.unhinge.workspace.WorkspaceSave;
import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Saves the workspace in the background, and shows in the window's title whether it is saved. */
public final class WorkspaceSaver {
    private static final FileNameExtensionFilter WORKSPACES =
            new FileNameExtensionFilter("Workspaces", WorkspaceFile.EXTENSION);

    private final FileContext context;
    private final TaskQueue disk;
    private int savesUnderWay;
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
        if (savesUnderWay > 0) {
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
        context.workbench().edit(workspace -> {
            WorkspaceSnapshot snapshot = workspace.snapshot();
            boolean bannerShowsFailure = lastSaveFailed;
            savesUnderWay++;
            disk.start("Saving", progress -> WorkspaceSave.save(snapshot, file))
                    .whenDone(
                            () -> {
                                savesUnderWay--;
                                lastSaveFailed = true;
                            },
                            backup -> {
                                lastSaveFailed = false;
                                workspace.markSaved(file, snapshot);
                                showSaved(file, backup, bannerShowsFailure);
                            },
                            failure -> context.banner().showError("Not saved. " + failure.getMessage()));
        });
    }

    private void showSaved(Path file, Optional<WorkspaceSave.Backup> backup, boolean bannerShowsFailure) {
        if (backup.isPresent()) {
            context.banner().showWarning(backup.get().warning());
        } else if (bannerShowsFailure) {
            context.banner().dismiss();
        }
        context.state().messages().notice("Saved " + FileNames.name(file));
        context.settings().change(settings -> settings.addRecentFile(file));
    }

    private void showTitle() {
        Workspace workspace = context.workspace();
        Path file = workspace.holder().orElse(null);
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

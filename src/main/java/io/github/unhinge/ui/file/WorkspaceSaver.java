package io.github.unhinge.ui.file;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.ui.panel.Banner;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceFile;
import io.github.unhinge.workspace.WorkspaceSave;
import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;

/** Saves the workspace beside the event thread, and shows in the window's title whether it is saved. */
public final class WorkspaceSaver {
    private final JFrame frame;
    private final Workbench workbench;
    private final Banner banner;
    private final SettingsSaver memory;

    /** The last save that was asked for; each waits for the one before. It ends in whether it worked. */
    private CompletableFuture<Boolean> last = CompletableFuture.completedFuture(true);

    private boolean complaining;

    public WorkspaceSaver(JFrame frame, Workbench workbench, Actions actions, Banner banner, SettingsSaver memory) {
        this.frame = frame;
        this.workbench = workbench;
        this.banner = banner;
        this.memory = memory;
        actions.bind(
                ActionId.SAVE,
                () -> Optional.ofNullable(workbench.workspace().file())
                        .or(this::choose)
                        .ifPresent(this::save));
        actions.bind(ActionId.SAVE_AS, () -> choose().ifPresent(this::save));
        workbench.watch(this::showTitle);
    }

    /** Asks about a workspace's unsaved changes, and waits for any save. False if the user stays, or a save fails. */
    public boolean mayLeave() {
        if (!last.isDone() && !last.join()) {
            return false;
        }
        Path file = workbench.workspace().file();
        if (file == null || !workbench.workspace().isModified()) {
            return true;
        }
        Object[] choices = {"Save", "Don’t Save", "Cancel"};
        String question = "Save the changes to " + Quote.of(FileNames.name(file)) + "?";
        int choice = JOptionPane.showOptionDialog(
                frame,
                question,
                "Unsaved Changes",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                choices,
                choices[0]);
        if (choice == 0) {
            save(file);
            return last.join();
        }
        if (choice == 1) {
            workbench.workspace().markDiscarded();
        }
        return choice == 1;
    }

    private Optional<Path> choose() {
        Workspace workspace = workbench.workspace();
        String suffix = "." + WorkspaceFile.EXTENSION;
        File source = workspace
                .source()
                .map(Path::toAbsolutePath)
                .map(Path::toFile)
                .orElse(new File(workspace.model().name()));
        String stem = source.getName().replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setDialogTitle("Save the Workspace");
        chooser.setFileFilter(new FileNameExtensionFilter("Workspaces", WorkspaceFile.EXTENSION));
        chooser.setSelectedFile(new File(source.getParentFile(), (stem.isEmpty() ? "workspace" : stem) + suffix));
        if (chooser.showSaveDialog(frame) != SystemFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        File chosen = chooser.getSelectedFile();
        if (WorkspaceFile.hasExtension(chosen.toPath())) {
            return Optional.of(chosen.toPath());
        }
        // The dialog has asked about replacing the name as it was typed, and not about this one.
        Path file = new File(chosen + suffix).toPath();
        String question = "Replace " + Quote.of(FileNames.name(file)) + "?";
        return !Files.exists(file)
                        || JOptionPane.showConfirmDialog(
                                        frame, question, "Save the Workspace", JOptionPane.OK_CANCEL_OPTION)
                                == JOptionPane.OK_OPTION
                ? Optional.of(file)
                : Optional.empty();
    }

    private void save(Path file) {
        workbench.edit(workspace -> {
            WorkspaceSnapshot snapshot = workspace.snapshot();
            last = last.handleAsync((before, fault) -> write(workspace, snapshot, file));
        });
    }

    private boolean write(Workspace workspace, WorkspaceSnapshot snapshot, Path file) {
        Optional<WorkspaceSave.Backup> backup;
        try {
            backup = WorkspaceSave.save(snapshot, file);
        } catch (ModelException failure) {
            SwingUtilities.invokeLater(() -> {
                complaining = true;
                banner.showError("Not saved. " + failure.getMessage());
            });
            return false;
        }
        SwingUtilities.invokeLater(() -> {
            showSaved(workspace, snapshot, file);
            backup.ifPresent(made -> banner.showWarning(made.warning()));
        });
        return true;
    }

    private void showSaved(Workspace workspace, WorkspaceSnapshot snapshot, Path file) {
        if (complaining) {
            complaining = false;
            banner.dismiss();
        }
        workspace.markSaved(file, snapshot);
        showTitle();
        memory.change(settings -> settings.addRecentFile(file));
    }

    private void showTitle() {
        Workspace workspace = workbench.workspace();
        Path file = workspace.file();
        String title = Stream.of(
                        file == null ? "" : (workspace.isModified() ? "*" : "") + FileNames.name(file),
                        workspace.model().name(),
                        "Unhinge")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" – "));
        if (!title.equals(frame.getTitle())) {
            frame.setTitle(title);
        }
    }
}

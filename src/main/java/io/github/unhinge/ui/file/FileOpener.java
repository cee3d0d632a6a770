package io.github.unhinge.ui.file;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.text.Quote;
import io.github.unhinge.ui.input.Navigator;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.ui.panel.Banner;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.MovedModelException;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.WorkspaceFile;
import io.github.unhinge.workspace.source.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Opens models and workspaces beside the event thread. The last one asked for wins, and one that fails leaves the open
 * one alone.
 */
public final class FileOpener {
    private final JFrame frame;
    private final Workbench workbench;
    private final Navigator navigator;
    private final Banner banner;
    private final SettingsSaver memory;
    private final Jobs jobs;
    private final WorkspaceSaver saver;
    private final Autosaver autosaver;

    public FileOpener(
            JFrame frame,
            Workbench workbench,
            Navigator navigator,
            Banner banner,
            SettingsSaver memory,
            Jobs jobs,
            WorkspaceSaver saver,
            Autosaver autosaver) {
        this.frame = frame;
        this.workbench = workbench;
        this.navigator = navigator;
        this.banner = banner;
        this.memory = memory;
        this.jobs = jobs;
        this.saver = saver;
        this.autosaver = autosaver;
    }

    public void choose() {
        List<String> extensions = new ArrayList<>(ModelFile.extensions());
        extensions.add(WorkspaceFile.EXTENSION);
        Path last = memory.settings().recentFiles().stream().findFirst().orElse(null);
        ask("Open a Model or a Workspace", "Models and workspaces", extensions, last)
                .ifPresent(this::open);
    }

    public void open(Path file) {
        if (saver.mayLeave()) {
            start(FileNames.name(file), observer -> LoadedFile.of(file, null, observer));
        }
    }

    public void open(Sample sample) {
        if (saver.mayLeave()) {
            start(sample.file(), observer -> LoadedFile.of(sample));
        }
    }

    /** Shows the workspace that a job ends in. */
    public void follow(Job<Workspace> job) {
        jobs.follow(job, this::show, cause -> {
            banner.showError("Cannot open " + cause);
            if (job.failure() instanceof MovedModelException moved) {
                // Later, since at the start the window is not yet showing.
                SwingUtilities.invokeLater(() -> locate(moved));
            }
        });
    }

    private void start(String name, Job.Work<LoadedFile> reading) {
        Viewport size = navigator.layout().framingSize();
        Future<?> kept = autosaver.flush();
        follow(Job.start("Opening " + name, observer -> {
            LoadedFile opening = reading.run(observer);
            // It may be the open model's own history that is about to be read.
            kept.get();
            return opening.resume(autosaver.store(), null, size);
        }));
    }

    private void locate(MovedModelException moved) {
        String name = FileNames.name(moved.workspace());
        Object[] choices = {"Find the Model…", "Cancel"};
        String question =
                "The model of " + Quote.of(name) + " is no longer at\n\"" + Quote.printable(moved.model()) + "\".";
        if (JOptionPane.showOptionDialog(
                        frame,
                        question,
                        "Model Not Found",
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.QUESTION_MESSAGE,
                        null,
                        choices,
                        choices[0])
                == 0) {
            ask("Find the Model", "Models", ModelFile.extensions(), moved.workspace())
                    .ifPresent(model -> start(name, observer -> LoadedFile.of(moved.workspace(), model, observer)));
        }
    }

    private Optional<Path> ask(String title, String kinds, List<String> extensions, @Nullable Path beside) {
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setDialogTitle(title);
        chooser.setFileFilter(new FileNameExtensionFilter(kinds, extensions.toArray(String[]::new)));
        if (beside != null) {
            chooser.setCurrentDirectory(beside.toAbsolutePath().toFile().getParentFile());
        }
        return chooser.showOpenDialog(frame) == SystemFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    private void show(Workspace opened) {
        autosaver.switchTo(opened);
        workbench.open(opened);
        banner.showWarningsOf(opened.model());
        if (!opened.warnings().isEmpty()) {
            banner.showWarning(String.join("\n", opened.warnings()));
        }
        opened.source().ifPresent(file -> memory.change(settings -> settings.addRecentFile(file)));
    }
}

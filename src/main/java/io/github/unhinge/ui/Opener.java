package io.github.unhinge.ui;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.SystemFileChooser.FileNameExtensionFilter;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.model.Model;
import io.github.unhinge.text.FileNames;
import io.github.unhinge.ui.panel.Banner;
import io.github.unhinge.ui.tool.Navigator;
import io.github.unhinge.ui.tool.Workbench;
import io.github.unhinge.workspace.ModelWatch;
import io.github.unhinge.workspace.Sample;
import io.github.unhinge.workspace.Workspace;
import java.nio.file.Path;
import javax.swing.JFrame;

/** Opens models beside the event thread. The last one asked for wins, and one that fails leaves the open one alone. */
final class Opener {
    private final JFrame frame;
    private final Workbench workbench;
    private final Navigator navigator;
    private final Banner banner;
    private final Memory memory;
    private final Jobs jobs;

    Opener(JFrame frame, Workbench workbench, Navigator navigator, Banner banner, Memory memory, Jobs jobs) {
        this.jobs = jobs;
        this.frame = frame;
        this.workbench = workbench;
        this.navigator = navigator;
        this.banner = banner;
        this.memory = memory;
    }

    void choose() {
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setDialogTitle("Open a Model");
        chooser.setFileFilter(
                new FileNameExtensionFilter("Models", ModelFile.extensions().toArray(String[]::new)));
        memory.settings().recentFiles().stream()
                .findFirst()
                .ifPresent(last -> chooser.setCurrentDirectory(last.toFile().getParentFile()));
        if (chooser.showOpenDialog(frame) == SystemFileChooser.APPROVE_OPTION) {
            open(chooser.getSelectedFile().toPath());
        }
    }

    void open(Path file) {
        Viewport size = navigator.layout().framingSize();
        follow(Job.start("Opening " + FileNames.name(file), observer -> {
            ModelWatch watch = new ModelWatch(file);
            Model model = watch.read(observer);
            return new Workspace(model, model.up(), size).from(watch);
        }));
    }

    void open(Sample sample) {
        Viewport size = navigator.layout().framingSize();
        follow(Job.start("Opening " + sample.file(), observer -> {
            Model model = sample.read();
            return new Workspace(model, model.up(), size);
        }));
    }

    /** Shows the workspace that a job ends in. */
    void follow(Job<Workspace> job) {
        jobs.follow(job, this::show, cause -> banner.showError("Cannot open " + cause));
    }

    private void show(Workspace opened) {
        workbench.open(opened);
        frame.setTitle(opened.model().name() + " – Unhinge");
        banner.showWarningsOf(opened.model());
        ModelWatch watch = opened.watch();
        if (watch != null) {
            memory.change(settings -> settings.addRecentFile(watch.file()));
        }
    }
}

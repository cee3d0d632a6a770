package io.github.unhinge.ui.file;

import io.github.unhinge.document.Model;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.ui.panel.Banner;
import io.github.unhinge.workspace.source.FileWatcher;
import io.github.unhinge.workspace.source.ModelLoader;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** Shows the open model anew when its file changes. The camera, the history and the focus stay as they are. */
public final class ModelReloader {
    private final Workbench workbench;
    private final Banner banner;
    private final Jobs jobs;
    private final Timer timer = new Timer((int) FileWatcher.POLL_MILLIS, event -> poll());
    private boolean asking;

    public ModelReloader(Workbench workbench, Banner banner, Jobs jobs) {
        this.workbench = workbench;
        this.banner = banner;
        this.jobs = jobs;
        timer.start();
    }

    /** Reads the file again, and shows it even if it looks unfinished. */
    public void reload() {
        ModelLoader loader = workbench.workspace().loader();
        if (loader != null) {
            load(loader::load, cause -> banner.showError("Cannot reload " + cause));
        }
    }

    public void stop() {
        timer.stop();
    }

    private void poll() {
        ModelLoader loader = workbench.workspace().loader();
        if (loader != null && !asking && jobs.isIdle()) {
            asking = true;
            // A network disk may take its time to answer.
            ForkJoinPool.commonPool().execute(() -> {
                boolean changed = loader.watcher().hasChanged();
                SwingUtilities.invokeLater(() -> answer(loader, changed));
            });
        }
    }

    private void answer(ModelLoader loader, boolean changed) {
        asking = false;
        if (changed && jobs.isIdle() && loader.equals(workbench.workspace().loader())) {
            Model last = workbench.workspace().model();
            load(
                    observer -> loader.reloadIfComplete(last, observer),
                    cause -> banner.showWarning(
                            cause + "\nThe last good version stays. File > Reload shows what can be read now."));
        }
    }

    private void load(Job.Work<Model> work, Consumer<String> onRefusal) {
        Job<Model> job = Job.start("Reloading " + workbench.workspace().model().name(), work);
        jobs.follow(job, this::show, onRefusal);
    }

    private void show(Model model) {
        // The user may have stated another unit while the file was being read.
        workbench.setModel(model.assuming(workbench.workspace().model().unit()));
        banner.showWarningsOf(model);
    }
}

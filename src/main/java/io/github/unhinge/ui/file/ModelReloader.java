package io.github.unhinge.ui.file;

import io.github.unhinge.document.Model;
import io.github.unhinge.task.Task;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.workspace.source.FileWatcher;
import io.github.unhinge.workspace.source.ModelLoader;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.Timer;

/** Shows the open model anew when its file changes. The camera, the history and the focus stay as they are. */
public final class ModelReloader {
    private final FileContext context;
    private final TaskBar loading;
    private final Timer timer = new Timer((int) FileWatcher.POLL_MILLIS, event -> poll());
    private boolean polling;

    public ModelReloader(FileContext context, TaskBar loading) {
        this.context = context;
        this.loading = loading;
        timer.start();
    }

    /** Reads the file again, and shows it even if it looks unfinished. */
    public void reload() {
        ModelLoader loader = context.workspace().loader();
        if (loader != null) {
            load(
                    progress -> loader.load(progress::reach),
                    failure -> context.banner().showError("Cannot reload " + failure.getMessage()));
        }
    }

    public void stop() {
        timer.stop();
    }

    /** Asks in the background, since a network disk may take its time to answer. */
    private void poll() {
        ModelLoader loader = context.workspace().loader();
        if (loader != null && !polling && loading.isIdle()) {
            polling = true;
            context.tasks().concurrent().submit(loader.watcher()::hasChanged, changed -> {
                polling = false;
                if (changed
                        && loading.isIdle()
                        && loader.equals(context.workspace().loader())) {
                    reloadIfComplete(loader);
                }
            });
        }
    }

    private void reloadIfComplete(ModelLoader loader) {
        Model last = context.workspace().model();
        load(
                progress -> loader.reloadIfComplete(last, progress::reach),
                failure -> context.banner()
                        .showWarning(failure.getMessage()
                                + "\nThe last good version stays. File > Reload shows what can be read now."));
    }

    private void load(Task.Work<Model> work, Consumer<Exception> onFailure) {
        String title = "Reloading " + context.workspace().model().name();
        loading.follow(context.tasks().concurrent().start(title, work), this::show, onFailure);
    }

    private void show(Model model) {
        // The user may have stated another unit while the file was being read.
        context.workbench().setModel(model.assuming(context.workspace().model().unit()));
        context.banner().showWarningsOf(model, List.of());
    }
}

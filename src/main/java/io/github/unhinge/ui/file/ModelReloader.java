package io.github.unhinge.ui.file;

import io.github.unhinge.document.Document;
import io.github.unhinge.document.Model;
import io.github.unhinge.task.LatestAnswer;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.widget.EventTimer;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.workspace.source.FileWatcher;
import io.github.unhinge.workspace.source.LoadedModel;
import io.github.unhinge.workspace.source.ModelLoader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows each open model anew when its file changes. The camera, the history and the focus stay as they are. */
public final class ModelReloader {
    private final FileContext context;
    private final TaskBar loading;
    private final ModelChanger changer;
    private final EventTimer timer = EventTimer.repeating((int) FileWatcher.POLL_MILLIS, this::poll);

    /** The files that had changed at the last poll, which is known by its number. */
    private final LatestAnswer<Long, List<ModelLoader>> changed;

    private long polls;

    public ModelReloader(FileContext context, TaskBar loading) {
        this.context = context;
        this.loading = loading;
        this.changer = new ModelChanger(context, loading);
        changed = new LatestAnswer<>(context.tasks().concurrent(), this::reloadChanged);
        timer.start();
    }

    /** Reads every file again, and shows it even if it looks unfinished. */
    public void reload() {
        List<ModelLoader> loaders = context.workspace().models().loaders();
        changer.start(
                "Reloading " + context.workspace().document().name(),
                progress -> {
                    Map<ModelLoader, Model> read = new HashMap<>();
                    for (ModelLoader loader : loaders) {
                        read.put(loader, loader.load(progress));
                    }
                    return replacing(read);
                },
                offeringChanges(),
                failure -> context.banner().showError("Cannot reload " + failure.getMessage()));
    }

    public void stop() {
        timer.stop();
    }

    /** Asks in the background, since a network disk may take its time to answer. */
    private void poll() {
        List<ModelLoader> loaders = context.workspace().models().loaders();
        if (!loaders.isEmpty() && !changed.isPending() && loading.isIdle()) {
            changed.ask(
                    ++polls,
                    () -> loaders.stream()
                            .filter(loader -> loader.watcher().hasChanged())
                            .toList());
        }
    }

    private void reloadChanged() {
        if (loading.isIdle()) {
            changed.get().flatMap(loaders -> loaders.stream().findFirst()).ifPresent(this::reloadIfComplete);
        }
    }

    private void reloadIfComplete(ModelLoader loader) {
        context.workspace().models().all().stream()
                .filter(each -> loader.equals(each.loader()))
                .findFirst()
                .map(LoadedModel::model)
                .ifPresent(last -> changer.start(
                        "Reloading " + last.name(),
                        progress -> replacing(Map.of(loader, loader.reloadIfComplete(last, progress))),
                        offeringChanges(),
                        failure -> context.banner()
                                .showWarning(failure.getMessage()
                                        + "\nThe last good version is still shown. File > Reload shows as much"
                                        + " as can be read now.")));
    }

    /** The step that keeps the document as it is now, once a reload has replaced it. */
    private Runnable offeringChanges() {
        Document before = context.workspace().document();
        return () -> {
            context.state().toolbox().studies().setBeforeReload(before);
            context.state().messages().notice("Reloaded · " + ActionId.WHAT_CHANGED.tip(ActionId.WHAT_CHANGED.label()));
        };
    }

    /** Each new version keeps what the user has said of its unit. */
    private static ModelChanger.ModelChange replacing(Map<ModelLoader, Model> read) {
        return models -> models.stream()
                .map(each -> Optional.ofNullable(each.loader())
                        .map(read::get)
                        .map(model -> each.with(model.with(each.model().choice())))
                        .orElse(each))
                .toList();
    }
}

package io.github.unhinge.ui.file;

import io.github.unhinge.task.Task;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.source.LoadedModel;
import io.github.unhinge.workspace.source.OpenModels;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Changes which models are open, with the reading and the putting together done in the background. */
final class ModelChanger {
    /** A change to the list of open models. It is made twice, since the list may change while files are read. */
    interface ModelChange extends UnaryOperator<List<LoadedModel>> {}

    private record Prepared(OpenModels models, ModelChange change) {}

    private final FileContext context;
    private final TaskBar loading;

    ModelChanger(FileContext context, TaskBar loading) {
        this.context = context;
        this.loading = loading;
    }

    /** Nothing happens if another workspace is opened meanwhile. */
    void start(String title, Task.Work<ModelChange> reading, Runnable onDone, Consumer<Exception> onFailure) {
        Workspace workspace = context.workspace();
        OpenModels before = workspace.models();
        Task<Prepared> task = context.tasks().concurrent().start(title, progress -> {
            ModelChange change = reading.run(progress);
            return new Prepared(before.with(change.apply(before.all())), change);
        });
        loading.follow(
                task,
                prepared -> {
                    if (workspace.equals(context.workspace())) {
                        context.workbench()
                                .setModels(prepared.models()
                                        .with(prepared.change()
                                                .apply(workspace.models().all())));
                        context.banner().showWarningsOf(workspace.document().models(), List.of());
                        onDone.run();
                    }
                },
                onFailure);
    }
}

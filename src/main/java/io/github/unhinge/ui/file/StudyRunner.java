package io.github.unhinge.ui.file;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.printability.Overhangs;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.task.Failures;
import io.github.unhinge.task.Task;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.action.Actions;
import io.github.unhinge.ui.state.StudyRequest;
import io.github.unhinge.ui.state.StudyState;
import io.github.unhinge.ui.widget.TaskBar;
import io.github.unhinge.workspace.LoadedFile;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.source.ModelOpener;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts the comparison or check that is asked for, in the background, and again when the model changes. */
public final class StudyRunner {
    /** A wall check starts from this many millimetres, or in no unit from this share of the model's diagonal. */
    private static final double USUAL_WALL_MM = 1;

    private static final double USUAL_WALL_SHARE = 0.01;

    /** What a result depends on. A document that is only given another unit is another one. */
    private record StudyInputs(StudyRequest request, Document document, UpAxis up) {}

    private final FileContext context;
    private final StudyState studies;
    private final TaskBar bar;
    private Workspace workspace;
    private @Nullable StudyInputs started;

    public StudyRunner(FileContext context, TaskBar bar) {
        this.context = context;
        this.bar = bar;
        studies = context.state().toolbox().studies();
        workspace = context.workspace();
        bar.setOnCancel(() -> studies.ask(null));
        context.state().changes().watch(this::follow);
    }

    public void bind(Actions actions) {
        actions.bind(ActionId.COMPARE_REVISION, this::chooseRevision);
        actions.bind(
                ActionId.WHAT_CHANGED,
                () -> compareWith(Optional.ofNullable(studies.beforeReload())
                        .orElseThrow(() -> new RefusedException("the model has not been reloaded"))));
        actions.enableWhen(ActionId.WHAT_CHANGED, () -> studies.beforeReload() != null);
        actions.bind(ActionId.WALLS, () -> studies.ask(new StudyRequest.WallRequest(usualWall())));
        actions.bind(ActionId.INTERSECTIONS, () -> studies.ask(new StudyRequest.IntersectionRequest()));
        actions.bind(ActionId.OVERHANGS, () -> studies.ask(new StudyRequest.OverhangRequest(Overhangs.USUAL_ANGLE)));
    }

    private double usualWall() {
        Unit unit = context.workspace().document().unit();
        double share =
                USUAL_WALL_SHARE * context.workbench().assembly().bounds().box().diagonal();
        return unit != null
                ? USUAL_WALL_MM / unit.millimetres()
                : share > 0 ? Double.parseDouble(NumberText.rounded(share, 1)) : 1;
    }

    private void chooseRevision() {
        FileDialogs.open(
                        context.frame(),
                        "Compare with an Earlier Revision",
                        FileOpener.modelFilter(),
                        context.workspace().source().orElse(null))
                .ifPresent(file -> bar.follow(
                        context.tasks()
                                .concurrent()
                                .start(
                                        "Opening " + FileNames.name(file),
                                        progress -> Document.of(LoadedFile.loadModels(
                                                        List.of(file),
                                                        new ModelOpener(TessellationQuality.NORMAL, progress))
                                                .get(0)
                                                .model())),
                        other -> {
                            context.banner().showWarningsOf(other.models(), List.of());
                            compareWith(other);
                        },
                        failure -> context.banner().showError("Cannot open " + failure.getMessage())));
    }

    private void compareWith(Document earlier) {
        studies.ask(new StudyRequest.CompareRequest(earlier, true, false, null));
    }

    private void follow() {
        if (!workspace.equals(context.workspace())) {
            boolean first = workspace.models().all().isEmpty() && started == null;
            workspace = context.workspace();
            studies.setBeforeReload(null);
            // The study that a window is started with is asked for as its first workspace opens.
            if (!first) {
                studies.ask(null);
            }
        }
        StudyRequest request = studies.request();
        UpAxis up = request instanceof StudyRequest.OverhangRequest
                ? workspace.state().up()
                : UpAxis.Y;
        StudyInputs inputs = request == null ? null : new StudyInputs(request, workspace.document(), up);
        if (inputs == null && started != null) {
            bar.cancel();
        } else if (inputs != null && (!inputs.equals(started) || (studies.shown() == null && bar.isIdle()))) {
            start(inputs, workspace.inspector());
        }
        started = inputs;
    }

    private void start(StudyInputs inputs, Inspector model) {
        studies.setResult(null);
        Task<Study> task = context.tasks().concurrent().start(inputs.request().activity(), progress -> {
            try {
                Study study = inputs.request().run(model, inputs.up(), progress);
                study.looks().get(0).prepare();
                return study;
            } catch (RefusedException refusal) {
                throw new ModelException(model.document().name(), String.valueOf(refusal.getMessage()));
            } catch (OutOfMemoryError tooLarge) {
                throw new ModelException(model.document().name(), "the work is " + Failures.tooLargeForMemory());
            }
        });
        // A request that stayed after a failure would be started again at the next change.
        task.onAnyFailure(() -> studies.ask(null));
        bar.follow(
                task, studies::setResult, failure -> context.banner().showError(String.valueOf(failure.getMessage())));
    }
}

package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.PartFilter;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.render.overlay.DimensionLayout;
import io.github.unhinge.render.overlay.DimensionOverlay;
import io.github.unhinge.render.scene.Marks;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.state.MeasureState;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.Inspection;
import io.github.unhinge.view.Pane;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the measurements and finds the holes in the background, once the model has been drawn, and knows where labels are. */
public final class Measurer {
    /** All that the answers depend on. */
    private record Survey(
            Assembly assembly,
            PartFilter shown,
            List<Measurement> questions,
            int selected,
            boolean holes,
            boolean features) {}

    private final WindowState state;
    private final GeometryIndexer indexer;
    private final TaskQueue queue;
    private @Nullable Survey asked;
    private boolean busy;
    private @Nullable Scene laidOut;
    private final Map<Pane, List<DimensionLayout.PlacedLabel>> labels = new EnumMap<>(Pane.class);

    Measurer(WindowState state, GeometryIndexer indexer, TaskQueue queue) {
        this.state = state;
        this.indexer = indexer;
        this.queue = queue;
        state.changes().watch(this::update);
    }

    /** The label of a measurement at a pixel of the active pane. */
    public Optional<DimensionLayout.PlacedLabel> labelAt(Pixel pixel) {
        Workbench workbench = state.workbench();
        if (workbench.state().inspection().measurements().isEmpty()
                || state.toolbox().pendingCount() > 0) {
            return Optional.empty();
        }
        Marks marks = Marks.NONE.withMeasuring(state.toolbox().measuring().marks(null));
        Scene scene = new Scene(
                workbench.workspace().inspector(),
                workbench.state(),
                workbench.display(),
                state.panes().layout(),
                Palette.BARE,
                1,
                marks);
        if (!scene.equals(laidOut)) {
            laidOut = scene;
            labels.clear();
        }
        return labels.computeIfAbsent(state.panes().active(), pane -> DimensionOverlay.labels(scene, pane)).stream()
                .filter(label ->
                        label.callout().measurement() >= 0 && label.box().contains(pixel.x(), pixel.y()))
                .findFirst();
    }

    private void update() {
        Workbench workbench = state.workbench();
        if (laidOut != null && !laidOut.assembly().equals(workbench.assembly())) {
            laidOut = null;
        }
        if (busy || workbench.isDrafting() || indexer.indexed().isEmpty()) {
            return;
        }
        MeasureState measuring = state.toolbox().measuring();
        Inspection inspection = workbench.state().inspection();
        Survey survey = new Survey(
                workbench.assembly(),
                inspection.parts(),
                inspection.measurements(),
                measuring.selected(),
                measuring.listsHoles()
                        || workbench
                                .display()
                                .renderOptions()
                                .dimensionOptions()
                                .holes(),
                state.toolbox().tool().picks());
        if (!survey.equals(asked)) {
            asked = survey;
            busy = true;
            Inspector inspector = workbench.workspace().inspector();
            queue.submit(() -> answer(survey, inspector), answers -> {
                busy = false;
                measuring.receive(answers);
            });
        }
    }

    private static MeasureState.MeasureAnswers answer(Survey survey, Inspector inspector) {
        Assembly assembly = survey.assembly();
        Map<Measurement, MeasurementResult> results = new HashMap<>();
        survey.questions()
                .forEach(each -> results.put(each.question(), inspector.solver().read(each)));
        if (survey.features()) {
            inspector.features().prepare(assembly.instances(survey.shown().in(assembly)));
        }
        Measurement selected = survey.selected() < 0 ? null : survey.questions().get(survey.selected());
        return new MeasureState.MeasureAnswers(
                assembly,
                results,
                survey.holes() ? inspector.holes(survey.shown()) : null,
                selected,
                selected == null ? List.of() : inspector.solver().featuresOf(selected));
    }
}

package io.github.unhinge.ui.input;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.Visibility;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.task.LatestAnswer;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import java.util.Optional;

/**
 * Builds, in the background, the visible geometry's picking index and levels of detail. It waits for a model's first
 * picture, so as not to delay it.
 */
public final class GeometryIndexer {
    /** All that the visible geometry depends on. */
    private record GeometryKey(Assembly assembly, Visibility visibility) {}

    private final Workbench workbench;
    private final LatestAnswer<GeometryKey, VisibleGeometry> geometry;
    private Assembly drawn = Assembly.EMPTY;

    GeometryIndexer(WindowState state, TaskQueue queue) {
        this.workbench = state.workbench();
        geometry = new LatestAnswer<>(queue, state.changes()::changed);
        state.changes().watch(this::update);
    }

    /** Notes that a picture of this assembly has been shown. */
    public void noteDrawn(Assembly assembly) {
        drawn = assembly;
        update();
    }

    /** The present state's geometry, if its index is ready. This only looks it up. */
    Optional<VisibleGeometry> indexed() {
        return new GeometryKey(
                                workbench.assembly(),
                                workbench.state().inspection().visibility())
                        .equals(geometry.question())
                ? geometry.get()
                : Optional.empty();
    }

    /** Whether the index is still being built; false if building it has failed. */
    boolean isPending() {
        return indexed().isEmpty() && !geometry.hasFailed();
    }

    /** Follows the recorded state, since nothing is picked while a section is being dragged. */
    private void update() {
        Inspector inspector = workbench.workspace().inspector();
        GeometryKey key = new GeometryKey(
                workbench.assembly(), workbench.workspace().state().inspection().visibility());
        if (key.assembly().equals(drawn)) {
            geometry.ask(key, () -> index(inspector.visible(key.visibility())));
        }
    }

    private static VisibleGeometry index(VisibleGeometry geometry) {
        Assembly assembly = geometry.assembly();
        assembly.buildLevels();
        Parallel.each(assembly.bodies(), body -> body.mesh().triangles());
        // These are built here so that the event thread finds them ready.
        assembly.index();
        assembly.explosion();
        geometry.section();
        return geometry;
    }
}

package io.github.unhinge.ui.input;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.Visibility;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.state.ChangeNotifier;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds, in the background, what the visible geometry needs for picking and for being drawn coarsely while it moves. It
 * waits for a model's first picture, so as not to delay it.
 */
public final class GeometryIndexer {
    /** All that the visible geometry depends on. */
    private record GeometryKey(Assembly assembly, Visibility visibility) {}

    private final Workbench workbench;
    private final ChangeNotifier changes;
    private final TaskQueue queue;
    private Assembly drawn = Assembly.EMPTY;

    private @Nullable GeometryKey requested;
    private @Nullable VisibleGeometry ready;

    GeometryIndexer(WindowState state, TaskQueue queue) {
        this.workbench = state.workbench();
        this.changes = state.changes();
        this.queue = queue;
        changes.watch(this::update);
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
                        .equals(requested)
                ? Optional.ofNullable(ready)
                : Optional.empty();
    }

    /** Follows the recorded state, since nothing is picked while a section is being dragged. */
    private void update() {
        Inspector inspector = workbench.workspace().inspector();
        GeometryKey key = new GeometryKey(
                workbench.assembly(), workbench.workspace().state().inspection().visibility());
        if (key.assembly().equals(drawn) && !key.equals(requested)) {
            requested = key;
            ready = null;
            queue.submitLatest(() -> index(inspector.visible(key.visibility())), geometry -> {
                if (key.equals(requested)) {
                    ready = geometry;
                    changes.changed();
                }
            });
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

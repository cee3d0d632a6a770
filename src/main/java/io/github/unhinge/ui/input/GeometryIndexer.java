package io.github.unhinge.ui.input;

import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.PartFilter;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.mesh.TriangleIndex;
import io.github.unhinge.mesh.detail.LevelsOfDetail;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.state.ChangeNotifier;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.Inspection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds, in the background, what the visible geometry needs for picking and for being drawn coarsely while it moves. It
 * waits for a model's first picture, so as not to delay it.
 */
public final class GeometryIndexer {
    /** All that the visible geometry depends on. */
    private record GeometryKey(
            Mesh mesh, PartFilter parts, @Nullable Plane section) {
        static GeometryKey of(Mesh mesh, Inspection inspection) {
            return new GeometryKey(mesh, inspection.parts(), inspection.section());
        }
    }

    private final Workbench workbench;
    private final ChangeNotifier changes;
    private final TaskQueue queue;
    private Mesh drawn = Mesh.EMPTY;
    private @Nullable GeometryKey requested;
    private @Nullable VisibleGeometry ready;

    GeometryIndexer(WindowState state, TaskQueue queue) {
        this.workbench = state.workbench();
        this.changes = state.changes();
        this.queue = queue;
        changes.watch(this::update);
    }

    /** Notes that a picture of this mesh has been shown. */
    public void noteDrawn(Mesh mesh) {
        drawn = mesh;
        update();
    }

    /** The present state's geometry, if its index is ready. This only looks it up. */
    Optional<VisibleGeometry> indexed() {
        return GeometryKey.of(workbench.mesh(), workbench.state().inspection()).equals(requested)
                ? Optional.ofNullable(ready)
                : Optional.empty();
    }

    /** Follows the recorded state, since nothing is picked while a section is being dragged. */
    private void update() {
        Mesh mesh = workbench.mesh();
        Inspection inspection = workbench.workspace().state().inspection();
        GeometryKey key = GeometryKey.of(mesh, inspection);
        if (mesh.equals(drawn) && !key.equals(requested)) {
            requested = key;
            ready = null;
            queue.submitLatest(() -> index(inspection.visibleGeometry(mesh)), geometry -> {
                if (key.equals(requested)) {
                    ready = geometry;
                    changes.changed();
                }
            });
        }
    }

    private static VisibleGeometry index(VisibleGeometry geometry) {
        LevelsOfDetail.of(geometry.mesh());
        TriangleIndex.of(geometry.mesh());
        return geometry;
    }
}

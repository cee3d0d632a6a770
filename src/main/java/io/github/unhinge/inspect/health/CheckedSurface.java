package io.github.unhinge.inspect.health;

import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Transform;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Faces that are judged together, at their place in the model: an instance, or the open faces of several, welded.
 *
 * @param instance null for welded faces, whose mesh is in the world's coordinates
 * @param ownerOfVertex an instance that a vertex came from
 */
record CheckedSurface(MeshCheck check, @Nullable Instance instance, IntFunction<Instance> ownerOfVertex) {
    static CheckedSurface of(MeshCheck check, Instance instance) {
        return new CheckedSurface(check, instance, vertex -> instance);
    }

    Transform worldFromMesh() {
        return instance == null ? Transform.IDENTITY : instance.worldFromBody();
    }
}

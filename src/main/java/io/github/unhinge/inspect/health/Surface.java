package io.github.unhinge.inspect.health;

import io.github.unhinge.document.Instance;
import io.github.unhinge.mesh.Transform;
import org.jspecify.annotations.Nullable;

/**
 * Faces that are judged together, at their place in the model: an instance, or the open faces of several, welded.
 *
 * @param instance null for welded faces, whose mesh is in the world's coordinates
 */
record Surface(MeshCheck check, @Nullable Instance instance) {
    Transform worldFromMesh() {
        return instance == null ? Transform.IDENTITY : instance.worldFromBody();
    }
}

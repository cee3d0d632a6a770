package io.github.unhinge.inspect.health;

import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.solid.PlacedSurface;

/** A body's check, at one of its places in the model. */
record CheckedSurface(MeshCheck check, PlacedSurface place) {
    Transform worldFromMesh() {
        return place.worldFromBody();
    }

    /** An instance that a vertex came from. */
    Instance ownerOf(int vertex) {
        return place.ownerOf(check.triangleAt(vertex));
    }
}

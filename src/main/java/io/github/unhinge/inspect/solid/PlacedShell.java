package io.github.unhinge.inspect.solid;

import io.github.unhinge.document.Instance;
import io.github.unhinge.mesh.topology.Shell;
import java.util.List;

/**
 * A shell at its place in the model.
 *
 * @param owners the instances that its faces come from: one, unless the open faces of several were welded
 * @param surface its triangles; for a shell that encloses nothing, those of all such shells of the body
 */
public record PlacedShell(Shell shell, List<Instance> owners, PlacedSurface surface) {
    /** Signed. A mirrored instance is not inside out. */
    public double volume() {
        return shell.volume() * Math.pow(surface.scale(), 3);
    }
}

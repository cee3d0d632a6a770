package io.github.unhinge.inspect;

import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Plane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The geometry that remains of a model once hidden parts are removed and the section is applied.
 *
 * @param mesh the parts that are shown
 */
public record VisibleGeometry(Mesh mesh, @Nullable Section section) {
    /** The section's plane, if there is one. */
    public List<Plane> cuts() {
        return section == null ? List.of() : List.of(section.plane());
    }
}

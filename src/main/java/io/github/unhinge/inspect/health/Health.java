package io.github.unhinge.inspect.health;

import io.github.unhinge.document.Unit;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.text.NumberText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Whether a mesh is a valid solid, and where it is not.
 *
 * @param shells groups of faces that are joined by edges
 * @param holes loops of boundary edges
 * @param flippedEdges edges along which both faces run the same way
 * @param volume signed; null unless the mesh is closed and wound consistently
 */
public record Health(
        boolean watertight,
        int shells,
        int boundaryEdges,
        int holes,
        int nonManifoldEdges,
        int flippedEdges,
        int degenerateFaces,
        int duplicateFaces,
        double area,
        @Nullable Double volume,
        List<Defect> defects) {
    /** Checks the mesh on first use, and caches the result with it. */
    public static Health of(Mesh mesh) {
        return mesh.derived().get(Health.class, () -> new HealthCheck(mesh).health());
    }

    /** Returns each figure's label and formatted value, in the order in which they are shown. */
    public Map<String, String> rows(@Nullable Unit unit) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Area", Unit.measure(area, 2, unit));
        rows.put(
                "Volume",
                volume != null
                        ? Unit.measure(volume, 3, unit) + (volume < 0 ? " (inside out)" : "")
                        : watertight ? "none: flipped" : "none: not solid");
        rows.put("Watertight", watertight ? "yes" : "no");
        rows.put("Shells", NumberText.count(shells));
        rows.put(
                "Holes",
                NumberText.count(holes)
                        + (boundaryEdges == 0 ? "" : "; " + NumberText.count(boundaryEdges, "open edge")));
        rows.put("Non-manifold edges", NumberText.count(nonManifoldEdges));
        rows.put("Flipped edges", NumberText.count(flippedEdges));
        rows.put("Degenerate faces", NumberText.count(degenerateFaces));
        rows.put("Duplicate faces", NumberText.count(duplicateFaces));
        return rows;
    }
}

package io.github.unhinge.brep;

import io.github.unhinge.brep.geometry.PlaneSurface;
import io.github.unhinge.camera.Vec3;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a body's mesh was made from.
 *
 * @param faces one for each of the mesh's patches, in order
 * @param edges those that are drawn, which seams are not
 * @param unmeshed for each face that has no triangles, two points for each side of its outline
 */
public record ExactShape(boolean solid, List<CadFace> faces, List<CadEdge> edges, List<List<Vec3>> unmeshed) {
    /** Whether any face has a surface; those of a file that is tessellated already have none. */
    public boolean hasSurfaces() {
        return faces.stream().anyMatch(face -> face.surface() != null);
    }

    public boolean isCurved() {
        return faces.stream().anyMatch(face -> face.surface() != null && !(face.surface() instanceof PlaneSurface));
    }

    public static long faceCount(Stream<ExactShape> shapes) {
        return shapes.mapToLong(shape -> shape.faces.size()).sum();
    }
}

package io.github.unhinge.brep;

import io.github.unhinge.brep.geometry.LineCurve;
import io.github.unhinge.brep.geometry.PlaneSurface;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.task.Parallel;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The exact faces and edges that a body's mesh was tessellated from.
 *
 * @param faces one for each of the mesh's patches, in order, with the sense that its triangles have
 * @param edges the edges that are drawn, which excludes seams
 * @param edgeSteps for each of those, the parameters of its curve at the mesh's vertices
 * @param unmeshed for each face that has no triangles, the two end points of each segment of its boundary
 * @param roughFaces how many faces have triangles that follow them only roughly
 * @param integrals one for each face, worked out when first asked for; none if the file gives the faces as triangles
 */
public record ExactShape(
        boolean solid,
        List<CadFace> faces,
        List<CadEdge> edges,
        List<double[]> edgeSteps,
        List<List<Vec3>> unmeshed,
        long roughFaces,
        List<Supplier<SurfaceIntegral>> integrals) {
    /** The integrals over all the faces, which the first call works out on all cores. */
    public SurfaceIntegral integral() {
        return Parallel.map(integrals, 5000, Supplier::get).stream()
                .reduce(SurfaceIntegral.NONE, SurfaceIntegral::plus);
    }

    /** Whether any face has an exact surface. Faces that the file gives as triangles have none. */
    public boolean hasSurfaces() {
        return faces.stream().anyMatch(face -> face.surface() != null);
    }

    /** Whether a face is curved, or a flat sheet has a curved outline. */
    public boolean isCurved() {
        return faces.stream().anyMatch(face -> face.surface() != null && !(face.surface() instanceof PlaneSurface))
                || (!solid
                        && hasSurfaces()
                        && edges.stream().anyMatch(edge -> !(edge.curve().basis() instanceof LineCurve)));
    }

    public static long faceCount(Stream<ExactShape> shapes) {
        return shapes.mapToLong(shape -> shape.faces.size()).sum();
    }
}

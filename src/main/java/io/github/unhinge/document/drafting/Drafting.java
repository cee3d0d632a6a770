package io.github.unhinge.document.drafting;

import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.Mesh;
import java.util.List;

/**
 * What a drawing states about a mesh's lines, besides their end points. The mesh holds whole lines, which are what is measured and
 * compared; dashes, letters and hatching are made only for pictures.
 *
 * @param isAnnotation whether the mesh is text, dimensions and the like, which are shown but are not part of the shape
 * @param deferredLines about how many lines draw the texts and the hatches
 * @param worldFromMesh a placement in which the dashes have their true lengths
 */
public record Drafting(
        LineRuns runs,
        boolean isAnnotation,
        List<DrawnText> texts,
        List<HatchLines> hatches,
        long deferredLines,
        List<DashedPath> dashed,
        Transform worldFromMesh) {

    public Drafting withDashes(List<DashedPath> paths, Transform placement) {
        return new Drafting(runs, isAnnotation, texts, hatches, deferredLines, paths, placement);
    }

    /** The mesh as pictures show it. */
    public Mesh draw(Mesh mesh) {
        return texts.isEmpty() && hatches.isEmpty() && dashed.isEmpty()
                ? mesh
                : new DraftedMeshBuilder(mesh, this).build();
    }

    /** About how many lines {@link #draw} adds. */
    public long addedLines() {
        return deferredLines
                + (long) dashed.stream().mapToDouble(DashedPath::dashCount).sum();
    }
}

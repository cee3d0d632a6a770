package io.github.unhinge.view;

import io.github.unhinge.mesh.Mesh;

/** How a pane draws the model. */
public enum Style {
    /** Every edge. */
    WIRE,
    /** Every edge that no face hides. */
    HIDDEN,
    /** Creases, boundaries and silhouettes that no face hides. */
    OUTLINE,
    /** Lit faces, with the outline drawn over them. */
    SHADED;

    public boolean hides() {
        return this != WIRE;
    }

    public boolean outlines() {
        return this == OUTLINE || this == SHADED;
    }

    /**
     * Whether only a mesh's outline is drawn. That is always so for a tessellation, whose triangles are never shown.
     */
    public boolean outlines(Mesh mesh) {
        return (outlines() || mesh.elements().isTessellation()) && mesh.faceCount() > 0;
    }
}

package io.github.unhinge.view;

/** How a pane draws the model. */
public enum Style {
    /** Every edge. */
    WIRE,
    /** Every edge that no face hides. */
    HIDDEN,
    /** Creases, boundaries and silhouettes that no face hides. */
    OUTLINE,
    /** Lit faces under the outline. */
    SHADED;

    public boolean hides() {
        return this != WIRE;
    }

    public boolean outlines() {
        return this == OUTLINE || this == SHADED;
    }
}

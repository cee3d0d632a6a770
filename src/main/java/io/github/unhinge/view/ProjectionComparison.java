package io.github.unhinge.view;

/** How the Perspective pane shows the camera's parallel view beside its perspective one. */
public enum ProjectionComparison {
    OFF,
    /** One over the other, in a second colour. */
    OVERLAY,
    /** Perspective left of a line, and parallel right of it. */
    WIPE
}

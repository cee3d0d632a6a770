package io.github.unhinge.camera;

/** How a camera flattens the world. */
public enum Projection {
    PERSPECTIVE,
    /** Shows the pivot's plane at the size that perspective does. */
    PARALLEL
}

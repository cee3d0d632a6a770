package io.github.unhinge.camera;

/** How a camera projects the world onto the picture. */
public enum Projection {
    PERSPECTIVE,
    /** Shows the pivot's plane at the size that perspective does. */
    PARALLEL
}

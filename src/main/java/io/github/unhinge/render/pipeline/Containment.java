package io.github.unhinge.render.pipeline;

/** Where a bounding box lies with respect to the view volume. */
public enum Containment {
    INSIDE,
    CROSSING,
    OUTSIDE
}

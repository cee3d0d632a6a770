package io.github.unhinge.view;

/** The four panes, in reading order. */
public enum Pane {
    TOP,
    PERSPECTIVE,
    FRONT,
    SIDE;

    /** Whether this is one of the three orthographic panes, rather than the camera's own. */
    public boolean isFlat() {
        return this != PERSPECTIVE;
    }

    boolean isLeft() {
        return this == TOP || this == FRONT;
    }

    boolean isUpper() {
        return this == TOP || this == PERSPECTIVE;
    }
}

package io.github.unhinge.view;

import io.github.unhinge.camera.StandardView;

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

    /** The side of the model that a flat pane shows. */
    StandardView standardView() {
        return this == TOP ? StandardView.TOP : this == FRONT ? StandardView.FRONT : StandardView.RIGHT;
    }

    boolean isLeft() {
        return this == TOP || this == FRONT;
    }

    boolean isUpper() {
        return this == TOP || this == PERSPECTIVE;
    }
}

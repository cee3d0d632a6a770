package io.github.unhinge.view;

/** The four slots of a layout, named for what they show by default. What one shows now is its {@link PaneSubject}. */
public enum Pane {
    TOP,
    PERSPECTIVE,
    FRONT,
    SIDE
}

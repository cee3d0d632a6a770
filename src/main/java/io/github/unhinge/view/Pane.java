package io.github.unhinge.view;

/** The four places of a layout, named for what they show at first. What one shows now is its {@link PaneSubject}. */
public enum Pane {
    TOP,
    PERSPECTIVE,
    FRONT,
    SIDE
}

package io.github.unhinge.view;

/** What the panes draw besides the model, unless it is switched off. */
public enum Guide {
    CAMERA,
    GRID,
    PIVOT
}

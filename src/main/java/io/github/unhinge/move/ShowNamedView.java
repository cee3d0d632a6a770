package io.github.unhinge.move;

import io.github.unhinge.view.Pane;

/** Shows a named view in a pane. The history records it as a {@link SetPane} with that view's camera. */
public record ShowNamedView(Pane pane, String name) implements Command {}

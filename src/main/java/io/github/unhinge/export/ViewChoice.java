package io.github.unhinge.export;

import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which panes an export shows. */
public enum ViewChoice implements Predicate<Pane> {
    QUAD(null),
    TOP(Pane.TOP),
    FRONT(Pane.FRONT),
    SIDE(Pane.SIDE),
    PERSPECTIVE(Pane.PERSPECTIVE);

    private final @Nullable Pane alone;

    ViewChoice(@Nullable Pane alone) {
        this.alone = alone;
    }

    public static ViewChoice of(PaneLayout layout) {
        Pane alone = layout.alone();
        return alone == null ? QUAD : valueOf(alone.name());
    }

    /** Whether a pane is shown. */
    @Override
    public boolean test(Pane pane) {
        return alone == null || alone == pane;
    }

    /** The one pane, or null for all four. */
    public @Nullable Pane alone() {
        return alone;
    }
}

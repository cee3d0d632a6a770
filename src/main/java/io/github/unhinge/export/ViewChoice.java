package io.github.unhinge.export;

import io.github.unhinge.camera.StandardView;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Which panes an export shows: all of the layout's, one of them, or an orthographic view that no pane need be showing. */
public enum ViewChoice {
    QUAD(null, null),
    TOP(Pane.TOP, null),
    FRONT(Pane.FRONT, null),
    SIDE(Pane.SIDE, null),
    PERSPECTIVE(Pane.PERSPECTIVE, null),
    RIGHT(Pane.SIDE, null),
    BOTTOM(Pane.TOP, StandardView.BOTTOM),
    BACK(Pane.FRONT, StandardView.BACK),
    LEFT(Pane.SIDE, StandardView.LEFT);

    private final @Nullable Pane alone;
    private final @Nullable StandardView side;

    /** Bottom, Back and Left use the pane, and so the style, of the opposite view. */
    ViewChoice(@Nullable Pane alone, @Nullable StandardView side) {
        this.alone = alone;
        this.side = side;
    }

    public static ViewChoice of(PaneLayout layout) {
        Pane alone = layout.alone();
        return alone == null ? QUAD : valueOf(alone.name());
    }

    /** The one pane, or null for all. */
    public @Nullable Pane alone() {
        return alone;
    }

    public Scene applyTo(Scene scene) {
        ViewState state = scene.state();
        return scene.withLayout(scene.layout().withAlone(alone))
                .withState(
                        alone == null || side == null
                                ? state
                                : state.withPanes(state.panes().with(alone, new PaneSubject.OrthoSide(side))));
    }
}

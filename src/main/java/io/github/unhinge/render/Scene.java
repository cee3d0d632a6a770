package io.github.unhinge.render;

import io.github.unhinge.model.Model;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;

/**
 * Everything that decides a picture.
 *
 * @param scale device pixels to a logical pixel
 */
public record Scene(Model model, ViewState state, PaneLayout layout, Palette palette, double scale) {
    public PaneView view(Pane pane) {
        return PaneView.of(pane, state, model.mesh().bounds().sphere(), layout);
    }
}

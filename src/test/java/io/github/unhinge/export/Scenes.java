package io.github.unhinge.export;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.model.Model;
import io.github.unhinge.render.Scene;
import io.github.unhinge.render.Theme;
import io.github.unhinge.view.Display;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.Styling;
import io.github.unhinge.view.ViewState;

/** Scenes as {@code render} starts them. */
final class Scenes {
    private Scenes() {}

    static Scene of(Model model, ViewChoice view, Styling styling) {
        Viewport size = new Viewport(240, 160);
        return new Scene(
                model,
                ViewState.start(model.mesh().bounds().sphere(), UpAxis.Y, size),
                Display.DEFAULT.withStyling(styling),
                PaneLayout.even(size, view.alone()),
                Theme.LIGHT.palette());
    }
}

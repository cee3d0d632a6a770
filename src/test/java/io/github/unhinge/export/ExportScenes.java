package io.github.unhinge.export;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.testing.Models;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.RenderOptions;
import io.github.unhinge.view.ViewState;

/** ExportScenes as {@code render} starts them. */
public final class ExportScenes {
    private ExportScenes() {}

    public static Scene of(Model model, ViewChoice view, RenderOptions renderOptions) {
        Viewport size = new Viewport(240, 160);
        return new Scene(
                Models.inspector(model),
                ViewState.start(Models.assembly(model).bounds().sphere(), UpAxis.Y, size),
                DisplaySettings.DEFAULT.withRenderOptions(renderOptions),
                PaneLayout.even(size, view.alone()),
                Theme.LIGHT.palette());
    }
}

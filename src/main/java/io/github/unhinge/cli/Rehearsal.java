package io.github.unhinge.cli;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.scene.Theme;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.view.Backend;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.Styling;
import io.github.unhinge.view.ViewState;

/** Draws a tiny picture on another core while the model is read or the window is built, so that fonts and classes are ready for it. */
final class Rehearsal {
    private Rehearsal() {}

    /** For an export. It is the longest of the steps that can overlap, so it starts even before the call is read. */
    static void startHeadless() {
        // Else a display that is named but cannot be reached would stop the drawing.
        System.setProperty("java.awt.headless", "true");
        start(Backend.RASTER);
    }

    /** Takes the back end that the real picture is likeliest to wait for. */
    static void start(Backend renderer) {
        Thread thread = Parallel.background("rehearsal", () -> run(renderer));
        // The real picture would meet the same fault, and say so.
        thread.setUncaughtExceptionHandler((failed, fault) -> {});
        thread.start();
    }

    private static void run(Backend renderer) {
        Viewport size = new Viewport(64, 64);
        Scene scene = new Scene(
                Model.NONE,
                ViewState.start(Sphere.UNIT, UpAxis.Y, size),
                DisplaySettings.DEFAULT,
                PaneLayout.even(size, Pane.PERSPECTIVE),
                Theme.LIGHT.palette());
        Picture.of(scene.withDisplay(DisplaySettings.DEFAULT.withStyling(Styling.DEFAULT.withRenderer(renderer))));
    }
}

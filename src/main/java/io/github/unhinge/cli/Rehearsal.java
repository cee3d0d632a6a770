package io.github.unhinge.cli;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.model.Model;
import io.github.unhinge.render.Picture;
import io.github.unhinge.render.Scene;
import io.github.unhinge.render.Theme;
import io.github.unhinge.view.Display;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.Renderer;
import io.github.unhinge.view.Styling;
import io.github.unhinge.view.ViewState;

/** Draws a tiny picture on another core while the real model is read, so that fonts and classes are ready for it. */
final class Rehearsal {
    private Rehearsal() {}

    static void start() {
        System.setProperty("java.awt.headless", "true");
        Thread thread = new Thread(Rehearsal::run, "rehearsal");
        thread.setDaemon(true);
        // The real picture would meet the same fault, and say so.
        thread.setUncaughtExceptionHandler((failed, fault) -> {});
        thread.start();
    }

    private static void run() {
        Viewport size = new Viewport(64, 64);
        Display display = Display.DEFAULT.withStyling(Styling.DEFAULT.withRenderer(Renderer.RASTER));
        Picture.of(new Scene(
                Model.NONE,
                ViewState.start(Sphere.UNIT, UpAxis.Y, size),
                display,
                PaneLayout.even(size, Pane.TOP),
                Theme.LIGHT.palette()));
    }
}

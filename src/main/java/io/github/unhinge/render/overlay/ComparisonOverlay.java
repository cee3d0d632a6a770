package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.render.pipeline.ShapeProjector;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.Comparison;
import java.awt.geom.Line2D;
import java.util.Optional;

/** Explains a comparison: which colour is which, the wipe, and how a picked point differs between the two views. */
public final class ComparisonOverlay {
    private static final double GRIP = 9;

    private ComparisonOverlay() {}

    static void add(OverlayBuilder sketch, Scene scene) {
        Palette palette = sketch.palette;
        Viewport size = sketch.view.size();
        boolean wipes = scene.display().comparison() == Comparison.WIPE;
        double x = wipes ? Math.rint(scene.display().wipe() * size.width()) : size.width() / 2;
        if (wipes) {
            double y = size.height() - 48;
            sketch.haloed(new Line2D.Double(x, 0, x, size.height()), palette.second(), 1.5);
            sketch.solid(OverlayBuilder.circle(new Pixel(x, y), GRIP), palette.second());
            sketch.add(new Figure.Fill(OverlayBuilder.arrow(new Pixel(x - 7, y), Math.PI, 6, 8), palette.background()));
            sketch.add(new Figure.Fill(OverlayBuilder.arrow(new Pixel(x + 7, y), 0, 6, 8), palette.background()));
        }
        sketch.label(new Pixel(x - 48, 38), palette.model(), "perspective");
        sketch.label(new Pixel(x + 36, 38), palette.second(), "parallel");
    }

    public static void addPair(OverlayBuilder sketch, Scene scene) {
        Pick hover = scene.marks().hover();
        if (hover == null) {
            return;
        }
        Vec3 point = hover.point();
        Sphere model = scene.model().mesh().bounds().sphere();
        Camera camera = sketch.view.camera();
        Optional<Pixel> near = ShapeProjector.atAnyDepth(sketch.view.in(Projection.PERSPECTIVE, model))
                .point(point);
        Optional<Pixel> flat = ShapeProjector.atAnyDepth(sketch.view.in(Projection.PARALLEL, model))
                .point(point);
        if (near.isPresent() && flat.isPresent()) {
            Pixel a = near.get();
            Pixel b = flat.get();
            sketch.haloed(new Line2D.Double(a.x(), a.y(), b.x(), b.y()), sketch.palette.accent(), 1.6);
            sketch.solid(OverlayBuilder.circle(a, 3.5), sketch.palette.model());
            sketch.solid(OverlayBuilder.circle(b, 3.5), sketch.palette.second());
            sketch.label(
                    new Pixel(a.x(), Math.min(a.y(), b.y()) - 20),
                    sketch.palette.accent(),
                    magnification(camera.coi() / camera.depthOf(point)));
        }
    }

    /** Takes how many times larger perspective draws a thing than the parallel view does. */
    static String magnification(double times) {
        long percent = Math.round(100 * Math.abs(times - 1));
        return percent == 0
                ? "same size in both"
                : percent + "% " + (times > 1 ? "larger" : "smaller") + " in perspective";
    }
}

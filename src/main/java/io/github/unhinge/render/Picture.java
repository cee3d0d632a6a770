package io.github.unhinge.render;

import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.render.pipeline.ClipCounts;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.view.Pane;
import java.awt.image.BufferedImage;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rendered scene. All its panes show one state.
 *
 * @param image in device pixels
 * @param redrawn the panes whose model was drawn anew, and not taken from the picture before
 * @param primitives about how many edges and points were drawn in those panes
 * @param full whether every pane has the model's full detail
 * @param clipCounts what the camera's clipper did; counted only while a stage is shown
 */
public record Picture(
        Scene scene,
        BufferedImage image,
        Set<Pane> redrawn,
        long primitives,
        boolean full,
        @Nullable Section section,
        @Nullable ClipCounts clipCounts) {
    /** Draws a scene in full detail, unless the calling thread is interrupted. */
    public static Picture of(Scene scene) {
        return new SceneRenderer().draw(scene, DetailLimit.fullUntilInterrupted());
    }
}

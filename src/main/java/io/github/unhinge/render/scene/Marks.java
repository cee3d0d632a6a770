package io.github.unhinge.render.scene;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Selection;
import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.RotationAxis;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is pointed out on top of the panes for the moment. None of it is in the history.
 *
 * @param selection the parts that are lit
 * @param hover what is under the pointer
 * @param pending the points of a measurement or an axis that is not finished
 * @param followed the vertex that is followed through the pipeline
 * @param grab the look-around that is under way
 * @param controls null in a picture that is not the window's
 */
public record Marks(
        Selection selection,
        @Nullable Pick hover,
        List<Vec3> pending,
        List<Defect> defects,
        @Nullable RotationAxis axis,
        @Nullable Vec3 followed,
        @Nullable Slip grab,
        @Nullable Controls controls) {
    public static final Marks NONE = new Marks(Selection.NONE, null, List.of(), List.of(), null, null, null, null);

    /**
     * How well a look-around follows the hand.
     *
     * @param grabbed the point that was under the pointer at the press
     */
    public record Slip(Vec3 grabbed, Pixel pointer) {}

    /**
     * What only the window shows.
     *
     * @param active the pane that the pointer is in
     * @param cubeHover the direction of the view cube's cell that is under the pointer
     * @param rectangle the one that is being dragged out, in the active pane's pixels
     */
    public record Controls(
            Pane active,
            boolean cameraMoving,
            @Nullable Vec3 cubeHover,
            @Nullable Rectangle2D rectangle) {}

    public static Marks of(List<Defect> defects) {
        return new Marks(Selection.NONE, null, List.of(), defects, null, null, null, null);
    }
}

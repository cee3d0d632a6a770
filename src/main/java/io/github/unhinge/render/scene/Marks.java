package io.github.unhinge.render.scene;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Selection;
import io.github.unhinge.inspect.feature.HoleGroup;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.RotationAxis;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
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
 * @param measuring null in such a picture too
 */
public record Marks(
        Selection selection,
        @Nullable Pick hover,
        List<Vec3> pending,
        List<Defect> defects,
        @Nullable RotationAxis axis,
        @Nullable Vec3 followed,
        @Nullable GrabSlip grab,
        @Nullable WindowControls controls,
        @Nullable MeasuredValues measuring,
        @Nullable ShownStudy study) {
    public static final Marks NONE = of(List.of());

    /**
     * What the window has read off the model so far. Its pictures wait for no reading.
     *
     * @param results by {@link Measurement#question}
     * @param holes those that are called out
     * @param selected the index of a measurement, or −1
     * @param lit the faces and the edges that are pointed out
     * @param preview what a click would measure
     */
    public record MeasuredValues(
            Map<Measurement, MeasurementResult> results,
            List<HoleGroup> holes,
            int selected,
            List<PlacedFeature> lit,
            @Nullable MeasurementResult preview) {}

    /**
     * How well a look-around follows the hand.
     *
     * @param grabbed the point that was under the pointer at the press
     */
    public record GrabSlip(Vec3 grabbed, Pixel pointer) {}

    /**
     * What only the window shows.
     *
     * @param active the pane that the pointer is in
     * @param cubeHover the direction of the view cube's cell that is under the pointer
     * @param matching whether a photo's pairs are being set
     * @param rectangle the one that is being dragged out, in the active pane's pixels
     */
    public record WindowControls(
            Pane active,
            boolean cameraMoving,
            boolean matching,
            @Nullable Vec3 cubeHover,
            @Nullable Rectangle2D rectangle) {}

    public Marks withMeasuring(MeasuredValues other) {
        return new Marks(selection, hover, pending, defects, axis, followed, grab, controls, other, study);
    }

    public Marks withStudy(@Nullable ShownStudy other) {
        return new Marks(selection, hover, pending, defects, axis, followed, grab, controls, measuring, other);
    }

    public static Marks of(List<Defect> defects) {
        return new Marks(Selection.NONE, null, List.of(), defects, null, null, null, null, null, null);
    }
}

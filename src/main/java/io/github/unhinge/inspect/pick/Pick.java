package io.github.unhinge.inspect.pick;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.measure.Anchor;
import io.github.unhinge.inspect.measure.MeasurementResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is under the pointer.
 *
 * @param point where a click there snaps to, in the assembled model
 * @param shape the vertex, the edge's two ends, or the face's corners, in the assembled model too
 * @param instance null only on a part of a section that spans several
 * @param aim null unless features were asked for
 */
public record Pick(
        Kind kind,
        Vec3 point,
        List<Vec3> shape,
        @Nullable Instance instance,
        boolean onSection,
        @Nullable Aim aim) {
    public Pick(Kind kind, Vec3 point, List<Vec3> shape, @Nullable Instance instance, boolean onSection) {
        this(kind, point, shape, instance, onSection, null);
    }

    /** The feature that a click would measure, with its size. */
    public record Aim(Anchor anchor, PlacedFeature feature, MeasurementResult size) {}
    /** The kinds of element, in the order in which picking prefers them. */
    public enum Kind {
        CENTRE,
        VERTEX,
        MIDPOINT,
        EDGE,
        FACE
    }

    /** The part's name in the flat list; empty on a section. */
    public String part() {
        return instance == null || onSection ? "" : instance.partName();
    }

    /** This pick with its points moved. */
    public Pick shifted(Vec3 by) {
        return new Pick(kind, point.plus(by), shape.stream().map(by::plus).toList(), instance, onSection, aim);
    }
}

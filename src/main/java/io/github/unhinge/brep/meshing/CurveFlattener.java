package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.brep.geometry.Curve;
import io.github.unhinge.camera.Vec3;
import java.util.List;

/** Turns a curve that belongs to no body into chords, as finely as a body of its own size would have them. */
public final class CurveFlattener {
    private CurveFlattener() {}

    /** The points from one parameter to a greater one, with both ends. {@code size} is about the curve's diagonal. */
    public static List<Vec3> points(Curve curve, double from, double to, double size, TessellationQuality quality) {
        return SampleSpacing.plan(List.of(curve::point), curve.domain(), from, to, new Tolerance(size, quality))
                .stream()
                .map(curve::point)
                .toList();
    }
}

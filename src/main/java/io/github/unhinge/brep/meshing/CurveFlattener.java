package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.brep.geometry.Curve;
import io.github.unhinge.camera.Vec3;
import java.util.List;

/** Approximates a free curve by chords, with the tolerance that a body of the same size would have. */
public final class CurveFlattener {
    private CurveFlattener() {}

    /**
     * The points from {@code from} up to {@code to}, both included. {@code size} is roughly the diagonal of the curve's
     * box.
     */
    public static List<Vec3> points(Curve curve, double from, double to, double size, TessellationQuality quality) {
        return SampleSpacing.plan(List.of(curve::point), curve.domain(), from, to, new Tolerance(size, quality))
                .stream()
                .map(curve::point)
                .toList();
    }
}

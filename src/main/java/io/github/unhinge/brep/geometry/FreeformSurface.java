package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.task.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A surface with no closed form for the closest point, which is found by iteration. */
abstract class FreeformSurface implements Surface {
    private static final int MAX_PROBES = 96;

    /**
     * A search starts from this many of the nearest samples, since a folded surface can pass near a point more than
     * once.
     */
    private static final int STARTS = 4;

    /** The result from a hint is accepted if its distance from the target is at most this fraction of the hint's. */
    private static final double TRUSTED_MISS = 0.05;

    private record Probe(Uv at, Vec3 point) {}

    private final Lazy<List<Probe>> probes = new Lazy<>(this::probe);

    @Override
    public Uv parametersOf(Vec3 point, @Nullable Uv hint) {
        Uv best = hint == null ? null : NearestPoint.on(this, point, hint);
        double miss = best == null ? Double.POSITIVE_INFINITY : point(best).distanceTo(point);
        if (hint != null && best != null && miss <= TRUSTED_MISS * point(hint).distanceTo(point)) {
            return best;
        }
        for (Uv start : startsFor(point)) {
            Uv found = NearestPoint.on(this, point, start);
            double own = point(found).distanceTo(point);
            if (best == null || own < 0.5 * miss) {
                best = found;
                miss = own;
            }
        }
        return Objects.requireNonNull(best);
    }

    @Override
    public Uv parametersNear(Vec3 point, Uv start) {
        return NearestPoint.on(this, point, start);
    }

    /** Starting parameters for the search for a point. */
    List<Uv> startsFor(Vec3 point) {
        List<Probe> all = probes.get();
        return NearestPoint.least(all.size(), STARTS, i -> all.get(i).point().distanceTo(point))
                .mapToObj(i -> all.get(i).at())
                .toList();
    }

    private List<Probe> probe() {
        List<Probe> all = new ArrayList<>();
        double[] vs = domain(1).probes(MAX_PROBES);
        double[] us = domain(0).probes(MAX_PROBES * MAX_PROBES / vs.length);
        // Midpoints between the probe values are never on a pole or a seam.
        for (int i = 1; i < us.length; i++) {
            for (int j = 1; j < vs.length; j++) {
                Uv at = new Uv((us[i - 1] + us[i]) / 2, (vs[j - 1] + vs[j]) / 2);
                all.add(new Probe(at, point(at)));
            }
        }
        return all;
    }
}

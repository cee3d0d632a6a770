package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.inspect.solid.DepthSum.DepthSample;
import java.util.HashMap;
import java.util.Map;

/**
 * Remembers where two solids' curved faces have proved to be one surface, as a shaft and a bore of its size are. Their facets
 * cross all over, and suggest thousands of overlaps that are none. Not thread-safe.
 */
final class CoincidentFaces {
    /** Two faces that have coincided at this many points, and parted at none, are only spot-checked. */
    private static final int COINCIDENT = 24;

    private static final int SPOT_CHECK = 16;

    /** Two unit normals are opposite if their sum is shorter than this. */
    private static final double OPPOSITE = 1e-3;

    private final double tolerance;

    /** How often each two faces have coincided; far below zero once they have parted. */
    private final Map<PlacedTriangle.FacePair, Integer> coincidences = new HashMap<>();

    /** For faces that meet at the rim of a fit, the last sample that fell on the fit. */
    private final Map<PlacedTriangle.FacePair, DepthSample> refutations = new HashMap<>();

    CoincidentFaces(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Compares two faces' surfaces at one point. */
    void compare(PlacedTriangle.FacePair faces, TangentPlane one, TangentPlane other) {
        coincidences.merge(
                faces, coincide(one, other) ? 1 : Integer.MIN_VALUE / 2, (sum, more) -> more < 0 ? more : sum + more);
    }

    /** Whether the next two triangles of some faces need not be tried. */
    boolean skips(PlacedTriangle.FacePair faces) {
        return coincidences.getOrDefault(faces, 0) >= COINCIDENT
                && coincidences.merge(faces, 1, Integer::sum) % SPOT_CHECK != 0;
    }

    /** Takes note of a sample that two faces suggested, and that proved nothing. */
    void refuted(PlacedTriangle.FacePair faces, DepthSample sample, double chordError) {
        if (isOnFit(sample.point(), sample, chordError)) {
            refutations.put(faces, sample);
        }
    }

    /** Whether a point that two faces suggest lies on the fit that refuted their last. That needs no search. */
    boolean refutes(PlacedTriangle.FacePair faces, Vec3 point, double chordError) {
        DepthSample known = refutations.get(faces);
        return known != null && isOnFit(point, known, chordError);
    }

    /** Whether the two faces that were nearest to a sample coincide beside a point. */
    private boolean isOnFit(Vec3 point, DepthSample sample, double chordError) {
        TangentPlane one = sample.onFirst().surface().tangent(sample.onFirst().triangle(), point);
        return Math.abs(one.heightOf(point)) <= chordError + 2 * tolerance
                && coincide(
                        one,
                        sample.onSecond().surface().tangent(sample.onSecond().triangle(), point));
    }

    private boolean coincide(TangentPlane one, TangentPlane other) {
        return Math.abs(one.heightOf(other.point())) <= tolerance
                && one.normal().plus(other.normal()).length() < OPPOSITE;
    }
}

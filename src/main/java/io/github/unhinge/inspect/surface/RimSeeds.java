package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Guesses cones and cylinders from their sharp circular edges. A small seed says little about a narrow or unevenly meshed
 * countersink, but its rim gives the axis.
 */
final class RimSeeds {
    /** Fewer sides than this lie on a circle too easily. */
    private static final int MIN_SIDES = 8;

    /** A half angle below this, in radians, is rounding, and the surface is a cylinder. */
    private static final double MIN_SLANT = 1e-3;

    private static final int SAMPLE = 48;

    /** The triangles along a rim, and the surface that they lie on. */
    @SuppressWarnings("ArrayRecordComponent") // Seeds are never compared.
    record RimSeed(FeatureGeometry geometry, int[] triangles) {}

    private RimSeeds() {}

    /** It leaves out the triangles that are {@code known}. */
    static List<RimSeed> of(TriangleSurface surface, PlanarRegions facets, double tolerance, BitSet known) {
        IntList sharp = new IntList();
        for (int triangle = known.nextClearBit(0);
                triangle < surface.size();
                triangle = known.nextClearBit(triangle + 1)) {
            boolean curved = false;
            int rim = TriangleAdjacency.NONE;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (surface.isSmooth(side)) {
                    curved |= facets.of(surface.beyond(side)) != facets.of(triangle);
                } else {
                    rim = side;
                }
            }
            if (curved && rim != TriangleAdjacency.NONE) {
                sharp.add(rim);
            }
        }
        return surface.loops(sharp.toArray()).stream()
                .filter(rim -> rim.length >= MIN_SIDES)
                .flatMap(rim -> seedAlong(rim, surface, tolerance).stream())
                .toList();
    }

    private static Optional<RimSeed> seedAlong(int[] rim, TriangleSurface surface, double tolerance) {
        List<Vec3> onRim = Arrays.stream(rim).mapToObj(surface::start).toList();
        int[] triangles = Arrays.stream(rim).map(side -> side / 3).toArray();
        return SurfaceFits.circle(onRim)
                .filter(circle -> SurfaceFits.maxDeviation(circle, onRim) <= tolerance)
                .flatMap(circle -> SurfaceFits.within(
                        tolerance,
                        through(circle, surface.end(TriangleAdjacency.next(rim[0]))),
                        surface.sample(triangles, SAMPLE)))
                .map(geometry -> new RimSeed(geometry, triangles));
    }

    /** The cone or the cylinder that holds a circle and a point. */
    private static FeatureGeometry through(FeatureGeometry circle, Vec3 point) {
        double slant = Math.atan(circle.distanceTo(point) / circle.heightOf(point));
        boolean cone = Math.abs(slant) > MIN_SLANT;
        return new FeatureGeometry(
                cone ? FeatureGeometry.Kind.CONE : FeatureGeometry.Kind.CYLINDER,
                circle.point(),
                circle.direction(),
                circle.radius(),
                cone ? slant : 0);
    }
}

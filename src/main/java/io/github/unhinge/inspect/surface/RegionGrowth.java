package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.task.PausablePool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Grows one curved region from a seed, and fits its surface anew as it goes. */
final class RegionGrowth {
    /** A triangle's normal must be within 24° of the surface's. This excludes a cylinder's end cap. */
    private static final double COS_FACING = Math.cos(Math.toRadians(24));

    /** A facet may sag this fraction of the radius, or {@link #SAG_RATIO} times the seed's sag. More is a flat on a shaft. */
    private static final double USUAL_SAG = 0.009;

    private static final double SAG_RATIO = 9;

    private static final int MAX_REFITS = 24;
    private static final int SAMPLE = 48;
    private static final int MAX_SPLIT_FACET = 32;

    private final TriangleSurface surface;
    private final PlanarRegions facets;
    private final double tolerance;
    private final int[] taken;
    private final int stamp;
    private final IntList triangles = new IntList();
    private FeatureGeometry geometry;
    private double normalSign;
    private double maxSag;

    /** The boundary sides whose neighbours have not been taken. */
    private IntList front = new IntList();

    private int fittedAt;

    /** The triangles that it takes are given the stamp in {@code taken}. */
    RegionGrowth(
            TriangleSurface surface,
            PlanarRegions facets,
            double tolerance,
            FeatureGeometry first,
            int[] taken,
            int stamp) {
        this.surface = surface;
        this.facets = facets;
        this.tolerance = tolerance;
        this.geometry = first;
        this.taken = taken;
        this.stamp = stamp;
    }

    Optional<Region> from(int[] seed) {
        normalSign = Math.signum(surface.normal(seed[0]).dot(geometry.normalAt(surface.centroid(seed[0]))));
        double[] sags = Arrays.stream(seed).mapToDouble(this::sag).sorted().toArray();
        maxSag = Math.max(USUAL_SAG * geometry.radius(), SAG_RATIO * sags[sags.length / 2]);
        if (!Arrays.stream(seed).allMatch(this::liesAlongSurface)) {
            return Optional.empty();
        }
        Arrays.stream(seed).forEach(this::take);
        fittedAt = seed.length;
        for (int refits = 0; refits < MAX_REFITS && refit(spread()); refits++) {
            PausablePool.checkpoint();
        }
        int[] onSurface = triangles.toArray();
        geometry = SurfaceFits.refine(geometry, surface.sample(onSurface, 10 * SAMPLE))
                .orElse(geometry);
        double error = Region.fitted(geometry, onSurface, surface).error();
        while (geometry.hasAxis() && takeSplitFacets()) {
            spread();
        }
        return Optional.of(new Region(geometry, triangles.toArray(), error));
    }

    /** Takes all connected triangles that lie on the surface. Returns the rejected vertex that is nearest to it. */
    private Optional<Vec3> spread() {
        IntList left = new IntList();
        Vec3 nearest = null;
        double least = Region.NEAR_TOLERANCES * tolerance;
        for (int i = 0; i < front.size(); i++) {
            int side = front.get(i);
            int next = surface.beyond(side);
            if (taken[next] != stamp) {
                double deviation = surface.deviation(next, geometry);
                if (deviation <= tolerance && liesAlongSurface(next)) {
                    take(next);
                } else {
                    left.add(side);
                    if (deviation < least && liesAlongSurface(next)) {
                        least = deviation;
                        nearest = surface.farVertex(side);
                    }
                }
            }
        }
        front = left;
        return Optional.ofNullable(nearest);
    }

    /** Returns whether the new fit may reach further. Where rounding has stalled the growth, one more point is tried. */
    private boolean refit(Optional<Vec3> nearest) {
        boolean stalled = triangles.size() == fittedAt;
        if (front.size() == 0 || (stalled && nearest.isEmpty())) {
            return false;
        }
        fittedAt = triangles.size();
        List<Vec3> points = new ArrayList<>(surface.sample(triangles.toArray(), SAMPLE));
        nearest.filter(any -> stalled).ifPresent(points::add);
        Optional<FeatureGeometry> fitted = SurfaceFits.within(tolerance, geometry, points);
        geometry = fitted.orElse(geometry);
        return fitted.isPresent();
    }

    /** A neighbouring face may have put a vertex on a facet's chord, which is inside the true surface. */
    private boolean takeSplitFacets() {
        int before = triangles.size();
        for (int side : front.toArray()) {
            int next = surface.beyond(side);
            if (taken[next] != stamp && geometry.distanceTo(surface.farVertex(side)) < 0 && liesAlongSurface(next)) {
                int[] facet = facetAt(next);
                List<Vec3> corners = surface.sample(facet, facet.length);
                if (facet.length <= MAX_SPLIT_FACET
                        && Arrays.stream(facet).allMatch(this::liesAlongSurface)
                        && corners.stream().allMatch(corner -> geometry.distanceTo(corner) <= tolerance)
                        && corners.stream()
                                        .filter(corner -> geometry.distanceTo(corner) >= -tolerance)
                                        .count()
                                >= 4) {
                    Arrays.stream(facet)
                            .filter(triangle -> taken[triangle] != stamp)
                            .forEach(this::take);
                }
            }
        }
        return triangles.size() > before;
    }

    private int[] facetAt(int start) {
        List<Integer> found = new ArrayList<>(List.of(start));
        for (int i = 0; i < 3 * found.size() && found.size() <= MAX_SPLIT_FACET; i++) {
            int next = surface.beyond(3 * found.get(i / 3) + i % 3);
            if (next != TriangleAdjacency.NONE && facets.of(next) == facets.of(start) && !found.contains(next)) {
                found.add(next);
            }
        }
        return found.stream().mapToInt(Integer::intValue).toArray();
    }

    private boolean liesAlongSurface(int triangle) {
        return sag(triangle) <= maxSag + tolerance
                && (normalSign * surface.normal(triangle).dot(geometry.normalAt(surface.centroid(triangle)))
                                > COS_FACING
                        || surface.thickness(triangle) <= 2 * tolerance);
    }

    private double sag(int triangle) {
        return Math.abs(geometry.distanceTo(surface.centroid(triangle)));
    }

    private void take(int triangle) {
        taken[triangle] = stamp;
        triangles.add(triangle);
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (surface.isSmooth(side)) {
                front.add(side);
            }
        }
    }
}

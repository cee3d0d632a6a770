package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the cylinders, spheres and cones that a mesh's vertices lie on. Each is guessed from a small seed, and grown while
 * the fit holds. Regions may overlap, and some fit by chance; {@link MeshSegmenter} chooses among them.
 */
final class CurvedRegions {
    private static final List<FeatureGeometry.Kind> SIMPLEST_FIRST =
            List.of(FeatureGeometry.Kind.CYLINDER, FeatureGeometry.Kind.SPHERE, FeatureGeometry.Kind.CONE);

    /** A seed needs the vertices of three facets of a fillet, since any two facets fit a cylinder. */
    private static final int SEED_VERTICES = 8;

    private static final int MAX_SEED = 1500;
    private static final double COS_SEED_BEND = Math.cos(Math.toRadians(8));

    /** A seed's facets differ in width by less than this factor, which keeps it off a plane beside a fillet. */
    private static final double WIDTH_RATIO = 6;

    /** The second pass, for bores, multiplies the tolerance by this. */
    private static final double BORE_TOLERANCES = 30;

    private static final int SAMPLE = 48;

    /** A region of this many triangles does not fit by chance, so no other kind of surface is tried. */
    private static final int CERTAIN_TRIANGLES = 16;

    /** After n times this many failed seeds, n² seeds are skipped between tries, so that a 3D scan is soon done. */
    private static final int MISSES_PER_SKIP = 60;

    /** A failed seed counts as one more miss for every this many triangles that it grew to. */
    private static final int LARGE_MISS = 100;

    private final TriangleSurface surface;
    private final PlanarRegions facets;
    private final double tolerance;
    private final List<FeatureGeometry.Kind> kinds;
    private final BitSet tried;

    /** A triangle or a vertex belongs to the current seed or region if its entry equals {@link #stamp}. */
    private final int[] taken;

    private final int[] reached;
    private int stamp;
    private int misses;

    private CurvedRegions(
            TriangleSurface surface,
            PlanarRegions facets,
            double tolerance,
            List<FeatureGeometry.Kind> kinds,
            BitSet tried) {
        this.kinds = kinds;
        this.tried = tried;
        this.surface = surface;
        this.facets = facets;
        this.tolerance = tolerance;
        taken = new int[surface.size()];
        reached = new int[surface.vertexCount()];
    }

    static List<Region> of(TriangleSurface surface, PlanarRegions facets, double tolerance) {
        CurvedRegions first = new CurvedRegions(surface, facets, tolerance, SIMPLEST_FIRST, new BitSet());
        List<Region> found = first.findAll();
        BitSet done = new BitSet();
        found.forEach(region -> first.markIfCertain(region, done));
        for (RimSeeds.RimSeed seed : RimSeeds.of(surface, facets, tolerance, done)) {
            if (!done.get(seed.triangles()[0])) {
                first.grow(seed.geometry(), seed.triangles()).ifPresent(region -> {
                    found.add(region);
                    first.markIfCertain(region, done);
                });
            }
        }
        IntStream.range(0, surface.size())
                .filter(triangle -> surface.isSmooth(3 * triangle)
                        && surface.isSmooth(3 * triangle + 1)
                        && surface.isSmooth(3 * triangle + 2))
                .forEach(done::set);
        // A bore's rims are often splines that deviate more. A second, looser pass starts at sharp edges, and keeps
        // only regions that go well round and are sharply bounded.
        List<Region> bores = new CurvedRegions(
                        surface, facets, BORE_TOLERANCES * tolerance, List.of(FeatureGeometry.Kind.CYLINDER), done)
                .findAll();
        return Stream.concat(found.stream(), bores.stream().filter(region -> isSharplyBoundedBore(region, surface)))
                .toList();
    }

    private void markIfCertain(Region region, BitSet done) {
        if (region.triangles().length >= CERTAIN_TRIANGLES && region.error() < tolerance / 2) {
            Arrays.stream(region.triangles()).forEach(done::set);
        }
    }

    private static boolean isSharplyBoundedBore(Region region, TriangleSurface surface) {
        int[] triangles = region.triangles();
        Vec3 facing = Arrays.stream(triangles).mapToObj(surface::areaNormal).reduce(Vec3.ZERO, Vec3::plus);
        Set<Integer> own = Arrays.stream(triangles).boxed().collect(Collectors.toSet());
        double sharpness = Arrays.stream(surface.boundary(triangles, own::contains))
                .mapToDouble(side -> surface.length(side) * (surface.isSmooth(side) ? -0.7 : 1))
                .sum();
        return triangles.length >= CERTAIN_TRIANGLES
                && facing.length() < 0.7 * surface.area(triangles)
                && sharpness > 0;
    }

    private List<Region> findAll() {
        List<Region> found = new ArrayList<>();
        int passed = 0;
        for (int start = tried.nextClearBit(0); start < surface.size(); start = tried.nextClearBit(start + 1)) {
            if (hasBentNeighbour(start) && passed++ >= misses / MISSES_PER_SKIP * (misses / MISSES_PER_SKIP)) {
                passed = 0;
                int[] seed = seedAt(start);
                Optional<Region> region = bestFrom(seed);
                boolean hit = region.filter(grown -> grown.triangles().length > seed.length
                                && (grown.error() < tolerance / 10 || hasEdge(grown)))
                        .isPresent();
                misses = hit
                        ? misses / 2
                        : misses
                                + 1
                                + region.map(grown -> grown.triangles().length).orElse(seed.length) / LARGE_MISS;
                region.ifPresent(found::add);
                if (region.isEmpty() && (misses > MISSES_PER_SKIP || seed.length > 2 * CERTAIN_TRIANGLES)) {
                    Arrays.stream(seed).forEach(tried::set);
                }
            }
        }
        return found;
    }

    private boolean hasEdge(Region region) {
        return Arrays.stream(region.triangles())
                .anyMatch(
                        triangle -> IntStream.range(0, 3).anyMatch(corner -> !surface.isSmooth(3 * triangle + corner)));
    }

    private boolean hasBentNeighbour(int triangle) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (surface.isSmooth(side)
                    && facets.of(surface.beyond(side)) != facets.of(triangle)
                    && hasSimilarWidth(surface.beyond(side), triangle)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasSimilarWidth(int triangle, int other) {
        double ratio = facets.widthAt(triangle) / facets.widthAt(other);
        return ratio < WIDTH_RATIO && ratio > 1 / WIDTH_RATIO;
    }

    /** A triangle that a seed may take next. Long sides are cheap to cross, which leads round a cylinder's strips. */
    private record SeedStep(int triangle, double cost) {}

    private int[] seedAt(int start) {
        stamp++;
        IntList seed = new IntList();
        Queue<SeedStep> open = new PriorityQueue<>(Comparator.comparingDouble(SeedStep::cost));
        open.add(new SeedStep(start, 0));
        int vertices = 0;
        boolean bent = false;
        while (!open.isEmpty() && seed.size() < MAX_SEED && !(bent && vertices >= SEED_VERTICES)) {
            SeedStep next = open.remove();
            int triangle = next.triangle();
            if (taken[triangle] == stamp) {
                continue;
            }
            taken[triangle] = stamp;
            seed.add(triangle);
            bent |= surface.normal(triangle).dot(surface.normal(start)) < COS_SEED_BEND;
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                vertices += reached[surface.from(side)] == stamp ? 0 : 1;
                reached[surface.from(side)] = stamp;
                if (surface.isSmooth(side)
                        && taken[surface.beyond(side)] != stamp
                        && hasSimilarWidth(surface.beyond(side), start)) {
                    double height = surface.area(triangle) / Math.pow(surface.length(side), 2);
                    open.add(new SeedStep(surface.beyond(side), next.cost() + height));
                }
            }
        }
        return vertices >= SEED_VERTICES ? seed.toArray() : new int[0];
    }

    private Optional<Region> bestFrom(int[] seed) {
        if (seed.length == 0) {
            return Optional.empty();
        }
        List<Vec3> points = surface.sample(seed, SAMPLE);
        double bulge = SurfaceFits.maxDeviation(Region.meanPlane(seed, surface), points);
        Region best = null;
        for (FeatureGeometry.Kind kind : kinds) {
            int toBeat = best == null ? 0 : best.triangles().length;
            if (toBeat < CERTAIN_TRIANGLES && bulge > 2 * tolerance) {
                best = SurfaceFits.guess(kind, points, surface, seed)
                        .filter(guess -> SurfaceFits.maxDeviation(guess, points) < 0.5 * bulge)
                        .flatMap(guess -> SurfaceFits.within(tolerance, guess, points))
                        .flatMap(geometry -> grow(geometry, seed))
                        .filter(region -> region.triangles().length > toBeat)
                        .orElse(best);
            }
        }
        if (best != null) {
            Arrays.stream(best.triangles()).forEach(tried::set);
        }
        return Optional.ofNullable(best);
    }

    private Optional<Region> grow(FeatureGeometry first, int[] seed) {
        int own = ++stamp;
        RegionGrowth growth = new RegionGrowth(surface, facets, tolerance, first, taken, own);
        return growth.from(seed).filter(region -> {
            int[] triangles = region.triangles();
            int[] boundary = surface.boundary(triangles, triangle -> taken[triangle] == own);
            if (region.error() > 2 * tolerance || region.fadesOut(surface, boundary, tolerance)) {
                Arrays.stream(triangles).forEach(tried::set);
                return false;
            }
            // Any two coaxial rings lie on a sphere, so two interior vertices are required. Each adds two triangles.
            return region.geometry().kind() != FeatureGeometry.Kind.SPHERE || triangles.length >= boundary.length + 4;
        });
    }
}

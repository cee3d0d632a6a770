package io.github.unhinge.inspect.feature;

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
 * the fit holds. Regions may overlap, and some are accidents; {@link MeshSegmenter} judges them.
 */
final class CurvedRegions {
    private static final List<FeatureGeometry.Kind> SIMPLEST_FIRST =
            List.of(FeatureGeometry.Kind.CYLINDER, FeatureGeometry.Kind.SPHERE, FeatureGeometry.Kind.CONE);

    /** Three facets of a fillet have this many. Any two lie on a cylinder. */
    private static final int SEED_VERTICES = 8;

    private static final int MAX_SEED = 1500;
    private static final double COS_SEED_BEND = Math.cos(Math.toRadians(8));

    /** A seed stays among facets that differ in width by less than this factor, and so off a plane beside a fillet. */
    private static final double WIDTH_RATIO = 6;

    /** Bores get this many times the tolerance. */
    private static final double ROUGH = 30;

    private static final int SAMPLE = 48;

    /** With this many triangles, a surface is no accident, and no other kind is tried. */
    private static final int CONVINCING = 16;

    /** After each this many misses in a row, one more seed is passed over between tries. So a scan is soon done. */
    private static final int PATIENCE = 60;

    /** A miss counts once more for each this many triangles that it took. */
    private static final int LARGE_MISS = 100;

    private final TriangleSurface surface;
    private final PlanarRegions facets;
    private final double tolerance;
    private final List<FeatureGeometry.Kind> kinds;
    private final BitSet tried;

    /** The triangles and the vertices that the present seed or region has taken hold the present stamp. */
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
        List<Region> found = new CurvedRegions(surface, facets, tolerance, SIMPLEST_FIRST, new BitSet()).findAll();
        BitSet done = new BitSet();
        IntStream.range(0, surface.size())
                .filter(triangle -> surface.isSmooth(3 * triangle)
                        && surface.isSmooth(3 * triangle + 1)
                        && surface.isSmooth(3 * triangle + 2))
                .forEach(done::set);
        found.stream()
                .filter(region -> region.triangles().length >= CONVINCING && region.error() < tolerance / 2)
                .forEach(region -> Arrays.stream(region.triangles()).forEach(done::set));
        // A bore's rims are often splines that stray further. Being round and sharply bounded makes up for that,
        // so these seeds start at edges.
        List<Region> bores = new CurvedRegions(
                        surface, facets, ROUGH * tolerance, List.of(FeatureGeometry.Kind.CYLINDER), done)
                .findAll();
        return Stream.concat(found.stream(), bores.stream().filter(region -> isPlainlyRound(region, surface)))
                .toList();
    }

    private static boolean isPlainlyRound(Region region, TriangleSurface surface) {
        int[] triangles = region.triangles();
        Vec3 facing = Arrays.stream(triangles).mapToObj(surface::areaNormal).reduce(Vec3.ZERO, Vec3::plus);
        Set<Integer> own = Arrays.stream(triangles).boxed().collect(Collectors.toSet());
        double sharpness = Arrays.stream(surface.boundary(triangles, own::contains))
                .mapToDouble(side -> surface.length(side) * (surface.isSmooth(side) ? -0.7 : 1))
                .sum();
        return triangles.length >= CONVINCING && facing.length() < 0.7 * surface.area(triangles) && sharpness > 0;
    }

    private List<Region> findAll() {
        List<Region> found = new ArrayList<>();
        int passed = 0;
        for (int start = tried.nextClearBit(0); start < surface.size(); start = tried.nextClearBit(start + 1)) {
            if (isBesideBend(start) && passed++ >= misses / PATIENCE * (misses / PATIENCE)) {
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
                if (region.isEmpty() && (misses > PATIENCE || seed.length > 2 * CONVINCING)) {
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

    private boolean isBesideBend(int triangle) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            if (surface.isSmooth(side)
                    && facets.of(surface.beyond(side)) != facets.of(triangle)
                    && isAlike(surface.beyond(side), triangle)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAlike(int triangle, int other) {
        double ratio = facets.widthAt(triangle) / facets.widthAt(other);
        return ratio < WIDTH_RATIO && ratio > 1 / WIDTH_RATIO;
    }

    /** A side that a seed may cross. Long ones near the start come first, which on a strip leads round the cylinder. */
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
                        && isAlike(surface.beyond(side), start)) {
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
        double bulge = SurfaceFits.worst(Region.meanPlane(seed, surface), points);
        Region best = null;
        for (FeatureGeometry.Kind kind : kinds) {
            int toBeat = best == null ? 0 : best.triangles().length;
            if (toBeat < CONVINCING && bulge > 2 * tolerance) {
                best = SurfaceFits.guess(kind, points, surface, seed)
                        .filter(guess -> SurfaceFits.worst(guess, points) < 0.5 * bulge)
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
            if (region.error() > 2 * tolerance || region.fades(surface, boundary, tolerance)) {
                Arrays.stream(triangles).forEach(tried::set);
                return false;
            }
            // Any two rings round one axis lie on a sphere. Each inner vertex adds two triangles to what a band has.
            return region.geometry().kind() != FeatureGeometry.Kind.SPHERE || triangles.length >= boundary.length + 4;
        });
    }
}

package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.topology.Shell;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a hole's floor where it lies beyond the end of the hole's own wall: past a groove, a relief or a cross bore.
 *
 * <p>Rays along the wall find what the hole points at. That is its floor if the passage up to there is closed all round by
 * surfaces of revolution about the hole's axis, except where another bore crosses. A hole that breaks out into the open and
 * faces another wall, as in a clevis or a tube, has none.
 */
final class HoleFloors {
    private static final int RAYS = 24;

    /** Turns the rays off the directions in which designed parts have their edges, in radians. */
    private static final double RAY_PHASE = 0.0731;

    /** Rays along the wall keep this fraction of the radius inside its facets, so as to pass more of the same wall. */
    private static final double WALL_CLEARANCE = 0.02;

    /** A tool that enters through a hole can cut a groove of at most this many times the hole's radius. */
    private static final double MAX_GROOVE = 3;

    /** Seen along the axis, a facet of a surface of revolution faces the axis within 20°, even if only ten go round. */
    static final double COS_FACING_AXIS = Math.cos(Math.toRadians(20));

    /** A cross-section is round if this fraction of its rays say so. A square scores 0.44, and a groove may have an oil hole. */
    private static final double ROUND_FRACTION = 0.6;

    /** Cross-sections are taken this fraction of the radius from where a facet ends. */
    private static final double SECTION_OFFSET = 0.01;

    /** A bore crosses the hole if the sine of the angle between their axes is above this. */
    private static final double MIN_CROSSING = 0.1;

    private final Body body;
    private final Transform surfaceFromBody;
    private final Transform bodyFromSurface;
    private final TriangleSurface surface;
    private final IntFunction<Feature> faceOfTriangle;

    /** Whether all faces are joined by edges, which spares the search for the body's shells. */
    private final boolean onePiece;

    private record RayHit(int triangle, double distance) {}

    HoleFloors(
            Body body,
            Transform surfaceFromBody,
            TriangleSurface surface,
            IntFunction<Feature> faceOfTriangle,
            boolean onePiece) {
        this.onePiece = onePiece;
        this.body = body;
        this.surfaceFromBody = surfaceFromBody;
        this.bodyFromSurface = surfaceFromBody.inverse();
        this.surface = surface;
        this.faceOfTriangle = faceOfTriangle;
    }

    /** Returns a hole that is open at both its rims, as blind if there is a floor beyond either. */
    Hole withDistantFloors(Hole hole, int[] wall) {
        boolean ahead = new Passage(hole, wall, hole.axis()).endsInFloor();
        boolean behind = new Passage(hole, wall, hole.axis().negated()).endsInFloor();
        return hole.withFloors(ahead, behind);
    }

    /** Whether the solid that has a triangle leaves the segment between two points free. */
    boolean isClear(Vec3 from, Vec3 to, int triangle) {
        return firstHit(from, to.minus(from), 1, triangle).isEmpty();
    }

    /** Whether nothing of its own solid stands between a triangle and a point in front of it. */
    boolean isClearTo(Vec3 point, int triangle) {
        Vec3 onWall = surface.centroid(triangle);
        return isClear(point, onWall.plus(SECTION_OFFSET, point.minus(onWall)), triangle);
    }

    /** What a ray first meets of the solid that has a triangle. */
    Optional<Integer> firstTriangle(Vec3 from, Vec3 direction, int triangle) {
        return firstHit(from, direction, Double.POSITIVE_INFINITY, triangle).map(RayHit::triangle);
    }

    /** A mesh may hold a whole assembly. The pieces of an open surface may all be of one solid. */
    boolean areOfOneSolid(int triangle, int other) {
        if (onePiece) {
            return true;
        }
        Shell own = body.shells().of(triangle);
        return own == null || !own.encloses() || own.equals(body.shells().of(other));
    }

    /** The first hit on the solid that has a triangle. */
    private Optional<RayHit> firstHit(Vec3 from, Vec3 direction, double reach, int own) {
        @Nullable RayHit[] first = {null};
        body.bvh()
                .cast(
                        bodyFromSurface.apply(from),
                        bodyFromSurface.applyToDirection(direction),
                        reach,
                        (triangle, along, leaving) -> {
                            if (!areOfOneSolid(own, triangle)) {
                                return reach;
                            }
                            first[0] = new RayHit(triangle, along);
                            return along;
                        });
        return Optional.ofNullable(first[0]);
    }

    /** The space from the middle of a hole onward, in one direction of its axis. Heights are measured along that. */
    private final class Passage {
        private final Axes axes;
        private final int[] wall;
        private final double radius;
        private final double offset;

        Passage(Hole hole, int[] wall, Vec3 direction) {
            this.wall = wall;
            axes = Axes.of(hole.centre(), direction, Vec3.X);
            radius = hole.diameter() / 2;
            offset = SECTION_OFFSET * radius + 4 * hole.error();
        }

        boolean endsInFloor() {
            double rim = Arrays.stream(wall).mapToDouble(this::top).max().orElseThrow();
            if (reachesSideOfBox(rim)) {
                return false;
            }
            double ring =
                    Arrays.stream(wall).mapToDouble(this::leastRadius).min().orElseThrow() - WALL_CLEARANCE * radius;
            double[] heights = IntStream.range(0, RAYS)
                    .mapToObj(ray -> cast(axes.around(ring, angle(ray), 0), axes.z()))
                    .flatMap(Optional::stream)
                    .mapToDouble(RayHit::distance)
                    .filter(height -> height > rim)
                    .sorted()
                    .toArray();
            int needed = (int) (RAYS * RoundFace.FLOOR_FRACTION);
            if (heights.length <= needed) {
                return false;
            }
            double last = heights[needed] - offset;
            return isEnclosed(rim + offset, last)
                    && isMost(section(last).filter(this::isCoaxial).count());
        }

        /** Most holes end on an outer face, and this spares them the search. */
        private boolean reachesSideOfBox(double rim) {

            return body.mesh().bounds().box().corners().stream()
                    .allMatch(
                            corner -> axes.local(surfaceFromBody.apply(corner)).z() < rim + offset);
        }

        /** Steps from one row of facets to the next, so that not even a saw cut is passed over. */
        private boolean isEnclosed(double from, double to) {
            for (double height = from; height < to; ) {
                double[] tops = section(height)
                        .filter(hit -> isCoaxial(hit) || isOnCrossBore(hit.wall()))
                        .mapToDouble(hit -> top(hit.wall().triangle()))
                        .sorted()
                        .toArray();
                if (!isMost(tops.length)) {
                    return false;
                }
                height = Math.max(height, tops[tops.length / 2]) + offset;
            }
            return true;
        }

        private record SectionHit(Vec3 outward, RayHit wall) {}

        /** Where rays from the axis at one height meet the body. */
        private Stream<SectionHit> section(double height) {
            Vec3 centre = axes.point(0, 0, height);
            return IntStream.range(0, RAYS)
                    .mapToObj(ray -> axes.x().times(Math.cos(angle(ray))).plus(Math.sin(angle(ray)), axes.y()))
                    .flatMap(outward -> cast(centre, outward).map(hit -> new SectionHit(outward, hit)).stream());
        }

        private boolean isCoaxial(SectionHit hit) {
            Vec3 normal = surface.normal(hit.wall().triangle());
            return hit.wall().distance() <= MAX_GROOVE * radius
                    && -normal.dot(hit.outward())
                            > COS_FACING_AXIS * normal.cross(axes.z()).length();
        }

        private boolean isOnCrossBore(RayHit hit) {
            Feature face = faceOfTriangle.apply(hit.triangle());
            return face.kind() == FeatureGeometry.Kind.CYLINDER
                    && face.concave()
                    && face.hasDiameter()
                    && face.geometry().direction().cross(axes.z()).length() > MIN_CROSSING;
        }

        private Optional<RayHit> cast(Vec3 from, Vec3 direction) {
            return firstHit(from, direction, Double.POSITIVE_INFINITY, wall[0]);
        }

        /** The greatest height of a triangle's corners. */
        private double top(int triangle) {
            return IntStream.range(3 * triangle, 3 * triangle + 3)
                    .mapToDouble(side -> axes.local(surface.start(side)).z())
                    .max()
                    .orElseThrow();
        }

        /** The distance from the axis to the middle of a triangle's nearest side. */
        private double leastRadius(int triangle) {
            return IntStream.range(3 * triangle, 3 * triangle + 3)
                    .mapToDouble(side -> axes.cylindrical(
                                    surface.start(side).plus(surface.end(side)).times(0.5))
                            .x())
                    .min()
                    .orElseThrow();
        }
    }

    private static boolean isMost(long rays) {
        return rays >= ROUND_FRACTION * RAYS;
    }

    private static double angle(int ray) {
        return RAY_PHASE + 2 * Math.PI * ray / RAYS;
    }
}

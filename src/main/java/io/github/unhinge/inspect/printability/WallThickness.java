package io.github.unhinge.inspect.printability;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.solid.SurfaceHit;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures a solid's walls. A ray goes into the material along the normal; where it leaves through a face whose normal is
 * opposed within 40°, the two bound a wall. So a blunt edge is none. Nor is an edge that tapers at more than 30°; the floor under a drill's point,
 * which thickens again beyond it, is one. Any thread may use it.
 */
record WallThickness(Solid solid) {
    static final double OPPOSED = Math.cos(Math.toRadians(40)) - 1e-9;

    private static final double STEEP_TAPER = Math.cos(Math.toRadians(30)) - 1e-9;
    private static final int NEWTON_STEPS = 4;
    private static final int MAX_DESCENT_STEPS = 60;

    /** A point of the triangles, and the wall's thickness there, which is infinite if it is on none. */
    record WallSample(PlacedSurface surface, int triangle, Vec3 point, double thickness) {
        WallSample with(double other) {
            return new WallSample(surface, triangle, point, other);
        }

        Vec3 normal() {
            return surface.triangle(triangle).unitNormal();
        }

        /** A point of its triangle's plane, at a distance and an angle about the normal. */
        Vec3 beside(double distance, double angle) {
            return Axes.of(point, normal().equals(Vec3.ZERO) ? Vec3.Z : normal(), Vec3.X)
                    .around(distance, angle, 0);
        }
    }

    /** The first triangle through which a ray leaves the material. */
    private static final class Exit implements InstanceIndex.CrossingListener {
        private final PlacedSurface origin;
        private final int start;
        private final double least;
        private PlacedSurface surface;
        private int triangle;
        private double along = Double.POSITIVE_INFINITY;

        Exit(PlacedSurface origin, int start, double least) {
            this.origin = origin;
            this.start = start;
            this.least = least;
            surface = origin;
        }

        @Override
        public double onHit(PlacedSurface hit, int number, double distance, boolean leaving) {
            if (leaving && distance > least && distance < along && (number != start || !hit.equals(origin))) {
                surface = hit;
                triangle = number;
                along = distance;
            }
            return along;
        }
    }

    /** The outward unit normal; zero for a sliver, whose own is only rounding. */
    static Vec3 normalOf(Triangle triangle, double rounding) {
        Vec3 normal = triangle.areaNormal();
        double length = normal.length();
        return length > rounding * triangle.longestSide() ? normal.dividedBy(length) : Vec3.ZERO;
    }

    /** Between the triangles. */
    double meshed(PlacedSurface surface, int triangle, Vec3 point) {
        double rounding = surface.rounding();
        Vec3 normal = normalOf(surface.triangle(triangle), rounding);
        Exit exit = new Exit(surface, triangle, rounding);
        if (!normal.equals(Vec3.ZERO)) {
            solid.index().cast(point, normal.negated(), Double.POSITIVE_INFINITY, exit);
        }
        return Double.isFinite(exit.along)
                        && isWall(
                                new TangentPlane(point, normal),
                                exit.along,
                                exit.surface.triangle(exit.triangle).unitNormal())
                ? exit.along
                : Double.POSITIVE_INFINITY;
    }

    /** A steep taper is a wall only if material goes on under one of its faces, beyond the line in which they would meet. */
    private boolean isWall(TangentPlane near, double thickness, Vec3 farNormal) {
        double cosine = -farNormal.dot(near.normal());
        if (cosine >= STEEP_TAPER || cosine < OPPOSED) {
            return cosine >= OPPOSED;
        }
        Vec3 onward = farNormal.plus(cosine, near.normal());
        Vec3 edge = near.point().plus(thickness * cosine / onward.dot(onward), onward);
        return Stream.of(List.of(near.normal(), farNormal), List.of(farNormal, near.normal()))
                .anyMatch(normals -> {
                    Vec3 along = normals.get(1).plus(cosine, normals.get(0)).unitOrZero();
                    return solid.index()
                            .encloses(edge.plus(0.3 * thickness, along).plus(-0.1 * thickness, normals.get(0)));
                });
    }

    /** Between the exact faces, where there are some. The triangles find the far face, and Newton's method the point on it. */
    WallSample exact(PlacedSurface surface, int triangle, Vec3 point) {
        if (solid.index().chordError() == 0) {
            return new WallSample(surface, triangle, point, meshed(surface, triangle, point));
        }
        TangentPlane near = surface.tangent(triangle, point);
        Exit exit = new Exit(surface, triangle, surface.rounding());
        solid.index().cast(point, near.normal().negated(), Double.POSITIVE_INFINITY, exit);
        double meshed = exit.along - near.heightOf(point);
        double along = meshed;
        boolean opposed = Double.isFinite(along);
        Vec3 farNormal = Vec3.ZERO;
        for (int step = 0; step < NEWTON_STEPS && opposed; step++) {
            Vec3 end = near.raised(-along).point();
            TangentPlane far = exit.surface.tangent(exit.triangle, end);
            double cosine = -far.normal().dot(near.normal());
            opposed = cosine >= OPPOSED;
            farNormal = far.normal();
            along -= far.heightOf(end) / cosine;
        }
        // An answer far from the triangles' is on a part of the surface that the face does not have.
        boolean valid = opposed
                && along > 0
                && Math.abs(along - meshed) <= 2 * solid.index().chordError() + surface.rounding()
                && isWall(near, along, farNormal);
        return new WallSample(surface, triangle, point, valid ? along : Double.POSITIVE_INFINITY);
    }

    /** The wall at the point of the surface that is nearest to a point. */
    WallSample nearest(Vec3 point) {
        SurfaceHit hit = solid.index().nearestFacet(point);
        // A point on a triangle's side might be measured along a neighbouring face.
        Vec3 inside = hit.point()
                .plus(1e-6, hit.surface().triangle(hit.triangle()).centroid().minus(hit.point()));
        return exact(hit.surface(), hit.triangle(), inside);
    }

    /**
     * Whether a sample that is under a limit lies on more than a speck: the wall is under the limit all over a disc of some
     * diameter beside it, or, as in a wire, all along a line as long as the limit.
     */
    boolean spreads(WallSample sample, double limit, double diameter) {
        BiPredicate<Vec3, Double> isThinAt = (point, reach) -> {
            WallSample found = nearest(point);
            return found.thickness() < limit && found.point().distanceTo(point) < reach;
        };
        Triangle triangle = sample.surface().triangle(sample.triangle());
        Vec3 lengthwise = IntStream.range(0, 3)
                .mapToObj(side -> triangle.corner((side + 1) % 3).minus(triangle.corner(side)))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow()
                .unitOrZero();
        return IntStream.range(0, 25)
                        .mapToObj(i ->
                                sample.beside(i == 0 ? 0 : i <= 12 ? 0.6 * diameter : 1.2 * diameter, i * Math.PI / 6))
                        .anyMatch(centre -> IntStream.range(0, 6)
                                .allMatch(i -> isThinAt.test(
                                        centre.plus(sample.beside(diameter / 2, i * Math.PI / 3)
                                                .minus(sample.point())),
                                        diameter / 5)))
                || DoubleStream.of(1, -1)
                        .anyMatch(sign -> IntStream.rangeClosed(1, 4)
                                .allMatch(i -> isThinAt.test(
                                        sample.point().plus(sign * limit * i / 4, lengthwise), diameter)));
    }

    /** Moves over the surface to where the wall is locally thinnest. */
    WallSample descend(WallSample start, double firstStep) {
        WallSample best = start;
        double step = firstStep;
        for (int i = 0;
                i < MAX_DESCENT_STEPS && step > 1e-3 * Math.min(firstStep, best.thickness()) && best.thickness() > 0;
                i++) {
            WallSample from = best;
            for (int direction = 0; direction < 4; direction++) {
                WallSample next = nearest(from.beside(step, i + direction * Math.PI / 2));
                boolean thinner = next.thickness() < best.thickness() - 0.01 * solid.rounding();
                best = thinner && next.normal().dot(from.normal()) > OPPOSED ? next : best;
            }
            step *= best.equals(from) ? 0.5 : 1;
        }
        return best;
    }
}

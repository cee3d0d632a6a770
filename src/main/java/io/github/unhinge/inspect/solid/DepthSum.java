package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;

/**
 * The sum of a point's depths in two closed solids. It is positive somewhere just if they overlap, even at a point outside
 * one of them, so a search need only come near an overlap to prove it. Its greatest value is the overlap's depth.
 */
record DepthSum(Solid first, Solid second) {
    private static final int MAX_STEPS = 120;

    /** A climb ends once its step is this fraction of the depth. */
    private static final double SETTLED = 2e-5;

    /** A gradient this short is level. That of one solid's depth has length 1. */
    private static final double LEVEL = 1e-6;

    /**
     * The sum at a point.
     *
     * @param inBoth whether the point lies in both solids, or on them
     * @param onFirst the nearest point of the first solid, as {@code onSecond} is of the second
     */
    record DepthSample(
            Vec3 point, double value, Vec3 gradient, boolean inBoth, SurfaceHit onFirst, SurfaceHit onSecond) {}

    DepthSample at(Vec3 point) {
        Solid.PointDepth own = first.depthOf(point);
        Solid.PointDepth other = second.depthOf(point);
        return new DepthSample(
                point,
                own.value() + other.value(),
                own.gradient().plus(other.gradient()),
                Math.min(own.value(), other.value()) >= -Overlaps.toleranceOf(first, second),
                own.nearest(),
                other.nearest());
    }

    /**
     * Climbs to a local maximum. The sum has ridges, so the direction is the shortest vector between the gradients that were
     * met on either side: Wolfe's conjugate subgradient method.
     */
    DepthSample climb(DepthSample start, double firstStep) {
        double least = 0.01 * Overlaps.toleranceOf(first, second);
        DepthSample here = start;
        Vec3 direction = here.gradient();
        double step = firstStep;
        for (int i = 0;
                i < MAX_STEPS
                        && here.gradient().length() > LEVEL
                        && step > Math.max(least, SETTLED * Math.abs(here.value()));
                i++) {
            DepthSample next = at(here.point().plus(step, direction.unitOrZero()));
            boolean higher = next.value() > here.value();
            here = higher ? next : here;
            step *= higher ? 1.7 : 0.6;
            direction = Triangle.nearestOn(direction, next.gradient(), Vec3.ZERO);
            if (direction.length() < 0.02 * here.gradient().length()) {
                direction = here.gradient();
            }
        }
        return here;
    }
}

package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the point of a curve or a surface that is nearest to another, by the method of Gauss and Newton. */
final class NearestPoint {
    private static final int MAX_STEPS = 40;
    private static final int MAX_HALVINGS = 8;
    private static final int MAX_CURVE_PROBES = 2000;
    private static final int CURVE_STARTS = 3;

    /** The search ends once a step is less than this share of the whole way. */
    private static final double SETTLED = 1e-5;

    private NearestPoint() {}

    static double on(Curve curve, Vec3 target) {
        double[] probes = curve.domain().probes(MAX_CURVE_PROBES);
        return least(probes.length, CURVE_STARTS, i -> curve.point(probes[i]).distanceTo(target))
                .mapToObj(i -> on(curve, target, probes[i]))
                .min(Comparator.comparingDouble(t -> curve.point(t).distanceTo(target)))
                .orElseThrow();
    }

    static Uv on(Surface surface, Vec3 target, Uv start) {
        Domain us = surface.domain(0);
        Domain vs = surface.domain(1);
        double u = start.u();
        double v = start.v();
        Vec3 at = surface.point(u, v);
        double way = at.distanceTo(target);
        for (int step = 0; step < MAX_STEPS; step++) {
            Vec3 miss = target.minus(at);
            Vec3 a = surface.point(u + us.stepFrom(u), v).minus(at).dividedBy(us.stepFrom(u));
            Vec3 b = surface.point(u, v + vs.stepFrom(v)).minus(at).dividedBy(vs.stepFrom(v));
            // A little damping keeps the system solvable at a pole.
            double aa = a.dot(a) * (1 + 1e-9) + Double.MIN_NORMAL;
            double bb = b.dot(b) * (1 + 1e-9) + Double.MIN_NORMAL;
            double ab = a.dot(b);
            double du = (miss.dot(a) - ab * miss.dot(b) / bb) / (aa - ab * ab / bb);
            double dv = (miss.dot(b) - ab * du) / bb;
            // At a side of the domain, the search goes on along it.
            if (!us.periodic() && us.confine(u + du) != u + du) {
                du = us.confine(u + du) - u;
                dv = (miss.dot(b) - ab * du) / bb;
            } else if (!vs.periodic() && vs.confine(v + dv) != v + dv) {
                dv = vs.confine(v + dv) - v;
                du = (miss.dot(a) - ab * dv) / aa;
            }
            Vec3 next = surface.point(us.confine(u + du), vs.confine(v + dv));
            for (int halving = 0; halving < MAX_HALVINGS && !(next.distanceTo(target) <= miss.length()); halving++) {
                du /= 3;
                dv /= 3;
                next = surface.point(us.confine(u + du), vs.confine(v + dv));
            }
            if (!(next.distanceTo(target) <= miss.length())) {
                break;
            }
            u = us.confine(u + du);
            v = vs.confine(v + dv);
            double moved = next.distanceTo(at);
            at = next;
            if (moved <= SETTLED * way) {
                break;
            }
        }
        return new Uv(u, v);
    }

    /** The indices, below a count, that have the few least values. */
    static IntStream least(int count, int few, IntToDoubleFunction value) {
        int[] best = new int[Math.min(count, few)];
        double[] values = new double[best.length];
        Arrays.fill(values, Double.POSITIVE_INFINITY);
        for (int i = 0; i < count; i++) {
            double own = value.applyAsDouble(i);
            for (int place = best.length - 1; place >= 0 && own < values[place]; place--) {
                if (place + 1 < best.length) {
                    best[place + 1] = best[place];
                    values[place + 1] = values[place];
                }
                best[place] = i;
                values[place] = own;
            }
        }
        return Arrays.stream(best);
    }

    private static double on(Curve curve, Vec3 target, double start) {
        Domain domain = curve.domain();
        double t = start;
        Vec3 at = curve.point(t);
        double way = at.distanceTo(target);
        for (int step = 0; step < MAX_STEPS; step++) {
            Vec3 tangent = curve.point(t + domain.stepFrom(t)).minus(at).dividedBy(domain.stepFrom(t));
            double dt = target.minus(at).dot(tangent) / (tangent.dot(tangent) + Double.MIN_NORMAL);
            for (int halving = 0;
                    halving < MAX_HALVINGS
                            && !(curve.point(domain.confine(t + dt)).distanceTo(target) <= at.distanceTo(target));
                    halving++) {
                dt /= 3;
            }
            Vec3 next = curve.point(domain.confine(t + dt));
            if (!(next.distanceTo(target) <= at.distanceTo(target)) || next.distanceTo(at) <= SETTLED * way) {
                break;
            }
            t = domain.confine(t + dt);
            at = next;
        }
        return t;
    }
}

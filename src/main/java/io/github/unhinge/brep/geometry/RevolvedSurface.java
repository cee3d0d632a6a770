package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A curve revolved about the z axis. u is the angle, and v the curve's parameter. */
public final class RevolvedSurface implements Surface {
    private static final int MAX_PROBES = 200;
    private static final double MAX_APEX_REACH = 100;

    /** The profile as the distance from the axis, in x, and the height, in z. */
    private record Meridian(Axes axes, Curve profile, Domain domain) implements Curve {
        @Override
        public Vec3 point(double t) {
            return flattened(axes.cylindrical(profile.point(domain.confine(t))));
        }
    }

    private final Axes axes;
    private final Curve profile;
    private final Meridian meridian;

    public RevolvedSurface(Axes axes, Curve profile) {
        this.axes = axes;
        this.profile = profile;
        this.meridian = new Meridian(axes, profile, profile.domain());
    }

    @Override
    public Vec3 point(double u, double v) {
        Vec3 local = axes.local(profile.point(meridian.domain().confine(v)));
        double cos = Math.cos(u);
        double sin = Math.sin(u);
        return axes.point(cos * local.x() - sin * local.y(), sin * local.x() + cos * local.y(), local.z());
    }

    @Override
    public Domain domain(int direction) {
        return direction == 0 ? Domain.ANGLE : meridian.domain();
    }

    @Override
    public Uv parametersOf(Vec3 point, @Nullable Uv hint) {
        Vec3 polar = axes.cylindrical(point);
        double v = meridian.parameterOf(flattened(polar));
        return new Uv(polar.y() - axes.cylindrical(profile.point(v)).y(), v);
    }

    @Override
    public List<Double> poles(int direction) {
        Domain domain = meridian.domain();
        double widest = Arrays.stream(domain.probes(MAX_PROBES))
                .map(t -> meridian.point(t).x())
                .max()
                .orElseThrow();
        return direction == 0 || domain.periodic() || !domain.isBounded()
                ? List.of()
                : Stream.of(domain.min(), domain.max())
                        .filter(end -> meridian.point(end).x() < SplineCurve.CLOSED * widest)
                        .toList();
    }

    /**
     * A profile that crosses the axis sweeps some of the surface twice, so it is trimmed to the segment that contains
     * the boundary.
     */
    @Override
    public Surface suiting(List<Vec3> boundary) {
        Domain domain = meridian.domain();
        if (!domain.isBounded()) {
            return profile instanceof LineCurve line && !boundary.isEmpty()
                    ? new RevolvedSurface(axes, reaching(line, boundary)).suiting(boundary)
                    : this;
        }
        List<Double> ends = crossings();
        if (ends.isEmpty()) {
            return this;
        }
        ends.addAll(domain.periodic() ? List.of(ends.get(0) + domain.length()) : List.of(domain.min(), domain.max()));
        Collections.sort(ends);
        return IntStream.range(1, ends.size())
                .mapToObj(i -> new RevolvedSurface(axes, new TrimmedCurve(profile, ends.get(i - 1), ends.get(i))))
                .min(Comparator.comparingDouble(part -> boundary.stream()
                        .limit(MAX_PROBES)
                        .mapToDouble(p -> part.point(part.parametersOf(p, null)).distanceTo(p))
                        .sum()))
                .orElseThrow();
    }

    /** A segment of the line that extends past the boundary, and past the apex unless that is very far away. */
    private Curve reaching(LineCurve line, List<Vec3> boundary) {
        Vec3 centre = axes.point(0, 0, axes.local(boundary.get(0)).z());
        double reach = 2
                * boundary.stream().mapToDouble(centre::distanceTo).max().orElseThrow()
                / line.step().length();
        double middle = line.parameterOf(centre);
        Vec3 outward = offAxis(middle + 1).minus(offAxis(middle));
        double toApex = Math.abs(offAxis(middle).dot(outward)) / outward.dot(outward);
        reach += toApex < MAX_APEX_REACH * reach ? toApex : 0;
        return new TrimmedCurve(line, middle - reach, middle + reach);
    }

    /** The parameters at which a profile that is coplanar with the axis crosses it. */
    private List<Double> crossings() {
        double[] probes = meridian.domain().probes(MAX_PROBES);
        Vec3 side = Arrays.stream(probes)
                .mapToObj(this::offAxis)
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow();
        List<Double> found = new ArrayList<>();
        DoublePredicate beyond = t -> offAxis(t).dot(side) < -1e-9 * side.dot(side);
        for (int i = 1; i < probes.length; i++) {
            double low = probes[i - 1];
            double high = probes[i];
            if (beyond.test(low) != beyond.test(high)) {
                for (int halving = 0; halving < 50; halving++) {
                    double middle = (low + high) / 2;
                    if (beyond.test(middle) == beyond.test(low)) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                if (offAxis(low).length() < SplineCurve.CLOSED * side.length()) {
                    found.add(low);
                }
            }
        }
        return found;
    }

    private Vec3 offAxis(double t) {
        Vec3 local = axes.local(profile.point(t));
        return new Vec3(local.x(), local.y(), 0);
    }

    private static Vec3 flattened(Vec3 cylindrical) {
        return new Vec3(cylindrical.x(), 0, cylindrical.z());
    }
}

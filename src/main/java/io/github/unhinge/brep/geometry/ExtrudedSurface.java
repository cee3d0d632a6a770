package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.Arrays;
import java.util.List;

/** A curve swept along a line. u is the curve's parameter, and v the multiple of the sweep vector. */
public final class ExtrudedSurface extends FreeformSurface {
    private static final int MAX_PROBES = 1000;

    private final Curve profile;
    private final Domain alongProfile;
    private final Vec3 step;

    public ExtrudedSurface(Curve profile, Vec3 step) {
        this.profile = profile;
        this.alongProfile = profile.domain();
        this.step = step;
    }

    @Override
    public Vec3 point(double u, double v) {
        return profile.point(alongProfile.confine(u)).plus(v, step);
    }

    @Override
    public Domain domain(int direction) {
        return direction == 0 ? alongProfile : Domain.UNBOUNDED;
    }

    @Override
    List<Uv> startsFor(Vec3 point) {
        List<Uv> level = Arrays.stream(alongProfile.probes(MAX_PROBES))
                .mapToObj(u -> new Uv(u, point.minus(profile.point(u)).dot(step) / step.dot(step)))
                .toList();
        return NearestPoint.least(level.size(), 3, i -> point(level.get(i)).distanceTo(point))
                .mapToObj(level::get)
                .toList();
    }
}

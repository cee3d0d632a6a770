package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A circle revolved about the z axis. u is the angle about z, and v the angle around the circle from its outermost
 * point. A circle that crosses the axis sweeps two surfaces: the outer "apple", and the inner "lemon", which has a
 * negative major radius here.
 */
public record TorusSurface(Axes axes, double major, double minor) implements Surface {
    @Override
    public Vec3 point(double u, double v) {
        return axes.around(major + minor * Math.cos(v), u, minor * Math.sin(v));
    }

    @Override
    public Domain domain(int direction) {
        return direction == 0 || !meetsAxis() ? Domain.ANGLE : Domain.within(Math.acos(Math.max(-1, -major / minor)));
    }

    @Override
    public Uv parametersOf(Vec3 point, @Nullable Uv hint) {
        Vec3 polar = axes.cylindrical(point);
        return new Uv(polar.y(), domain(1).confine(Math.atan2(polar.z(), polar.x() - major)));
    }

    @Override
    public List<Double> poles(int direction) {
        return direction == 0 || !meetsAxis()
                ? List.of()
                : List.of(domain(1).min(), domain(1).max());
    }

    /** Chooses the apple or the lemon by distance to the boundary, since files do not state it reliably. */
    @Override
    public Surface suiting(List<Vec3> boundary) {
        TorusSurface other = new TorusSurface(axes, -major, minor);
        return major < -minor
                        || (Math.abs(major) < minor && other.distanceTo(boundary) < distanceTo(boundary) - 1e-9 * minor)
                ? other
                : this;
    }

    private boolean meetsAxis() {
        return major <= minor * (1 + 1e-9);
    }

    private double distanceTo(List<Vec3> points) {
        return points.stream()
                .map(axes::cylindrical)
                .mapToDouble(polar -> Math.abs(Math.hypot(polar.x() - major, polar.z()) - minor))
                .sum();
    }
}

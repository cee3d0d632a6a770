package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** u is the longitude, and v the latitude. */
public record SphereSurface(Axes axes, double radius) implements Surface {
    private static final Domain LATITUDE = Domain.within(Math.PI / 2);

    /** An axis is kept if the boundary stays about ten degrees away from its poles. */
    private static final double CLEAR_COSINE = 0.985;

    @Override
    public Vec3 point(double u, double v) {
        return axes.around(radius * Math.cos(v), u, radius * Math.sin(v));
    }

    @Override
    public Domain domain(int direction) {
        return direction == 0 ? Domain.ANGLE : LATITUDE;
    }

    @Override
    public Uv parametersOf(Vec3 point, @Nullable Uv hint) {
        Vec3 polar = axes.cylindrical(point);
        return new Uv(polar.y(), Math.atan2(polar.z(), polar.x()));
    }

    @Override
    public List<Double> poles(int direction) {
        return direction == 0 ? List.of() : List.of(LATITUDE.min(), LATITUDE.max());
    }

    /** Any axis describes a sphere, so one is chosen whose poles are clear of the boundary. */
    @Override
    public Surface suiting(List<Vec3> boundary) {
        ToDoubleFunction<Vec3> closeness = axis -> boundary.stream()
                .mapToDouble(point -> Math.abs(point.minus(axes.origin()).dot(axis)) / radius)
                .max()
                .orElse(0);
        if (closeness.applyAsDouble(axes.z()) < CLEAR_COSINE) {
            return this;
        }
        Vec3 best = IntStream.range(14, 27)
                .mapToObj(i -> axes.point(i % 3 - 1, i / 3 % 3 - 1, Math.floorDiv(i, 9) - 1)
                        .minus(axes.origin())
                        .normalized())
                .min(Comparator.comparingDouble(closeness))
                .orElseThrow();
        return new SphereSurface(Axes.of(axes.origin(), best, axes.z()), radius);
    }
}

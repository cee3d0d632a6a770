package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cone round z, or with no slope a cylinder. u is the angle, and v the height.
 *
 * @param radius at the origin; where it has become negative, the surface is the other nappe
 * @param slope how much the radius grows in a unit of height
 */
public record ConeSurface(Axes axes, double radius, double slope) implements Surface {
    public boolean isCylinder() {
        return slope == 0;
    }

    @Override
    public Vec3 point(double u, double v) {
        return axes.around(radius + slope * v, u, v);
    }

    @Override
    public Domain domain(int direction) {
        return direction == 0 ? Domain.ANGLE : Domain.UNBOUNDED;
    }

    @Override
    public Uv parametersOf(Vec3 point, @Nullable Uv hint) {
        Vec3 place = axes.cylindrical(point);
        double side = radius + slope * place.z() < 0 ? -1 : 1;
        return new Uv(
                place.y() + (side < 0 ? Math.PI : 0),
                (place.z() + slope * (side * place.x() - radius)) / (1 + slope * slope));
    }

    @Override
    public List<Double> poles(int direction) {
        return direction == 0 || isCylinder() ? List.of() : List.of(-radius / slope);
    }
}

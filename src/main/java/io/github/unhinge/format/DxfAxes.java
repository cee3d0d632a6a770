package io.github.unhinge.format;

import io.github.unhinge.camera.Vec3;
import org.joml.Matrix4d;

/** An object coordinate system: the axes in which a flat entity gives its points. */
record DxfAxes(Vec3 x, Vec3 y, Vec3 z) {
    static final DxfAxes WORLD = new DxfAxes(Vec3.X, Vec3.Y, Vec3.Z);

    private static final int EXTRUSION = 210;
    private static final double NEAR_POLE = 1.0 / 64;

    /** By the arbitrary axis algorithm, from the entity's extrusion direction. */
    static DxfAxes of(DxfRecord entity) {
        Vec3 extrusion = entity.direction(EXTRUSION);
        if (extrusion.maxAbs() == 0) {
            return WORLD;
        }
        Vec3 z = extrusion.normalized();
        boolean nearPole = Math.abs(z.x()) < NEAR_POLE && Math.abs(z.y()) < NEAR_POLE;
        Vec3 x = (nearPole ? Vec3.Y : Vec3.Z).cross(z).normalized();
        return new DxfAxes(x, z.cross(x).normalized(), z);
    }

    /** Exact at right angles, so that what a quarter turn brings together welds. */
    static double sin(double degrees) {
        double sine = StrictMath.sin(StrictMath.toRadians(degrees % 360));
        return degrees % 90 == 0 ? Math.rint(sine) : sine;
    }

    static double cos(double degrees) {
        return sin(degrees % 360 + 90);
    }

    Vec3 toWorld(Vec3 point) {
        return x.times(point.x()).plus(point.y(), y).plus(point.z(), z);
    }

    /** Turned anticlockwise about z. */
    DxfAxes turned(double degrees) {
        double cos = cos(degrees);
        double sin = sin(degrees);
        return new DxfAxes(x.times(cos).plus(sin, y), y.times(cos).plus(-sin, x), z);
    }

    /** The transform from these axes, scaled and set at an origin, to the world's. */
    Matrix4d placed(Vec3 origin, Vec3 scale) {
        Vec3 u = x.times(scale.x());
        Vec3 v = y.times(scale.y());
        Vec3 w = z.times(scale.z());
        return new Matrix4d(
                u.x(),
                u.y(),
                u.z(),
                0,
                v.x(),
                v.y(),
                v.z(),
                0,
                w.x(),
                w.y(),
                w.z(),
                0,
                origin.x(),
                origin.y(),
                origin.z(),
                1);
    }
}

package io.github.unhinge.testing;

import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Mesh;

/** The slow, plain way to meet a ray with a mesh: every face's plane, and then the even-odd rule. */
public final class RayCast {
    private RayCast() {}

    /** The least depth, from a given one on, at which the ray is on a face; else infinity. */
    public static double nearest(Mesh mesh, Ray ray, double from) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int face = 0; face < mesh.faceCount(); face++) {
            int start = mesh.faceStart(face);
            int end = mesh.faceStart(face + 1);
            Vec3 first = mesh.position(mesh.corners()[start]);
            Vec3 normal = Vec3.ZERO;
            for (int i = start + 2; i < end; i++) {
                normal = normal.plus(mesh.position(mesh.corners()[i - 1])
                        .minus(first)
                        .cross(mesh.position(mesh.corners()[i]).minus(first)));
            }
            double depth = first.minus(ray.origin()).dot(normal) / ray.step().dot(normal);
            if (depth >= from && depth < nearest && holds(mesh, start, end, ray.at(depth), normal)) {
                nearest = depth;
            }
        }
        return nearest;
    }

    private static boolean holds(Mesh mesh, int start, int end, Vec3 point, Vec3 normal) {
        int facing = Math.abs(normal.x()) == normal.maxAbs() ? 0 : Math.abs(normal.y()) == normal.maxAbs() ? 1 : 2;
        int x = (facing + 1) % 3;
        int y = (facing + 2) % 3;
        boolean inside = false;
        for (int i = start, before = end - 1; i < end; before = i++) {
            Vec3 a = mesh.position(mesh.corners()[before]).minus(point);
            Vec3 b = mesh.position(mesh.corners()[i]).minus(point);
            if ((a.get(y) > 0) != (b.get(y) > 0)
                    && a.get(x) - a.get(y) * (b.get(x) - a.get(x)) / (b.get(y) - a.get(y)) > 0) {
                inside = !inside;
            }
        }
        return inside;
    }
}

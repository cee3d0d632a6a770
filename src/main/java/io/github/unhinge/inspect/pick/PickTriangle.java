package io.github.unhinge.inspect.pick;

import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.mesh.Mesh;
import java.util.Arrays;
import java.util.List;

/** A triangle of a face of an instance, where it is shown. */
record PickTriangle(Vec3 a, Vec3 b, Vec3 c, Instance instance, int number) {
    /** Barycentric slack, so that no ray slips between two neighbours. */
    private static final double TOLERANCE = 1e-9;

    /** The depth at which a ray meets it, by Möller and Trumbore's method; NaN if it does not. */
    double depthOfHit(Ray ray) {
        Vec3 ab = b.minus(a);
        Vec3 ac = c.minus(a);
        Vec3 offset = ray.origin().minus(a);
        Vec3 across = ray.step().cross(ac);
        Vec3 along = offset.cross(ab);
        double volume = ab.dot(across);
        double u = offset.dot(across) / volume;
        double v = ray.step().dot(along) / volume;
        boolean edgeOn = Math.abs(volume) <= TOLERANCE * TOLERANCE * ab.maxAbs() * ac.maxAbs();
        return !edgeOn && u >= -TOLERANCE && v >= -TOLERANCE && u + v <= 1 + TOLERANCE
                ? ac.dot(along) / volume
                : Double.NaN;
    }

    /** The corners of its face, in the assembled model. */
    List<Vec3> faceCorners() {
        Mesh mesh = instance.mesh();
        int face = mesh.triangles().faceOf(number);
        return Arrays.stream(mesh.corners(), mesh.faceStart(face), mesh.faceStart(face + 1))
                .mapToObj(instance::position)
                .toList();
    }
}

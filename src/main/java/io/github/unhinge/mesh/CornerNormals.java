package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;

/**
 * A normal at each corner of a mesh's triangles. Each is worked out when it is first asked for, since a picture needs only
 * those that it shows. Any thread may use it: two that race write the same value.
 */
public final class CornerNormals {
    /** A mesh with more faces is flat-shaded unless its file has normals: smooth ones would cost too much memory. */
    public static final int MAX_FACES = 2_000_000;

    /** The facets of one exact face bend by less than this, in degrees. */
    public static final double FACET_CREASE = 60;

    /** Works out the normal, of any length, at a triangle's corner 0, 1 or 2. */
    public interface NormalSource {
        Vec3 normalAt(int triangle, int corner);
    }

    private final NormalSource source;
    private final int[] packed;

    public CornerNormals(Mesh mesh, NormalSource source) {
        this.source = source;
        packed = new int[3 * mesh.triangleCount()];
    }

    /** Normals that are smooth across the edges that bend by no more than an angle in degrees. */
    static CornerNormals smooth(Mesh mesh, double crease) {
        double cosCrease = Math.cos(Math.toRadians(crease));
        return new CornerNormals(mesh, (triangle, corner) -> mesh.fans().normalAt(triangle, corner, cosCrease));
    }

    /** A {@link PackedNormal}, which is none at a degenerate triangle. */
    public int get(int triangle, int corner) {
        int normal = packed[3 * triangle + corner];
        if (normal == PackedNormal.NONE) {
            normal = PackedNormal.of(source.normalAt(triangle, corner));
            packed[3 * triangle + corner] = normal;
        }
        return normal;
    }
}

package io.github.unhinge.mesh.build;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.PackedNormal;
import io.github.unhinge.task.Progress;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.joml.Vector3d;

/** Works out normals from smoothing groups: faces share a normal at a vertex if they are in the same group. */
final class SmoothingGroups {
    /** The group of faces that are flat. */
    private static final int FLAT = 0;

    private final MeshPrimitives.Builder faces;
    private final IntUnaryOperator positionOfVertex;
    private final VertexWelder positions;
    private final Map<Long, Vector3d> sums = new HashMap<>();

    SmoothingGroups(MeshPrimitives.Builder faces, IntUnaryOperator positionOfVertex, VertexWelder positions) {
        this.faces = faces;
        this.positionOfVertex = positionOfVertex;
        this.positions = positions;
    }

    /** Each face counts by its angle at the vertex, so that the way in which it is divided does not matter. */
    void setNormals(IntList groups) {
        Vector3d[] atCorners = new Vector3d[faces.corners.size()];
        for (int face = 0; face < groups.size(); face++) {
            Progress.stopIfCancelled();
            int start = faces.faceStart(face);
            int end = faces.faceStart(face + 1);
            Vec3 normal = normalOf(start, end);
            for (int corner = start; corner < end; corner++) {
                Vec3 here = position(corner);
                Vec3 back = position(corner == start ? end - 1 : corner - 1).minus(here);
                Vec3 ahead = position(corner + 1 == end ? start : corner + 1).minus(here);
                double angle = Vectors.angleBetween(back, ahead);
                atCorners[corner] = groups.get(face) == FLAT
                        ? normal.toJoml()
                        : sumAt(corner, groups.get(face)).fma(angle, normal.toJoml());
            }
        }
        for (int corner = 0; corner < atCorners.length; corner++) {
            Vector3d sum = atCorners[corner];
            faces.attributes.setNormal(corner, PackedNormal.of(sum.x, sum.y, sum.z));
        }
    }

    private Vector3d sumAt(int corner, int group) {
        long key = (long) group << 32 | positionOfVertex.applyAsInt(faces.corners.get(corner));
        return sums.computeIfAbsent(VertexWelder.mix(key), first -> new Vector3d());
    }

    /** A unit vector, or zero for a face with no area. */
    private Vec3 normalOf(int start, int end) {
        Vec3 first = position(start);
        Vec3 area = Vec3.ZERO;
        for (int corner = start + 2; corner < end; corner++) {
            area = area.plus(
                    position(corner - 1).minus(first).cross(position(corner).minus(first)));
        }
        return area.length() > 0 ? area.normalized() : Vec3.ZERO;
    }

    private Vec3 position(int corner) {
        return positions.position(positionOfVertex.applyAsInt(faces.corners.get(corner)));
    }
}

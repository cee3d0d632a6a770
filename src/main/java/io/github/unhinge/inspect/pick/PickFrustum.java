package io.github.unhinge.inspect.pick;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.Frustum;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Mesh;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** A narrow frustum round a pixel, for finding the edges, points and triangles near it. It culls whole chunks first. */
final class PickFrustum {

    private final double reach;
    private final List<Plane> sides;
    private final byte[] outside = new byte[3 * Chunk.SIZE];

    PickFrustum(Camtrans camtrans, Pixel pixel, double reach) {
        this.reach = reach;
        this.sides = Frustum.sides(
                camtrans,
                new Pixel(pixel.x() - reach, pixel.y() - reach),
                new Pixel(pixel.x() + reach, pixel.y() + reach));
    }

    /** How far the frustum extends to each side of its pixel, in pixels. */
    double reach() {
        return reach;
    }

    /** Gives the visitor each element of a placed mesh that may intersect the frustum, as its chunk and its index there. */
    void search(Mesh mesh, Transform shownFromMesh, List<Chunk> chunks, ObjIntConsumer<Chunk> visitor) {
        List<Plane> inMesh = sides.stream().map(shownFromMesh::pullBack).toList();
        for (Chunk chunk : chunks) {
            if (touches(chunk, inMesh)) {
                search(chunk, mesh.positions(), inMesh, visitor);
            }
        }
    }

    boolean mayIntersect(Vec3 from, Vec3 to) {
        return sides.stream().noneMatch(side -> side.beyond(from) > 0 && side.beyond(to) > 0);
    }

    boolean mayIntersect(Box box) {
        return box.leastBeyond(sides.get(0)) <= 0
                && box.leastBeyond(sides.get(2)) <= 0
                && box.leastBeyond(sides.get(1)) <= 0
                && box.leastBeyond(sides.get(3)) <= 0;
    }

    private static boolean touches(Chunk chunk, List<Plane> sides) {
        return chunk.box().leastBeyond(sides.get(0)) <= 0
                && chunk.box().leastBeyond(sides.get(2)) <= 0
                && chunk.box().leastBeyond(sides.get(1)) <= 0
                && chunk.box().leastBeyond(sides.get(3)) <= 0;
    }

    private void search(Chunk chunk, double[] p, List<Plane> sides, ObjIntConsumer<Chunk> visitor) {
        Plane left = sides.get(0);
        Plane top = sides.get(1);
        Plane right = sides.get(2);
        Plane bottom = sides.get(3);
        int common = -1;
        for (int i = 0, slots = chunk.slots(); i < slots; i++) {
            int at = 3 * chunk.vertexIn(i);
            double x = p[at];
            double y = p[at + 1];
            double z = p[at + 2];
            outside[i] = (byte) (bit(left.beyond(x, y, z))
                    | bit(top.beyond(x, y, z)) << 1
                    | bit(right.beyond(x, y, z)) << 2
                    | bit(bottom.beyond(x, y, z)) << 3);
            common &= outside[i];
        }
        if (common != 0) {
            return;
        }
        int arity = chunk.arity();
        for (int element = 0, size = chunk.size(); element < size; element++) {
            if ((outside[chunk.slot(element, 0)]
                            & outside[chunk.slot(element, arity / 2)]
                            & outside[chunk.slot(element, arity - 1)])
                    == 0) {
                visitor.accept(chunk, element);
            }
        }
    }

    /**
     * Returns 1 above zero, and else 0. It avoids a branch, which in this inner loop would be mispredicted half the
     * time.
     */
    private static int bit(double beyond) {
        return (int) (Double.doubleToRawLongBits(0.0 - beyond) >>> 63);
    }
}

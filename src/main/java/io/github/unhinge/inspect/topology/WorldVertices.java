package io.github.unhinge.inspect.topology;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.VertexWelder;
import io.github.unhinge.mesh.search.BoxTree;
import io.github.unhinge.text.NumberText;
import java.util.List;
import java.util.function.IntConsumer;

/** The vertices of some instances in the world, where coincident ones count once, under a search tree. */
final class WorldVertices {
    /** Each takes about a hundred bytes. */
    private static final int MAX_VERTICES = 10_000_000;

    private final List<Instance> instances;
    private final double[] positions;

    /** For each vertex, the index of the first instance that has it, and its number there. */
    private final IntList owners = new IntList();

    private final IntList ownVertices = new IntList();
    private final BoxTree tree;

    /** Refuses more than {@link #MAX_VERTICES}. */
    WorldVertices(List<Instance> instances) {
        long placed =
                instances.stream().mapToLong(each -> each.mesh().vertexCount()).sum();
        if (placed > MAX_VERTICES) {
            throw new RefusedException("the model has " + NumberText.count(placed, "vertex")
                    + " with all its instances; the limit for symmetry is " + NumberText.count(MAX_VERTICES));
        }
        this.instances = instances;
        positions = new double[3 * (int) placed];
        VertexWelder welder = new VertexWelder();
        for (int owner = 0; owner < instances.size(); owner++) {
            Instance instance = instances.get(owner);
            double[] p = instance.worldFromBody().apply(instance.mesh().positions());
            for (int at = 0; at < p.length; at += 3) {
                if (welder.vertex(p[at], p[at + 1], p[at + 2]) == owners.size()) {
                    System.arraycopy(p, at, positions, 3 * owners.size(), 3);
                    owners.add(owner);
                    ownVertices.add(at / 3);
                }
            }
        }
        tree = new BoxTree(owners.size(), Assembly.boxOf(instances), (vertex, into) -> {
            System.arraycopy(positions, 3 * vertex, into, 0, 3);
            System.arraycopy(positions, 3 * vertex, into, 3, 3);
        });
    }

    int size() {
        return owners.size();
    }

    Box box() {
        return tree.box();
    }

    Vec3 position(int vertex) {
        return Vectors.get(positions, vertex);
    }

    Instance ownerOf(int vertex) {
        return instances.get(owners.get(vertex));
    }

    /** A vertex's number in its owner's mesh. */
    int ownVertex(int vertex) {
        return ownVertices.get(vertex);
    }

    /** Visits every vertex in a box, and a few beside it. */
    void forEachNear(Box box, IntConsumer visitor) {
        tree.forEachNear(box, visitor);
    }

    /** The vertex nearest to a point, or −1 if none is within reach. */
    int nearest(Vec3 point, double reach) {
        int[] best = {-1};
        double[] least = {reach};
        tree.nearest(point, reach, vertex -> {
            double distance = position(vertex).distanceTo(point);
            if (distance < least[0]) {
                least[0] = distance;
                best[0] = vertex;
            }
            return least[0];
        });
        return best[0];
    }
}

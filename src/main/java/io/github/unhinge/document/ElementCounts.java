package io.github.unhinge.document;

import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.mesh.build.VertexWelder;
import java.util.List;
import java.util.stream.IntStream;

/** How many vertices and edges some instances have. Coincident ones count once, whichever parts they belong to. */
public record ElementCounts(long vertices, long edges) {
    /**
     * Welding more copied vertices than this would take too much memory, so beyond it the instances' counts are just
     * summed.
     */
    private static final long MAX_COPIED = 1_000_000;

    public static ElementCounts of(List<Instance> instances) {
        long placed =
                instances.stream().mapToLong(each -> each.mesh().vertexCount()).sum();
        long stored = instances.stream()
                .map(Instance::mesh)
                .distinct()
                .mapToLong(Mesh::vertexCount)
                .sum();
        if (placed - stored > MAX_COPIED || (instances.size() == 1 && hasDistinctVertices(instances.get(0)))) {
            return new ElementCounts(
                    placed,
                    instances.stream()
                            .mapToLong(each -> each.mesh().edgeCount())
                            .sum());
        }
        MeshBuilder builder = new MeshBuilder();
        instances.forEach(each -> builder.addMesh(each.mesh(), each.worldFromBody(), true));
        Mesh welded = builder.build();
        return new ElementCounts(welded.vertexCount(), welded.edgeCount());
    }

    private static boolean hasDistinctVertices(Instance instance) {
        double[] p = instance.worldFromBody().apply(instance.mesh().positions());
        VertexWelder welder = new VertexWelder();
        return IntStream.range(0, p.length / 3).allMatch(i -> welder.vertex(p[3 * i], p[3 * i + 1], p[3 * i + 2]) == i);
    }
}

package io.github.unhinge.inspect.feature;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.TriangleIndex;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A point on a face of an instance.
 *
 * @param triangle its number in the mesh's {@link TriangleIndex}
 */
public record SurfacePoint(Instance instance, int triangle, Vec3 point) {
    /** The point of some instances' faces that is nearest to a place, if any is within reach. */
    public static Optional<SurfacePoint> nearest(List<Instance> instances, Vec3 place, double reach) {
        record NearChunk(Instance instance, Chunk chunk, double distance) {}
        Box at = new Box(place, place);
        List<NearChunk> candidates = instances.stream()
                .filter(each -> each.box().distanceTo(at) <= reach)
                .flatMap(each -> each.mesh().triangles().chunks().stream()
                        .map(chunk -> new NearChunk(
                                each,
                                chunk,
                                Box.of(chunk.box().corners().stream()
                                                .map(each.worldFromBody()::apply)
                                                .toList())
                                        .distanceTo(at))))
                .sorted(Comparator.comparingDouble(NearChunk::distance))
                .toList();
        SurfacePoint best = null;
        double least = Math.nextUp(reach);
        for (int next = 0; next < candidates.size() && candidates.get(next).distance() < least; next++) {
            NearChunk candidate = candidates.get(next);
            for (int i = 0; i < candidate.chunk().size(); i++) {
                Vec3 point =
                        triangle(candidate.instance(), candidate.chunk(), i).nearest(place);
                if (point.distanceTo(place) < least) {
                    least = point.distanceTo(place);
                    best = new SurfacePoint(
                            candidate.instance(), candidate.chunk().first() + i, point);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** All of an instance's triangles, in the assembled model. */
    public static List<Triangle> trianglesOf(Instance instance) {
        return instance.mesh().triangles().chunks().stream()
                .flatMap(chunk -> IntStream.range(0, chunk.size()).mapToObj(i -> triangle(instance, chunk, i)))
                .toList();
    }

    private static Triangle triangle(Instance instance, Chunk chunk, int i) {
        return new Triangle(
                instance.position(chunk.vertex(i, 0)),
                instance.position(chunk.vertex(i, 1)),
                instance.position(chunk.vertex(i, 2)));
    }
}

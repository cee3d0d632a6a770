package io.github.unhinge.inspect.measure;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.feature.SurfacePoint;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.topology.EdgeLoop;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures the edge loop at a point of a mesh. */
final class MeasuredLoop {
    private record FaceSide(int from, int to) {}

    private MeasuredLoop() {}

    /** The loop through the nearest side of the face there. Empty if that is out of reach, or the mesh is a tessellation. */
    static Optional<MeasurementResult> at(SurfacePoint point, double reach) {
        Instance instance = point.instance();
        Mesh mesh = instance.mesh();
        Function<FaceSide, Vec3> nearest = side -> {
            Vec3 to = instance.position(side.to());
            return new Triangle(instance.position(side.from()), to, to).nearest(point.point());
        };
        int face = mesh.triangles().faceOf(point.triangle());
        int start = mesh.faceStart(face);
        int end = mesh.faceStart(face + 1);
        return IntStream.range(start, mesh.elements().isTessellation() ? start : end)
                .mapToObj(i -> new FaceSide(mesh.corners()[i], mesh.corners()[i + 1 == end ? start : i + 1]))
                .filter(side -> side.from() != side.to())
                .min(Comparator.comparingDouble(side -> nearest.apply(side).distanceTo(point.point())))
                .filter(side -> nearest.apply(side).distanceTo(point.point()) <= reach)
                .map(side -> resultOf(
                        instance,
                        EdgeLoop.through(mesh, instance.body().polygons(), side.from(), side.to()),
                        nearest.apply(side)));
    }

    private static MeasurementResult resultOf(Instance instance, EdgeLoop loop, Vec3 target) {
        List<Vec3> path = loop.vertices().stream().map(instance::position).toList();
        boolean cutShort =
                loop.edgeCount() == 1 && instance.body().polygons().counts().isMostlyTriangles();
        return new MeasurementResult(
                MeasurementResult.Quantity.LENGTH,
                new MeasurementSubject.OfLoop(loop.isClosed(), loop.edgeCount(), cutShort),
                IntStream.range(0, loop.edgeCount())
                        .mapToDouble(i -> path.get(i).distanceTo(path.get(i + 1)))
                        .sum(),
                0,
                new Dimension.Chain(target, path, instance));
    }
}

package io.github.unhinge.inspect.health;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Mesh;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * A closed and consistently wound shell at its place in the model.
 *
 * @param box holds it, in the world
 * @param owner the instance that it belongs to, or the first if it spans several
 */
record SortedShell(CheckedSurface surface, CheckedShell shell, Box box, Instance owner) {
    static SortedShell of(CheckedSurface surface, CheckedShell shell, Instance owner) {
        Box box = Box.of(shell.box().corners().stream()
                .map(surface.worldFromMesh()::apply)
                .toList());
        return new SortedShell(surface, shell, surface.instance() == null ? box : box.intersection(owner.box()), owner);
    }

    /** Signed. A mirrored instance is not inside out, so only the size of the determinant counts. */
    double volume() {
        return shell.volume() * Math.abs(surface.worldFromMesh().determinant());
    }

    /** The coordinates at which a line through a point, along an axis, crosses the shell, in no order. */
    DoubleStream crossings(Vec3 point, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        Transform transform = surface.worldFromMesh();
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        Plane first = transform.pullBack(new Plane(point, axes.get(u)));
        Plane second = transform.pullBack(new Plane(point, axes.get(v)));
        Mesh mesh = surface.check().mesh;
        DoubleStream.Builder found = DoubleStream.builder();
        for (Chunk chunk : mesh.triangles().chunks()) {
            if (chunk.box().leastBeyond(first) <= 0
                    && chunk.box().mostBeyond(first) >= 0
                    && chunk.box().leastBeyond(second) <= 0
                    && chunk.box().mostBeyond(second) >= 0) {
                for (int i = 0; i < chunk.size(); i++) {
                    if (surface.check().isIn(mesh.triangles().faceOf(chunk.first() + i), shell)) {
                        hit(
                                        mesh.position(chunk.vertex(i, 0)),
                                        mesh.position(chunk.vertex(i, 1)),
                                        mesh.position(chunk.vertex(i, 2)),
                                        first,
                                        second)
                                .ifPresent(at -> found.add(transform.apply(at).get(axis)));
                    }
                }
            }
        }
        return found.build();
    }

    /** The point of a triangle that is on two planes. Its barycentric weights are perpendicular to both sets of distances. */
    private static Optional<Vec3> hit(Vec3 a, Vec3 b, Vec3 c, Plane first, Plane second) {
        Vec3 weights = new Vec3(first.beyond(a), first.beyond(b), first.beyond(c))
                .cross(new Vec3(second.beyond(a), second.beyond(b), second.beyond(c)));
        double sum = weights.x() + weights.y() + weights.z();
        return sum != 0 && weights.x() / sum >= 0 && weights.y() / sum >= 0 && weights.z() / sum >= 0
                ? Optional.of(a.plus(weights.y() / sum, b.minus(a)).plus(weights.z() / sum, c.minus(a)))
                : Optional.empty();
    }
}

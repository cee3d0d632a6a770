package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.ClosePoints;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.text.NumberText;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The triangles of some instances, in the world. With no faces among them it holds their lines, and with no lines their
 * points, as triangles whose corners coincide.
 *
 * @param corners three vertices for each triangle, anticlockwise from outside even in a mirrored instance
 * @param owners for each triangle, the index of its instance
 * @param faces for each triangle, the number of its face, counted through all the instances
 * @param dimension 2 for faces, 1 for lines and 0 for points
 */
@SuppressWarnings("ArrayRecordComponent") // They are handed out uncopied, as a mesh's are.
public record TriangleSoup(
        List<Instance> instances,
        double[] positions,
        int[] corners,
        int[] owners,
        int[] faces,
        int dimension,
        Box box) {
    public static final int MAX_TRIANGLES = 20_000_000;

    /** Coordinates that were stored as floats are off by this share of the largest. */
    private static final double FLOAT_ROUNDING = 2e-7;

    /** Refuses instances that have more than {@link #MAX_TRIANGLES}, with each counted as often as it is placed. */
    static TriangleSoup of(List<Instance> all) {
        int dimension = IntStream.of(2, 1)
                .filter(kind -> all.stream().anyMatch(each -> countIn(each.mesh(), kind) > 0))
                .findFirst()
                .orElse(0);
        List<Instance> instances =
                all.stream().filter(each -> countIn(each.mesh(), dimension) > 0).toList();
        long count = instances.stream()
                .mapToLong(each -> countIn(each.mesh(), dimension))
                .sum();
        if (count > MAX_TRIANGLES) {
            throw new RefusedException("the model has " + NumberText.count(count, "triangle")
                    + " where its parts are placed; the limit for this is " + NumberText.count(MAX_TRIANGLES));
        }
        boolean inPlace =
                instances.size() == 1 && instances.get(0).worldFromBody().isIdentity();
        TriangleSoup soup = new TriangleSoup(
                instances,
                inPlace
                        ? instances.get(0).mesh().positions()
                        : new double
                                [3
                                        * instances.stream()
                                                .mapToInt(each -> each.mesh().vertexCount())
                                                .sum()],
                new int[3 * (int) count],
                new int[(int) count],
                new int[(int) count],
                dimension,
                Assembly.boxOf(instances));
        for (int owner = 0, vertex = 0, triangle = 0; owner < instances.size(); owner++) {
            Instance instance = instances.get(owner);
            Mesh mesh = instance.mesh();
            if (!inPlace) {
                System.arraycopy(
                        instance.worldFromBody().apply(mesh.positions()),
                        0,
                        soup.positions,
                        3 * vertex,
                        3 * mesh.vertexCount());
            }
            soup.fill(owner, vertex, triangle);
            vertex += mesh.vertexCount();
            triangle += countIn(mesh, dimension);
        }
        return soup;
    }

    private static int countIn(Mesh mesh, int dimension) {
        return switch (dimension) {
            case 2 -> mesh.corners().length - 2 * mesh.faceCount();
            case 1 -> mesh.edgeCount();
            default -> mesh.points().length;
        };
    }

    private void fill(int owner, int firstVertex, int first) {
        Mesh mesh = instances.get(owner).mesh();
        int count = countIn(mesh, dimension);
        int[] own = dimension == 2 ? mesh.corners() : dimension == 1 ? mesh.edges() : mesh.points();
        boolean polygons = dimension == 2 && count > mesh.faceCount();
        if (polygons) {
            own = new int[3 * count];
            for (Chunk chunk : mesh.triangles().chunks()) {
                for (int i = 0; i < 3 * chunk.size(); i++) {
                    own[3 * chunk.first() + i] = chunk.vertex(i / 3, i % 3);
                }
            }
        }
        boolean mirrored = instances.get(owner).worldFromBody().determinant() < 0;
        for (int i = 0; i < count; i++) {
            for (int corner = 0; corner < 3; corner++) {
                corners[3 * (first + i) + (mirrored ? 2 - corner : corner)] =
                        firstVertex + own[(dimension + 1) * i + Math.min(corner, dimension)];
            }
            owners[first + i] = owner;
            faces[first + i] = first + (polygons ? mesh.triangles().faceOf(i) : i);
        }
    }

    /** The same triangles in another order, which gives the old number of each. */
    TriangleSoup reordered(IntUnaryOperator order) {
        TriangleSoup soup = new TriangleSoup(
                instances, positions, new int[corners.length], new int[size()], new int[size()], dimension, box);
        Parallel.split(size(), 4, (from, to) -> {
            for (int i = from; i < to; i++) {
                int old = order.applyAsInt(i);
                System.arraycopy(corners, 3 * old, soup.corners, 3 * i, 3);
                soup.owners[i] = owners[old];
                soup.faces[i] = faces[old];
            }
        });
        return soup;
    }

    public int size() {
        return owners.length;
    }

    public Vec3 corner(int triangle, int corner) {
        int at = 3 * corners[3 * triangle + corner];
        return new Vec3(positions[at], positions[at + 1], positions[at + 2]);
    }

    public Triangle triangle(int triangle) {
        return new Triangle(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
    }

    /** Outward, and twice as long as the triangle's area. */
    public Vec3 areaNormal(int triangle) {
        Vec3 a = corner(triangle, 0);
        return corner(triangle, 1).minus(a).cross(corner(triangle, 2).minus(a));
    }

    /** A length below which two places are one. */
    public double rounding() {
        return Math.max(
                ClosePoints.ROUNDING * box.diagonal(),
                FLOAT_ROUNDING * Math.max(box.min().maxAbs(), box.max().maxAbs()));
    }
}

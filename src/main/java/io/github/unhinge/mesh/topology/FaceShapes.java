package io.github.unhinge.mesh.topology;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.PausablePool;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** How far each face of a mesh is from flat, and whether it is concave. What rounding could have done is neither. */
final class FaceShapes {
    private final Mesh mesh;
    private final double rounding;

    /** In degrees. Both arrays are empty if every face is a triangle. */
    private final float[] folds;

    private final boolean[] concave;

    FaceShapes(Mesh mesh, DoubleSupplier rounding) {
        int count = mesh.triangleCount() > mesh.faceCount() ? mesh.faceCount() : 0;
        this.mesh = mesh;
        this.rounding = count == 0 ? 0 : rounding.getAsDouble();
        folds = new float[count];
        concave = new boolean[count];
        Parallel.split(count, 20, (from, to) -> {
            for (int face = from; face < to; face++) {
                PausablePool.checkpoint(face);
                measure(face);
            }
        });
    }

    double fold(int face) {
        return face < folds.length ? folds[face] : 0;
    }

    boolean isConcave(int face) {
        return face < concave.length && concave[face];
    }

    private void measure(int face) {
        int start = mesh.faceStart(face);
        int end = mesh.faceStart(face + 1);
        if (end - start == 3) {
            return;
        }
        Vec3[] corners = distinctCorners(start, end);
        if (corners.length < 4) {
            return;
        }
        Vec3 area = Polygons.areaNormal(mesh.positions(), mesh.corners(), start, end);
        boolean cancels = area.length() <= 4 * rounding * perimeter(corners);
        Vec3 normal = cancels ? widestTurn(corners) : area.unitOrZero();
        concave[face] = hasReflexCorner(corners, normal);
        double thickness = thickness(corners, normal);

        if (thickness > 2 * rounding) {
            double fold = corners.length == 4
                    ? Math.min(foldOnDiagonal(corners, 0), foldOnDiagonal(corners, 1))
                    : 2 * Math.atan2(thickness, meanRadius(corners));
            folds[face] = (float) Math.toDegrees(fold);
        }
    }

    /** Without a vertex that repeats the one before it. */
    private Vec3[] distinctCorners(int start, int end) {
        int[] vertices = mesh.corners();
        Vec3[] corners = new Vec3[end - start];
        int count = 0;
        for (int i = start, before = end - 1; i < end; before = i++) {
            if (vertices[i] != vertices[before]) {
                corners[count++] = mesh.position(vertices[i]);
            }
        }
        return count == corners.length ? corners : Arrays.copyOf(corners, count);
    }

    private boolean hasReflexCorner(Vec3[] corners, Vec3 normal) {
        Vec3 before = corners[corners.length - 2];
        Vec3 at = corners[corners.length - 1];
        for (Vec3 after : corners) {
            double turn = at.minus(before).cross(after.minus(at)).dot(normal);
            // The turn is the corner's distance from the chord between its neighbours, times that chord.
            if (turn < 0 && -turn > 2 * rounding * after.distanceTo(before)) {
                return true;
            }
            before = at;
            at = after;
        }
        return false;
    }

    private static double perimeter(Vec3[] corners) {
        double sum = 0;
        for (int i = 0; i < corners.length; i++) {
            sum += corners[i].distanceTo(corners[(i + 1) % corners.length]);
        }
        return sum;
    }

    /** A normal for a bow tie, whose halves cancel. */
    private static Vec3 widestTurn(Vec3[] corners) {
        return IntStream.range(2, corners.length)
                .mapToObj(i -> corners[i - 1].minus(corners[0]).cross(corners[i].minus(corners[0])))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow()
                .unitOrZero();
    }

    private static double thickness(Vec3[] corners, Vec3 normal) {
        double low = 0;
        double high = 0;
        for (Vec3 corner : corners) {
            double height = corner.minus(corners[0]).dot(normal);
            low = Math.min(low, height);
            high = Math.max(high, height);
        }
        return high - low;
    }

    /** The angle between the normals of a quad's two triangles, if it is cut from corner 0 or 1. */
    private static double foldOnDiagonal(Vec3[] corners, int from) {
        Vec3 diagonal = corners[from + 2].minus(corners[from]).unitOrZero();
        Vec3 first = corners[from + 1].minus(corners[from]).cross(diagonal);
        Vec3 second = diagonal.cross(corners[(from + 3) % 4].minus(corners[from]));
        return Vectors.angleBetween(first, second);
    }

    private static double meanRadius(Vec3[] corners) {
        Vec3 centre = Arrays.stream(corners).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / corners.length);
        return Arrays.stream(corners).mapToDouble(centre::distanceTo).sum() / corners.length;
    }
}

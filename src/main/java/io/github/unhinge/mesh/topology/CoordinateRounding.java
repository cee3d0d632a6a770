package io.github.unhinge.mesh.topology;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Polygons;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Estimates how far a file's digits may have moved a mesh's vertices. Coordinates that lie on a decimal grid were either
 * rounded to it or designed on it, and only rounding leaves the last digit in use at random.
 */
public final class CoordinateRounding {
    private static final int SAMPLE = 200;

    /** Coordinates on a coarser grid than this fraction of the diagonal were designed on it. */
    private static final double COARSEST_GRID = 3e-4;

    /** Nobody designs to this many decimals in any unit, so a grid this fine needs no further evidence. */
    private static final double FINE_GRID = 1.5e-5;

    /** So many different values on oblique faces must use a coarser grid's last digit before it counts as rounding. */
    private static final int EVIDENCE = 10;

    /** What arithmetic in doubles may add, as a fraction of the largest coordinate. */
    private static final double ARITHMETIC = 1e-13;

    /** Below this fraction of the diagonal, an exporter's own arithmetic shows. */
    private static final double LEAST = 2e-9;

    private CoordinateRounding() {}

    /** A distance within which each vertex lies of the point that was meant. */
    public static double of(Mesh mesh) {
        Box box = mesh.bounds().box();
        double largest = box.largestCoordinate();
        double floor = ARITHMETIC * largest + LEAST * box.diagonal();
        if (largest == 0) {
            return 0;
        }
        double[] values = coordinates(mesh, evenSample(mesh.vertexCount()));
        double[] oblique = coordinates(mesh, obliqueVertices(mesh));
        double floatStep = Math.ulp(1f) * largest;
        boolean floats = DoubleStream.of(values).allMatch(value -> (float) value == value);
        for (double grid = 10 * powerBelow(largest); grid > (floats ? 2 * floatStep : floor); grid /= 10) {
            double step = grid;
            double fraction = grid / powerBelow(largest);
            for (DoubleUnaryOperator gridAt :
                    List.<DoubleUnaryOperator>of(any -> step, value -> fraction * powerBelow(value))) {
                if (DoubleStream.of(values).allMatch(value -> isOnGrid(value, gridAt, floats))) {
                    long inUse = DoubleStream.of(oblique)
                            .filter(value -> !isOnGrid(value, each -> 10 * gridAt.applyAsDouble(each), floats))
                            .count();
                    boolean rounded = grid <= COARSEST_GRID * box.diagonal()
                            && (grid < FINE_GRID || (inUse >= EVIDENCE && 2 * inUse >= oblique.length));
                    return floor
                            + (rounded ? grid : 0)
                            + (rounded
                                    ? (wereFloats(values, gridAt) ? floatStep : 0)
                                    : floats ? floatError(values, gridAt) : 0);
                }
            }
        }
        return floor + (wereFloats(values, value -> 1e-9 * Math.abs(value)) ? floatStep : 0);
    }

    /** How far storing them as floats has moved values from the grid that they were designed on. */
    private static double floatError(double[] values, DoubleUnaryOperator gridAt) {
        return 2
                * DoubleStream.of(values)
                        .map(value -> offGrid(value, gridAt))
                        .max()
                        .orElse(0);
    }

    /** Whether each value is a float, or one that was printed on a grid. */
    private static boolean wereFloats(double[] values, DoubleUnaryOperator gridAt) {
        return DoubleStream.of(values)
                .allMatch(value -> Math.abs((float) value - value) <= 0.51 * gridAt.applyAsDouble(value));
    }

    private static boolean isOnGrid(double value, DoubleUnaryOperator gridAt, boolean floats) {
        return offGrid(value, gridAt) <= (floats ? Math.ulp((float) value) : 4 * Math.ulp(value));
    }

    private static double offGrid(double value, DoubleUnaryOperator gridAt) {
        return Math.abs(Math.IEEEremainder(value, gridAt.applyAsDouble(value)));
    }

    private static double powerBelow(double value) {
        return Math.pow(10, Math.ceil(Math.log10(Math.abs(value))) - 1);
    }

    private static IntStream evenSample(int count) {
        int taken = Math.min(SAMPLE, count);
        return IntStream.range(0, taken).map(i -> (int) ((long) i * count / taken));
    }

    /** The corners of some faces that are not square to an axis. With no faces, any vertices. */
    private static IntStream obliqueVertices(Mesh mesh) {
        return mesh.faceCount() == 0
                ? evenSample(mesh.vertexCount())
                : evenSample(mesh.faceCount())
                        .filter(face -> {
                            Vec3 normal = Polygons.areaNormal(
                                    mesh.positions(), mesh.corners(), mesh.faceStart(face), mesh.faceStart(face + 1));
                            return normal.maxAbs() < normal.length();
                        })
                        .flatMap(face -> Arrays.stream(mesh.corners(), mesh.faceStart(face), mesh.faceStart(face) + 3));
    }

    /** The different coordinates of some vertices, but for those that stand for zero. */
    private static double[] coordinates(Mesh mesh, IntStream vertices) {
        return vertices.boxed()
                .flatMapToDouble(vertex -> Arrays.stream(mesh.positions(), 3 * vertex, 3 * vertex + 3))
                .filter(value ->
                        Math.abs(value) > ARITHMETIC * mesh.bounds().box().largestCoordinate())
                .distinct()
                .toArray();
    }
}

package io.github.unhinge.inspect.surface;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.joml.Matrix3d;

/** Fits surfaces and circles to points by least squares. A fit that cannot be made is empty. */
public final class SurfaceFits {
    private static final int MAX_STEPS = 20;

    /** The finite-difference step, as a fraction of the points' spread. */
    private static final double STEP = 1e-7;

    private SurfaceFits() {}

    /** A first guess at a cylinder, a cone or a sphere, from some triangles' corners and normals. */
    static Optional<FeatureGeometry> guess(
            FeatureGeometry.Kind kind, List<Vec3> points, TriangleSurface surface, int[] triangles) {
        if (kind == FeatureGeometry.Kind.SPHERE) {
            return round(kind, points, Vec3.ZERO);
        }
        Vec3 sum = Vec3.ZERO;
        for (int triangle : triangles) {
            sum = sum.plus(surface.area(triangle), surface.normal(triangle));
        }
        // A cylinder's normals lie on a great circle of the unit sphere, and a cone's on a small one.
        Vec3 mean = kind == FeatureGeometry.Kind.CONE ? sum.dividedBy(surface.area(triangles)) : Vec3.ZERO;
        Matrix3d scatter = new Matrix3d().zero();
        for (int triangle : triangles) {
            addOuterProduct(scatter, surface.normal(triangle).minus(mean), surface.area(triangle));
        }
        return leastDirection(scatter)
                .flatMap(axis -> kind == FeatureGeometry.Kind.CONE
                        ? cone(points, axis, surface, triangles)
                        : round(kind, points, axis));
    }

    public static Optional<FeatureGeometry> circle(List<Vec3> points) {
        Vec3 mean = mean(points);
        Matrix3d scatter = new Matrix3d().zero();
        points.forEach(point -> addOuterProduct(scatter, point.minus(mean), 1));
        return leastDirection(scatter).flatMap(axis -> round(FeatureGeometry.Kind.CIRCLE, points, axis));
    }

    /** The surface of the same kind that lies nearest to the points. */
    static Optional<FeatureGeometry> refine(FeatureGeometry guess, List<Vec3> points) {
        Vec3 mean = mean(points);
        double spread = Box.of(points).diagonal();
        FeatureGeometry start = guess.at(guess.heightOf(mean));
        int unknowns = switch (guess.kind()) {
            case SPHERE -> 4;
            case CYLINDER -> 5;
            default -> 6;
        };
        Function<double[], double[]> residuals = change -> {
            FeatureGeometry varied = varied(start, change, spread);
            double[] each = new double[points.size()];
            Arrays.setAll(each, i -> varied.distanceTo(points.get(i)) / spread);
            return each;
        };
        try {
            double[] best = new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-4)
                    .optimize(new LeastSquaresBuilder()
                            .start(new double[unknowns])
                            .target(new double[points.size()])
                            .model(at -> withDerivatives(residuals, at.toArray()))
                            .checker((step, before, now) -> step >= MAX_STEPS || now.getRMS() < 1e-14)
                            .maxIterations(2 * MAX_STEPS)
                            .maxEvaluations(4 * MAX_STEPS)
                            .build())
                    .getPoint()
                    .toArray();
            return Optional.of(varied(start, best, spread)).filter(fitted -> fitted.radius() > 0);
        } catch (MathRuntimeException diverged) {
            return Optional.empty();
        }
    }

    /** The refined surface, if it passes near enough to all the points. */
    static Optional<FeatureGeometry> within(double tolerance, FeatureGeometry guess, List<Vec3> points) {
        return refine(guess, points).filter(fitted -> maxDeviation(fitted, points) <= tolerance);
    }

    public static double maxDeviation(FeatureGeometry geometry, List<Vec3> points) {
        double most = 0;
        for (Vec3 point : points) {
            most = Math.max(most, Math.abs(geometry.distanceTo(point)));
        }
        return most;
    }

    public static Vec3 mean(List<Vec3> points) {
        return points.stream().reduce(Vec3.ZERO, Vec3::plus).dividedBy(points.size());
    }

    /** Applies changes to the radius, the position, the tilt and the slant, in that order, where the kind has them. */
    private static FeatureGeometry varied(FeatureGeometry geometry, double[] change, double spread) {
        double radius = geometry.radius() + spread * change[0];
        if (geometry.kind() == FeatureGeometry.Kind.SPHERE) {
            Vec3 centre = geometry.point().plus(spread, new Vec3(change[1], change[2], change[3]));
            return new FeatureGeometry(geometry.kind(), centre, Vec3.ZERO, radius, 0);
        }
        Axes axes = Axes.of(geometry.point(), geometry.direction(), Vec3.X);
        return new FeatureGeometry(
                geometry.kind(),
                axes.point(spread * change[1], spread * change[2], 0),
                axes.z().plus(change[3], axes.x()).plus(change[4], axes.y()).unitOrZero(),
                radius,
                change.length > 5 ? geometry.slant() + change[5] : 0);
    }

    private static Pair<RealVector, RealMatrix> withDerivatives(Function<double[], double[]> function, double[] at) {
        double[] values = function.apply(at);
        double[][] slopes = new double[values.length][at.length];
        for (int column = 0; column < at.length; column++) {
            double[] nudged = at.clone();
            nudged[column] += STEP;
            double[] next = function.apply(nudged);
            for (int row = 0; row < values.length; row++) {
                slopes[row][column] = (next[row] - values[row]) / STEP;
            }
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
    }

    /** Kåsa's linear fit: of a circle to the points as seen along an axis, or with no axis of a sphere. */
    private static Optional<FeatureGeometry> round(FeatureGeometry.Kind kind, List<Vec3> points, Vec3 axis) {
        FeatureGeometry middle = new FeatureGeometry(kind, mean(points), axis, 0, 0);
        Matrix3d scatter = new Matrix3d().zero();
        Vec3 moments = Vec3.ZERO;
        double squares = 0;
        for (Vec3 point : points) {
            Vec3 radial = middle.across(point);
            addOuterProduct(scatter, radial, 1);
            moments = moments.plus(radial.dot(radial) / 2, radial);
            squares += radial.dot(radial);
        }
        addOuterProduct(scatter, axis, squares);
        Vec3 offset = Vec3.of(scatter.invert().transform(moments.toJoml()));
        double radius = Math.sqrt(offset.dot(offset) + squares / points.size());
        return Optional.of(new FeatureGeometry(kind, middle.point().plus(offset), axis, radius, 0))
                .filter(any -> radius > 0 && Double.isFinite(radius));
    }

    /** The planes of a cone's facets meet at its apex. */
    private static Optional<FeatureGeometry> cone(
            List<Vec3> points, Vec3 axis, TriangleSurface surface, int[] triangles) {
        Vec3 mean = mean(points);
        Matrix3d scatter = new Matrix3d().zero();
        Vec3 offsets = Vec3.ZERO;
        for (int triangle : triangles) {
            Vec3 normal = surface.areaNormal(triangle).unitOrZero();
            addOuterProduct(scatter, normal, surface.area(triangle));
            offsets = offsets.plus(
                    surface.area(triangle)
                            * normal.dot(surface.centroid(triangle).minus(mean)),
                    normal);
        }
        FeatureGeometry line = new FeatureGeometry(
                FeatureGeometry.Kind.LINE,
                mean.plus(Vec3.of(scatter.invert().transform(offsets.toJoml()))),
                axis,
                0,
                0);
        double height = line.heightOf(mean);
        double radius = points.stream()
                .mapToDouble(point -> line.across(point).length())
                .average()
                .orElse(0);
        return Optional.of(new FeatureGeometry(
                        FeatureGeometry.Kind.CONE, line.onAxis(height), axis, radius, Math.atan(radius / height)))
                .filter(any -> radius > 0 && Double.isFinite(radius));
    }

    private static void addOuterProduct(Matrix3d sum, Vec3 v, double weight) {
        Vec3 w = v.times(weight);
        sum.add(new Matrix3d(
                w.times(v.x()).toJoml(), w.times(v.y()).toJoml(), w.times(v.z()).toJoml()));
    }

    /** The eigenvector of the least eigenvalue. */
    private static Optional<Vec3> leastDirection(Matrix3d scatter) {
        double trace = scatter.m00 + scatter.m11 + scatter.m22;
        if (!(trace > 0 && Double.isFinite(trace))) {
            return Optional.empty();
        }
        double[][] rows = new double[3][3];
        for (int at = 0; at < 9; at++) {
            rows[at / 3][at % 3] = scatter.get(Math.min(at / 3, at % 3), Math.max(at / 3, at % 3)) / trace;
        }
        try {
            RealVector least = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(rows, false)).getEigenvector(2);
            return Optional.of(
                    FeatureGeometry.positive(new Vec3(least.getEntry(0), least.getEntry(1), least.getEntry(2))));
        } catch (MathRuntimeException diverged) {
            return Optional.empty();
        }
    }
}

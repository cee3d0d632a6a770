package io.github.unhinge.inspect.match;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Fits cameras to pairs by Levenberg and Marquardt's method, from starts all round the points.
 *
 * <p>The points are centred and scaled to a radius of 1, and the picture to a height of 1. A turned point (x, y, z) is
 * then seen at {@code (a + s·x, b + s·y) / (1 − q·z)}, where q is the inverse of the eye's distance. This is nearly
 * linear in every unknown and stays finite for a long lens, so a rough start leads to the solution.
 */
final class PoseSolver {
    private static final int DIRECTIONS = 48;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - StrictMath.sqrt(5));
    private static final List<Double> START_NEARNESSES = List.of(0.1, 0.6);
    private static final int MAX_ITERATIONS = 200;
    private static final double STEP = 1e-6;

    /** The first three unknowns are a rotation from the starting frame. */
    private static final int A = 3;

    private static final int B = 4;
    private static final int S = 5;
    private static final int Q = 6;

    /**
     * @param rms the error, in pixels
     * @param focalSpread the fraction by which an error of a pixel could change the focal length
     */
    record PoseFit(Camera camera, double rms, double focalSpread) {
        /** Whether this is another camera than the best one, and fits about as well. */
        boolean rivals(PoseFit best) {
            return rms < 1.5 * best.rms + 0.05 && camera.eye().distanceTo(best.camera.eye()) > 0.1 * best.camera.coi();
        }
    }

    private final Vec3 middle;
    private final double radius;
    private final double pictureHeight;
    private final List<Vec3> points;

    /** An x and a y for each point, from the middle of the picture, with y up. */
    private final double[] imagePoints;

    PoseSolver(List<PointPair> pairs, Viewport size) {
        middle = pairs.stream()
                .map(PointPair::point)
                .reduce(Vec3.ZERO, Vec3::plus)
                .dividedBy(pairs.size());
        radius = pairs.stream()
                .mapToDouble(pair -> pair.point().distanceTo(middle))
                .max()
                .orElseThrow();
        pictureHeight = size.height();
        points = pairs.stream()
                .map(pair -> pair.point().minus(middle).dividedBy(radius))
                .toList();
        imagePoints = pairs.stream()
                .map(PointPair::pixel)
                .flatMapToDouble(at -> DoubleStream.of(at.x() - size.width() / 2, size.height() / 2 - at.y()))
                .map(length -> length / pictureHeight)
                .toArray();
    }

    /** The best comes first. */
    List<PoseFit> fitsWithAnyAngle() {
        return bestFirst(START_NEARNESSES.stream()
                .flatMap(nearness -> directions().flatMap(frame -> refine(frame, nearness, null).stream())));
    }

    Optional<PoseFit> fitWith(double fov) {
        double focal = 1 / (2 * Lens.DEFAULT.withFov(fov).tanHalfFov());
        return bestFirst(directions().flatMap(frame -> refine(frame, 0, focal).stream())).stream()
                .findFirst();
    }

    private static List<PoseFit> bestFirst(Stream<PoseFit> fits) {
        return fits.sorted(Comparator.comparingDouble(PoseFit::rms)).toList();
    }

    /** Frames that look from points spread evenly over a sphere. */
    private static Stream<Frame> directions() {
        return IntStream.range(0, DIRECTIONS)
                .mapToObj(i -> Frame.seenFrom(
                        StrictMath.toDegrees(i * GOLDEN_ANGLE),
                        StrictMath.toDegrees(StrictMath.asin((2 * i + 1.0) / DIRECTIONS - 1)),
                        UpAxis.Y));
    }

    /** Starts with the roll, scale and offset that fit a direction best. A focal length, if one is given, is held. */
    private Optional<PoseFit> refine(Frame direction, double nearness, @Nullable Double focal) {
        double[] start = new double[focal == null ? Q + 1 : Q];
        double cos = 0;
        double sin = 0;
        double squares = 0;
        for (int i = 0; i < points.size(); i++) {
            Vec3 seen = direction.fromWorld(points.get(i));
            cos += seen.x() * imagePoints[2 * i] + seen.y() * imagePoints[2 * i + 1];
            sin += seen.x() * imagePoints[2 * i + 1] - seen.y() * imagePoints[2 * i];
            squares += seen.x() * seen.x() + seen.y() * seen.y();
            start[A] += imagePoints[2 * i] / points.size();
            start[B] += imagePoints[2 * i + 1] / points.size();
        }
        start[S] = StrictMath.hypot(cos, sin) / squares;
        if (focal == null) {
            start[Q] = nearness;
        } else {
            start[S] = Math.min(start[S], 0.8 * focal);
        }
        Unknowns unknowns = new Unknowns(direction.roll(-StrictMath.toDegrees(StrictMath.atan2(sin, cos))), focal);
        try {
            return unknowns.fitOf(new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-13)
                    .withParameterRelativeTolerance(1e-13)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .target(imagePoints)
                            .model(unknowns::project, unknowns::jacobian)
                            .maxIterations(MAX_ITERATIONS)
                            .maxEvaluations(4 * MAX_ITERATIONS)
                            .build()));
        } catch (MathRuntimeException | RefusedException ledNowhere) {
            return Optional.empty();
        }
    }

    /** Maps the vector of unknowns of one search to a camera. */
    private final class Unknowns {
        private final Matrix3dc startFromWorld;
        private final @Nullable Double focal;

        Unknowns(Frame start, @Nullable Double focal) {
            startFromWorld = new Matrix3d(
                            start.u().toJoml(), start.v().toJoml(), start.w().toJoml())
                    .transpose();
            this.focal = focal;
        }

        double[] project(double[] x) {
            Matrix3dc cameraFromWorld = rotation(x);
            double[] seen = new double[imagePoints.length];
            for (int i = 0; i < points.size(); i++) {
                Vector3d p = cameraFromWorld.transform(points.get(i).toJoml());
                seen[2 * i] = (x[A] + x[S] * p.x) / (1 - nearness(x) * p.z);
                seen[2 * i + 1] = (x[B] + x[S] * p.y) / (1 - nearness(x) * p.z);
            }
            return seen;
        }

        /** By central differences. */
        double[][] jacobian(double[] x) {
            double[][] jacobian = new double[imagePoints.length][x.length];
            for (int column = 0; column < x.length; column++) {
                double[] moved = x.clone();
                moved[column] = x[column] + STEP;
                double[] after = project(moved);
                moved[column] = x[column] - STEP;
                double[] before = project(moved);
                for (int row = 0; row < imagePoints.length; row++) {
                    jacobian[row][column] = (after[row] - before[row]) / (2 * STEP);
                }
            }
            return jacobian;
        }

        /** Empty if the optimum is not a valid camera, or puts a point behind the eye. */
        Optional<PoseFit> fitOf(LeastSquaresOptimizer.Optimum optimum) {
            double[] x = optimum.getPoint().toArray();
            // Half a turn of roll and a negative scale give the same picture.
            double sign = Math.signum(x[S]);
            double scale = Math.abs(x[S]);
            double nearness = nearness(x);
            Matrix3dc rotation = rotation(x);
            Frame frame = Frame.looking(
                    Vec3.of(rotation.getRow(2, new Vector3d())).negated(),
                    Vec3.of(rotation.getRow(1, new Vector3d())).times(sign));
            if (!(nearness > 1e-6 && points.stream().allMatch(point -> nearness * point.dot(frame.w()) < 1))) {
                return Optional.empty();
            }
            Vec3 eye = middle.plus(radius, frame.toWorld(new Vec3(-x[A] / scale, -x[B] / scale, 1 / nearness)));
            Lens lens = Lens.DEFAULT.withFov(Lens.fovOf(scale / nearness, 1));
            return Optional.of(new PoseFit(
                    new Camera(eye, frame, radius / nearness, lens, Projection.PERSPECTIVE),
                    optimum.getCost() / StrictMath.sqrt(points.size()) * pictureHeight,
                    focal == null ? spreadOfNearness(optimum) / nearness / pictureHeight : 0));
        }

        private static double spreadOfNearness(LeastSquaresOptimizer.Optimum optimum) {
            try {
                double spread = optimum.getSigma(1e-14).getEntry(Q);
                return Double.isNaN(spread) ? Double.POSITIVE_INFINITY : spread;
            } catch (MathRuntimeException singular) {
                return Double.POSITIVE_INFINITY;
            }
        }

        private double nearness(double[] x) {
            return focal == null ? x[Q] : x[S] / focal;
        }

        private Matrix3dc rotation(double[] x) {
            return new Matrix3d()
                    .set(new Quaterniond(x[0], x[1], x[2], 1).normalize())
                    .mul(startFromWorld);
        }
    }
}

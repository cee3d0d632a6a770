package io.github.unhinge.inspect.diff;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.solid.SurfaceHit;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * Finds the rigid motion that lays one surface on another, from any pose. It starts from the turns that match their
 * principal axes, refines each by iterated closest points, and keeps fewer of them with more points in each round. Points
 * count for less the farther off they are, so what has changed does not pull the rest away.
 */
final class Alignment {
    /** Principal spreads within this ratio of each other do not tell their axes apart. */
    private static final double ALIKE = 1.2;

    private static final int SPINS = 36;
    private static final int ANY_TURNS = 500;

    /** How many poses go into a round, with how many points, for how many steps, as the scale of an outlier shrinks. */
    private record SearchRound(int poses, int points, int steps, double startScale, double endScale) {}

    private static final List<SearchRound> ROUNDS = List.of(
            new SearchRound(Integer.MAX_VALUE, 120, 7, 0.2, 0.02),
            new SearchRound(24, 700, 10, 0.05, 0.003),
            new SearchRound(3, 5000, 16, 0.01, 0.0002));

    private static final SearchRound POLISH = new SearchRound(1, 1500, 12, 0.0005, 1e-9);

    /** Of two poses that fit alike, the earlier start is kept, and not moving at all is the first. */
    private static final double TIE = 1.02;

    private record TriedPose(int start, Matrix4dc fixedFromMoving, double cost) {}

    /** A sample, where the motion so far puts it, and the nearest point of the fixed surface. */
    private record PointMatch(SurfaceSample sample, Vec3 point, SurfaceHit hit) {}

    /** A surface's centre, and its principal axes as columns, in the order of their spreads. */
    private record Principal(Vec3 centre, Matrix3dc axes, Vec3 spreads) {}

    private final InstanceIndex fixed;
    private final List<SurfaceSample> samples;
    private final double size;

    private Alignment(InstanceIndex fixed, InstanceIndex moving, SurfaceAreas areas) {
        this.fixed = fixed;
        size = Math.max(fixed.box().diagonal(), Double.MIN_NORMAL);
        // Every other point is drawn by triangle, which favours the small features that tell poses apart.
        List<SurfaceSample> even = areas.byArea(moving.surfaces(), ROUNDS.get(2).points());
        List<SurfaceSample> detailed = SurfaceAreas.byTriangle(moving.surfaces(), even.size());
        samples = IntStream.range(0, even.size())
                .mapToObj(i -> (i % 2 == 0 ? even : detailed).get(i))
                .toList();
    }

    /** The motion that takes the new revision onto the old; none if one is empty. */
    public static Transform of(Inspector before, Inspector after, Progress progress) {
        List<Revision> both = Revision.of(before, after);
        Revision old = both.get(0);
        Revision now = both.get(1);
        if (old.pieces().isEmpty() || now.pieces().isEmpty()) {
            return Transform.IDENTITY;
        }
        return old.dimension() < now.dimension()
                ? of(now.index(), old.index(), progress).inverse()
                : of(old.index(), now.index(), progress);
    }

    static Transform of(InstanceIndex fixed, InstanceIndex moving, Progress progress) {
        SurfaceAreas areas = new SurfaceAreas();
        Alignment search = new Alignment(fixed, moving, areas);
        List<Matrix4dc> starts = starts(principal(fixed, areas), principal(moving, areas));
        List<TriedPose> poses = IntStream.range(0, starts.size())
                .mapToObj(i -> new TriedPose(i, starts.get(i), 0))
                .toList();
        for (int i = 0; i < ROUNDS.size(); i++) {
            progress.reach((double) i / ROUNDS.size());
            SearchRound round = ROUNDS.get(i);
            poses = bestFirst(Parallel.map(
                    poses.stream().limit(round.poses()).toList(), 100_000, pose -> search.refine(pose, round)));
        }
        return search.polish(poses.get(0).fixedFromMoving());
    }

    private static List<TriedPose> bestFirst(List<TriedPose> poses) {
        double tied = TIE * poses.stream().mapToDouble(TriedPose::cost).min().orElseThrow() + 1e-4;
        return poses.stream()
                .sorted(Comparator.comparingDouble((TriedPose pose) -> Math.max(tied, pose.cost()))
                        .thenComparingInt(TriedPose::start))
                .toList();
    }

    private static Principal principal(InstanceIndex surfaces, SurfaceAreas areas) {
        Vec3 origin = surfaces.box().centre();
        double area =
                Math.max(surfaces.surfaces().stream().mapToDouble(areas::of).sum(), Double.MIN_NORMAL);
        Vec3 centre = surfaces.surfaces().stream()
                .map(each -> areas.centroidOf(each).minus(origin).times(areas.of(each) / area))
                .reduce(origin, Vec3::plus);
        Matrix3d spread = new Matrix3d().zero();
        surfaces.surfaces().forEach(each -> spread.add(areas.spreadOf(each, centre)));
        double scale = Math.max(area * Math.pow(surfaces.box().diagonal(), 2), Double.MIN_NORMAL);
        double[][] moments = new double[3][3];
        for (int cell = 0; cell < 9; cell++) {
            moments[cell / 3][cell % 3] = (spread.get(cell / 3, cell % 3) + spread.get(cell % 3, cell / 3)) / scale;
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(new Array2DRowRealMatrix(moments, false));
        Vector3d first = new Vector3d(eigen.getEigenvector(0).toArray());
        Vector3d second = new Vector3d(eigen.getEigenvector(1).toArray());
        return new Principal(
                centre,
                new Matrix3d(first, second, first.cross(second, new Vector3d())),
                Vec3.of(new Vector3d(eigen.getEigenvalues())));
    }

    private static List<Matrix4dc> starts(Principal fixed, Principal moving) {
        List<Matrix3dc> turns = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            int side = i / 4;
            turns.add(new Matrix3d()
                    .rotateY(side < 4 ? side * Math.PI / 2 : 0)
                    .rotateZ(side < 4 ? 0 : (side - 4.5) * Math.PI)
                    .rotateX(i % 4 * Math.PI / 2));
        }
        boolean roundAboutLast = fixed.spreads().x() <= ALIKE * fixed.spreads().y();
        boolean roundAboutFirst = fixed.spreads().y() <= ALIKE * fixed.spreads().z();
        for (int i = 0; i < 2 * SPINS; i++) {
            double spin = 2 * Math.PI * i / SPINS;
            double flip = i < SPINS ? 0 : Math.PI;
            if (roundAboutLast) {
                turns.add(new Matrix3d().rotateZ(spin).rotateY(flip));
            }
            if (roundAboutFirst) {
                turns.add(new Matrix3d().rotateX(spin).rotateY(flip));
            }
        }
        Random random = new Random(1);
        for (int i = 0; roundAboutLast && roundAboutFirst && i < ANY_TURNS; i++) {
            turns.add(new Matrix3d()
                    .set(new Quaterniond(
                                    random.nextGaussian(),
                                    random.nextGaussian(),
                                    random.nextGaussian(),
                                    random.nextGaussian())
                            .normalize()));
        }
        Stream<Matrix3dc> inWorld = turns.stream()
                .map(turn ->
                        new Matrix3d(fixed.axes()).mul(turn).mul(moving.axes().transpose(new Matrix3d())));
        Stream<Matrix4dc> centred = Stream.concat(Stream.of(new Matrix3d()), inWorld)
                .map(turn -> new Matrix4d()
                        .translation(fixed.centre().toJoml())
                        .mul(new Matrix4d(turn))
                        .translate(moving.centre().negated().toJoml()));
        return Stream.concat(Stream.of(new Matrix4d()), centred).toList();
    }

    private TriedPose refine(TriedPose pose, SearchRound round) {
        List<SurfaceSample> used = samples.subList(0, round.points());
        Matrix4d fixedFromMoving = new Matrix4d(pose.fixedFromMoving());
        for (int i = 0; i < round.steps(); i++) {
            double scale = size
                    * round.startScale()
                    * Math.pow(round.endScale() / round.startScale(), i / (round.steps() - 1.0));
            fixedFromMoving.mulLocalAffine(step(
                    matches(Transform.of(fixedFromMoving), used),
                    match -> 1 / (1 + Math.pow(match.hit().distance() / scale, 2))));
        }
        double scale = size * Math.max(round.endScale(), Diff.MAX_ALLOWANCE);
        double cost = matches(Transform.of(fixedFromMoving), used).stream()
                .mapToDouble(match -> Math.pow(match.hit().distance() / scale, 2))
                .map(squared -> squared / (1 + squared))
                .average()
                .orElseThrow();
        return new TriedPose(pose.start(), fixedFromMoving, cost);
    }

    private List<PointMatch> matches(Transform fixedFromMoving, List<SurfaceSample> used) {
        return used.stream()
                .map(sample -> {
                    Vec3 point = fixedFromMoving.apply(sample.point());
                    return new PointMatch(
                            sample,
                            point,
                            Objects.requireNonNull(
                                    fixed.nearestFacet(point, Double.POSITIVE_INFINITY, Diff.MAX_ALLOWANCE * size)));
                })
                .toList();
    }

    /**
     * Brings a pose to what the files can resolve, so that it makes no change of its own. Points are taken on exact faces,
     * and count for more the less is allowed at them, so a mesh's flat faces outweigh its round ones.
     */
    private Transform polish(Matrix4dc start) {
        Allowance allowance = new Allowance(Diff.MAX_ALLOWANCE * size, false);
        List<SurfaceSample> used = Parallel.map(
                samples.subList(0, POLISH.points()),
                1000,
                sample -> new SurfaceSample(sample.surface(), sample.triangle(), sample.lifted(), false));
        Matrix4d fixedFromMoving = new Matrix4d(start);
        for (int i = 0; i < POLISH.steps(); i++) {
            Progress.stopIfCancelled();
            double scale = size
                    * POLISH.startScale()
                    * Math.pow(POLISH.endScale() / POLISH.startScale(), i / (POLISH.steps() - 1.0));
            Transform now = Transform.of(fixedFromMoving);
            List<PointMatch> matches = Parallel.map(
                    used,
                    1000,
                    sample -> new PointMatch(
                            sample, now.apply(sample.point()), fixed.nearest(now.apply(sample.point()))));
            fixedFromMoving.mulLocalAffine(step(matches, match -> {
                double variance = Math.pow(scale, 2) + Math.pow(allowance.ofTriangles(match.sample(), match.hit()), 2);
                return variance / Math.pow(variance + Math.pow(match.hit().distance(), 2), 2);
            }));
        }
        return Transform.of(fixedFromMoving);
    }

    /** One step of Gauss and Newton's method on the weighted distances to the planes of the nearest points. */
    private Matrix4d step(List<PointMatch> matches, ToDoubleFunction<PointMatch> weights) {
        Vec3 middle = fixed.box().centre();
        double[][] normal = new double[6][6];
        double[] right = new double[6];
        for (PointMatch match : matches) {
            Vec3 offset = match.hit().point().minus(match.point()).dividedBy(size);
            Vec3 direction = offset.length() > 1e-9
                    ? offset.unitOrZero()
                    : match.hit().tangent().normal();
            double distance = offset.dot(direction);
            Vec3 lever = match.point().minus(middle).dividedBy(size).cross(direction);
            double[] row = {lever.x(), lever.y(), lever.z(), direction.x(), direction.y(), direction.z()};
            double weight = weights.applyAsDouble(match);
            for (int i = 0; i < 6; i++) {
                right[i] += weight * row[i] * distance;
                for (int j = 0; j < 6; j++) {
                    normal[i][j] += weight * row[i] * row[j];
                }
            }
        }
        // A little damping holds a motion still that the surface does not resist, such as a shaft's spin.
        double damping = 1e-6 * (normal[3][3] + normal[4][4] + normal[5][5]) + 1e-100;
        IntStream.range(0, 6).forEach(i -> normal[i][i] += damping);
        double[] x = new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        return new Matrix4d()
                .translation(middle.plus(size, new Vec3(x[3], x[4], x[5])).toJoml())
                .rotate(new Quaterniond(x[0] / 2, x[1] / 2, x[2] / 2, 1).normalize())
                .translate(middle.negated().toJoml());
    }
}

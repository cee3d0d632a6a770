package io.github.unhinge.inspect.match;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.mesh.build.MeshBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The camera that best fits some pairs.
 *
 * @param errors each pair's, in pixels
 * @param doubts reasons not to trust the camera, a sentence each
 */
public record CameraMatch(Camera camera, List<Double> errors, List<String> doubts) {
    public static final int LEAST_PAIRS = 4;
    public static final int MOST_PAIRS = 200;

    /** Points within this fraction of their spread from one line, or from each other, count as on it. */
    private static final double THIN = 1e-3;

    /** A view angle is doubtful if an error of a pixel could change the focal length by this fraction. */
    private static final double LOOSE_FOCAL_LENGTH = 0.15;

    /** An error of this fraction of the picture's height is more than a click's. */
    private static final double POOR_FIT = 0.01;

    /**
     * Solves the position, direction and view angle of a perspective camera with no shift. The result does not depend on
     * any earlier camera, except that where the pairs cannot tell the view angle, {@code usualFov} is taken.
     *
     * @throws RefusedException if the pairs are too few or in a line, or no camera sees them so
     */
    public static CameraMatch of(List<PointPair> pairs, Viewport size, double usualFov) {
        check(pairs);
        PoseSolver solver = new PoseSolver(pairs, size);
        List<PoseSolver.PoseFit> fits = solver.fitsWithAnyAngle();
        List<String> doubts = new ArrayList<>();
        Optional<PoseSolver.PoseFit> best = fits.stream().findFirst();
        if (best.isEmpty() || best.get().focalSpread() > LOOSE_FOCAL_LENGTH) {
            Optional<PoseSolver.PoseFit> held = solver.fitWith(usualFov)
                    .filter(fit ->
                            fits.isEmpty() || fit.rms() <= 2 * fits.get(0).rms() + 1e-7);
            doubts.add((held.isPresent()
                            ? "the pairs do not determine the view angle, so it is unchanged"
                            : "the pairs determine the view angle only roughly")
                    + "; add points at different depths");
            best = held.isPresent() ? held : best;
        } else if (fits.stream().anyMatch(other -> other.rivals(fits.get(0)))) {
            doubts.add("another camera fits equally well; add a pair");
        }
        PoseSolver.PoseFit fit = best.orElseThrow(
                () -> new RefusedException("no camera projects the points to these positions; check each pair"));
        if (fit.rms() > POOR_FIT * size.height()) {
            doubts.add("the fit is poor; check the pair with the largest error, and that the picture is not cropped");
        }
        return new CameraMatch(
                fit.camera(),
                pairs.stream().map(pair -> pair.error(fit.camera(), size)).toList(),
                List.copyOf(doubts));
    }

    private static void check(List<PointPair> pairs) {
        if (pairs.size() < LEAST_PAIRS || pairs.size() > MOST_PAIRS) {
            throw new RefusedException(
                    "a match takes from " + LEAST_PAIRS + " to " + MOST_PAIRS + " pairs, not " + pairs.size());
        }
        List<Vec3> points = pairs.stream().map(PointPair::point).distinct().toList();
        if (points.size() < LEAST_PAIRS) {
            throw new RefusedException("a match needs " + LEAST_PAIRS + " different points, and has " + points.size());
        }
        if (points.stream().anyMatch(point -> point.maxAbs() > MeshBuilder.LARGEST_COORDINATE)) {
            throw new RefusedException("the points must be within ±1e100");
        }
        if (areInLine(points)) {
            throw new RefusedException("the points are in a line, so the camera could be anywhere round it");
        }
        if (areInLine(pairs.stream()
                .map(pair -> new Vec3(pair.pixel().x(), pair.pixel().y(), 0))
                .toList())) {
            throw new RefusedException(
                    "the positions in the picture lie on one line; add a pair that is off" + " that line");
        }
    }

    private static boolean areInLine(List<Vec3> points) {
        Vec3 from = Collections.max(points, Comparator.comparingDouble(points.get(0)::distanceTo));
        Vec3 along = Collections.max(points, Comparator.comparingDouble(from::distanceTo))
                .minus(from);
        return along.equals(Vec3.ZERO)
                || points.stream()
                        .allMatch(point ->
                                point.minus(from).cross(along.normalized()).length() <= THIN * along.length());
    }
}

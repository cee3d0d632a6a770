package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.inspect.measure.Dimension;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A diameter or a radius in the model. It is given by a leader where it shows as a circle, and between extension lines where a cylinder shows
 * from the side.
 *
 * @param cylinder the face that was measured, if it is a cylinder that goes all round
 */
record MeasuredCircle(Dimension.Radial round, MeasuredLength.@Nullable FeatureOutline cylinder) {
    private static final int RIM_POINTS = 12;

    /** A rim that is turned further from the viewer than this cosine is too flat to point at. */
    private static final double OPEN_COSINE = 0.3;

    boolean isRoundIn(AnnotatedView view) {
        return round.axis().equals(Vec3.ZERO) ? view.isParallel() : view.looksAlong(round.axis());
    }

    /** The points of its rim that a view shows. */
    List<Vec3> seenRim(AnnotatedView view) {
        boolean open = round.axis().equals(Vec3.ZERO)
                || Math.abs(view.toEye(round.centre()).dot(round.axis())) > OPEN_COSINE;
        return open
                ? rim(view, RIM_POINTS).stream().filter(view.visibility()::sees).toList()
                : List.of();
    }

    /** From 0 to 1. A third of the rim is enough. */
    double visibility(AnnotatedView view) {
        return Math.min(1, 3.0 * seenRim(view).size() / RIM_POINTS);
    }

    /** Points along it, with the first and the last at the ends of an arc. A sphere's rim is the circle that faces the view. */
    List<Vec3> rim(AnnotatedView view, int count) {
        boolean sphere = round.axis().equals(Vec3.ZERO);
        Axes axes = Axes.of(
                round.centre(),
                sphere ? view.camera().frame().w() : round.axis(),
                round.rim().minus(round.centre()));
        double sweep = Math.toRadians(sphere ? 360 : round.sweep());
        return IntStream.range(0, count)
                .mapToObj(i -> axes.around(round.radius(), sweep * (i / (count - 1.0) - 0.5), 0))
                .toList();
    }

    /** Where it is partly hidden or foreshortened, only points that are seen. */
    List<LeaderTarget> targets(AnnotatedView view) {
        List<Vec3> seen = seenRim(view);
        Vec2 centre = view.at(round.centre());
        if (isRoundIn(view) && (seen.isEmpty() || seen.size() == RIM_POINTS)) {
            return List.of(
                    round.sweep() > 359 || round.axis().equals(Vec3.ZERO)
                            ? LeaderTarget.circle(centre, round.radius())
                            : new LeaderTarget(
                                    centre,
                                    round.radius(),
                                    view.at(round.rim()).minus(centre).angle(),
                                    Math.toRadians(round.sweep())));
        }
        return (seen.isEmpty() ? List.of(round.rim()) : seen)
                .stream()
                        .map(view::at)
                        .map(at -> isRoundIn(view)
                                ? new LeaderTarget(
                                        centre, round.radius(), at.minus(centre).angle(), 0.2)
                                : LeaderTarget.point(at))
                        .toList();
    }

    /** Whether a view has both of a cylinder's sides as lines: a shaft's outline, or a bore that is cut along its axis. */
    boolean isSeenFromSide(AnnotatedView view) {
        if (cylinder == null || !view.isTrue(round.axis())) {
            return false;
        }

        boolean cut = view.cutsAlong(round.centre(), round.axis());
        Vec3 middle = cylinder.feature().geometry().point();
        Vec3 radius = across(view).times(round.radius());
        return (cut || !cylinder.feature().concave())
                && Stream.of(middle.plus(radius), middle.minus(radius)).allMatch(view.visibility()::sees);
    }

    boolean isShaft() {
        return cylinder != null && !cylinder.feature().concave();
    }

    LinearDimension fromSide(AnnotatedView view, String id, AnnotationText text, @Nullable Vec2 toward) {
        DoubleSummaryStatistics heights = Objects.requireNonNull(cylinder).points().stream()
                .mapToDouble(point -> point.minus(round.centre()).dot(round.axis()))
                .summaryStatistics();
        DoubleFunction<List<Vec2>> feet = radius -> DoubleStream.of(heights.getMin(), heights.getMax())
                .mapToObj(height ->
                        view.at(round.centre().plus(radius, across(view)).plus(height, round.axis())))
                .toList();
        return new LinearDimension(
                id,
                text,
                view.shown(across(view)).unit(),
                feet.apply(-round.radius()),
                feet.apply(round.radius()),
                toward,
                false);
    }

    private Vec3 across(AnnotatedView view) {
        return round.axis().cross(view.camera().frame().w()).unitOrZero();
    }
}

package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A distance in the model, with what its extension lines start from.
 *
 * @param features those that were measured; none for plain points
 */
record MeasuredLength(Dimension.Linear line, List<FeatureOutline> features) {
    /** A face or an edge, with the two ends of each piece of its outline. */
    record FeatureOutline(Feature feature, List<Vec3> points) {
        static FeatureOutline of(PlacedFeature placed) {
            return new FeatureOutline(placed.feature(), placed.outline().toList());
        }

        /** A round feature is measured from its axis, to which this moves a point. Any other leaves it where it is. */
        Vec3 onAxis(Vec3 point) {
            FeatureGeometry geometry = feature.geometry();
            return isRound() && geometry.hasAxis() ? geometry.onAxis(geometry.heightOf(point)) : point;
        }

        boolean isRound() {
            return feature.geometry().radius() > 0;
        }
    }

    boolean isTrueIn(AnnotatedView view) {
        return line.delta().length() > view.resolution() / 100
                && view.isTrue(line.delta())
                && view.frames(line.from())
                && view.frames(line.to());
    }

    /** How well a view shows the less visible of its ends, from 0 to 1. */
    double visibility(AnnotatedView view) {
        Vec2 along = view.shown(line.delta()).unit();
        DoubleStream ofFeatures = features.stream().mapToDouble(each -> visibility(each, along, view));
        DoubleStream ofPoints = line.points().stream()
                .filter(end ->
                        features.size() < 2 && featuresAt(end, view).findAny().isEmpty())
                .mapToDouble(end -> visibility(end, along, view));
        return DoubleStream.concat(ofFeatures, ofPoints).min().orElse(0);
    }

    /** Whether the view draws a line at each end, even a dashed one. */
    boolean isDrawnIn(AnnotatedView view) {
        Vec2 along = view.shown(line.delta()).unit();
        return line.points().stream()
                .allMatch(end -> view.visibility().sees(end)
                        || (!view.hidden().isEmpty() && view.holds(end) && features.size() == 2)
                        || feet(end, view).stream()
                                .anyMatch(foot -> view.outline()
                                        .hasLineAt(foot, view.visibility().clearance(), along, true)));
    }

    LinearDimension in(AnnotatedView view, String id, AnnotationText text, @Nullable Vec2 toward) {
        return new LinearDimension(
                id,
                text,
                view.shown(line.delta()).unit(),
                feet(line.from(), view),
                feet(line.to(), view),
                toward,
                false);
    }

    /** Between two features, only what runs along the extension lines counts: a slot's rim is on the skyline of a view that hides the slot. */
    private double visibility(FeatureOutline feature, Vec2 along, AnnotatedView view) {
        boolean ownLength = features.size() == 1 && feature.feature().geometry().isEdge() && !feature.isRound();
        return view.visibility()
                .visibleFraction(feature.points(), piece -> ownLength ? piece.length() : Math.abs(piece.cross(along)))
                .orElseGet(() -> {
                    Vec3 middle = feature.feature().middle();
                    return !feature.feature().concave() && view.visibility().sees(middle) ? 0.5 : 0;
                });
    }

    /** A point is best on a line that its extension line continues. */
    private static double visibility(Vec3 end, Vec2 along, AnnotatedView view) {
        if (!view.visibility().sees(end)) {
            return 0;
        }
        return view.outline().hasLineAt(view.at(end), view.visibility().clearance(), along, false) ? 1 : 0.5;
    }

    /** The two points of the features at one end that lie furthest to either side; else the end itself, as for a hole's centre. */
    private List<Vec2> feet(Vec3 end, AnnotatedView view) {
        Vec2 at = view.at(end);
        Vec2 across = view.shown(line.delta()).unit().turned();
        DoubleSummaryStatistics aside = featuresAt(end, view)
                .filter(view::holds)
                .mapToDouble(point -> view.at(point).minus(at).dot(across))
                .summaryStatistics();
        return aside.getCount() == 0
                ? List.of(at)
                : List.of(at.plus(aside.getMin(), across), at.plus(aside.getMax(), across));
    }

    private Stream<Vec3> featuresAt(Vec3 end, AnnotatedView view) {
        Vec3 along = line.delta().unitOrZero();
        double tolerance = Math.min(view.resolution(), line.delta().length() / 4);
        return features.stream()
                .flatMap(each ->
                        each.isRound() && !view.isTrue(each.feature().geometry().direction())
                                ? Stream.of(each.feature().geometry().point())
                                : each.points().stream())
                .filter(point -> Math.abs(point.minus(end).dot(along)) <= tolerance);
    }
}

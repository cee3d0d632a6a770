package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.export.sheet.annotation.paper.AnnotationSpace;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Segment2;
import io.github.unhinge.export.sheet.annotation.paper.SheetPen;
import io.github.unhinge.export.sheet.annotation.paper.TextBox;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Stacks a view's linear dimensions outside its outline, the shortest innermost, as in ISO 129. */
final class DimensionStacks {
    /** From the outline to the first dimension line, and from one to the next: 7.5 and 5.5 mm. */
    private static final double FIRST_GAP = 30;

    private static final double PITCH = 22;

    /** An extension line starts this far from its feature. */
    private static final double FEATURE_GAP = 3;

    /** From the dimension line to its text's box. */
    private static final double TEXT_GAP = 0.8;

    /** The step by which a text slides along its line. */
    private static final double SLIDE = 3;

    /** How far beyond the arrows a text may slide before the dimension tries the next line out. */
    private static final double SLIDE_BEYOND = 40;

    /** Longer than any extension line is likely to be. */
    private static final double RAY = 2000;

    /**
     * A dimension with its side chosen, in pixels.
     *
     * @param out the unit direction from the model to the dimension line
     * @param from the lesser end along the dimension
     */
    private record Sided(
            LinearDimension dimension, double scale, Vec2 out, double from, double to, List<Segment2> rays) {
        Vec2 point(double position, double level) {
            return dimension.along().times(position).plus(level, out);
        }

        boolean isNarrow() {
            return to - from < SheetPen.NARROW;
        }

        /** How far the dimension line passes each extension line. */
        double tail() {
            return isNarrow() ? SheetPen.ARROW + 4 : 0;
        }

        TextBox textAt(double position, double level) {
            AnnotationText text = dimension.text();
            return text.at(
                    point(position, level)
                            .plus(
                                    -text.halfHeight() - TEXT_GAP,
                                    dimension.along().turned()),
                    dimension.along());
        }

        /** The line is extended under a text that lies beyond the arrows. */
        Lane lane(double position, double level) {
            double half = dimension.text().width() / 2;
            return new Lane(
                    this, level, Math.min(from - tail(), position - half), Math.max(to + tail(), position + half));
        }

        SheetPen draw(double position, double level) {
            SheetPen pen = new SheetPen();
            for (List<Vec2> feet : List.of(dimension.starts(), dimension.ends())) {
                double at = scale * feet.get(0).dot(dimension.along());
                double foot = feet.stream()
                        .map(each -> scale * each.dot(out))
                        .min(Comparator.comparingDouble(each -> Math.abs(each - level)))
                        .orElseThrow();
                double sign = Math.signum(level - foot);
                pen.line(
                        point(at, foot + sign * FEATURE_GAP),
                        point(at, level + sign * SheetPen.OVERSHOOT),
                        SheetPen.LineType.THIN);
            }
            Vec2 outward = dimension.along().times(isNarrow() ? -1 : 1);
            return pen.lines(List.of(lane(position, level).line()), SheetPen.LineType.THIN)
                    .arrowhead(point(from, level), outward.times(-1))
                    .arrowhead(point(to, level), outward)
                    .text(dimension.text(), textAt(position, level));
        }
    }

    /** A dimension line, with its tails. */
    private record Lane(Sided owner, double level, double from, double to) {
        Segment2 line() {
            return new Segment2(owner.point(from, level), owner.point(to, level));
        }

        boolean isBeside(Sided other) {
            return owner.out().dot(other.out()) > 1 - 1e-6;
        }

        /** Dimensions that only share an extension line make a chain. */
        boolean overlaps(double start, double end) {
            return Math.min(to, end) - Math.max(from, start) > 0.5;
        }
    }

    private final AnnotationSpace space;
    private final List<Sided> waiting;
    private final List<Lane> lanes = new ArrayList<>();

    /** Chooses each dimension's side, and keeps texts off the paths of its extension lines until it is placed. */
    DimensionStacks(List<LinearDimension> dimensions, AnnotationSpace space) {
        this.space = space;
        waiting = new ArrayList<>();
        dimensions.stream()
                .sorted(Comparator.comparing(LinearDimension::overall).thenComparingDouble(LinearDimension::length))
                .forEach(each -> waiting.add(sided(each)));
        waiting.forEach(each -> space.reserve(each.rays()));
    }

    /** Places them in turn. {@code taker} must add each to the space. */
    void place(BiConsumer<String, MovableAnnotation> taker) {
        for (Sided each : waiting) {
            MovableAnnotation placement = place(each);
            space.release(each.rays());
            taker.accept(each.dimension().id(), placement);
        }
    }

    private Sided sided(LinearDimension dimension) {
        Vec2 across = dimension.along().turned();
        Sided one = onSide(dimension, across);
        Sided other = onSide(dimension, across.times(-1));
        Vec2 toward = dimension.toward();
        if (toward != null) {
            return toward.minus(dimension.starts().get(0)).dot(across) >= 0 ? one : other;
        }
        return cost(one) <= cost(other) + 1 ? one : other;
    }

    /** The length of its extension lines. An overall size takes the emptier side, and else the lower or the right. */
    private double cost(Sided side) {
        long inside = waiting.stream()
                .filter(each -> each.out().dot(side.out()) > 1 - 1e-6)
                .filter(each -> Math.min(each.to(), side.to()) - Math.max(each.from(), side.from()) > 0.5)
                .count();
        double support = space.support(side.out());
        return 2 * PITCH * inside
                + side.rays().stream()
                        .mapToDouble(ray -> support - ray.from().dot(side.out()))
                        .sum();
    }

    private Sided onSide(LinearDimension dimension, Vec2 out) {
        double scale = space.scale();
        Vec2 along = dimension.along();
        double start = scale * dimension.starts().get(0).dot(along);
        double end = scale * dimension.ends().get(0).dot(along);
        List<Segment2> rays = Stream.of(dimension.starts(), dimension.ends())
                .map(feet -> along.times(feet.get(0).dot(along))
                        .plus(feet.stream().mapToDouble(out::dot).max().orElseThrow(), out)
                        .times(scale))
                .map(foot -> new Segment2(foot, foot.plus(space.exit(foot, out, 0) + RAY, out)))
                .toList();
        return new Sided(dimension, scale, out, Math.min(start, end), Math.max(start, end), rays);
    }

    private MovableAnnotation place(Sided side) {
        double outline = side.rays().stream()
                .mapToDouble(ray -> ray.from().dot(side.out()))
                .reduce(space.support(side.out()), Math::max);
        double first = lanes.stream()
                .filter(lane -> lane.isBeside(side))
                .filter(lane -> side.dimension().overall() || lane.overlaps(side.from(), side.to()))
                .mapToDouble(lane -> lane.level() + PITCH)
                .reduce(outline + FIRST_GAP, Math::max);
        for (int attempt = 0; ; attempt++) {
            double level = first + attempt * PITCH;
            for (double position : positions(side, (attempt + 1) * SLIDE_BEYOND)) {
                Lane lane = side.lane(position, level);
                if (space.isFree(side.textAt(position, level))
                        && isFree(lane)
                        && space.fits(side.draw(position, level))) {
                    lanes.add(lane);
                    double depth = (level + PITCH / 2 - outline) / 2;
                    space.addDimensioned(new TextBox(
                            side.point((lane.from() + lane.to()) / 2, outline + depth),
                            side.dimension().along(),
                            (lane.to() - lane.from()) / 2,
                            depth));
                    return drag ->
                            side.draw(position + drag.dot(side.dimension().along()), level + drag.dot(side.out()));
                }
            }
        }
    }

    /** For the middle of the text: between the extension lines from their middle outward, and then beyond the arrows, first toward the view's middle. */
    private double[] positions(Sided side, double beyond) {
        double middle = (side.from() + side.to()) / 2;
        double half = (side.to() - side.from()) / 2;
        double text = side.dimension().text().halfWidth();
        double outside = half + side.tail() + text + 1;
        Vec2 along = side.dimension().along();
        double inward = 2 * middle <= space.support(along) - space.support(along.times(-1)) + 1 ? 1 : -1;
        return DoubleStream.concat(
                        DoubleStream.iterate(0, each -> each <= half - text, each -> each + SLIDE),
                        DoubleStream.iterate(outside, each -> each <= outside + beyond, each -> each + SLIDE))
                .flatMap(each -> DoubleStream.of(middle + inward * each, middle - inward * each))
                .toArray();
    }

    private boolean isFree(Lane lane) {
        Segment2 line = lane.line();
        Vec2 flank = lane.owner().out().times(2);
        return lanes.stream()
                        .noneMatch(other -> other.isBeside(lane.owner())
                                && Math.abs(other.level() - lane.level()) < PITCH - 1
                                && other.overlaps(lane.from(), lane.to()))
                && Stream.of(
                                line,
                                new Segment2(line.from().minus(flank), line.to().minus(flank)),
                                new Segment2(line.from().plus(flank), line.to().plus(flank)))
                        .noneMatch(space::crossesText);
    }
}

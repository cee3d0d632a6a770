package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.export.sheet.annotation.paper.AnnotationSpace;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Segment2;
import io.github.unhinge.export.sheet.annotation.paper.SheetPen;
import io.github.unhinge.export.sheet.annotation.paper.TextBox;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A text outside the outline, with a line to what it describes. Its targets are in the view's coordinates.
 *
 * @param id empty if it cannot be dragged
 * @param targets it points at whichever suits the layout best
 * @param toward where the user put its label in the panes, if anywhere
 */
record Leader(
        String id,
        AnnotationText text,
        List<LeaderTarget> targets,
        LeaderEnd end,
        @Nullable Vec2 toward) {
    /** The level piece before the text, in pixels. */
    private static final double SHOULDER = 7;

    /** How far its text keeps from the outline, and the step by which it moves further out. */
    private static final double MARGIN = 8;

    private static final double STEP = 6;

    private static final double MIN_LENGTH = 20;

    /** The directions that are tried, and those that are tried if all of them cross a text. */
    private static final int DIRECTIONS = 24;

    private static final int FINE_DIRECTIONS = 120;

    /** A pixel by which the view grows counts as this many of length, since it may cost the sheet its scale. */
    private static final double GROWTH_COST = 1.2;

    /** A leader that is nearly level or upright looks like one of the model's lines. This is its cost in pixels. */
    private static final double SQUARE_COST = 25;

    private static final double AMONG_DIMENSIONS_COST = 200;
    private static final double TEXT_CROSSING_COST = 1e5;

    /** How ISO 128 ends a leader. */
    enum LeaderEnd {
        /** On a line. */
        ARROW,

        /** Within an outline. */
        DOT,

        /** On something that the view hides. */
        RING,

        NONE
    }

    private record LeaderPath(LeaderTarget target, Vec2 tip, Vec2 direction, double length, double cost) {
        Vec2 elbow() {
            return tip.plus(length, direction);
        }
    }

    Leader(String id, AnnotationText text, List<LeaderTarget> targets, LeaderEnd end) {
        this(id, text, targets, end, null);
    }

    MovableAnnotation place(AnnotationSpace space) {
        LeaderPath coarse = best(space, DIRECTIONS);
        LeaderPath path = coarse.cost() < TEXT_CROSSING_COST ? coarse : best(space, FINE_DIRECTIONS);
        TextBox box = boxAt(path.elbow(), path.direction());
        return drag ->
                drag.equals(Vec2.ZERO) ? draw(path.tip(), path.elbow(), box) : dragged(path.target(), box.moved(drag));
    }

    private LeaderPath best(AnnotationSpace space, int directions) {
        List<LeaderPath> shortest = targets.stream()
                .map(target -> target.times(space.scale()))
                .flatMap(target -> DoubleStream.concat(
                                IntStream.range(0, directions)
                                        .filter(i -> 4 * i % directions != 0)
                                        .mapToDouble(i -> 2 * Math.PI * i / directions),
                                target.sweep() < Math.PI
                                        ? DoubleStream.of(target.middle(), target.middle() + Math.PI)
                                        : DoubleStream.empty())
                        .boxed()
                        .flatMap(angle -> target.tipFor(angle).map(tip -> leaving(target, tip, angle, space)).stream()))
                .sorted(Comparator.comparingDouble(LeaderPath::cost))
                .toList();

        LeaderPath best = lengthened(shortest.get(0), space);
        for (LeaderPath each : shortest.subList(1, shortest.size())) {
            if (each.cost() < best.cost()) {
                LeaderPath rival = lengthened(each, space);
                best = rival.cost() < best.cost() ? rival : best;
            }
        }
        return best;
    }

    /** The path that just leaves the outline. No longer one in that direction costs less. */
    private static LeaderPath leaving(LeaderTarget target, Vec2 tip, double angle, AnnotationSpace space) {
        Vec2 direction = Vec2.at(angle);
        double length = Math.max(MIN_LENGTH, space.exit(tip, direction, MARGIN));
        return new LeaderPath(target, tip, direction, length, length + SQUARE_COST * Math.pow(Math.cos(2 * angle), 2));
    }

    /** A path made as long as its text needs, at its whole cost. */
    private LeaderPath lengthened(LeaderPath start, AnnotationSpace space) {
        double length = start.length();
        TextBox box = boxAt(start.elbow(), start.direction());
        while (!space.isOutsideModel(box, MARGIN / 2) || !space.isFree(roomFor(box))) {
            length += STEP;
            box = box.moved(start.direction().times(STEP));
        }

        Vec2 elbow = start.tip().plus(length, start.direction());
        Segment2 line = new Segment2(start.tip().plus(1, start.direction()), elbow);
        boolean crossesText = space.crossesText(line) || space.crossesText(new Segment2(elbow, box.nearest(elbow)));
        double cost = start.cost()
                + (length - start.length())
                + GROWTH_COST * space.growth(box)
                + space.crossingCost(line)
                + (space.isAmongDimensions(box) ? AMONG_DIMENSIONS_COST : 0)
                + (crossesText ? TEXT_CROSSING_COST : 0)
                + (toward == null ? 0 : 4 * toward.times(space.scale()).distanceTo(box.centre()));
        return new LeaderPath(start.target(), start.tip(), start.direction(), length, cost);
    }

    /** Words keep further from their neighbours than numbers in a frame do, so that two texts do not read as one. */
    private TextBox roomFor(TextBox box) {
        return text.surround() == AnnotationText.Surround.NONE ? box.grown(SHOULDER + MARGIN, 3) : box;
    }

    /** A leader aims at the centre of a balloon, and else ends in a shoulder beside the first line. */
    private TextBox boxAt(Vec2 elbow, Vec2 direction) {
        return text.at(
                text.surround() == AnnotationText.Surround.NONE
                        ? elbow.plus(new Vec2(
                                Math.copySign(SHOULDER + text.halfWidth(), direction.x()), text.firstLineAbove()))
                        : elbow.plus(text.radius(direction.angle()), direction));
    }

    private SheetPen dragged(LeaderTarget target, TextBox box) {
        Vec2 centre = box.centre();
        if (text.surround() != AnnotationText.Surround.NONE) {
            Vec2 tip = target.tipFrom(centre);
            Vec2 back = tip.minus(centre).unit();
            return draw(tip, centre.plus(text.radius(back.angle()), back), box);
        }

        double side = centre.x() - target.centre().x();
        Vec2 elbow = centre.minus(new Vec2(Math.copySign(SHOULDER + text.halfWidth(), side), text.firstLineAbove()));
        return draw(target.tipFrom(elbow), elbow, box);
    }

    private SheetPen draw(Vec2 tip, Vec2 elbow, TextBox box) {
        SheetPen pen = new SheetPen().line(tip, elbow, SheetPen.LineType.LEADER);
        if (text.surround() == AnnotationText.Surround.NONE) {
            pen.line(elbow, box.nearest(elbow), SheetPen.LineType.LEADER);
        }
        if (end == LeaderEnd.ARROW) {
            pen.arrowhead(tip, tip.minus(elbow).unit());
        } else if (end != LeaderEnd.NONE) {
            pen.dot(tip, end == LeaderEnd.DOT);
        }
        return pen.text(text, box);
    }
}

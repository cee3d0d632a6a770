package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Pixel;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the places that a label of some size might take, in a view's pixels. */
record LabelSpots(LabelRoom room, double width, double height) {
    static final double ARROW = 9;

    /** How far the first dimension line stands off the outline, and the steps by which later ones are tried. */
    private static final double STAND_OFF = 16;

    private static final double STEP = 6;
    private static final int STEPS = 24;
    private static final double SHOULDER = 7;

    /** What a dimension line costs, in pixels, if it does not clear the outline. */
    private static final double ACROSS_MODEL = 150;

    /** An extension line starts this far from the model, and ends this far past its dimension line. */
    private static final double OVERRUN = 3;

    /** Where a leader may touch, and the direction in radians that it leaves in. */
    record Touch(Pixel at, double angle) {
        static List<Touch> allRound(Pixel at) {
            return IntStream.range(0, 24)
                    .mapToObj(i -> new Touch(at, i * Math.PI / 12))
                    .toList();
        }
    }

    /** A dimension line on either side of the outline, or failing room for that, beside the two points. */
    Stream<LabelRoom.Spot> linear(Pixel from, Pixel to, boolean belowOrRight) {
        double length = from.distanceTo(to);
        double dx = (to.x() - from.x()) / length;
        double dy = (to.y() - from.y()) / length;
        double first = Math.max(STAND_OFF, half(dy, dx) + OVERRUN + 2);
        return Stream.of(1, -1).flatMap(side -> {
            double clear = Math.max(0, room.reach(from, -side * dy, side * dx));
            double bias = belowOrRight && side * (dx - dy) < 0 ? 200 : 0;
            return IntStream.range(0, STEPS)
                    .boxed()
                    .flatMap(step -> DoubleStream.of(clear, 0)
                            .distinct()
                            .boxed()
                            .flatMap(base -> {
                                double offset = base + first + step * STEP;
                                return ruled(
                                        from,
                                        to,
                                        side * offset,
                                        bias + (base < clear ? ACROSS_MODEL : 0) + 0.3 * offset + 1.5 * step * STEP,
                                        null);
                            }));
        });
    }

    /** A dimension line through the place that the user has chosen for its label. */
    Stream<LabelRoom.Spot> linearThrough(Pixel from, Pixel to, Pixel place) {
        double offset = ((place.y() - from.y()) * (to.x() - from.x()) - (place.x() - from.x()) * (to.y() - from.y()))
                / from.distanceTo(to);
        return ruled(from, to, offset, 0, place);
    }

    /** The label in the line if it fits between the arrows, and else beyond either end. */
    Stream<LabelRoom.Spot> ruled(Pixel from, Pixel to, double offset, double cost, @Nullable Pixel place) {
        double length = from.distanceTo(to);
        double dx = (to.x() - from.x()) / length;
        double dy = (to.y() - from.y()) / length;
        Pixel start = shifted(from, -dy, dx, offset);
        Pixel end = shifted(to, -dy, dx, offset);
        double past = Math.copySign(OVERRUN, offset);
        List<Line2D> extensions = Math.abs(offset) <= OVERRUN
                ? List.of()
                : List.of(
                        OverlayBuilder.segment(shifted(from, -dy, dx, past), shifted(start, -dy, dx, past)),
                        OverlayBuilder.segment(shifted(to, -dy, dx, past), shifted(end, -dy, dx, past)));
        Line2D rule = OverlayBuilder.segment(start, end);
        if (place != null) {
            return Stream.of(new LabelRoom.Spot(about(place), extensions, rule, cost));
        }
        double reach = Math.min(width / 2 / Math.abs(dx), height / 2 / Math.abs(dy)) + ARROW + 2;
        return DoubleStream.of(length / 2, length / 2 - reach, length / 2 + reach, -reach - 3, length + reach + 3)
                .filter(along -> Math.abs(along) >= reach && Math.abs(along - length) >= reach)
                .mapToObj(along -> new LabelRoom.Spot(
                        about(shifted(start, dx, dy, along)),
                        extensions,
                        rule,
                        cost + (along < 0 || along > length ? 25 : along == length / 2 ? 0 : 8)));
    }

    /** A leader out of the outline, or failing room for that, a short one. Slanted ones are told from the model's lines. */
    Stream<LabelRoom.Spot> leaders(List<Touch> touches) {
        return touches.stream().flatMap(touch -> {
            double dx = Math.cos(touch.angle());
            double dy = Math.sin(touch.angle());
            double square = Math.min(Math.abs(dx), Math.abs(dy)) < 0.2 ? 45 : 0;
            return DoubleStream.of(room.exit(touch.at(), dx, dy), 0)
                    .distinct()
                    .boxed()
                    .flatMap(base -> IntStream.range(0, STEPS / 3).mapToObj(step -> {
                        double length = base + STAND_OFF + 2 * STEP * step;
                        Pixel elbow = shifted(touch.at(), dx, dy, length);
                        return led(
                                touch.at(),
                                shifted(elbow, dx < 0 ? -1 : 1, 0, SHOULDER + width / 2),
                                square + 0.5 * length + STEP * step);
                    }));
        });
    }

    /** A leader to a label at a place, which ends in a level shoulder. */
    LabelRoom.Spot led(Pixel target, Pixel place, double cost) {
        double side = target.x() < place.x() ? -1 : 1;
        if (Math.abs(target.x() - place.x()) < width / 2 + SHOULDER - 0.5) {
            return new LabelRoom.Spot(
                    about(place),
                    List.of(OverlayBuilder.segment(
                            target, shifted(place, 0, target.y() < place.y() ? -1 : 1, height / 2))),
                    null,
                    cost);
        }
        Pixel elbow = shifted(place, side, 0, width / 2 + SHOULDER);
        return new LabelRoom.Spot(
                about(place),
                List.of(
                        OverlayBuilder.segment(target, elbow),
                        OverlayBuilder.segment(elbow, shifted(place, side, 0, width / 2))),
                null,
                cost);
    }

    /** With a leader, anywhere in the frame. */
    Stream<LabelRoom.Spot> anywhere(Pixel target) {
        Rectangle2D frame = room.frame();
        return DoubleStream.iterate(frame.getMinY() + height / 2 + 1, y -> y < frame.getMaxY(), y -> y + height + 1)
                .boxed()
                .flatMap(y -> DoubleStream.iterate(
                                frame.getMinX() + width / 2 + 1,
                                x -> x < frame.getMaxX(),
                                x -> x + Math.max(width / 3, 20))
                        .mapToObj(x -> new Pixel(x, y)))
                .map(place -> led(target, place, target.distanceTo(place)));
    }

    /** With no leader, close round a circle. Above and to the right is where a reader looks first, unless the model ends there. */
    Stream<LabelRoom.Spot> beside(Pixel centre, double radius) {
        return IntStream.range(0, 48).mapToObj(i -> {
            double angle = -Math.PI / 4 + i * Math.PI / 8;
            double dx = Math.cos(angle);
            double dy = Math.sin(angle);
            int ring = i / 16;
            Rectangle2D label = about(shifted(centre, dx, dy, radius + half(dx, dy) + ring * STEP));
            boolean within = room.outline()
                    .contains(label.getX() - STEP, label.getY() - STEP, width + 2 * STEP, height + 2 * STEP);
            return new LabelRoom.Spot(label, List.of(), null, i + 30.0 * ring + (within ? 0 : 25));
        });
    }

    Rectangle2D about(Pixel middle) {
        return new Rectangle2D.Double(middle.x() - width / 2, middle.y() - height / 2, width, height);
    }

    /** Half the label's extent along a unit direction. */
    private double half(double dx, double dy) {
        return (Math.abs(dx) * width + Math.abs(dy) * height) / 2;
    }

    static Pixel shifted(Pixel from, double dx, double dy, double distance) {
        return new Pixel(from.x() + dx * distance, from.y() + dy * distance);
    }
}

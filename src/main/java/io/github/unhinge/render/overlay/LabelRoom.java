package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Pixel;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The room that is left in a view, which prices each place that a label and its lines might take. Costs are in pixels of line. */
final class LabelRoom {
    private static final double ON_MODEL = 400;
    private static final double STRUCK_THROUGH = 500;
    private static final double ON_CIRCLE = 150;
    private static final double CROSSING = 18;

    /** Parallel dimension lines keep this far apart. */
    private static final double TIER = 15;

    /**
     * One way to draw a label.
     *
     * @param lines its extension lines or its leader
     * @param rule its dimension line, if it has one
     */
    record Spot(
            Rectangle2D label, List<Line2D> lines, @Nullable Line2D rule, double cost) {}

    private final Rectangle2D frame;
    private final Rectangle2D outline;
    private final List<Rectangle2D> labels = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();
    private final List<Line2D> rules = new ArrayList<>();
    private final List<Ellipse2D> circles = new ArrayList<>();

    /** Labels must stay within {@code frame}, and should stay off {@code outline}. */
    LabelRoom(Rectangle2D frame, Rectangle2D outline) {
        this.frame = frame;
        this.outline = outline;
    }

    Rectangle2D frame() {
        return frame;
    }

    Rectangle2D outline() {
        return outline;
    }

    /** The cheapest of some spots that is within the frame and on no other label. {@code outside} is whether the model counts. */
    Optional<Spot> best(Stream<Spot> spots, boolean outside) {
        Spot best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Spot spot : spots.sorted(Comparator.comparingDouble(Spot::cost)).toList()) {
            double cost = spot.cost() < least && isFree(spot.label()) ? spot.cost() + penalty(spot, outside) : least;
            if (cost < least) {
                least = cost;
                best = spot;
            }
        }
        return Optional.ofNullable(best);
    }

    void take(Spot spot) {
        labels.add(spot.label());
        lines.addAll(spot.lines());
        if (spot.rule() != null) {
            lines.add(spot.rule());
            rules.add(spot.rule());
        }
    }

    void avoid(Line2D line) {
        lines.add(line);
    }

    void avoid(Ellipse2D circle) {
        circles.add(circle);
    }

    /** How far along a unit direction the outline reaches, from a place. */
    double reach(Pixel from, double dx, double dy) {
        return ((dx > 0 ? outline.getMaxX() : outline.getMinX()) - from.x()) * dx
                + ((dy > 0 ? outline.getMaxY() : outline.getMinY()) - from.y()) * dy;
    }

    /** How far a ray from a place runs before it leaves the outline; 0 if it starts outside. */
    double exit(Pixel from, double dx, double dy) {
        double across = Math.abs(reach(from, Math.signum(dx), 0) / dx);
        double down = Math.abs(reach(from, 0, Math.signum(dy)) / dy);
        return !outline.contains(from.x(), from.y()) ? 0 : dx == 0 ? down : dy == 0 ? across : Math.min(across, down);
    }

    private boolean isFree(Rectangle2D label) {
        return frame.contains(label) && labels.stream().noneMatch(label::intersects);
    }

    private double penalty(Spot spot, boolean outside) {
        Rectangle2D label = spot.label();
        double cost = outside && label.intersects(outline) ? ON_MODEL : 0;
        cost += STRUCK_THROUGH * lines.stream().filter(label::intersectsLine).count();
        cost += ON_CIRCLE
                * circles.stream().filter(circle -> circle.intersects(label)).count();
        Line2D rule = spot.rule();
        for (Line2D line :
                Stream.concat(spot.lines().stream(), Stream.ofNullable(rule)).toList()) {
            cost += STRUCK_THROUGH * labels.stream().filter(line::intersects).count();
            cost += CROSSING * lines.stream().filter(line::intersectsLine).count();
            cost += rule != null
                    ? 0
                    : 2
                            * CROSSING
                            * circles.stream()
                                    .filter(circle -> line.ptSegDist(circle.getCenterX(), circle.getCenterY())
                                            < circle.getWidth() / 2 - 1)
                                    .count();
        }
        return rule != null && rules.stream().anyMatch(other -> runsBeside(rule, other)) ? cost + STRUCK_THROUGH : cost;
    }

    /** Lines that only meet end to end make a chain, which is wanted. */
    private static boolean runsBeside(Line2D one, Line2D other) {
        double length = one.getP1().distance(one.getP2());
        double dx = (one.getX2() - one.getX1()) / length;
        double dy = (one.getY2() - one.getY1()) / length;
        double from = (other.getX1() - one.getX1()) * dx + (other.getY1() - one.getY1()) * dy;
        double to = (other.getX2() - one.getX1()) * dx + (other.getY2() - one.getY1()) * dy;
        return one.ptLineDist(other.getP1()) < TIER
                && one.ptLineDist(other.getP2()) < TIER
                && Math.max(from, to) > 1
                && Math.min(from, to) < length - 1;
    }
}

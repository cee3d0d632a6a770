package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A B-spline curve, rational or not. One whose ends meet is periodic. */
public final class SplineCurve implements Curve {
    /**
     * A curve is closed if the gap between its ends is within this fraction of the distance from its start to its
     * middle.
     */
    static final double CLOSED = 3e-4;

    private final Knots knots;
    private final ControlPoints points;
    private final Domain domain;

    public SplineCurve(Knots knots, ControlPoints points) {
        points.requireCount(knots.pointCount());
        this.knots = knots;
        this.points = points;
        Domain open = Domain.through(knots.breaks(), false);
        domain = Domain.through(open.breaks(), closes(this::pointWithin, open));
    }

    /** A polyline through the corners, at which the parameter is 0, 1, 2 and so on. */
    public static SplineCurve polyline(List<Vec3> corners) {
        double[] knots = IntStream.rangeClosed(-1, corners.size())
                .mapToDouble(i -> Math.max(0, Math.min(corners.size() - 1, i)))
                .toArray();
        return new SplineCurve(new Knots(1, knots), new ControlPoints(corners, List.of()));
    }

    static boolean closes(DoubleFunction<Vec3> curve, Domain domain) {
        Vec3 start = curve.apply(domain.min());
        return start.distanceTo(curve.apply(domain.max()))
                <= CLOSED * start.distanceTo(curve.apply(domain.min() + domain.length() / 2));
    }

    @Override
    public Vec3 point(double t) {
        return pointWithin(domain.confine(t));
    }

    @Override
    public Domain domain() {
        return domain;
    }

    /**
     * A point of the piece that starts at knot number {@code span}, which must have some length. Where the curve is
     * broken at a knot, this tells the end of one piece from the start of the next.
     */
    public Vec3 pointInSpan(int span, double t) {
        double[] basis = new double[knots.degree() + 1];
        return points.blend(knots.basis(span, t, basis), basis);
    }

    private Vec3 pointWithin(double t) {
        return pointInSpan(knots.spanOf(t), t);
    }
}

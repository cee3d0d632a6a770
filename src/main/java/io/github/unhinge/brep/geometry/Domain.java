package io.github.unhinge.brep.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The values that a parameter takes. Its ends may be infinite.
 *
 * @param periodic whether its two ends are the same place, so that any value may be given
 * @param breaks rising values between which the shape is simple, such as a spline's knots
 * @param isAngle whether it is an angle, and its breaks are the quarter turns, where a circle is widest
 */
public record Domain(double min, double max, boolean periodic, List<Double> breaks, boolean isAngle) {
    public static final double TURN = 2 * Math.PI;
    public static final Domain ANGLE = new Domain(0, TURN, true, List.of(0.0, TURN / 4, TURN / 2, 3 * TURN / 4), true);
    public static final Domain UNBOUNDED =
            new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, List.of(), false);

    /** From the first of some breaks to the last. */
    static Domain through(List<Double> breaks, boolean periodic) {
        return new Domain(breaks.get(0), breaks.get(breaks.size() - 1), periodic, breaks, false);
    }

    /** The angles up to a limit on either side of 0. */
    static Domain within(double angle) {
        return new Domain(-angle, angle, false, List.of(-TURN / 4, 0.0, TURN / 4), true);
    }

    public double length() {
        return max - min;
    }

    public boolean isBounded() {
        return Double.isFinite(length());
    }

    /** The equal value within the domain, or else the nearest. */
    public double confine(double t) {
        double wrapped = periodic && (t < min || t > max) ? t - Math.floor((t - min) / length()) * length() : t;
        return Math.max(min, Math.min(max, wrapped));
    }

    /** The value that is equal to one, and nearest to another. */
    public double nearest(double t, double to) {
        return periodic ? t - Math.rint((t - to) / length()) * length() : t;
    }

    /** The breaks that lie strictly between two values, rising. */
    public List<Double> breaksBetween(double from, double to) {
        double margin = 1e-7 * (to - from);
        double shift = periodic ? Math.floor((from - min) / length()) * length() : 0;
        List<Double> found = new ArrayList<>();
        for (int turn = 0; turn < (periodic ? 3 : 1); turn++) {
            for (double each : breaks) {
                double at = each + shift + (turn == 0 ? 0 : turn * length());
                if (at < to - margin && at > (found.isEmpty() ? from : found.get(found.size() - 1)) + margin) {
                    found.add(at);
                }
            }
        }
        return found;
    }

    /** Values to start a search from: a few in each span, and not many more than a limit. */
    double[] probes(int most) {
        if (!isBounded()) {
            return new double[] {0, 1, -1, 30, -30, 1000, -1000};
        }
        List<Double> ends = new ArrayList<>(List.of(min));
        ends.addAll(breaksBetween(min, max));
        ends.add(max);
        int spans = ends.size() - 1;
        int count = Math.min(most, Math.max(12, 4 * spans));
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> {
                    double place = (double) i * spans / count;
                    int span = Math.min(spans - 1, (int) place);
                    return ends.get(span) + (place - span) * (ends.get(span + 1) - ends.get(span));
                })
                .toArray();
    }

    /** A small step from a value, which stays in the domain, for a finite difference. */
    double stepFrom(double t) {
        double step = 1e-7 * (isBounded() ? length() : 1 + Math.abs(t));
        return !periodic && t + step > max ? -step : step;
    }
}

package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.geometry.Domain;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Chooses the parameter values at which to sample curves that share a parameter: one edge, or several lines across a
 * surface. It estimates how many steps each short piece needs, and distributes the total evenly, so a circle gets equal
 * steps. Corners are always sampled.
 */
final class SampleSpacing {
    private static final int MAX_STEPS = 20_000;

    /** A break is a corner if the direction changes by more than this many radians. */
    private static final double CORNER = 0.01;

    /** A quarter turn within this many radians of an end gets no sample. */
    private static final double BESIDE_END = 0.05;

    private final List<DoubleFunction<Vec3>> curves;
    private final Tolerance tolerance;
    private final List<Double> chosen = new ArrayList<>();

    /** The ends of the pieces since the last corner, and the cumulative number of steps needed at each. */
    private final List<Double> ends = new ArrayList<>();

    private final List<Double> needed = new ArrayList<>();

    private SampleSpacing(List<DoubleFunction<Vec3>> curves, Tolerance tolerance) {
        this.curves = curves;
        this.tolerance = tolerance;
    }

    /** Increasing parameter values from {@code from} to {@code to}, both included. */
    static List<Double> plan(
            List<DoubleFunction<Vec3>> curves, Domain domain, double from, double to, Tolerance tolerance) {
        List<Double> breaks = new ArrayList<>(domain.breaksBetween(from, to));
        breaks.removeIf(at -> domain.isAngle() && Math.min(at - from, to - at) < BESIDE_END);
        breaks.add(to);
        int pieces = breaks.size() > 16 ? 1 : breaks.size() > 3 || domain.isAngle() ? 3 : 8;
        SampleSpacing spacing = new SampleSpacing(curves, tolerance);
        spacing.chosen.add(from);
        spacing.restart(from);
        double start = from;
        for (int i = 0; i < breaks.size(); i++) {
            double end = breaks.get(i);
            for (int piece = 1; piece <= pieces; piece++) {
                spacing.measureTo(piece == pieces ? end : start + (end - start) * piece / pieces);
            }
            if (i == breaks.size() - 1 || domain.isAngle() || spacing.hasCorner(start, end, breaks.get(i + 1))) {
                spacing.spread();
                spacing.restart(end);
            }
            start = end;
        }
        return spacing.chosen;
    }

    private void restart(double at) {
        ends.clear();
        needed.clear();
        ends.add(at);
        needed.add(0.0);
    }

    private void measureTo(double end) {
        double start = ends.get(ends.size() - 1);
        double most = 0;
        for (DoubleFunction<Vec3> curve : curves) {
            Vec3 middle = curve.apply((start + end) / 2);
            Vec3 first = middle.minus(curve.apply(start));
            Vec3 second = curve.apply(end).minus(middle);
            double turn = 2 * Vectors.angleBetween(first, second);
            double steps = turn / tolerance.turn((first.length() + second.length()) / turn);
            most = steps > most ? steps : most;
        }
        ends.add(end);
        needed.add(needed.get(needed.size() - 1) + most);
    }

    private boolean hasCorner(double before, double at, double after) {
        for (DoubleFunction<Vec3> curve : curves) {
            Vec3 point = curve.apply(at);
            Vec3 in = point.minus(curve.apply(at - 1e-4 * (at - before)));
            Vec3 out = curve.apply(at + 1e-4 * (after - at)).minus(point);
            double angle = Vectors.angleBetween(in, out);
            // Even slight corners add up, as those of a fine polyline do.
            needed.set(
                    needed.size() - 1,
                    needed.get(needed.size() - 1) + (angle > 1e-3 ? angle / CORNER / curves.size() / 4 : 0));
            if (angle > CORNER && Math.min(in.length(), out.length()) > 1e-12 * tolerance.size()) {
                return true;
            }
        }
        return false;
    }

    private void spread() {
        double total = needed.get(needed.size() - 1);
        int count = (int) Math.max(1, Math.min(MAX_STEPS, Math.ceil(total - 0.05)));
        for (int step = 1, piece = 1; step < count; step++) {
            double wanted = total * step / count;
            while (needed.get(piece) < wanted) {
                piece++;
            }
            double fraction = (wanted - needed.get(piece - 1)) / (needed.get(piece) - needed.get(piece - 1));
            chosen.add(ends.get(piece - 1) + fraction * (ends.get(piece) - ends.get(piece - 1)));
        }
        chosen.add(ends.get(ends.size() - 1));
    }
}

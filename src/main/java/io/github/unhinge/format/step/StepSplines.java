package io.github.unhinge.format.step;

import io.github.unhinge.brep.geometry.ControlPoints;
import io.github.unhinge.brep.geometry.Knots;
import io.github.unhinge.brep.geometry.SplineCurve;
import io.github.unhinge.brep.geometry.SplineSurface;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Reads B-splines, in each of their forms: with knots, or uniform, quasi-uniform or Bézier, and rational or not. */
record StepSplines(StepUnits units) {
    static boolean isSpline(StepEntity entity, String ofWhat) {
        return entity.isAny(
                "B_SPLINE_" + ofWhat + "_WITH_KNOTS",
                "B_SPLINE_" + ofWhat,
                "UNIFORM_" + ofWhat,
                "QUASI_UNIFORM_" + ofWhat,
                "BEZIER_" + ofWhat);
    }

    SplineCurve curve(StepEntity entity) {
        StepEntity spline = entity.own("B_SPLINE_CURVE", 1);
        List<Vec3> points = points(spline.list(1));
        List<Double> weights = entity.is("RATIONAL_B_SPLINE_CURVE")
                ? entity.own("RATIONAL_B_SPLINE_CURVE", 6).list(0).map(StepEntity::real)
                : List.of();
        int degree = degree(spline, 0, points.size());
        StepEntity stated = entity.is("B_SPLINE_CURVE_WITH_KNOTS") ? entity.own("B_SPLINE_CURVE_WITH_KNOTS", 6) : null;
        Knots knots = stated != null
                ? stated(degree, points.size(), stated.list(0), stated.list(1))
                : implied(entity, "CURVE", degree, points.size());
        return new SplineCurve(knots, new ControlPoints(points, weights));
    }

    SplineSurface surface(StepEntity entity) {
        StepEntity spline = entity.own("B_SPLINE_SURFACE", 1);
        List<List<Vec3>> rows = spline.list(2).map((all, row) -> points(all.list(row)));
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        if (rows.stream().anyMatch(row -> row.size() != columns)) {
            throw entity.fault("its rows of control points differ in length");
        }
        List<Double> weights = entity.is("RATIONAL_B_SPLINE_SURFACE")
                ? entity
                        .own("RATIONAL_B_SPLINE_SURFACE", 8)
                        .list(0)
                        .map((all, row) -> all.list(row).map(StepEntity::real))
                        .stream()
                        .flatMap(List::stream)
                        .toList()
                : List.of();
        IntFunction<Knots> knots = direction -> {
            int count = direction == 0 ? rows.size() : columns;
            int degree = degree(spline, direction, count);
            StepEntity stated =
                    entity.is("B_SPLINE_SURFACE_WITH_KNOTS") ? entity.own("B_SPLINE_SURFACE_WITH_KNOTS", 8) : null;
            return stated != null
                    ? stated(degree, count, stated.list(direction), stated.list(2 + direction))
                    : implied(entity, "SURFACE", degree, count);
        };
        return new SplineSurface(
                knots.apply(0),
                knots.apply(1),
                new ControlPoints(rows.stream().flatMap(List::stream).toList(), weights));
    }

    List<Vec3> points(StepEntity list) {
        return list.map(units::pointIn);
    }

    private static int degree(StepEntity spline, int index, int count) {
        int degree = spline.integer(index);
        if (degree < 1 || degree > Knots.MAX_DEGREE || degree >= count) {
            throw spline.fault("its degree is " + degree + ", but must be from 1 to " + Knots.MAX_DEGREE
                    + " and less than its " + NumberText.count(count, "control point"));
        }
        return degree;
    }

    private static Knots stated(int degree, int count, StepEntity multiplicities, StepEntity values) {
        List<Integer> times = multiplicities.map(StepEntity::integer);
        long sum = times.stream().mapToLong(Math::abs).sum();
        if (times.size() != values.size()
                || sum != count + degree + 1L
                || times.stream().anyMatch(each -> each < 0)) {
            throw values.fault("it has " + NumberText.count(sum, "knot") + ", but its degree and control points need "
                    + (count + degree + 1));
        }
        double[] knots = new double[(int) sum];
        int filled = 0;
        for (int i = 0; i < times.size(); i++) {
            Arrays.fill(knots, filled, filled + times.get(i), values.real(i));
            filled += times.get(i);
        }
        return new Knots(degree, knots);
    }

    private static Knots implied(StepEntity entity, String ofWhat, int degree, int count) {
        IntToDoubleFunction knot = entity.is("UNIFORM_" + ofWhat)
                ? i -> i - degree
                : entity.is("BEZIER_" + ofWhat)
                        ? i -> Math.min(Math.floorDiv(Math.max(0, i - 1), degree), Math.floorDiv(count - 1, degree))
                        : i -> Math.max(0, Math.min(count, i) - degree);
        return new Knots(
                degree,
                IntStream.rangeClosed(0, count + degree).mapToDouble(knot).toArray());
    }
}

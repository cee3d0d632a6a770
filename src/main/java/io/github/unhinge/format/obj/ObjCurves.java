package io.github.unhinge.format.obj;

import io.github.unhinge.brep.geometry.ControlPoints;
import io.github.unhinge.brep.geometry.Curve;
import io.github.unhinge.brep.geometry.Knots;
import io.github.unhinge.brep.geometry.SplineCurve;
import io.github.unhinge.brep.meshing.CurveFlattener;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberParser;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The free-form curves of an OBJ file: B-splines and Bézier curves, rational or not. Each curve is given by several
 * consecutive statements.
 */
final class ObjCurves {
    private static final String NOUN = "free-form curve";

    /** A {@code curv} statement: its range, and its control points with their weights. */
    private record OpenCurve(double from, double to, List<Vec3> points, List<Double> weights, String place) {}

    private final ImportResult result;

    /** The fourth number of the vertices that have one, by their index. */
    private final Map<Integer, Double> weights = new HashMap<>();

    private String type = "";
    private boolean rational;
    private int degree;
    private @Nullable OpenCurve open;
    private double[] parameters = new double[0];

    ObjCurves(ImportResult result) {
        this.result = result;
    }

    void setWeight(int vertex, double weight) {
        if (weight != 1) {
            weights.put(vertex, weight);
        }
    }

    /** Takes a statement's keyword and its other words. {@code vertices} maps the file's numbers to the mesh's. */
    void read(String keyword, List<String> words, IntList vertices, String place) {
        switch (keyword) {
            case "cstype" -> {
                end();
                rational = words.contains("rat");
                type = words.isEmpty() ? "" : words.get(words.size() - 1);
            }
            case "deg" -> degree = words.isEmpty() ? 0 : (int) NumberParser.parse(words.get(0));
            case "curv" -> begin(words, vertices, place);
            case "parm" ->
                parameters =
                        words.stream().skip(1).mapToDouble(NumberParser::parse).toArray();
            default -> end();
        }
    }

    /** Draws the curve that is open, if one is. */
    void end() {
        OpenCurve curve = open;
        open = null;
        if (curve != null) {
            fault(curve).ifPresentOrElse(cause -> result.lose(NOUN, curve.place(), cause), () -> draw(curve));
        }
    }

    private void begin(List<String> words, IntList vertices, String place) {
        end();
        parameters = new double[0];
        if (!type.equals("bspline") && !type.equals("bezier")) {
            result.skip(NOUN);
            return;
        }
        List<Vec3> points = new ArrayList<>();
        List<Double> own = new ArrayList<>();
        for (String word : words.subList(Math.min(2, words.size()), words.size())) {
            double written = NumberParser.parse(word);
            int index = (int) (written < 0 ? vertices.size() + written : written - 1);
            if (written != Math.rint(written)
                    || index < 0
                    || index >= vertices.size()
                    || vertices.get(index) == ImportResult.DAMAGED) {
                result.lose(NOUN, place, Quote.of(word) + " is not the number of a valid vertex");
                return;
            }
            points.add(result.mesh().position(vertices.get(index)));
            own.add(rational ? weights.getOrDefault(index, 1.0) : 1);
        }
        open = new OpenCurve(
                words.isEmpty() ? 0 : NumberParser.parse(words.get(0)),
                words.size() < 2 ? 0 : NumberParser.parse(words.get(1)),
                points,
                own,
                place);
    }

    private Optional<String> fault(OpenCurve curve) {
        if (degree < 1 || degree > Knots.MAX_DEGREE || curve.points().size() <= degree) {
            return Optional.of(
                    "a curve needs a degree from 1 to " + Knots.MAX_DEGREE + ", and more control points than that");
        }
        double[] knots = knots(curve);
        if (knots.length != curve.points().size() + degree + 1) {
            return Optional.of("the values of parm do not match "
                    + NumberText.count(curve.points().size(), "control point") + " of degree " + degree);
        }
        boolean rising = IntStream.range(1, knots.length)
                .allMatch(i -> knots[i] >= knots[i - 1] && MeshBuilder.accepts(knots[i], knots[i - 1], 0));
        if (!rising
                || !(Math.min(
                                Math.max(curve.from(), curve.to()),
                                knots[curve.points().size()])
                        > Math.max(Math.min(curve.from(), curve.to()), knots[degree]))) {
            return Optional.of("the values of parm must increase, and cover the curve's range");
        }
        return curve.weights().stream().allMatch(weight -> weight > 1e-50 && weight < 1e50)
                ? Optional.empty()
                : Optional.of("a curve's weights must be above 0");
    }

    /**
     * For a Bézier curve, the values of parm are the ends of its segments. Each becomes a knot whose multiplicity is
     * the degree.
     */
    private double[] knots(OpenCurve curve) {
        if (hasBlendersKnots(curve)) {
            return evenKnots(curve.points().size());
        }
        return type.equals("bspline")
                ? parameters
                : IntStream.range(0, parameters.length)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.generate(() -> parameters[i])
                                .limit(i == 0 || i == parameters.length - 1 ? degree + 1 : degree))
                        .toArray();
    }

    /** Blender writes as many values from 0 to 1 as a cubic needs, whatever the degree. */
    private boolean hasBlendersKnots(OpenCurve curve) {
        return type.equals("bspline")
                && degree != 3
                && parameters.length == curve.points().size() + 4
                && parameters[0] == 0
                && parameters[parameters.length - 1] == 1;
    }

    /** Blender repeats the first value if the curve runs to its end points. */
    private double[] evenKnots(int points) {
        boolean clamped = parameters[1] == 0;
        return IntStream.rangeClosed(0, points + degree)
                .mapToDouble(i -> (double) (i - degree) / (points - degree))
                .map(knot -> clamped ? Math.max(0, Math.min(1, knot)) : knot)
                .toArray();
    }

    private void draw(OpenCurve curve) {
        if (hasBlendersKnots(curve)) {
            result.warn("a curve's knots do not match its degree; uniform knots are used, so its shape may be"
                    + " wrong; convert it to a mesh");
        }
        double[] knots = knots(curve);
        Curve spline = new SplineCurve(new Knots(degree, knots), new ControlPoints(curve.points(), curve.weights()));
        double size = Box.of(curve.points()).diagonal();
        List<Vec3> points = size == 0
                ? curve.points().subList(0, 2)
                : CurveFlattener.points(
                        spline,
                        Math.max(Math.min(curve.from(), curve.to()), knots[degree]),
                        Math.min(
                                Math.max(curve.from(), curve.to()),
                                knots[curve.points().size()]),
                        size,
                        result.quality());
        IntList line = new IntList();
        points.forEach(p -> line.add(
                MeshBuilder.accepts(p.x(), p.y(), p.z())
                        ? result.mesh().vertex(p.x(), p.y(), p.z())
                        : ImportResult.DAMAGED));
        result.addPolyline(line);
    }
}

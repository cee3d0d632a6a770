package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.drafting.Drafting;
import io.github.unhinge.document.drafting.LineRuns;
import io.github.unhinge.document.drafting.RunStyle;
import io.github.unhinge.document.drafting.StatedArc;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.mesh.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lines and curves of a drawing's body, as edges. Curves are numbered first. The straight lines, of which there may
 * be millions, follow by their numbers in the mesh, and are described only when asked for.
 */
final class DraftedEdges {
    /** Chords that turn through the stated angle within this many degrees are the whole arc, and not a clipped part. */
    private static final double WHOLE_ARC = 0.01;

    /** Chords whose lengths add up to the distance between their ends, within this fraction, are straight. */
    private static final double STRAIGHT = 1e-12;

    private final int[] ends;
    private final double[] positions;
    private final List<Feature> curves = new ArrayList<>();

    /** The first line of each curve, in increasing order, and one past its last. */
    private final int[] firstLines;

    private final IntList endLines = new IntList();

    /** {@code positions} are those of the body's vertices after the stretch. */
    DraftedEdges(Body body, Transform stretch, double[] positions) {
        this.positions = positions;
        ends = body.mesh().elements().lines;
        Drafting drafting = body.drafting();
        LineRuns runs = drafting == null || drafting.isAnnotation() ? new LineRuns() : drafting.runs();
        IntList firsts = new IntList();
        for (int run = 0; run < runs.size(); run++) {
            StatedArc arc = runs.style(run).arc();
            int end = runs.style(run).kind() == RunStyle.Kind.CURVE ? runs.to(run, ends.length / 2) : 0;
            // A clip may have cut a curve into several.
            for (int from = runs.from(run), to = from + 1; from < end; to++) {
                if (to == end || ends[2 * to - 1] != ends[2 * to]) {
                    firsts.add(from);
                    endLines.add(to);
                    curves.add(curve(from, to, arc == null ? null : arc.transformed(stretch)));
                    from = to;
                }
            }
        }
        firstLines = firsts.toArray();
    }

    List<Feature> curves() {
        return curves;
    }

    /** The edge that a line of the mesh belongs to. */
    int edgeOf(int line) {
        int found = Arrays.binarySearch(firstLines, line);
        int curve = found >= 0 ? found : -found - 2;
        return curve >= 0 && line < endLines.get(curve) ? curve : curves.size() + line;
    }

    Feature edge(int number) {
        int line = number - curves.size();
        return line < 0 ? curves.get(number) : straight(start(line), end(line));
    }

    /** A degenerate triangle for each segment of an edge. */
    Stream<Triangle> segments(int number) {
        return (number < curves.size()
                        ? IntStream.range(firstLines[number], endLines.get(number))
                        : IntStream.of(number - curves.size()))
                .mapToObj(line -> new Triangle(start(line), end(line), end(line)));
    }

    private static Feature straight(Vec3 from, Vec3 to) {
        Vec3 chord = to.minus(from);
        Vec3 middle = from.plus(0.5, chord);
        FeatureGeometry line = new FeatureGeometry(FeatureGeometry.Kind.LINE, middle, chord.unitOrZero(), 0, 0);
        return new Feature(line, chord.length(), 0, false, 0, middle, null);
    }

    private Feature curve(int from, int to, @Nullable StatedArc arc) {
        if (arc != null && arc.isCircular()) {
            return circular(from, to, arc);
        }
        double length = 0;
        double shortfall = 0;
        for (int line = from; line < to; line++) {
            Vec3 chord = end(line).minus(start(line));
            length += chord.length();
            if (line > from) {
                double bend =
                        1 - end(line - 1).minus(start(line - 1)).unitOrZero().dot(chord.unitOrZero());
                shortfall += chord.length() * bend / 12;
            }
        }
        if (length <= (1 + STRAIGHT) * start(from).distanceTo(end(to - 1))) {
            return straight(start(from), end(to - 1));
        }
        Vec3 halfway = start((from + to) / 2);
        return new Feature(
                FeatureGeometry.shapeless(FeatureGeometry.Kind.CURVE, halfway),
                length,
                0,
                false,
                shortfall,
                halfway,
                null);
    }

    private Feature circular(int from, int to, StatedArc arc) {
        FeatureGeometry circle = new FeatureGeometry(
                FeatureGeometry.Kind.CIRCLE, arc.centre(), FeatureGeometry.positive(arc.normal()), arc.radius(), 0);
        double turned = 0;
        for (int line = from; line < to; line++) {
            turned += circle.turn(circle.across(start(line)), circle.across(end(line)));
        }
        double degrees = Math.toDegrees(Math.abs(turned));
        double sweep = Math.abs(degrees - arc.sweep()) < WHOLE_ARC ? arc.sweep() : degrees;
        Vec3 middle = Axes.of(circle.point(), circle.direction(), circle.across(start(from)))
                .around(circle.radius(), turned / 2, 0);
        return new Feature(circle, Math.toRadians(sweep) * circle.radius(), sweep, false, 0, middle, null);
    }

    private Vec3 start(int line) {
        return position(ends[2 * line]);
    }

    private Vec3 end(int line) {
        return position(ends[2 * line + 1]);
    }

    private Vec3 position(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }
}

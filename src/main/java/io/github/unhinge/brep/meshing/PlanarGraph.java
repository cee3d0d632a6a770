package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.geometry.Uv;
import io.github.unhinge.mesh.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;

/**
 * Labelled points and the segments between them, snapped to integers so that every predicate is exact. No two segments
 * cross: where the boundary crosses itself, both are split, and the new point takes the label of a nearby end.
 */
final class PlanarGraph {
    /** Coordinates run from 0 to this, so that cross products are exact in a double. */
    private static final double SIZE = 1 << 24;

    private final double scale;
    private final Map<Uv, Integer> numbers = new HashMap<>();
    private final List<Uv> points = new ArrayList<>();
    private final IntList labels = new IntList();

    /** Each segment's two points, with the lesser first. Two segments between the same points cancel. */
    private final Set<HalfEdge> segments = new LinkedHashSet<>();

    /** The segments' coordinates must run from 0 to {@code size}. */
    PlanarGraph(List<BoundarySegment> boundary, double size) {
        scale = SIZE / size;
        List<BoundarySegment> rounded =
                boundary.stream().map(side -> side.map(this::rounded)).toList();
        rounded.forEach(side -> {
            numberOf(side.from(), side.fromPoint());
            numberOf(side.to(), side.toPoint());
        });
        for (BoundarySegment side : hasCrossing(rounded) ? noded(rounded) : rounded) {
            int from = numberOf(side.from(), side.fromPoint());
            int to = numberOf(side.to(), side.toPoint());
            HalfEdge key = new HalfEdge(from, to).lowerFirst();
            if (from != to && !segments.add(key)) {
                segments.remove(key);
            }
        }
    }

    /** Adds a point, unless one already has the same snapped position. */
    void add(Uv point, int label) {
        numberOf(rounded(point), label);
    }

    List<Uv> points() {
        return points;
    }

    int label(int point) {
        return labels.get(point);
    }

    /** Converts a snapped point back to the input's coordinates. */
    Uv unscaled(Uv point) {
        return new Uv(point.u() / scale, point.v() / scale);
    }

    /** The segments, joined into runs of points where they follow each other. */
    List<IntList> runs() {
        List<IntList> runs = new ArrayList<>();
        int last = -1;
        for (HalfEdge segment : segments) {
            int low = segment.from();
            int high = segment.to();
            if (low != last && high != last) {
                runs.add(new IntList());
                runs.get(runs.size() - 1).add(low);
                last = low;
            }
            last = last == low ? high : low;
            runs.get(runs.size() - 1).add(last);
        }
        return runs;
    }

    private Uv rounded(Uv point) {
        return new Uv(Math.rint(point.u() * scale) + 0.0, Math.rint(point.v() * scale) + 0.0);
    }

    private int numberOf(Uv point, int label) {
        return numbers.computeIfAbsent(point, first -> {
            points.add(point);
            labels.add(label);
            return points.size() - 1;
        });
    }

    /**
     * Sweeps along u. An end that touches the interior of another segment counts as a crossing; a shared end does not.
     */
    private static boolean hasCrossing(List<BoundarySegment> all) {
        List<BoundarySegment> sorted = all.stream()
                .sorted(Comparator.comparingDouble(side -> side.low(0)))
                .toList();
        for (int i = 0; i < sorted.size(); i++) {
            BoundarySegment a = sorted.get(i);
            for (int j = i + 1; j < sorted.size() && sorted.get(j).low(0) <= a.high(0); j++) {
                BoundarySegment b = sorted.get(j);
                if (a.low(1) <= b.high(1) && b.low(1) <= a.high(1) && cross(a, b)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean cross(BoundarySegment a, BoundarySegment b) {
        return (side(a, b.from()) * side(a, b.to()) < 0 && side(b, a.from()) * side(b, a.to()) < 0)
                || isWithin(a, b.from())
                || isWithin(a, b.to())
                || isWithin(b, a.from())
                || isWithin(b, a.to());
    }

    private static boolean isWithin(BoundarySegment line, Uv point) {
        return side(line, point) == 0
                && (point.u() - line.from().u()) * (point.u() - line.to().u())
                                + (point.v() - line.from().v())
                                        * (point.v() - line.to().v())
                        < 0;
    }

    private static double side(BoundarySegment line, Uv point) {
        return Math.signum((line.to().u() - line.from().u())
                        * (point.v() - line.from().v())
                - (line.to().v() - line.from().v()) * (point.u() - line.from().u()));
    }

    private static List<BoundarySegment> noded(List<BoundarySegment> all) {
        SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(1));
        noder.computeNodes(all.stream()
                .filter(side -> !side.from().equals(side.to()))
                .map(side ->
                        new NodedSegmentString(new Coordinate[] {coordinate(side.from()), coordinate(side.to())}, side))
                .toList());
        List<BoundarySegment> pieces = new ArrayList<>();
        for (Object each : noder.getNodedSubstrings()) {
            SegmentString string = (SegmentString) each;
            BoundarySegment whole = (BoundarySegment) string.getData();
            ToIntFunction<Coordinate> label =
                    at -> at.distance(coordinate(whole.from())) < at.distance(coordinate(whole.to()))
                            ? whole.fromPoint()
                            : whole.toPoint();
            for (int i = 1; i < string.size(); i++) {
                Coordinate from = string.getCoordinate(i - 1);
                Coordinate to = string.getCoordinate(i);
                pieces.add(new BoundarySegment(
                        new Uv(from.x + 0.0, from.y + 0.0),
                        new Uv(to.x + 0.0, to.y + 0.0),
                        label.applyAsInt(from),
                        label.applyAsInt(to)));
            }
        }
        return pieces;
    }

    private static Coordinate coordinate(Uv point) {
        return new Coordinate(point.u(), point.v());
    }
}

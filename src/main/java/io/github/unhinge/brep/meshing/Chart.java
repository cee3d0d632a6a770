package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.geometry.Domain;
import io.github.unhinge.brep.geometry.Surface;
import io.github.unhinge.brep.geometry.Uv;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A face laid flat: a rectangle of its surface's parameters, in which the outline parts the face from the rest. A side
 * that crosses a seam is cut there. The cut is no new point, but stands for the nearer end of that side.
 */
final class Chart {
    /** This many sides vote on which side of the outline the face is. */
    private static final int VOTERS = 15;

    private final List<Extent> extents = new ArrayList<>();
    private List<OutlineSide> outline;
    private boolean insideIsOdd;

    Chart(Surface surface, List<OutlineSide> sides, boolean sameSense) {
        outline = sides;
        for (int direction = 0; direction < 2; direction++) {
            Extent extent = Extent.of(surface, direction, outline);
            extents.add(extent);
            outline = extent.wraps() ? cutAtSeam(surface, direction, extent) : outline;
        }
        insideIsOdd = findInside(sameSense);
        List<Extent> trimmed = IntStream.range(0, 2)
                .mapToObj(direction -> {
                    Extent own = extent(direction);
                    return own.trimmed(
                            !contains(middleOf(direction, (own.low() + own.first()) / 2)),
                            !contains(middleOf(direction, (own.last() + own.high()) / 2)));
                })
                .toList();
        if (!trimmed.equals(extents)) {
            Collections.copy(extents, trimmed);
            insideIsOdd = findInside(sameSense);
        }
    }

    Extent extent(int direction) {
        return extents.get(direction);
    }

    List<OutlineSide> outline() {
        return outline;
    }

    boolean contains(Uv place) {
        return isOdd(place) == insideIsOdd;
    }

    /** Which of some rising values of u are in the face, on a line of one v. */
    BitSet inside(List<Double> us, double v) {
        double[] crossings = outline.stream()
                .mapToDouble(side -> side.crossing(1, v))
                .filter(u -> u > leftEdge())
                .sorted()
                .toArray();
        boolean first = contains(new Uv(leftEdge(), v));
        BitSet inside = new BitSet();
        for (int i = 0, passed = 0; i < us.size(); i++) {
            while (passed < crossings.length && crossings[passed] < us.get(i)) {
                passed++;
            }
            inside.set(i, first == (passed % 2 == 0));
        }
        return inside;
    }

    /** Where a side of the rectangle is beyond the face, that decides. On a closed surface, the loops' directions do. */
    private boolean findInside(boolean sameSense) {
        for (int direction = 0; direction < 2; direction++) {
            Extent own = extent(direction);
            if (own.below() == Extent.End.OUTSIDE) {
                return !isOdd(middleOf(direction, (own.low() + own.first()) / 2));
            }
            if (own.above() == Extent.End.OUTSIDE) {
                return !isOdd(middleOf(direction, (own.last() + own.high()) / 2));
            }
        }
        int votes = 0;
        for (int i = 0; i < outline.size(); i += 1 + outline.size() / VOTERS) {
            OutlineSide side = outline.get(i);
            double ratio = extent(0).length() / extent(1).length();
            double step = sameSense ? 1e-4 : -1e-4;
            Uv middle = side.at(0.47);
            votes += isOdd(new Uv(
                            middle.u()
                                    - step
                                            * ratio
                                            * (side.to().v() - side.from().v()),
                            middle.v()
                                    + step
                                            / ratio
                                            * (side.to().u() - side.from().u())))
                    ? 1
                    : -1;
        }
        return votes > 0;
    }

    /** Whether the way from the rectangle's first corner, up its side and then across, crosses the outline an odd number of times. */
    private boolean isOdd(Uv place) {
        double left = leftEdge();
        boolean odd = false;
        for (OutlineSide side : outline) {
            double u = side.crossing(1, place.v());
            odd ^= u > left && u < place.u();
            odd ^= side.crossing(0, left) <= place.v();
        }
        return odd;
    }

    /** Just inside the rectangle, so that sides which end on its edge are crossed. */
    private double leftEdge() {
        return extent(0).low() + 1e-9 * extent(0).length();
    }

    private Uv middleOf(int direction, double value) {
        Extent other = extent(1 - direction);
        double middle = other.low() + 0.4817 * other.length();
        return new Uv(middle, middle).with(direction, value);
    }

    private List<OutlineSide> cutAtSeam(Surface surface, int direction, Extent extent) {
        Domain domain = surface.domain(direction);
        double middle = extent.low() + extent.length() / 2;
        List<OutlineSide> cut = new ArrayList<>();
        for (OutlineSide side : outline) {
            Uv from = side.from().with(direction, domain.nearest(side.from().get(direction), middle));
            Uv to = side.to().with(direction, domain.nearest(side.to().get(direction), middle));
            double way = to.get(direction) - from.get(direction);
            if (Math.abs(way) <= extent.length() / 2) {
                cut.add(new OutlineSide(from, to, side.fromPoint(), side.toPoint()));
                continue;
            }
            double exit = way < 0 ? extent.high() : extent.low();
            double share = (exit - from.get(direction)) / (way - Math.copySign(extent.length(), way));
            Domain across = surface.domain(1 - direction);
            double other = from.get(1 - direction);
            Uv crossing =
                    from.with(1 - direction, other + share * (across.nearest(to.get(1 - direction), other) - other));
            int standsFor = share < 0.5 ? side.fromPoint() : side.toPoint();
            cut.add(new OutlineSide(from, crossing.with(direction, exit), side.fromPoint(), standsFor));
            cut.add(new OutlineSide(
                    crossing.with(direction, way < 0 ? extent.low() : extent.high()), to, standsFor, side.toPoint()));
        }
        return cut;
    }
}

package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.geometry.Domain;
import io.github.unhinge.brep.geometry.Surface;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The values of one parameter that a face's {@link Chart} holds.
 *
 * @param first the least value on the outline
 * @param last the greatest
 * @param below what lies at {@code low}
 */
record Extent(double low, double first, double last, double high, End below, End above) {
    /** What a side of a chart is. */
    enum End {
        /** It is beyond the face. */
        OUTSIDE,
        /** It is the same place as the opposite side. */
        SEAM,
        /** All of it is one point. */
        POLE,
        /** It is the end of a bounded surface, which a face with no outline fills. */
        BORDER
    }

    /** A seam keeps this share of a gap away from a point of the outline. */
    private static final double BESIDE_POINT = 0.01;

    /** All that a face with this outline might cover. */
    static Extent of(Surface surface, int direction, List<OutlineSide> outline) {
        Domain domain = surface.domain(direction);
        List<Double> poles = surface.poles(direction);
        if (domain.periodic()) {
            return round(domain, direction, outline);
        }
        if (outline.isEmpty()) {
            return new Extent(
                    domain.min(),
                    domain.min(),
                    domain.max(),
                    domain.max(),
                    poles.contains(domain.min()) ? End.POLE : End.BORDER,
                    poles.contains(domain.max()) ? End.POLE : End.BORDER);
        }
        double first =
                outline.stream().mapToDouble(side -> side.low(direction)).min().orElseThrow();
        double last =
                outline.stream().mapToDouble(side -> side.high(direction)).max().orElseThrow();
        double middle = (first + last) / 2;
        Optional<Double> lower = poles.stream()
                .filter(pole -> pole <= middle)
                .max(Double::compare)
                .filter(pole -> pole <= first);
        Optional<Double> upper = poles.stream()
                .filter(pole -> pole > middle)
                .min(Double::compare)
                .filter(pole -> pole >= last);
        double margin = marginOf(first, last);
        return new Extent(
                lower.orElse(first - margin),
                first,
                last,
                upper.orElse(last + margin),
                lower.isPresent() ? End.POLE : End.OUTSIDE,
                upper.isPresent() ? End.POLE : End.OUTSIDE);
    }

    /** One period, whose seam passes through no point of the outline, and if it can through no side. */
    private static Extent round(Domain domain, int direction, List<OutlineSide> outline) {
        double period = domain.length();
        if (outline.isEmpty()) {
            return new Extent(domain.min(), domain.min(), domain.max(), domain.max(), End.SEAM, End.SEAM);
        }
        double[] values = outline.stream()
                .flatMapToDouble(side ->
                        DoubleStream.of(side.from().get(direction), side.to().get(direction)))
                .map(domain::confine)
                .sorted()
                .toArray();
        int widest = values.length - 1;
        double gap = values[0] + period - values[widest];
        for (int i = 0; i + 1 < values.length; i++) {
            if (values[i + 1] - values[i] > gap * 1.001) {
                widest = i;
                gap = values[i + 1] - values[i];
            }
        }
        double start = values[widest];
        double middle = start + gap / 2;
        boolean crossed = outline.stream().anyMatch(side -> {
            double from = domain.nearest(side.from().get(direction), middle);
            return (from > middle) != (domain.nearest(side.to().get(direction), from) > middle);
        });
        double seam = crossed ? start + BESIDE_POINT * gap : middle;
        return new Extent(
                seam,
                crossed ? seam : start + gap,
                crossed ? seam + period : start + period,
                seam + period,
                End.SEAM,
                End.SEAM);
    }

    double length() {
        return high - low;
    }

    boolean wraps() {
        return below == End.SEAM;
    }

    /** Without the stretches before and after the outline that are not part of the face. */
    Extent trimmed(boolean beforeIsOutside, boolean afterIsOutside) {
        boolean before = beforeIsOutside && first > low;
        boolean after = afterIsOutside && last < high;
        double margin = marginOf(first, last);
        return new Extent(
                before ? first - margin : low,
                first,
                last,
                after ? last + margin : high,
                before ? End.OUTSIDE : below,
                after ? End.OUTSIDE : above);
    }

    private static double marginOf(double first, double last) {
        return Math.max((last - first) / 10, 1e-9 * (1 + Math.abs(last)));
    }
}

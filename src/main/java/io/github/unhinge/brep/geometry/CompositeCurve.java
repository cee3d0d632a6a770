package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.List;

/** Curves joined end to end. Each spans one unit of the parameter. */
public final class CompositeCurve implements Curve {
    private static final int MAX_BREAKS = 1_000_000;

    private final List<TrimmedCurve> segments;
    private final List<Domain> ranges;
    private final Domain domain;

    public CompositeCurve(List<TrimmedCurve> segments) {
        if (segments.isEmpty()) {
            throw new RefusedException("a composite curve needs a segment");
        }
        this.segments = List.copyOf(segments);
        ranges = new ArrayList<>();
        List<Double> breaks = new ArrayList<>(List.of(0.0));
        for (TrimmedCurve segment : segments) {
            Domain range = segment.domain();
            int start = ranges.size();
            ranges.add(range);
            range.breaks().forEach(t -> breaks.add(start + (t - range.min()) / range.length()));
            breaks.add(start + 1.0);
            if (breaks.size() > MAX_BREAKS) {
                throw new RefusedException(
                        "a composite curve has more than the limit of " + NumberText.count(MAX_BREAKS, "span"));
            }
        }
        domain = Domain.through(breaks, SplineCurve.closes(this::pointWithin, Domain.through(breaks, false)));
    }

    @Override
    public Vec3 point(double t) {
        return pointWithin(domain.confine(t));
    }

    @Override
    public Domain domain() {
        return domain;
    }

    private Vec3 pointWithin(double t) {
        int index = Math.min(segments.size() - 1, (int) t);
        return segments.get(index)
                .point(ranges.get(index).min() + (t - index) * ranges.get(index).length());
    }
}

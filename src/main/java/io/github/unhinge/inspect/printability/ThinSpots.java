package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.analysis.Clusters;
import io.github.unhinge.inspect.analysis.SurfaceCells;
import io.github.unhinge.inspect.printability.WallThickness.WallSample;
import io.github.unhinge.task.Blocks;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The walls of one surveyed shape that are under a limit, and its thinnest wall. The triangles find, and the exact faces decide. */
final class ThinSpots {
    /** A thin spot that measures less across than this fraction of the limit is ignored. */
    static final double LEAST_ACROSS = 0.1;

    /** Of a triangle's cells that only the exact faces can judge, one in this many is measured. */
    private static final int EXACT_STRIDE = 8;

    /** The thinnest point is sought between the samples for so many patches. */
    private static final int MAX_DESCENTS = 100;

    private final WallSurvey.SurveyedShape shape;
    private final WallThickness gauge;
    private final double limit;

    /** A wall of just the limit passes, whatever its rounding. */
    private final double threshold;

    /** How far a thickness between triangles may be from that between the exact faces. */
    private final double slack;

    private final Clusters clusters;
    private final List<BitSet> thinCells = new ArrayList<>();

    /** For each exact face, its thinnest sample that has not been measured exactly. */
    private final Map<Integer, WallSample> thinnestOfFace = new HashMap<>();

    private final List<Walls.ThinWall> thin = new ArrayList<>();
    private @Nullable WallSample thinnestPassing;
    private @Nullable WallSample lastSpreading;
    private double thinnest;

    ThinSpots(WallSurvey.SurveyedShape shape, double limit, Progress progress) {
        this.shape = shape;
        this.limit = limit;
        gauge = shape.gauge();
        threshold = limit - 2 * gauge.solid().rounding();
        slack = 2 * gauge.solid().index().chordError();
        clusters = new Clusters(shape.step());
        shape.surfaces().forEach(surface -> thinCells.add(judgeCells(surface, progress)));
        shape.surfaces().forEach(surface -> probe(surface, progress));
        thinnestOfFace.values().forEach(sample -> offer(exact(sample), Box.of(sample.point())));
        settle();
    }

    /** In the place of the shape's first solid. */
    List<Walls.ThinWall> thin() {
        return thin;
    }

    /** Infinite if no two faces bound a wall. */
    double thinnest() {
        return thinnest;
    }

    /** The cells of one of the shape's surfaces that are on a thin wall. */
    BitSet thinCells(int surface) {
        return thinCells.get(surface);
    }

    private BitSet judgeCells(WallSurvey.SurveyedSurface surveyed, Progress progress) {
        SurfaceCells cells = surveyed.cells();
        double[] judged =
                slack == 0 ? surveyed.thickness() : surveyed.thickness().clone();
        Blocks.run(slack == 0 ? 0 : cells.size(), progress, (from, to) -> {
            for (int cell = from, last = -1; cell < to; cell++) {
                if (isInDoubt(judged[cell])) {
                    boolean reused =
                            last >= 0 && cell - last < EXACT_STRIDE && cells.triangleOf(last) == cells.triangleOf(cell);
                    judged[cell] =
                            reused ? judged[last] : exact(surveyed.sample(cell)).thickness();
                    last = reused ? last : cell;
                }
            }
        });
        BitSet found = new BitSet();
        for (int cell = 0; cell < judged.length; cell++) {
            double meshed = surveyed.thickness()[cell];
            if (judged[cell] < threshold
                    || slack > 0
                    || thinnestPassing == null
                    || meshed < thinnestPassing.thickness()) {
                WallSample sample = surveyed.sample(cell);
                Box box = cells.box(cell, surveyed.surface().worldFromBody());
                found.set(cell, offer(isInDoubt(meshed) ? sample.with(judged[cell]) : bounded(sample), box));
            }
        }
        return found;
    }

    private boolean isInDoubt(double meshed) {
        return Math.abs(meshed - limit) < slack + (slack > 0 ? 0.02 * limit : 0);
    }

    /** A sample between triangles, with a thickness that the exact one does not exceed. Its face's thinnest is measured later. */
    private WallSample bounded(WallSample sample) {
        if (slack > 0 && Double.isFinite(sample.thickness())) {
            thinnestOfFace.merge(
                    sample.surface().faceOf(sample.triangle()),
                    sample,
                    (a, b) -> b.thickness() < a.thickness() ? b : a);
        }
        return sample.with(sample.thickness() + slack);
    }

    private WallSample exact(WallSample sample) {
        return gauge.exact(sample.surface(), sample.triangle(), sample.point());
    }

    /** Probes under each triangle that was cut into cells, for whatever is thinner than those have shown. */
    private void probe(WallSurvey.SurveyedSurface surveyed, Progress progress) {
        SurfaceCells cells = surveyed.cells();
        Map<Integer, DoubleSummaryStatistics> cut = new LinkedHashMap<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            if (!cells.isWhole(cell)) {
                cut.computeIfAbsent(cells.triangleOf(cell), first -> new DoubleSummaryStatistics())
                        .accept(surveyed.thickness()[cell]);
            }
        }
        double passing = thinnestPassing == null ? gauge.solid().box().diagonal() : thinnestPassing.thickness() - slack;
        double rounding = 2 * gauge.solid().rounding();
        Parallel.map(List.copyOf(cut.entrySet()), 2000, each -> {
                    progress.reach(0);
                    double bound = each.getValue().getMax() < threshold
                            ? each.getValue().getMin()
                            : clusters.isEmpty() ? Math.max(limit, passing) : limit;
                    return WallProbes.under(gauge, surveyed.surface(), each.getKey(), bound - rounding).stream()
                            .map(found ->
                                    slack == 0 ? found : new WallProbes.WallProbe(exact(found.sample()), found.box()))
                            .toList();
                })
                .forEach(probes -> probes.forEach(found -> offer(found.sample(), found.box())));
    }

    /** Takes note of a sample, and returns whether it is on a thin wall. */
    private boolean offer(WallSample sample, Box box) {
        if (sample.thickness() >= threshold) {
            if (Double.isFinite(sample.thickness())
                    && (thinnestPassing == null || sample.thickness() < thinnestPassing.thickness())) {
                thinnestPassing = sample;
            }
            return false;
        }
        WallSample last = lastSpreading;
        // Samples come in the order of the surface, so most lie on the wall that was just seen to spread.
        if (last == null
                || sample.thickness() < 0.8 * last.thickness()
                || sample.point().distanceTo(last.point()) > Math.max(limit, 5 * shape.step())) {
            if (!gauge.spreads(sample, threshold, LEAST_ACROSS * limit)) {
                return false;
            }
            lastSpreading = sample;
        }
        clusters.add(sample.point(), -sample.thickness(), box);
        return true;
    }

    /** A wall has a patch on each side, which its thickness joins. */
    private void settle() {
        WallSample passing = thinnestPassing;
        if (passing != null && clusters.isEmpty()) {
            thinnestPassing = null;
            WallSample start = exact(passing);
            offer(Double.isFinite(start.thickness()) ? start : passing, Box.of(passing.point()));
            WallSample lowest = gauge.descend(start, shape.step());
            offer(lowest, Box.of(lowest.point()));
        }
        for (Clusters.Cluster patch : clusters.patches(this::otherSide)) {
            double thickness = -patch.value();
            if (thin.size() < MAX_DESCENTS) {
                WallSample lowest = gauge.descend(gauge.nearest(patch.worst()), shape.step());
                boolean counts =
                        lowest.thickness() < thickness && gauge.spreads(lowest, threshold, LEAST_ACROSS * limit);
                thickness = counts ? lowest.thickness() : thickness;
            }
            thin.add(new Walls.ThinWall(
                    thickness < 3 * gauge.solid().rounding() ? 0 : thickness,
                    patch.box(),
                    gauge.solid().isExact()));
        }
        thinnest = thin.stream()
                .mapToDouble(Walls.ThinWall::thickness)
                .min()
                .orElse(thinnestPassing == null ? Double.POSITIVE_INFINITY : thinnestPassing.thickness());
    }

    private Vec3 otherSide(Vec3 point) {
        WallSample sample = gauge.nearest(point);
        return point.plus(-Math.min(limit, sample.thickness()), sample.normal());
    }
}

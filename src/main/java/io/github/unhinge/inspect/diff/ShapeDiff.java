package io.github.unhinge.inspect.diff;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.analysis.Clusters;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.surface.SoupNearest;
import io.github.unhinge.inspect.surface.SurfaceIndex;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The distances between two surfaces, both ways, and the patches in which they are beyond a tolerance. */
final class ShapeDiff {
    /** The greatest distance is sought between the samples for so many changes of each kind. */
    private static final int MAX_REFINED = 40;

    /** Null for a side that is not measured: the mesh that a cloud is compared with. */
    final @Nullable Deviation ofOld;

    final @Nullable Deviation ofNew;
    final boolean signed;
    private final SurfaceIndex before;
    private final SurfaceIndex after;
    private final double tolerance;
    private final double step;

    /** Neither surface may be empty. {@code signed} says that both are closed. */
    ShapeDiff(
            SurfaceIndex before, SurfaceIndex after, double step, double tolerance, boolean signed, Progress progress) {
        this.before = before;
        this.after = after;
        this.tolerance = tolerance;
        this.signed = signed;
        this.step = step;
        boolean oldIsCloud = before.soup().dimension() == 0;
        boolean newIsCloud = after.soup().dimension() == 0;
        ofOld = newIsCloud && !oldIsCloud
                ? null
                : new Deviation(before, after, step, tolerance, signed ? -1 : 0, progress.between(0, 0.5));
        ofNew = oldIsCloud && !newIsCloud
                ? null
                : new Deviation(after, before, step, tolerance, signed ? 1 : 0, progress.between(0.5, 1));
    }

    private Stream<Deviation> sides() {
        return Stream.concat(Stream.ofNullable(ofOld), Stream.ofNullable(ofNew));
    }

    double maximum() {
        return sides().mapToDouble(side -> Math.abs(side.at(side.peak()))).max().orElseThrow();
    }

    /** Weighted by area, over both surfaces. */
    double mean() {
        List<double[]> sums = sides().map(Deviation::weightedSums).toList();
        double weight = sums.stream().mapToDouble(each -> each[1]).sum();
        return weight == 0 ? 0 : sums.stream().mapToDouble(each -> each[0]).sum() / weight;
    }

    /** The lesser of the shares of the two surfaces that are beyond the tolerance. */
    double changedShare() {
        return sides().mapToDouble(Deviation::changedShare).min().orElseThrow();
    }

    Finding.Kind kindOf(double value) {
        return !signed ? Finding.Kind.CHANGED : value > 0 ? Finding.Kind.ADDED : Finding.Kind.REMOVED;
    }

    /** The largest come first. A change has a patch on each surface, which are joined by their nearest points. */
    List<Diff.Change> changes() {
        // The points of a cloud lie further apart than the samples of a surface.
        double spacing = sides().filter(side -> side.cells.soup().dimension() == 0)
                .mapToDouble(side -> 2 * side.cells.soup().box().diagonal() / Math.sqrt(side.cells.size()))
                .reduce(step, Math::max);
        Map<Finding.Kind, Clusters> byKind = new EnumMap<>(Finding.Kind.class);
        ObjDoubleConsumer<Vec3> marker =
                (place, value) -> byKind.computeIfAbsent(kindOf(value), first -> new Clusters(spacing))
                        .add(place, Math.abs(value));
        sides().forEach(side -> {
            side.forEachChange(marker);
            Vec3 peak = side.peak();
            if (Math.abs(side.at(peak)) > tolerance) {
                marker.accept(peak, side.at(peak));
            }
        });
        SoupNearest onOld = new SoupNearest(before);
        SoupNearest onNew = new SoupNearest(after);
        Predicate<Vec3> isOld = place -> onOld.distanceTo(place) < onNew.distanceTo(place);
        List<Diff.Change> changes = new ArrayList<>();
        byKind.forEach((kind, clusters) -> {
            List<Clusters.Cluster> patches = clusters.patches(place -> (isOld.test(place) ? onNew : onOld).point());
            for (int i = 0; i < patches.size(); i++) {
                Clusters.Cluster patch = patches.get(i);
                boolean old = isOld.test(patch.worst());
                double maximum = (old ? onNew : onOld).distanceTo(patch.worst());
                Deviation side = i >= MAX_REFINED ? null : old ? ofOld : ofNew;
                double climbed = side == null ? 0 : side.at(side.climb(patch.worst()));
                changes.add(new Diff.Change(
                        kind, Math.max(maximum, kindOf(climbed) == kind ? Math.abs(climbed) : 0), patch.box()));
            }
        });
        changes.sort(Comparator.comparing((Diff.Change change) -> Objects.requireNonNull(change.maximum()))
                .reversed());
        return changes;
    }
}

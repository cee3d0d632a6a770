package io.github.unhinge.inspect.diff;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.surface.SampleCells;
import io.github.unhinge.inspect.surface.SurfaceIndex;
import io.github.unhinge.inspect.surface.TriangleSoup;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What has changed between two revisions that stand in one place, in one unit. Only material counts. */
public final class Diff {
    /** The usual tolerance is this share of the old revision's diagonal. */
    public static final double USUAL_TOLERANCE = 1e-3;

    /**
     * A patch that is beyond the tolerance.
     *
     * @param maximum its greatest distance; null if the other revision is empty
     */
    public record Change(Finding.Kind kind, @Nullable Double maximum, Box box) {}

    final Inspector before;
    final Inspector after;
    final @Nullable ShapeDiff shapes;
    private final double tolerance;
    private final List<Change> changes;
    private final List<String> warnings = new ArrayList<>();
    private final List<PartChange> parts;
    private final List<HoleChange> holes;
    private final @Nullable Double maximum;
    private final @Nullable Double mean;

    /**
     * Compares two revisions.
     *
     * @param stated the tolerance, or null for the usual one
     * @throws RefusedException if one is too large
     */
    public Diff(Inspector before, Inspector after, @Nullable Double stated, Progress progress) {
        this.before = before;
        this.after = after;
        List<Instance> old = before.document().assembly().material();
        List<Instance> now = after.document().assembly().material();
        tolerance = stated != null ? stated : usualTolerance(before.document());
        if (old.isEmpty() || now.isEmpty()) {
            shapes = null;
            maximum = null;
            mean = null;
            holes = List.of();
            Finding.Kind kind = old.isEmpty() ? Finding.Kind.ADDED : Finding.Kind.REMOVED;
            List<Instance> all = old.isEmpty() ? now : old;
            changes = all.isEmpty() ? List.of() : List.of(new Change(kind, null, Assembly.boxOf(all)));
            parts = all.size() > 1
                    ? all.stream().map(each -> new PartChange(kind, each, null)).toList()
                    : List.of();
            return;
        }
        List<IndexedRevision> sides = Parallel.map(List.of(before, after), Integer.MAX_VALUE, IndexedRevision::of);
        progress.reach(0.15);
        shapes = compare(sides.get(0), sides.get(1), progress.between(0.15, 0.85));
        changes = shapes.changes();
        maximum = changes.isEmpty()
                ? shapes.maximum()
                : Objects.requireNonNull(changes.get(0).maximum());
        mean = shapes.mean();
        progress.reach(0.9);
        if (changes.isEmpty() || shapes.ofOld == null || shapes.ofNew == null) {
            parts = List.of();
            holes = List.of();
            return;
        }
        Set<Instance> changedOld = shapes.ofOld.changedInstances();
        Set<Instance> changedNew = shapes.ofNew.changedInstances();
        parts = PartChange.between(old, changedOld, now, changedNew, tolerance);
        holes = HoleChange.between(before, changedOld, after, changedNew, tolerance);
    }

    /** It is a share of the bounding box's diagonal. */
    public static double usualTolerance(Document before) {
        return USUAL_TOLERANCE * before.assembly().bounds().box().diagonal();
    }

    /** A revision, ready to be searched. */
    private record IndexedRevision(SurfaceIndex index, double step, boolean closed) {
        static IndexedRevision of(Inspector revision) {
            SurfaceIndex index = SurfaceIndex.of(revision.document().assembly().material());
            TriangleSoup soup = index.soup();
            return new IndexedRevision(
                    index,
                    SampleCells.stepFor(soup),
                    soup.dimension() == 2 && (pairsItsEdges(soup) || isClosedOnceWelded(revision)));
        }

        /** In a closed surface each edge is run once each way, so a sum that changes sign with an edge's direction is 0. */
        private static boolean pairsItsEdges(TriangleSoup soup) {
            long sum = 0;
            int[] corners = soup.corners();
            for (int at = 0; at < corners.length; at++) {
                int next = corners[at % 3 == 2 ? at - 2 : at + 1];
                sum += scrambled(corners[at], next) - scrambled(next, corners[at]);
            }
            return sum == 0;
        }

        private static long scrambled(int from, int to) {
            long bits = ((long) from << 32 | to) * 0x9E3779B97F4A7C15L;
            return (bits ^ bits >>> 29) * 0xC2B2AE3D27D4EB4FL;
        }

        private static boolean isClosedOnceWelded(Inspector revision) {
            return revision.health().watertight() && revision.health().flippedEdges() == 0;
        }
    }

    private ShapeDiff compare(IndexedRevision old, IndexedRevision now, Progress progress) {
        TriangleSoup oldSoup = old.index().soup();
        TriangleSoup newSoup = now.index().soup();
        if ((oldSoup.dimension() == 0) != (newSoup.dimension() == 0)) {
            warnings.add("a point cloud is compared one way, so what it lacks is not found");
        } else if (!old.closed() || !now.closed()) {
            warnings.add((old.closed()
                            ? "the new revision is not"
                            : now.closed() ? "the old revision is not" : "neither revision is")
                    + " a closed solid, so no change is called added or removed");
        }
        return new ShapeDiff(
                old.index(),
                now.index(),
                Math.max(old.step(), now.step()),
                Math.max(
                        tolerance,
                        1e-12
                                * Math.max(
                                        oldSoup.box().diagonal(),
                                        oldSoup.box().max().maxAbs())),
                old.closed() && now.closed(),
                progress);
    }

    public boolean isSame() {
        return changes.isEmpty();
    }

    public double tolerance() {
        return tolerance;
    }

    /** The greatest distance, both ways; null if a revision is empty. */
    public @Nullable Double maximum() {
        return maximum;
    }

    public @Nullable Double mean() {
        return mean;
    }

    /** The largest first. */
    public List<Change> changes() {
        return changes;
    }

    public List<PartChange> parts() {
        return parts;
    }

    public List<HoleChange> holes() {
        return holes;
    }

    /** Why a figure may not be what it seems, a sentence each. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}

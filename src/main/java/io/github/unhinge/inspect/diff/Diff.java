package io.github.unhinge.inspect.diff;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.diff.Comparison.MeasuredSide;
import io.github.unhinge.inspect.diff.text.TextChange;
import io.github.unhinge.inspect.diff.text.TextPairing;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.mesh.search.BoxIndex;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has changed between two revisions that stand in one place, in one unit. Only material counts, and the text of drawings. */
public final class Diff {
    /** However coarse the files are, no more than this fraction of the old revision's diagonal is allowed. */
    static final double MAX_ALLOWANCE = 1e-3;

    /** Below this fraction of the coordinates, a distance is the arithmetic's own. */
    private static final double LEAST_TOLERANCE = 1e-12;

    /**
     * A patch that is beyond the allowance.
     *
     * @param maximum its greatest distance; null if the other revision is empty
     */
    public record Change(Finding.Kind kind, @Nullable Double maximum, Box box) {}

    /** What is measured when neither revision is empty. */
    record Measured(Comparison comparison, PartPairing parts, ChangedPatches patches) {}

    final Revision before;
    final Revision after;
    final @Nullable Measured measured;
    private final double tolerance;
    private final List<Change> changes = new ArrayList<>();
    private final List<PartChange> parts;
    private final List<HoleChange> holes;
    private final List<HoleSite> holeSites;
    private final List<TextChange> texts;

    /**
     * Compares two revisions.
     *
     * @param stated the tolerance, or null for what the two files can resolve at each place
     * @param aligned whether one was laid on the other by a fit
     * @throws RefusedException if one is too large
     */
    Diff(Inspector old, Inspector now, @Nullable Double stated, boolean aligned, Progress progress) {
        List<Revision> both = Revision.of(old, now);
        before = both.get(0);
        after = both.get(1);
        texts = comparesText()
                ? TextPairing.changes(old.document().assembly(), now.document().assembly(), stated)
                : List.of();
        progress.reach(0.15);
        if (before.pieces().isEmpty() || after.pieces().isEmpty()) {
            measured = null;
            tolerance = stated != null ? stated : 0;
            holes = List.of();
            holeSites = List.of();
            Finding.Kind kind = before.pieces().isEmpty() ? Finding.Kind.ADDED : Finding.Kind.REMOVED;
            List<Instance> all = (before.pieces().isEmpty() ? now : old)
                    .document()
                    .assembly()
                    .material();
            parts = all.stream()
                    .map(each -> new PartChange(kind, each, true, each.box(), null))
                    .toList();
            if (!all.isEmpty()) {
                changes.add(new Change(kind, null, Assembly.boxOf(all)));
            }
            return;
        }
        Box box = before.index().box();
        double limit = Math.max(
                stated != null ? stated : maxAllowance(old.document()),
                LEAST_TOLERANCE * Math.max(box.diagonal(), box.largestCoordinate()));
        Comparison comparison =
                new Comparison(before, after, new Allowance(limit, stated != null), progress.between(0.15, 0.8));
        PartPairing pairing = new PartPairing(comparison, maxAllowance(old.document()));
        progress.reach(0.85);
        measured = new Measured(comparison, pairing, new ChangedPatches(comparison, pairing));
        changes.addAll(measured.patches().changes());
        progress.reach(0.9);
        HolePairing bores = stated != null && changes.isEmpty() ? null : new HolePairing(comparison, pairing, aligned);
        holes = bores == null ? List.of() : bores.changes();
        holeSites = bores == null ? List.of() : bores.sites();
        addChangesOfHoles(comparison.isSigned());
        parts = pairing.changes();
        tolerance = stated != null ? stated : comparison.largestAllowance();
    }

    /** The most that is allowed anywhere, when no tolerance is stated. */
    private static double maxAllowance(Document before) {
        return MAX_ALLOWANCE * before.assembly().bounds().box().diagonal();
    }

    /** Text is not compared with a format that cannot hold it. */
    private boolean comparesText() {
        return Stream.of(before, after)
                .map(revision -> revision.inspector().document().assembly().instances())
                .allMatch(all -> all.isEmpty()
                        || all.stream().anyMatch(each -> each.body().drafting() != null));
    }

    public boolean isSame() {
        return isSameShape() && texts.isEmpty();
    }

    public List<TextChange> texts() {
        return texts;
    }

    boolean isSameShape() {
        return changes.isEmpty() && parts.isEmpty();
    }

    /** The stated tolerance, or else the largest allowance that was used. */
    public double tolerance() {
        return tolerance;
    }

    /** Whether all distances come from exact faces; else some come from facets. */
    public boolean isExact() {
        return before.isExact() && after.isExact();
    }

    /** The distance of the largest change, or with none the greatest distance, both ways; null if a revision is empty. */
    public @Nullable Double maximum() {
        if (measured == null) {
            return null;
        }
        return changes.isEmpty()
                ? Double.valueOf(measured.patches().maximum())
                : changes.get(0).maximum();
    }

    public @Nullable Double mean() {
        // Sampled means are rough, and may exceed a maximum that was measured exactly.
        return measured == null ? null : Math.min(measured.comparison().mean(), Objects.requireNonNull(maximum()));
    }

    /** The largest first. */
    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    public List<PartChange> parts() {
        return parts;
    }

    public List<HoleChange> holes() {
        return holes;
    }

    List<HoleSite> holeSites() {
        return holeSites;
    }

    /** Why a figure may not be what it seems, a sentence each. */
    public List<String> warnings() {
        if (measured == null) {
            return List.of();
        }
        Comparison comparison = measured.comparison();
        List<String> warnings = new ArrayList<>();
        if ((before.dimension() == 0) != (after.dimension() == 0)) {
            warnings.add("a point cloud is compared in one direction only, so regions that are missing from it"
                    + " are not found");
        } else {
            if (!comparison.isSigned() && !changes.isEmpty()) {
                warnings.add((isClosed(comparison.old)
                                ? "the new revision is not"
                                : isClosed(comparison.now) ? "the old revision is not" : "neither revision is")
                        + " a closed solid, so changes are not classed as added or removed");
            }
            if (comparison.sides().stream()
                    .anyMatch(side -> !side.unpaired().stream().allMatch(side::isMeasured))) {
                warnings.add(
                        "the parts that differ have over " + NumberText.count(InstanceIndex.MAX_TRIANGLES, "triangle")
                                + " in all their instances, so some are listed but not measured");
            }
        }
        if (!isSameShape() && (before.hasStrayFacets() || after.hasStrayFacets())) {
            warnings.add("some exact faces could not be meshed closely, so a change there may come from meshing alone");
        }
        if (!comparesText()
                && Stream.of(before, after)
                        .flatMap(revision -> revision.inspector().document().assembly().shownAtFirst().stream())
                        .flatMap(each -> Stream.ofNullable(each.body().drafting()))
                        .anyMatch(drafting -> !drafting.texts().isEmpty())) {
            warnings.add("only one revision is a drawing, so its text is not compared");
        }
        if (before.hasPartsLeftOut() || after.hasPartsLeftOut()) {
            warnings.add("parts that are only lines or points are not compared");
        }
        if (measured.patches().isAnyWithinChords()) {
            warnings.add(
                    "the facets are so coarse that a change may come from meshing alone; a greater tolerance leaves those out");
        }
        return warnings;
    }

    private static boolean isClosed(MeasuredSide side) {
        return side.unpaired().stream().allMatch(PartPiece::isClosed);
    }

    /** A hole's fit may show a change that its facets hide. */
    private void addChangesOfHoles(boolean signed) {
        BoxIndex<Change> seen = BoxIndex.of(List.copyOf(changes), Change::box);
        for (HoleSite site : holeSites) {
            for (HoleChange hole : site.changes()) {
                Double was = hole.oldDiameter();
                Double now = hole.newDiameter();
                if (was != null && now != null && seen.touching(site.box()).isEmpty()) {
                    Finding.Kind kind = !signed || hole.moved() > 0
                            ? Finding.Kind.CHANGED
                            : now > was ? Finding.Kind.REMOVED : Finding.Kind.ADDED;
                    changes.add(new Change(kind, Math.abs(now - was) / 2 + hole.moved(), site.box()));
                }
            }
        }
        changes.sort(Comparator.comparingDouble(change -> -Objects.requireNonNull(change.maximum())));
    }
}

package io.github.unhinge.inspect.diff;

import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.diff.DistanceQuery.Separation;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.mesh.search.BoxIndex;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The distances between two revisions. Pieces that coincide where they stand are paired first, so that the instances of
 * a body are measured once. Each piece that is left is measured against all of the other revision.
 */
final class Comparison {
    /** The centres of pieces that coincide lie within this fraction of their size, beside the tolerance. */
    private static final double CENTRE_SLACK = 0.02;

    /** Of several pieces that may be another's partner, so many are tried. */
    static final int MAX_TRIED = 3;

    /** A revision, with what was measured from it. */
    static final class MeasuredSide {
        final Revision revision;
        final RevisionSampler sampler;

        /** The piece of the other revision that each coincides with. */
        final Map<PartPiece, PartPiece> partners = new HashMap<>();

        /** Those of a paired piece may have been measured on another instance. A copy of its partner has none. */
        private final Map<PartPiece, List<Deviation>> deviations = new LinkedHashMap<>();

        private final Lazy<SolidSet> unpairedSolids;

        private MeasuredSide(Revision revision, Allowance allowance) {
            this.revision = revision;
            sampler = new RevisionSampler(revision, allowance);
            unpairedSolids = new Lazy<>(() -> new SolidSet(revision, unpaired()));
        }

        List<PartPiece> unpaired() {
            return revision.pieces().stream()
                    .filter(piece -> !partners.containsKey(piece))
                    .toList();
        }

        SolidSet unpairedSolids() {
            return unpairedSolids.get();
        }

        /** False for a mesh that a cloud is compared with, and for pieces beyond the limit of size. */
        boolean isMeasured(PartPiece piece) {
            return deviations.containsKey(piece);
        }

        List<PartPiece> measured() {
            return List.copyOf(deviations.keySet());
        }

        /** One for each of a piece's surfaces, or none. */
        List<Deviation> deviationsOf(PartPiece piece) {
            return deviations.getOrDefault(piece, List.of());
        }

        boolean hasChanged(PartPiece piece) {
            return deviationsOf(piece).stream().anyMatch(Deviation::hasChanged);
        }

        /** A sum over the measured surfaces, weighted by their areas. */
        double sum(List<PartPiece> pieces, ToDoubleFunction<Deviation> value) {
            double sum = 0;
            for (PartPiece piece : pieces) {
                List<Deviation> own = deviationsOf(piece);
                for (int i = 0; i < own.size(); i++) {
                    sum += revision.areas().of(piece.surfaces().get(i)) * value.applyAsDouble(own.get(i));
                }
            }
            return sum;
        }

        double changedFraction(List<PartPiece> pieces) {
            double area = pieces.stream().mapToDouble(PartPiece::area).sum();
            return area == 0 ? 0 : sum(pieces, Deviation::changedFraction) / area;
        }
    }

    final MeasuredSide old;
    final MeasuredSide now;
    final Allowance allowance;
    final PieceComparison pieces;
    private final boolean anonymous;
    private final boolean signed;

    /** Neither revision may be empty. */
    Comparison(Revision before, Revision after, Allowance allowance, Progress progress) {
        this.allowance = allowance;
        old = new MeasuredSide(before, allowance);
        now = new MeasuredSide(after, allowance);
        pieces = new PieceComparison(old.sampler, now.sampler, allowance, progress.between(0, 0));
        anonymous = Collections.disjoint(namesOf(before), namesOf(after));
        if (before.dimension() == after.dimension()) {
            pairInPlace(true, progress.between(0, 0.3));
            pairInPlace(false, progress.between(0.3, 0.3));
        }
        signed = Stream.of(old, now).flatMap(side -> side.unpaired().stream()).allMatch(PartPiece::isClosed);
        Parallel.each(sides(), side -> side.unpaired().forEach(side.sampler::prepare));
        Progress rest = progress.ofRest(1);
        measure(old, now, rest.between(0, 0.5));
        measure(now, old, rest.between(0.5, 1));
    }

    List<MeasuredSide> sides() {
        return List.of(old, now);
    }

    MeasuredSide opposite(MeasuredSide side) {
        return side.equals(old) ? now : old;
    }

    /** Whether all that differs is closed, so that a change is added or removed material. */
    boolean isSigned() {
        return signed;
    }

    /** Whether each revision is one piece. */
    boolean isOfLonePieces() {
        return old.revision.pieces().size() == 1 && now.revision.pieces().size() == 1;
    }

    /** Whether the revisions have no part's name in common, so that only shapes can pair them. */
    boolean isAnonymous() {
        return anonymous;
    }

    /** The name by which a piece is paired. */
    String nameOf(PartPiece piece) {
        return anonymous ? "" : piece.owner().partName();
    }

    /** Weighted by area, over both revisions. */
    double mean() {
        double area = sides().stream()
                .flatMap(side -> side.measured().stream())
                .mapToDouble(PartPiece::area)
                .sum();
        return area == 0
                ? 0
                : sides().stream()
                                .mapToDouble(side -> side.sum(side.measured(), Deviation::mean))
                                .sum()
                        / area;
    }

    /** The lesser of the fractions of the two surfaces that have changed. */
    double changedFraction() {
        return sides().stream()
                .filter(side -> !side.measured().isEmpty())
                .mapToDouble(side -> side.changedFraction(side.measured()))
                .min()
                .orElse(0);
    }

    /** The greatest allowance that was used. */
    double largestAllowance() {
        if (allowance.isStated()) {
            return allowance.limit();
        }
        double rounding = sides().stream()
                .mapToDouble(side -> side.revision.pieces().stream()
                        .mapToDouble(piece -> piece.outer().rounding())
                        .max()
                        .orElse(0))
                .sum();
        return Math.min(
                allowance.limit(),
                sides().stream()
                        .flatMap(side -> side.deviations.values().stream().flatMap(List::stream))
                        .distinct()
                        .map(Deviation::laxest)
                        .filter(found -> found.allowed()
                                > allowance.least(
                                        found.sample().surface(), found.hit().surface()))
                        .mapToDouble(
                                found -> Math.max(found.allowed(), allowance.unlimited(found.sample(), found.hit())))
                        .reduce(rounding, Math::max));
    }

    /** Makes functions that give the sign of a change on one side. */
    Supplier<ToIntFunction<Separation>> signsOn(MeasuredSide side) {
        return () -> signed ? new ChangeSigns(opposite(side).unpairedSolids(), side.equals(old) ? -1 : 1) : found -> 1;
    }

    private static Set<String> namesOf(Revision revision) {
        return revision.pieces().stream().map(piece -> piece.owner().partName()).collect(Collectors.toSet());
    }

    /** Pairs pieces of one name, or else of two. Lone pieces that are no copies would only be measured twice. */
    private void pairInPlace(boolean byName, Progress progress) {
        List<PartPiece> olds = old.unpaired();
        List<PartPiece> news = now.unpaired();
        if (isOfLonePieces() && !(byName && pieces.areIdentical(olds.get(0), news.get(0)))) {
            return;
        }
        BoxIndex<PartPiece> centres = PartPiece.byCentre(olds);
        Progress steps = progress.inSteps(news.size());
        for (PartPiece piece : news) {
            steps.step();
            Box near = Box.of(piece.centre())
                    .grown(allowance.limit() + CENTRE_SLACK * piece.box().diagonal());
            List<PartPiece> candidates = centres.touching(near).stream()
                    .filter(was -> !old.partners.containsKey(was) && nameOf(was).equals(nameOf(piece)) == byName)
                    .filter(was -> was.hasAreaOf(piece, 4 * PieceComparison.AREA_SLACK))
                    .sorted(Comparator.comparingDouble(was -> was.differenceFrom(piece)))
                    .limit(MAX_TRIED)
                    .toList();
            for (PartPiece was : candidates) {
                Optional<PieceComparison.Coincidence> found = pieces.inPlace(was, piece);
                if (found.isPresent()) {
                    old.partners.put(was, piece);
                    now.partners.put(piece, was);
                    old.deviations.put(was, found.get().ofOld());
                    now.deviations.put(piece, found.get().ofNew());
                    break;
                }
            }
        }
    }

    private void measure(MeasuredSide side, MeasuredSide other, Progress progress) {
        if (other.revision.dimension() == 0 && side.revision.dimension() > 0) {
            return;
        }
        List<PartPiece> unpaired = side.unpaired();
        double all = Math.min(
                InstanceIndex.MAX_TRIANGLES,
                unpaired.stream().mapToLong(PartPiece::triangleCount).sum());
        long done = 0;
        for (PartPiece piece : unpaired) {
            long next = done + piece.triangleCount();
            if (done == 0 || next <= InstanceIndex.MAX_TRIANGLES) {
                side.deviations.put(
                        piece,
                        side.sampler.measure(
                                piece,
                                other.revision.index(),
                                signsOn(side),
                                progress.between(done / all, next / all)));
                done = next;
            }
        }
    }
}

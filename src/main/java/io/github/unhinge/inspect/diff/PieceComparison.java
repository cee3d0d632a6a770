package io.github.unhinge.inspect.diff;

import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.mesh.search.Bvh;
import io.github.unhinge.task.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells whether an old piece and a new one have the same shape. Instances that are placed alike share one answer. */
final class PieceComparison {
    /** Of the relative placements in which two bodies have been compared, so many are remembered. */
    private static final int REMEMBERED = 24;

    /** Each alignment is a search, so only this many are tried. Later parts count as changed. */
    private static final int MAX_ALIGNED = 100;

    /** A piece that was only meshed again has the same area, within this fraction. */
    static final double AREA_SLACK = 0.03;

    /** How far two pieces that coincide are from each other. Both lists are empty if they are copies of one mesh. */
    record Coincidence(List<Deviation> ofOld, List<Deviation> ofNew) {}

    private record Trees(List<Bvh> old, List<Bvh> now) {
        static Trees of(PartPiece was, PartPiece now) {
            return new Trees(
                    was.surfaces().stream().map(PlacedSurface::bvh).toList(),
                    now.surfaces().stream().map(PlacedSurface::bvh).toList());
        }
    }

    private record Answer(Transform oldFromNew, double scale, Optional<Coincidence> coincidence) {}

    private final RevisionSampler ofOld;
    private final RevisionSampler ofNew;
    private final Allowance allowance;
    private final Progress progress;
    private final Map<Trees, Boolean> copies = new HashMap<>();
    private final Map<Trees, Deque<Answer>> answers = new HashMap<>();
    private final Set<Trees> congruent = new HashSet<>();
    private int aligned;

    /** {@code progress} serves only to stop the work. */
    PieceComparison(RevisionSampler ofOld, RevisionSampler ofNew, Allowance allowance, Progress progress) {
        this.ofOld = ofOld;
        this.ofNew = ofNew;
        this.allowance = allowance;
        this.progress = progress;
    }

    /** Whether two are copies of one mesh in one place, so that nothing need be measured. */
    boolean areIdentical(PartPiece was, PartPiece now) {
        return areCopies(was, now) && agree(relative(was, now), Transform.IDENTITY, was, now);
    }

    /** Empty if they differ where they stand. */
    Optional<Coincidence> inPlace(PartPiece was, PartPiece now) {
        if (areIdentical(was, now)) {
            return Optional.of(new Coincidence(List.of(), List.of()));
        }
        Transform relative = relative(was, now);
        Deque<Answer> known = answers.computeIfAbsent(Trees.of(was, now), first -> new ArrayDeque<>());
        for (Answer answer : known) {
            if ((float) answer.scale() == (float) was.outer().scale()
                    && agree(answer.oldFromNew(), relative, was, now)) {
                return answer.coincidence();
            }
        }
        known.addFirst(new Answer(relative, was.outer().scale(), measure(was, now)));
        if (known.size() > REMEMBERED) {
            known.removeLast();
        }
        return known.getFirst().coincidence();
    }

    /** Whether a rigid motion lays one on the other. Unless {@code mayTurn}, other meshes are tried only by a shift. */
    boolean areCongruent(PartPiece was, PartPiece now, boolean mayTurn) {
        double stretch = Math.abs(now.outer().scale() / was.outer().scale() - 1)
                * was.box().diagonal();
        boolean rigid = stretch <= 4 * allowance.least(was.outer(), now.outer())
                && relative(was, now).determinant() > 0;
        Trees trees = Trees.of(was, now);
        if (rigid && (areCopies(was, now) || congruent.contains(trees))) {
            return true;
        }
        if (!was.hasAreaOf(now, AREA_SLACK)) {
            return false;
        }
        Transform shift = Transform.IDENTITY.shifted(was.centre().minus(now.centre()));
        boolean found = measure(was, now.moved(shift)).isPresent()
                || (mayTurn
                        && aligned++ < MAX_ALIGNED
                        && measure(was, now.moved(Alignment.of(was.index(), now.index(), progress)))
                                .isPresent());
        if (found && rigid) {
            congruent.add(trees);
        }
        return found;
    }

    private Optional<Coincidence> measure(PartPiece was, PartPiece now) {
        if (!ofOld.mayLieOn(was, now) || !ofNew.mayLieOn(now, was)) {
            return Optional.empty();
        }
        return lyingOn(ofOld, was, now).flatMap(old -> lyingOn(ofNew, now, was).map(own -> new Coincidence(old, own)));
    }

    private Optional<List<Deviation>> lyingOn(RevisionSampler sampler, PartPiece piece, PartPiece other) {
        return Optional.of(sampler.measure(piece, other.index(), () -> found -> 1, progress))
                .filter(deviations -> deviations.stream().noneMatch(Deviation::hasChanged));
    }

    private boolean areCopies(PartPiece was, PartPiece now) {
        // A mesh is no copy of curved faces, though it has their triangles.
        return (was.outer().chordError() > 0) == (now.outer().chordError() > 0)
                && copies.computeIfAbsent(
                        Trees.of(was, now),
                        trees -> trees.old().size() == trees.now().size()
                                && IntStream.range(0, trees.old().size())
                                        .allMatch(i -> areEqual(
                                                trees.old().get(i), trees.now().get(i))));
    }

    private static boolean areEqual(Bvh one, Bvh other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(i -> one.triangle(one.triangleAt(i)).equals(other.triangle(other.triangleAt(i))));
    }

    /** From the new body's coordinates to the old one's. */
    private static Transform relative(PartPiece was, PartPiece now) {
        return was.outer().bodyFromWorld().times(now.outer().worldFromBody());
    }

    /** Whether two relative placements differ by no more than the files' rounding. */
    private boolean agree(Transform one, Transform other, PartPiece was, PartPiece now) {
        double slack =
                Math.min(allowance.limit(), was.outer().rounding() + now.outer().rounding())
                        / was.outer().scale();
        return now.outer().bvh().box().corners().stream()
                .allMatch(corner -> one.apply(corner).distanceTo(other.apply(corner)) <= slack);
    }
}

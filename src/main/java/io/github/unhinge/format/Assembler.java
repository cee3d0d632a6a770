package io.github.unhinge.format;

import io.github.unhinge.format.Piece.Placement;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Expands placed pieces into one mesh. It counts first, visiting each piece once, so that a small file which multiplies
 * itself without end is refused before any of it is built.
 */
final class Assembler {
    static final int DEEPEST = 1000;
    static final long MOST_INSTANCES = 5_000_000;

    /** Vertices and corners that instances may add to those that the file itself holds. */
    static final long MOST_COPIED = 200_000_000;

    private record Tally(long instances, long weight, int depth) {}

    private static final Tally BEING_COUNTED = new Tally(0, 0, 0);

    private final ImportResult findings;
    private final IdentityHashMap<Piece, Tally> tallies = new IdentityHashMap<>();
    private long stored;

    private Assembler(ImportResult findings) {
        this.findings = findings;
    }

    /** Adds a piece with all that is placed in it. Geometry that no placement names goes to the unnamed part. */
    static void assemble(Piece root, ImportResult findings) throws IOException {
        Assembler assembler = new Assembler(findings);
        Placement whole = new Placement(root, new Matrix4d(), "", "the model");
        assembler.count(whole, 0);
        assembler.add(whole, whole.parentFromPiece(), "");
    }

    private Tally count(Placement use, int level) throws Refusal {
        Tally known = tallies.get(use.piece());
        if (BEING_COUNTED.equals(known)) {
            throw new Refusal(use.place(), "this is placed inside itself");
        }
        if (level + (known == null ? 0 : known.depth()) > DEEPEST) {
            throw new Refusal(
                    use.place(), "the nesting is deeper than the limit of " + NumberText.count(DEEPEST, "level"));
        }
        if (known != null) {
            return known;
        }
        tallies.put(use.piece(), BEING_COUNTED);
        long instances = 1;
        long weight = use.piece().weight();
        int depth = 0;
        stored += weight;
        for (Placement inner : use.piece().placements()) {
            Tally tally = count(inner, level + 1);
            instances += tally.instances();
            weight += tally.weight();
            depth = Math.max(depth, tally.depth() + 1);
            if (instances > MOST_INSTANCES) {
                throw new Refusal(
                        inner.place(),
                        "the model multiplies past the limit of " + NumberText.count(MOST_INSTANCES, "instance"));
            }
            if (weight - stored > MOST_COPIED) {
                throw new Refusal(
                        inner.place(),
                        "instances multiply past the limit of " + NumberText.count(MOST_COPIED)
                                + " copied vertices and corners");
            }
        }
        Tally tally = new Tally(instances, weight, depth);
        tallies.put(use.piece(), tally);
        return tally;
    }

    private void add(Placement use, Matrix4dc worldFromPiece, String outerPart) throws IOException {
        Source.stopIfCancelled();
        String part = Objects.requireNonNullElse(use.part(), outerPart);
        if (use.piece().weight() > 0) {
            findings.mesh().part(part);
            use.piece().addTo(findings, worldFromPiece, use.place());
        }
        for (Placement inner : use.piece().placements()) {
            add(inner, worldFromPiece.mulAffine(inner.parentFromPiece(), new Matrix4d()), part);
        }
    }
}

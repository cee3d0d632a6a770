package io.github.unhinge.format.instancing;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.text.NumberText;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts what a tree of references expands to, visiting each prototype once, so that a small file which expands
 * exponentially is refused before any of it is built.
 */
public final class TreeSize {
    public static final int MAX_DEPTH = 1000;
    public static final long MAX_INSTANCES = 5_000_000;

    /** A larger tree is merged into one body for each part name, since a node costs far more than a few lines do. */
    static final long MAX_NODES = 400_000;

    /**
     * Limits on the vertices and corners that instancing may add: when instances share bodies, and when they are merged
     * into copies.
     */
    private static final long MAX_SHARED = 5_000_000_000L;

    private static final long MAX_COPIED = 250_000_000;

    private record Expansion(long instances, long nodes, long weight, int depth) {}

    private static final Expansion BEING_COUNTED = new Expansion(0, 0, 0, 0);

    private final Map<Prototype, Expansion> sizes = new HashMap<>();
    private long stored;

    private TreeSize() {}

    /** Returns how many nodes the tree would have, or refuses it. */
    static long countNodes(Reference root) throws BadFileException {
        return new TreeSize().count(root, 0).nodes();
    }

    public static void checkCount(long instances, String place) throws BadFileException {
        if (instances > MAX_INSTANCES) {
            String limit = NumberText.count(MAX_INSTANCES, "instance");
            throw new BadFileException(place, "the model's instances expand past the limit of " + limit);
        }
    }

    /** The checks are methods of their own, so that {@link #MAX_DEPTH} frames of this one fit on the stack. */
    private Expansion count(Reference reference, int level) throws BadFileException {
        Expansion known = sizes.get(reference.prototype());
        checkNesting(reference, known, level);
        if (known != null) {
            return known;
        }
        sizes.put(reference.prototype(), BEING_COUNTED);
        long instances = 1;
        long weight = reference.prototype().weight();
        long nodes = weight > 0 ? 1 : 0;
        int depth = 0;
        stored += weight;
        for (Reference child : reference.prototype().references()) {
            Expansion size = count(child, level + 1);
            instances += size.instances();
            nodes += size.nodes() + (child.names().node() != null && size.depth() > 0 ? 1 : 0);
            weight += size.weight();
            depth = Math.max(depth, size.depth() + 1);
            checkCount(instances, child.place());
            checkCopies(weight - stored, nodes > MAX_NODES ? MAX_COPIED : MAX_SHARED, child.place());
        }
        Expansion size = new Expansion(instances, nodes, weight, depth);
        sizes.put(reference.prototype(), size);
        return size;
    }

    private static void checkNesting(Reference reference, @Nullable Expansion known, int level)
            throws BadFileException {
        if (BEING_COUNTED.equals(known)) {
            throw new BadFileException(reference.place(), "this is placed inside itself");
        }
        if (level + (known == null ? 0 : known.depth()) > MAX_DEPTH) {
            throw new BadFileException(
                    reference.place(),
                    "the nesting is deeper than the limit of " + NumberText.count(MAX_DEPTH, "level"));
        }
    }

    private static void checkCopies(long copied, long limit, String place) throws BadFileException {
        if (copied > limit) {
            throw new BadFileException(
                    place,
                    "instances multiply past the limit of " + NumberText.count(limit) + " copied vertices and corners");
        }
    }
}

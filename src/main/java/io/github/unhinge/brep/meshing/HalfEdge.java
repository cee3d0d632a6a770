package io.github.unhinge.brep.meshing;

import org.jspecify.annotations.Nullable;

/** A directed edge between two indexed points. */
record HalfEdge(int from, int to) {
    HalfEdge reversed() {
        return new HalfEdge(to, from);
    }

    /** This or its reverse, whichever starts at the lower index. */
    HalfEdge lowerFirst() {
        return from <= to ? this : reversed();
    }

    /** Most edges join consecutive indices, which the default hash would put in a few buckets. */
    @Override
    public int hashCode() {
        return from * 0x9E3779B9 + to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HalfEdge side && side.from == from && side.to == to;
    }
}

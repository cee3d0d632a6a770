package io.github.unhinge.inspect.health;

import java.util.Arrays;

/** Disjoint sets of the items from 0, with path halving. */
final class UnionFind {
    private final int[] parents;

    UnionFind(int items) {
        parents = new int[items];
        Arrays.setAll(parents, item -> item);
    }

    /** Returns whether the two were in different groups. */
    boolean join(int a, int b) {
        int rootA = root(a);
        int rootB = root(b);
        parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
        return rootA != rootB;
    }

    /** The lowest item of an item's group. */
    int root(int item) {
        int at = item;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}

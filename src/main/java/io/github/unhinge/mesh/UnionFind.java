package io.github.unhinge.mesh;

import java.util.Arrays;

/** Disjoint sets of the integers from 0, with path halving. */
public final class UnionFind {
    private final int[] parents;

    public UnionFind(int items) {
        parents = new int[items];
        Arrays.setAll(parents, item -> item);
    }

    /** Returns whether the two were in different groups. */
    public boolean join(int a, int b) {
        int rootA = root(a);
        int rootB = root(b);
        parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
        return rootA != rootB;
    }

    /** The lowest item of an item's group. */
    public int root(int item) {
        int at = item;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** The number of each item's group. Groups count from 0, in the order of their lowest items. */
    public int[] groups() {
        int[] groups = new int[parents.length];
        for (int item = 0, count = 0; item < groups.length; item++) {
            groups[item] = parents[item] == item ? count++ : groups[parents[item]];
        }
        return groups;
    }
}

package io.github.unhinge.inspect.surface;

import io.github.unhinge.document.Instance;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A bounding volume hierarchy over a {@link TriangleSoup}, in flat arrays. The triangles are sorted along a Morton curve,
 * and each node is split where its keys first differ. Large triangles are sorted apart, so that they do not swell the
 * boxes of small ones. Any thread may search it, with a search of its own.
 */
public final class SurfaceIndex {
    /** No path from the root is longer: a level for each bit of a key, and then halves. */
    static final int MAX_DEPTH = 96;

    private static final int LEAF_SIZE = 4;
    private static final int NUMBER_BITS = 25;
    private static final int CELLS_PER_AXIS = 1 << 12;

    final TriangleSoup soup;

    /** The least and the greatest x, y and z of each node. A node's first child follows it. */
    final double[] boxes;

    /** For each node, its first triangle, the one after its last, and its second child, which is 0 in a leaf. */
    final int[] nodes;

    private SurfaceIndex(TriangleSoup unsorted) {
        long[] keys = new long[unsorted.size()];
        Parallel.split(keys.length, 10, (from, to) -> {
            for (int i = from; i < to; i++) {
                keys[i] = keyOf(unsorted, i) << NUMBER_BITS | i;
            }
        });
        Arrays.parallelSort(keys);
        soup = unsorted.reordered(i -> (int) (keys[i] & ((1 << NUMBER_BITS) - 1)));
        IntList found = new IntList();
        IntList secondChildren = new IntList();
        split(keys, 0, keys.length, found, secondChildren);
        nodes = found.toArray();
        for (int i = 0; i < secondChildren.size(); i += 2) {
            nodes[3 * secondChildren.get(i) + 2] = secondChildren.get(i + 1);
        }
        boxes = new double[2 * nodes.length];
        for (int node = nodes.length / 3 - 1; node >= 0; node--) {
            fitBox(node);
        }
    }

    public static SurfaceIndex of(List<Instance> instances) {
        return new SurfaceIndex(TriangleSoup.of(instances));
    }

    public TriangleSoup soup() {
        return soup;
    }

    /** Visits each triangle after the given one that may touch it. The stack has room for {@link #newStack}'s. */
    public void forEachLaterNear(int triangle, int[] stack, IntConsumer visitor) {
        double[] own = new double[6];
        empty(own, 0);
        include(own, 0, triangle);
        stack[0] = 0;
        for (int top = 1; top > 0; ) {
            int node = stack[--top];
            int at = 6 * node;
            if (nodes[3 * node + 1] <= triangle + 1
                    || boxes[at] > own[3]
                    || boxes[at + 1] > own[4]
                    || boxes[at + 2] > own[5]
                    || boxes[at + 3] < own[0]
                    || boxes[at + 4] < own[1]
                    || boxes[at + 5] < own[2]) {
                continue;
            }
            if (nodes[3 * node + 2] != 0) {
                stack[top++] = nodes[3 * node + 2];
                stack[top++] = node + 1;
            } else {
                for (int other = Math.max(triangle + 1, nodes[3 * node]); other < nodes[3 * node + 1]; other++) {
                    visitor.accept(other);
                }
            }
        }
    }

    public static int[] newStack() {
        return new int[MAX_DEPTH];
    }

    private static long keyOf(TriangleSoup soup, int triangle) {
        double[] p = soup.positions();
        int[] corners = soup.corners();
        double extent = Math.max(soup.box().size().maxAbs(), Double.MIN_NORMAL);
        double longest = 0;
        long key = 0;
        for (int axis = 0; axis < 3; axis++) {
            double a = p[3 * corners[3 * triangle] + axis];
            double b = p[3 * corners[3 * triangle + 1] + axis];
            double c = p[3 * corners[3 * triangle + 2] + axis];
            longest = Math.max(longest, Math.max(Math.abs(a - b), Math.abs(a - c)));
            double share = ((a + b + c) / 3 - soup.box().min().get(axis)) / extent;
            key |= spread(Math.max(0, Math.min(CELLS_PER_AXIS - 1, (int) (share * CELLS_PER_AXIS)))) << axis;
        }
        long size = longest > extent / 6 ? 2 : longest > extent / 40 ? 1 : 0;
        return size << 36 | key;
    }

    /** Puts two zeros after each of twelve bits. */
    private static long spread(long bits) {
        long wide = (bits | bits << 16) & 0xF0000FFL;
        wide = (wide | wide << 8) & 0x0F00F00FL;
        wide = (wide | wide << 4) & 0xC30C30C3L;
        return (wide | wide << 2) & 0x249249249L;
    }

    /** Adds a node and those below it. {@code secondChildren} gets pairs of a node and its second child. */
    private static void split(long[] keys, int from, int to, IntList nodes, IntList secondChildren) {
        int node = nodes.size() / 3;
        nodes.add(from);
        nodes.add(to);
        nodes.add(0);
        if (to - from > LEAF_SIZE) {
            long bit = Long.highestOneBit(keys[from] ^ keys[to - 1]);
            int found = Arrays.binarySearch(keys, from, to, keys[to - 1] & -bit);
            int middle = found < 0 ? -found - 1 : found;
            split(keys, from, middle, nodes, secondChildren);
            secondChildren.add(node);
            secondChildren.add(nodes.size() / 3);
            split(keys, middle, to, nodes, secondChildren);
        }
    }

    private void fitBox(int node) {
        int at = 6 * node;
        int second = 6 * nodes[3 * node + 2];
        if (second == 0) {
            empty(boxes, at);
            for (int triangle = nodes[3 * node]; triangle < nodes[3 * node + 1]; triangle++) {
                include(boxes, at, triangle);
            }
        }
        for (int axis = 0; second != 0 && axis < 3; axis++) {
            boxes[at + axis] = Math.min(boxes[at + 6 + axis], boxes[second + axis]);
            boxes[at + 3 + axis] = Math.max(boxes[at + 9 + axis], boxes[second + 3 + axis]);
        }
    }

    private static void empty(double[] box, int at) {
        for (int axis = 0; axis < 3; axis++) {
            box[at + axis] = Double.POSITIVE_INFINITY;
            box[at + 3 + axis] = Double.NEGATIVE_INFINITY;
        }
    }

    private void include(double[] box, int at, int triangle) {
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                double value = soup.positions()[3 * soup.corners()[corner] + axis];
                box[at + axis] = value < box[at + axis] ? value : box[at + axis];
                box[at + 3 + axis] = value > box[at + 3 + axis] ? value : box[at + 3 + axis];
            }
        }
    }
}

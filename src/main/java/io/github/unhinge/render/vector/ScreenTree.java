package io.github.unhinge.render.vector;

import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bounding volume hierarchy over triangles or lines on the screen. */
final class ScreenTree {
    private static final int LEAF_SIZE = 16;

    /** A search of the tree, whose findings so far may rule out more and more of it. */
    interface Search {
        /** How much might still be found within some bounds, or 0 if nothing can be. */
        double promise(ScreenBounds bounds);

        void visit(int primitive);

        /** Whether nothing more can be found anywhere. */
        boolean isDone();
    }

    /** The primitives of a range of {@link #order}; a leaf has no halves. */
    private record Branch(
            ScreenBounds bounds,
            int from,
            int to,
            @Nullable Branch nearer,
            @Nullable Branch farther) {}

    /** A node that a search has passed over. The most promising sorts first. */
    private record Pending(Branch node, double promise) implements Comparable<Pending> {
        @Override
        public int compareTo(Pending other) {
            return Double.compare(other.promise, promise);
        }
    }

    private final int[] order;
    private final @Nullable Branch root;

    /** Indexes the primitives that {@code order} lists, and keeps that array. */
    ScreenTree(ScreenPrimitives primitives, int[] order, Projector projector) {
        this.order = order;
        root = order.length == 0 ? null : new Builder(primitives, order, projector).build(0, order.length);
    }

    /**
     * Goes down to the most promising leaf, then resumes at the most promising node that it passed over. In a stack,
     * going by depth alone would find every plate to hide a little more than the last.
     */
    void search(Search search) {
        Queue<Pending> pending = new PriorityQueue<>();
        if (root != null && search.promise(root.bounds()) > 0) {
            descend(root, search, pending);
        }
        while (!pending.isEmpty() && !search.isDone()) {
            Pending next = pending.remove();
            double promise = search.promise(next.node().bounds());
            if (promise > next.promise() / 2) {
                descend(next.node(), search, pending);
            } else if (promise > 0) {
                // What has been found since leaves it little to add, so it waits its turn again.
                pending.add(new Pending(next.node(), promise));
            }
        }
    }

    private void descend(Branch node, Search search, Queue<Pending> pending) {
        Branch nearer = node.nearer();
        Branch farther = node.farther();
        if (nearer == null || farther == null) {
            for (int i = node.from(); i < node.to() && !search.isDone(); i++) {
                search.visit(order[i]);
            }
            return;
        }
        double ofNearer = search.promise(nearer.bounds());
        double ofFarther = search.promise(farther.bounds());
        if (ofNearer > 0 && ofFarther > 0) {
            pending.add(ofNearer >= ofFarther ? new Pending(farther, ofFarther) : new Pending(nearer, ofNearer));
        }
        if (ofNearer > 0 || ofFarther > 0) {
            descend(ofNearer >= ofFarther ? nearer : farther, search, pending);
        }
    }

    private static final class Builder {
        private final ScreenPrimitives primitives;
        private final int[] order;
        private final Projector projector;

        /**
         * What primitives may be parted by, each at its place in the order: the centre's nearness, x and y, then the
         * box's width and height, so that a few long triangles do not loosen the bounds of many small ones.
         */
        private final double[][] keys;

        Builder(ScreenPrimitives primitives, int[] order, Projector projector) {
            this.primitives = primitives;
            this.order = order;
            this.projector = projector;
            keys = Stream.<IntToDoubleFunction>of(
                            i -> primitives.mean(i, 2),
                            i -> primitives.mean(i, 0),
                            i -> primitives.mean(i, 1),
                            i -> primitives.max(i, 0) - primitives.min(i, 0),
                            i -> primitives.max(i, 1) - primitives.min(i, 1))
                    .map(key -> Arrays.stream(order).mapToDouble(key).toArray())
                    .toArray(double[][]::new);
        }

        Branch build(int from, int to) {
            ScreenBounds bounds = new ScreenBounds(primitives, order, from, to);
            if (to - from <= LEAF_SIZE) {
                return new Branch(bounds, from, to, null, null);
            }
            int middle = divide(from, to);
            Supplier<Branch> forked = Parallel.fork(middle - from, () -> build(from, middle));
            Branch high = build(middle, to);
            Branch low = forked.get();
            return low.bounds().nearest() > high.bounds().nearest()
                    ? new Branch(bounds, from, to, low, high)
                    : new Branch(bounds, from, to, high, low);
        }

        /**
         * Parts a range across the middle of the key that spreads widest, which separates surfaces sooner than the median
         * would. Returns where the second part starts.
         */
        private int divide(int from, int to) {
            double[] widest = keys[0];
            double widestSpread = 0;
            double cut = 0;
            for (int key = 0; key < keys.length; key++) {
                double[] values = keys[key];
                double low = values[from];
                double high = low;
                for (int i = from; i < to; i++) {
                    low = values[i] < low ? values[i] : low;
                    high = values[i] > high ? values[i] : high;
                }
                double spread = (high - low) / (key == 0 ? projector.nearnessPerPixel(high) : 1);
                if (spread > widestSpread) {
                    widest = values;
                    widestSpread = spread;
                    cut = (low + high) / 2;
                }
            }
            int middle = from;
            for (int i = from; i < to; i++) {
                if (widest[i] < cut) {
                    swap(i, middle++);
                }
            }
            return middle == from || middle == to ? (from + to) >>> 1 : middle;
        }

        private void swap(int i, int j) {
            int primitive = order[i];
            order[i] = order[j];
            order[j] = primitive;
            for (double[] values : keys) {
                double value = values[i];
                values[i] = values[j];
                values[j] = value;
            }
        }
    }
}

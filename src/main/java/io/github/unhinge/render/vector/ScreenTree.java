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

    /** A best-first search of the tree, which may prune more as it finds results. */
    interface Search {
        /** An estimate of how much could still be found within some bounds, or 0 if nothing can be. */
        double priority(ScreenBounds bounds);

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

    /** A node that a search has deferred. The highest priority sorts first. */
    private record Pending(Branch node, double priority) implements Comparable<Pending> {
        @Override
        public int compareTo(Pending other) {
            return Double.compare(other.priority, priority);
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
     * Descends to the leaf with the highest priority, then resumes at the best deferred node. Ordering by depth alone
     * would be slow for a stack of plates, each of which hides a little more than the last.
     */
    void search(Search search) {
        Queue<Pending> pending = new PriorityQueue<>();
        if (root != null && search.priority(root.bounds()) > 0) {
            descend(root, search, pending);
        }
        while (!pending.isEmpty() && !search.isDone()) {
            Pending next = pending.remove();
            double priority = search.priority(next.node().bounds());
            if (priority > next.priority() / 2) {
                descend(next.node(), search, pending);
            } else if (priority > 0) {
                // Its priority has dropped since it was queued, so it is queued again.
                pending.add(new Pending(next.node(), priority));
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
        double ofNearer = search.priority(nearer.bounds());
        double ofFarther = search.priority(farther.bounds());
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
         * The split keys, parallel to {@link #order}: the centre's nearness, x and y, then the box's width and height.
         * The last two keep a few long triangles from loosening the bounds of many small ones.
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
         * Partitions a range at the midpoint of the key with the widest spread, which separates surfaces sooner than
         * the median would. Returns where the second half starts.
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

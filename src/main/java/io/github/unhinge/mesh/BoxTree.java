package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A bounding volume hierarchy over a list of boxes, which finds those that touch another. */
public final class BoxTree {
    private static final int LEAF_SIZE = 8;

    private final List<Box> boxes;
    private final Integer[] order;
    private final @Nullable Branch root;

    /** The boxes of a range of {@link #order}; a leaf has no halves. */
    private record Branch(Box box, int from, int to, List<Branch> halves) {}

    public BoxTree(List<Box> boxes) {
        this.boxes = boxes;
        order = IntStream.range(0, boxes.size()).boxed().toArray(Integer[]::new);
        root = boxes.isEmpty() ? null : build(0, order.length);
    }

    /** The indices of the boxes that touch this one. */
    public int[] touching(Box box) {
        IntList found = new IntList();
        if (root != null) {
            search(root, box, found);
        }
        return found.toArray();
    }

    /** Splits at the median of the boxes' centres, along the axis in which they spread most. */
    private Branch build(int from, int to) {
        List<Box> own = Arrays.stream(order, from, to).map(boxes::get).toList();
        if (to - from <= LEAF_SIZE) {
            return new Branch(own.stream().reduce(Box::union).orElseThrow(), from, to, List.of());
        }
        Vec3 spread = Box.of(own.stream().map(Box::centre).toList()).size();
        int axis = spread.x() == spread.maxAbs() ? 0 : spread.y() == spread.maxAbs() ? 1 : 2;
        Arrays.sort(
                order,
                from,
                to,
                Comparator.comparingDouble(
                        i -> boxes.get(i).min().get(axis) + boxes.get(i).max().get(axis)));
        Branch low = build(from, (from + to) >>> 1);
        Branch high = build(low.to(), to);
        return new Branch(low.box().union(high.box()), from, to, List.of(low, high));
    }

    private void search(Branch branch, Box box, IntList found) {
        if (!branch.box().touches(box)) {
            return;
        }
        branch.halves().forEach(half -> search(half, box, found));
        for (int i = branch.from(); branch.halves().isEmpty() && i < branch.to(); i++) {
            if (boxes.get(order[i]).touches(box)) {
                found.add(order[i]);
            }
        }
    }
}

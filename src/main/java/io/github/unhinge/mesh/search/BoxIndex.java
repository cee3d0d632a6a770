package io.github.unhinge.mesh.search;

import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.IntList;
import java.util.List;

/** Some boxes, with the tree that finds those which touch another. */
public record BoxIndex(List<Box> boxes, BoxTree tree) {
    public BoxIndex(List<Box> boxes) {
        this(boxes, BoxTree.of(boxes));
    }

    /** The indices of the boxes that touch this one, in no order. */
    public int[] touching(Box box) {
        IntList found = new IntList();
        tree.forEachNear(box, index -> {
            if (boxes.get(index).touches(box)) {
                found.add(index);
            }
        });
        return found.toArray();
    }
}

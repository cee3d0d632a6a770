package io.github.unhinge.mesh;

import io.github.unhinge.geometry.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A bounding volume hierarchy over a list of boxes, in the spatial order of their centres, which finds those that touch another. */
public final class BoxTree {
    private static final int BRANCHING = 8;

    /** The boxes in spatial order, and then level upon level of the unions of each few. */
    private final List<List<Box>> levels = new ArrayList<>();

    /** The index in the list of each box of the lowest level. */
    private final int[] order;

    public BoxTree(List<Box> boxes) {
        double[] centres = new double[3 * boxes.size()];
        Arrays.setAll(centres, at -> boxes.get(at / 3).centre().get(at % 3));
        int[] places = MortonOrder.places(MortonOrder.Positions.of(centres));
        order = new int[places.length];
        for (int index = 0; index < places.length; index++) {
            order[places[index]] = index;
        }
        List<Box> level = Arrays.stream(order).mapToObj(boxes::get).toList();
        levels.add(level);
        while (level.size() > BRANCHING) {
            level = unions(level);
            levels.add(level);
        }
    }

    /** The indices of the boxes that touch this one. */
    public int[] touching(Box box) {
        IntList found = new IntList();
        search(levels.size() - 1, 0, box, found);
        return found.toArray();
    }

    private static List<Box> unions(List<Box> level) {
        List<Box> unions = new ArrayList<>();
        for (int from = 0; from < level.size(); from += BRANCHING) {
            unions.add(level.subList(from, Math.min(level.size(), from + BRANCHING)).stream()
                    .reduce(Box::union)
                    .orElseThrow());
        }
        return unions;
    }

    private void search(int level, int from, Box box, IntList found) {
        List<Box> boxes = levels.get(level);
        for (int i = from; i < Math.min(boxes.size(), from + BRANCHING); i++) {
            if (!boxes.get(i).touches(box)) {
                continue;
            }
            if (level == 0) {
                found.add(order[i]);
            } else {
                search(level - 1, i * BRANCHING, box, found);
            }
        }
    }
}

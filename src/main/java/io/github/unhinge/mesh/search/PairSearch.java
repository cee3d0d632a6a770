package io.github.unhinge.mesh.search;

import io.github.unhinge.geometry.Transform;
import org.joml.Matrix4d;

/** Descends two {@link BoxTree}s together. The second's boxes are transformed as they are reached. Not thread-safe. */
final class PairSearch {
    private final BoxTree own;
    private final BoxTree other;
    private final BoxTree.PairVisitor visitor;
    private final boolean inPlace;
    private final double scale;

    /** The transform's sixteen numbers, column by column. */
    private final double[] matrix = new double[16];

    PairSearch(BoxTree own, BoxTree other, Transform ownFromOther, BoxTree.PairVisitor visitor) {
        this.own = own;
        this.other = other;
        this.visitor = visitor;
        inPlace = ownFromOther.isIdentity();
        Matrix4d transform = ownFromOther.toJoml();
        transform.get(matrix);
        scale = Math.cbrt(Math.abs(transform.determinant3x3()));
    }

    /** Returns the reach that is left. */
    double visit(int ownNode, int otherNode, double reach) {
        return distance(ownNode, otherNode) <= reach ? open(ownNode, otherNode, reach) : reach;
    }

    private double open(int ownNode, int otherNode, double reach) {
        int ownSecond = own.secondChild(ownNode);
        int otherSecond = other.secondChild(otherNode);
        if (ownSecond == 0 && otherSecond == 0) {
            return visitLeaves(ownNode, otherNode, reach);
        }
        return otherSecond == 0 || (ownSecond != 0 && size(own, ownNode) > scale * size(other, otherNode))
                ? openNearerFirst(ownNode + 1, otherNode, ownSecond, otherNode, reach)
                : openNearerFirst(ownNode, otherNode + 1, ownNode, otherSecond, reach);
    }

    private double openNearerFirst(int ownA, int otherA, int ownB, int otherB, double reach) {
        double toA = distance(ownA, otherA);
        double toB = distance(ownB, otherB);
        boolean inOrder = toA <= toB;
        double left = reach;
        if ((inOrder ? toA : toB) <= left) {
            left = open(inOrder ? ownA : ownB, inOrder ? otherA : otherB, left);
            if ((inOrder ? toB : toA) <= left) {
                left = open(inOrder ? ownB : ownA, inOrder ? otherB : otherA, left);
            }
        }
        return left;
    }

    private double visitLeaves(int ownNode, int otherNode, double reach) {
        double left = reach;
        for (int a = own.nodes[3 * ownNode]; a < own.nodes[3 * ownNode + 1]; a++) {
            for (int b = other.nodes[3 * otherNode]; b < other.nodes[3 * otherNode + 1] && left >= 0; b++) {
                left = visitor.visit(own.items[a], other.items[b]);
            }
        }
        return left;
    }

    private static double size(BoxTree tree, int node) {
        double[] boxes = tree.boxes;
        int at = 6 * node;
        return boxes[at + 3] - boxes[at] + boxes[at + 4] - boxes[at + 1] + boxes[at + 5] - boxes[at + 2];
    }

    private double distance(int ownNode, int otherNode) {
        double[] boxes = other.boxes;
        int at = 6 * otherNode;
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double min = inPlace ? boxes[at + axis] : matrix[12 + axis];
            double max = inPlace ? boxes[at + 3 + axis] : min;
            for (int column = 0; !inPlace && column < 3; column++) {
                double factor = matrix[4 * column + axis];
                min += factor * boxes[at + column + (factor < 0 ? 3 : 0)];
                max += factor * boxes[at + column + (factor < 0 ? 0 : 3)];
            }
            double gap = BoxTree.gap(own.boxes[6 * ownNode + axis] - max, min - own.boxes[6 * ownNode + 3 + axis]);
            squared += gap * gap;
        }
        return squared == 0 ? 0 : Math.sqrt(squared);
    }
}

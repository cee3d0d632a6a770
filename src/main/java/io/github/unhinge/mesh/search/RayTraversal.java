package io.github.unhinge.mesh.search;

import io.github.unhinge.camera.Vec3;

/** Follows one ray through a {@link BoxTree}, into the nearer child first. All that depends on the ray alone is worked out once. */
final class RayTraversal {
    private final BoxTree tree;
    private final BoxTree.ItemVisitor visitor;
    private final double x;
    private final double y;
    private final double z;
    private final double perX;
    private final double perY;
    private final double perZ;

    /** Which of a box's six numbers the ray meets first along each axis. */
    private final int nearX;

    private final int nearY;
    private final int nearZ;

    RayTraversal(BoxTree tree, Vec3 from, Vec3 direction, BoxTree.ItemVisitor visitor) {
        this.tree = tree;
        this.visitor = visitor;
        x = from.x();
        y = from.y();
        z = from.z();
        perX = inverse(direction.x());
        perY = inverse(direction.y());
        perZ = inverse(direction.z());
        nearX = perX > 0 ? 0 : 3;
        nearY = perY > 0 ? 1 : 4;
        nearZ = perZ > 0 ? 2 : 5;
    }

    /** Returns the reach that is left. */
    double visit(int start, double reach) {
        double left = reach;
        int node = start;
        for (int second; (second = tree.secondChild(node)) != 0; ) {
            double toFirst = entry(node + 1);
            double toSecond = entry(second);
            if (toFirst <= left && toSecond <= left) {
                boolean inOrder = toFirst <= toSecond;
                left = visit(inOrder ? node + 1 : second, left);
                if ((inOrder ? toSecond : toFirst) > left) {
                    return left;
                }
                node = inOrder ? second : node + 1;
            } else if (toFirst <= left || toSecond <= left) {
                node = toFirst <= left ? node + 1 : second;
            } else {
                return left;
            }
        }
        return tree.visitLeaf(node, left, visitor);
    }

    /** How far along the ray a node's box begins; NaN if the ray misses it. */
    private double entry(int node) {
        double[] boxes = tree.boxes;
        int at = 6 * node;
        double enter = BoxTree.greatest(
                (boxes[at + nearX] - x) * perX, (boxes[at + nearY] - y) * perY, (boxes[at + nearZ] - z) * perZ);
        double leave = -BoxTree.greatest(
                (x - boxes[at + 3 - nearX]) * perX,
                (y - boxes[at + 5 - nearY]) * perY,
                (z - boxes[at + 7 - nearZ]) * perZ);
        return enter > leave * (1 + 1e-12) || leave < 0 ? Double.NaN : enter;
    }

    /** Finite, so that a ray in the plane of a box's side gives no NaN. */
    private static double inverse(double component) {
        return Math.abs(component) < 1e-100 ? 1e100 : 1 / component;
    }
}

package io.github.unhinge.inspect.extent;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.task.Progress;
import java.util.Arrays;

/** Points in runs, each with its box, so that a search for an extreme skips most. Neighbours in a mesh's array lie near each other. */
final class PointBlocks {
    private static final int BLOCK = 128;

    private final double[] positions;
    private final Box[] boxes;

    /** There must be at least one point. */
    PointBlocks(double[] positions) {
        this.positions = positions;
        boxes = new Box[(positions.length / 3 + BLOCK - 1) / BLOCK];
        Arrays.setAll(boxes, block -> {
            double[] box = Bounds.emptyBox();
            for (int point = block * BLOCK; point < end(block); point++) {
                Bounds.include(box, positions, point);
            }
            return Bounds.boxOf(box);
        });
    }

    /** The greatest product of a direction with any point of a box. */
    static double reach(Box box, Vec3 direction) {
        return direction.x() * (direction.x() > 0 ? box.max() : box.min()).x()
                + direction.y() * (direction.y() > 0 ? box.max() : box.min()).y()
                + direction.z() * (direction.z() > 0 ? box.max() : box.min()).z();
    }

    /** The point that is furthest in a direction. */
    Vec3 extreme(Vec3 direction) {
        double[] reaches = new double[boxes.length];
        int likeliest = 0;
        for (int block = 0; block < boxes.length; block++) {
            reaches[block] = reach(boxes[block], direction);
            likeliest = reaches[block] > reaches[likeliest] ? block : likeliest;
        }
        Vec3 best = extremeIn(likeliest, direction);
        for (int block = 0; block < boxes.length; block++) {
            if (block != likeliest && reaches[block] > best.dot(direction)) {
                Vec3 found = extremeIn(block, direction);
                best = found.dot(direction) > best.dot(direction) ? found : best;
            }
        }
        return best;
    }

    /** A point of these and one of some others that are furthest apart. */
    Triangle.Gap farthestFrom(PointBlocks other) {
        Triangle.Gap best = new Triangle.Gap(point(0), other.point(0));
        for (int round = 0; round < 3 && best.length() > 0; round++) {
            Vec3 along = best.to().minus(best.from());
            best = new Triangle.Gap(extreme(along.negated()), other.extreme(along));
        }
        double greatest = best.length();
        for (int own = 0; own < boxes.length; own++) {
            Progress.stopIfCancelled();
            for (int theirs = 0; theirs < other.boxes.length; theirs++) {
                Box far = other.boxes[theirs];
                if (span(boxes[own], far) <= greatest) {
                    continue;
                }
                for (int i = own * BLOCK; i < end(own); i++) {
                    Vec3 from = point(i);
                    int end = span(Box.of(from), far) > greatest ? other.end(theirs) : 0;
                    for (int k = theirs * BLOCK; k < end; k++) {
                        if (from.distanceTo(other.point(k)) > greatest) {
                            best = new Triangle.Gap(from, other.point(k));
                            greatest = best.length();
                        }
                    }
                }
            }
        }
        return best;
    }

    private static double span(Box one, Box other) {
        return one.max().minus(other.min()).max(other.max().minus(one.min())).length();
    }

    private Vec3 extremeIn(int block, Vec3 direction) {
        int best = block * BLOCK;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int point = best, end = end(block); point < end; point++) {
            double height = positions[3 * point] * direction.x()
                    + positions[3 * point + 1] * direction.y()
                    + positions[3 * point + 2] * direction.z();
            if (height > greatest) {
                greatest = height;
                best = point;
            }
        }
        return point(best);
    }

    private int end(int block) {
        return Math.min(positions.length / 3, (block + 1) * BLOCK);
    }

    private Vec3 point(int index) {
        return Vectors.get(positions, index);
    }
}

package io.github.unhinge.document;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.geometry.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The offset of each instance in an exploded view. All first move away from the centre. Then each in turn, largest
 * first, slides further until its box is clear of the others, so that a shaft leaves a concentric bore.
 */
public final class Explosion {
    /** How much farther from the centre every instance gets, as a fraction of its distance. */
    private static final double SPREAD = 0.6;

    /** The clearance around a box, as a fraction of the smaller box's diagonal. */
    private static final double GAP = 0.08;

    /** Clearing overlaps takes quadratic time, so only this many of the largest instances are cleared. */
    private static final int MAX_CLEARED = 1500;

    /** An instance within this fraction of its size from the centre has no outward direction. */
    private static final double CONCENTRIC = 0.05;

    /** An interval of a slide in which two boxes overlap. */
    private record Blocked(double from, double to) {}

    private final Vec3[] offsets;
    private final double farthest;

    Explosion(List<Instance> instances, Bounds bounds) {
        Vec3 centre = bounds.sphere().centre();
        offsets = new Vec3[instances.size()];
        Arrays.setAll(
                offsets, i -> instances.get(i).box().centre().minus(centre).times(offsets.length > 1 ? SPREAD : 0));
        List<Box> placed = new ArrayList<>();
        instances.stream()
                .sorted(Comparator.comparingDouble(each -> -each.box().diagonal()))
                .limit(MAX_CLEARED)
                .forEachOrdered(each -> {
                    Vec3 spread = offsets[each.number()];
                    offsets[each.number()] = spread.plus(slideClear(each.box().shifted(spread), spread, placed));
                    placed.add(each.box().shifted(offsets[each.number()]));
                });
        farthest = Stream.of(offsets).mapToDouble(Vec3::length).max().orElse(0);
    }

    /** The instance's offset at an amount of 1. */
    public Vec3 offset(Instance instance) {
        return offsets[instance.number()];
    }

    double farthest() {
        return farthest;
    }

    /** The shortest slide that clears a box: radially outward, or outward along an axis. */
    private static Vec3 slideClear(Box box, Vec3 outward, List<Box> placed) {
        List<Vec3> directions = new ArrayList<>();
        double least = CONCENTRIC * box.diagonal();
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            if (outward.dot(axis) >= -least) {
                directions.add(axis);
            }
            if (outward.dot(axis) <= least) {
                directions.add(axis.negated());
            }
        }
        if (outward.length() > least) {
            directions.add(outward.normalized());
        }
        return directions.stream()
                // A planar part stays in its plane, so that a drawing explodes within the picture.
                .filter(direction -> box.diagonal() == 0
                        || direction.maxAbs() < 1
                        || box.size().dot(direction) != 0)
                .map(direction -> direction.times(firstClear(box, direction, placed)))
                .min(Comparator.comparingDouble(Vec3::length))
                .orElse(Vec3.ZERO);
    }

    private static double firstClear(Box box, Vec3 direction, List<Box> placed) {
        Box padded = box.grown(GAP * box.diagonal());
        List<Blocked> blocked = new ArrayList<>();
        for (Box other : placed) {
            double from = Double.NEGATIVE_INFINITY;
            double to = Double.POSITIVE_INFINITY;
            for (int axis = 0; axis < 3 && from < to; axis++) {
                double enters = (other.min().get(axis) - padded.max().get(axis)) / direction.get(axis);
                double leaves = (other.max().get(axis) - padded.min().get(axis)) / direction.get(axis);
                from = Math.max(from, Math.min(enters, leaves));
                to = Math.min(to, Math.max(enters, leaves));
            }
            if (from < to && to > 0) {
                blocked.add(new Blocked(from, to));
            }
        }
        blocked.sort(Comparator.comparingDouble(Blocked::from));
        double clear = 0;
        for (Blocked interval : blocked) {
            clear = interval.from() <= clear ? Math.max(clear, interval.to()) : clear;
        }
        return clear;
    }
}

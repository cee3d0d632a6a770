package io.github.unhinge.inspect.diff;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.surface.SampleCells;
import io.github.unhinge.inspect.surface.SoupNearest;
import io.github.unhinge.inspect.surface.SoupRays;
import io.github.unhinge.inspect.surface.SurfaceIndex;
import io.github.unhinge.task.Blocks;
import io.github.unhinge.task.Progress;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How far one surface is from another, at the vertices and the centres of its cells. Beyond the tolerance, a distance
 * between closed surfaces is signed: material that the new revision adds is positive. Beyond twice the tolerance, a sample's distance is rough. Any thread may read it.
 */
final class Deviation {
    private static final int CLIMB_STEPS = 60;

    final SampleCells cells;
    private final SurfaceIndex own;
    private final SurfaceIndex other;
    private final double tolerance;
    private final int outside;

    /** One for each vertex, and then one for each cell. */
    private final double[] values;

    /** {@code outside} is the sign of a place outside the other surface, or 0 if distances have no sign. */
    Deviation(SurfaceIndex own, SurfaceIndex other, double step, double tolerance, int outside, Progress progress) {
        this.own = own;
        this.other = other;
        this.tolerance = tolerance;
        this.outside = outside;
        cells = new SampleCells(own.soup(), step);
        values = new double[cells.vertexCount() + cells.size()];
        BitSet used = new BitSet();
        used.set(own.soup().positions().length / 3, values.length);
        IntStream.of(own.soup().corners()).forEach(used::set);
        Blocks.run(values.length, progress, (from, to) -> measure(from, to, used));
    }

    private void measure(int from, int to, BitSet used) {
        SoupNearest nearest = new SoupNearest(other);
        SoupRays rays = new SoupRays(other);
        Vec3 last = Vec3.ZERO;
        double lastValue = 0;
        for (int sample = from; sample < to; sample++) {
            if (used.get(sample)) {
                Vec3 place = place(sample);
                double distance = nearest.roughDistanceTo(place, 2 * tolerance);
                // No surface lies between two places whose empty spheres overlap, so they are on one side.
                boolean sameSide = Math.abs(lastValue) > tolerance
                        && place.distanceTo(last) < (1 - 2 * SoupNearest.ROUGHNESS) * (distance + Math.abs(lastValue));
                values[sample] = distance <= tolerance
                        ? distance
                        : sameSide ? Math.copySign(distance, lastValue) : distance * sign(place, rays);
                last = place;
                lastValue = values[sample];
            }
        }
    }

    private int sign(Vec3 place, SoupRays rays) {
        return outside == 0 ? 1 : rays.isInside(place, any -> true) ? -outside : outside;
    }

    private Vec3 place(int sample) {
        return sample < cells.vertexCount() ? cells.vertex(sample) : cells.centre(sample - cells.vertexCount());
    }

    /** Signed at any distance. */
    double at(Vec3 place) {
        return new SoupNearest(other).distanceTo(place) * sign(place, new SoupRays(other));
    }

    double atCentre(int cell) {
        return values[cells.vertexCount() + cell];
    }

    /** The value at a cell's centre; but where only a corner of an uncut triangle has changed, that corner's. */
    double of(int cell) {
        double value = atCentre(cell);
        boolean uncut = cells.corner(cell, 2) == cells.corner(cell, 3);
        for (int corner = 0; uncut && corner < 3 && Math.abs(value) <= tolerance; corner++) {
            value = values[cells.corner(cell, corner)];
        }
        return value;
    }

    /** Gives a visitor each sample that is beyond the tolerance. */
    void forEachChange(ObjDoubleConsumer<Vec3> visitor) {
        for (int sample = 0; sample < values.length; sample++) {
            if (Math.abs(values[sample]) > tolerance) {
                visitor.accept(place(sample), values[sample]);
            }
        }
    }

    /** The place that is farthest from the other surface. */
    Vec3 peak() {
        int worst = values.length - 1;
        for (int sample = 0; sample < values.length; sample++) {
            worst = Math.abs(values[sample]) > Math.abs(values[worst]) ? sample : worst;
        }
        return climb(place(worst));
    }

    /** Moves from a sample, over this surface and by no more than a few steps, to where the distance is greatest. */
    Vec3 climb(Vec3 start) {
        SoupNearest onOwn = new SoupNearest(own);
        SoupNearest toOther = new SoupNearest(other);
        Vec3 best = start;
        double greatest = toOther.distanceTo(start);
        double stride = cells.step() / 2;
        for (int i = 0; i < CLIMB_STEPS && stride > cells.step() / 5000; i++) {
            Vec3 from = best;
            for (Vec3 way : new Box(new Vec3(-1, -1, -1), new Vec3(1, 1, 1)).corners()) {
                onOwn.distanceTo(from.plus(stride, i % 2 == 0 ? way : new Vec3(way.x(), way.y() * 0.3, way.z() * 0.1)));
                Vec3 next = onOwn.point();
                double distance = toOther.distanceTo(next);
                if (distance > greatest && next.distanceTo(start) < 2 * cells.step()) {
                    greatest = distance;
                    best = next;
                }
            }
            stride *= best.equals(from) ? 0.7 : 1;
        }
        return best;
    }

    /** The sum of the distances, and of the weights, over the cells. */
    double[] weightedSums() {
        double[] sums = new double[2];
        for (int cell = 0; cell < cells.size(); cell++) {
            double weight = cells.weight(cell);
            sums[0] += weight * Math.abs(atCentre(cell));
            sums[1] += weight;
        }
        return sums;
    }

    /** The share of this surface that is beyond the tolerance. */
    double changedShare() {
        double changed = 0;
        double all = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            double weight = cells.weight(cell);
            changed += Math.abs(atCentre(cell)) > tolerance ? weight : 0;
            all += weight;
        }
        return all == 0 ? 0 : changed / all;
    }

    /** The instances that have a place beyond the tolerance. */
    Set<Instance> changedInstances() {
        BitSet owners = new BitSet();
        for (int cell = 0; cell < cells.size(); cell++) {
            if (Math.abs(of(cell)) > tolerance) {
                owners.set(own.soup().owners()[cells.triangleOf(cell)]);
            }
        }
        return owners.stream()
                .mapToObj(own.soup().instances()::get)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}

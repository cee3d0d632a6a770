package io.github.unhinge.format;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Joins the curves of a block to their neighbours. Only equal positions weld, but an arc's end is worked out from
 * rounded numbers and so just misses the line that it meets. The last chord of each curve therefore waits until the
 * block is read, and then goes to the nearest other end that is within reach.
 */
final class DxfEnds {
    /** Ends are sorted along a unit vector that no drawing is likely to line up across. */
    private static final Vec3 SLANT = new Vec3(1, Math.E / 2, Math.PI / 4).normalized();

    /** To each side in that order; it bounds the work where ends crowd. */
    private static final int MOST_CANDIDATES = 32;

    /** The end at an index, with the vertex of a piece from which its chord comes. */
    private record Loose(int index, double reach, Piece piece, int from) {}

    private final DxfPoints ends = new DxfPoints();
    private final BitSet settled = new BitSet();
    private final List<Loose> loose = new ArrayList<>();

    /** Notes a point that the file states, and that never moves. */
    void addFixed(double x, double y, double z) {
        settled.set(ends.size());
        ends.add(x, y, z);
    }

    void addLoose(Vec3 end, double reach, Piece piece, int from) {
        loose.add(new Loose(ends.size(), reach, piece, from));
        ends.add(end);
    }

    /** Draws the waiting chords. */
    void join() throws IOException {
        if (loose.isEmpty()) {
            return;
        }
        double[] keys = sortedKeys();
        // For each key, a settled end that has it, or −1.
        int[] holders = new int[keys.length];
        Arrays.fill(holders, -1);
        settled.stream().forEach(index -> holders[Arrays.binarySearch(keys, key(index))] = index);
        IntList near = new IntList();
        for (Loose end : loose) {
            Source.stopIfCancelled();
            int slot = Arrays.binarySearch(keys, key(end.index()));
            near.clear();
            int last = Math.min(keys.length - 1, slot + MOST_CANDIDATES);
            for (int i = Math.max(0, slot - MOST_CANDIDATES); i <= last; i++) {
                if (holders[i] >= 0 && Math.abs(keys[i] - keys[slot]) <= end.reach()) {
                    near.add(holders[i]);
                }
            }
            Vec3 at = nearest(end, near);
            ends.set(end.index(), at);
            holders[slot] = holders[slot] < 0 ? end.index() : holders[slot];
            end.piece().line(end.from(), end.piece().vertex(at.x(), at.y(), at.z()));
        }
    }

    private Vec3 nearest(Loose end, IntList candidates) {
        Vec3 own = ends.get(end.index());
        Vec3 best = own;
        double least = end.reach();
        for (int i = 0; i < candidates.size(); i++) {
            Vec3 other = ends.get(candidates.get(i));
            if (other.distanceTo(own) <= least) {
                least = other.distanceTo(own);
                best = other;
            }
        }
        return best;
    }

    /** Each key once. */
    private double[] sortedKeys() {
        double[] keys = new double[ends.size()];
        Arrays.setAll(keys, this::key);
        Arrays.sort(keys);
        int count = 1;
        for (int i = 1; i < keys.length; i++) {
            if (Double.compare(keys[i], keys[count - 1]) != 0) {
                keys[count++] = keys[i];
            }
        }
        return Arrays.copyOf(keys, count);
    }

    private double key(int index) {
        return ends.get(index).dot(SLANT);
    }
}

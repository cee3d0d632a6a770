package io.github.unhinge.render.vector;

import java.util.Arrays;

/** A union of intervals, kept as disjoint ones in increasing order. */
final class IntervalUnion {
    private double[] froms = new double[16];
    private double[] tos = new double[16];
    private int size;

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    double from(int interval) {
        return froms[interval];
    }

    double to(int interval) {
        return tos[interval];
    }

    /** Whether one interval of the union contains a given one, within a tolerance at both ends. */
    boolean covers(double from, double to, double tolerance) {
        int interval = firstReaching(to - tolerance);
        return interval < size && froms[interval] <= from + tolerance;
    }

    /** The length of the longest part of a given interval that the union does not cover. */
    double longestGap(double from, double to) {
        double longest = 0;
        double reached = from;
        for (int i = firstReaching(from); i < size && froms[i] < to; i++) {
            longest = Math.max(longest, froms[i] - reached);
            reached = tos[i];
        }
        return Math.max(longest, to - reached);
    }

    void add(double from, double to) {
        int first = firstReaching(from);
        int after = first;
        while (after < size && froms[after] <= to) {
            after++;
        }
        double joinedFrom = after > first ? Math.min(from, froms[first]) : from;
        double joinedTo = after > first ? Math.max(to, tos[after - 1]) : to;
        if (size == froms.length) {
            froms = Arrays.copyOf(froms, 2 * size);
            tos = Arrays.copyOf(tos, 2 * size);
        }
        System.arraycopy(froms, after, froms, first + 1, size - after);
        System.arraycopy(tos, after, tos, first + 1, size - after);
        froms[first] = joinedFrom;
        tos[first] = joinedTo;
        size += first + 1 - after;
    }

    private int firstReaching(double value) {
        int found = Arrays.binarySearch(tos, 0, size, value);
        return found < 0 ? -found - 1 : found;
    }
}

package io.github.unhinge.inspect.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Holes of one diameter and direction, and of one depth if they are blind.
 *
 * @param letter names the group on a drawing; its holes are that letter with 1, 2 and so on
 */
public record HoleGroup(String letter, List<PlacedFeature> walls) {
    /** Holes are equal if they agree to this fraction of the diameter. */
    private static final double EQUAL_FRACTION = 2e-4;

    /** Groups the faces that are holes, from the narrowest up. */
    static List<HoleGroup> of(List<PlacedFeature> faces) {
        List<List<PlacedFeature>> groups = new ArrayList<>();
        faces.stream()
                .filter(face -> face.feature().hole() != null)
                .sorted(Comparator.comparingDouble(face -> holeOf(face).diameter()))
                .forEach(wall -> groupFor(holeOf(wall), groups).add(wall));
        return IntStream.range(0, groups.size())
                .mapToObj(i -> new HoleGroup(letters(i), inReadingOrder(groups.get(i))))
                .toList();
    }

    public static Hole holeOf(PlacedFeature wall) {
        return Objects.requireNonNull(wall.feature().hole());
    }

    public Hole first() {
        return holeOf(walls.get(0));
    }

    /** The name of one of the holes, counted from 0. */
    public String tag(int hole) {
        return letter + (hole + 1);
    }

    private static List<PlacedFeature> groupFor(Hole hole, List<List<PlacedFeature>> groups) {
        double margin = EQUAL_FRACTION * hole.diameter() + 4 * hole.error();
        for (int i = groups.size() - 1;
                i >= 0 && hole.diameter() - holeOf(groups.get(i).get(0)).diameter() <= margin;
                i--) {
            Hole other = holeOf(groups.get(i).get(0));
            if (other.through() == hole.through()
                    && other.axis().cross(hole.axis()).length() < 10 * EQUAL_FRACTION
                    && (hole.through()
                            || (Math.abs(other.depth() - hole.depth()) <= margin
                                    && other.axis().dot(hole.axis()) > 0))) {
                return groups.get(i);
            }
        }
        groups.add(new ArrayList<>());
        return groups.get(groups.size() - 1);
    }

    private static List<PlacedFeature> inReadingOrder(List<PlacedFeature> walls) {
        double step = holeOf(walls.get(0)).diameter() / Math.PI;
        IntFunction<Comparator<PlacedFeature>> along = axis -> Comparator.comparingDouble(
                wall -> Math.rint(holeOf(wall).centre().get(axis) / step) + 0.0);
        return walls.stream()
                .sorted(along.apply(0).thenComparing(along.apply(1)).thenComparing(along.apply(2)))
                .toList();
    }

    private static String letters(int number) {
        return (number < 26 ? "" : letters(number / 26 - 1)) + (char) ('A' + number % 26);
    }
}

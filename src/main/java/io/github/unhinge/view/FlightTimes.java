package io.github.unhinge.view;

import io.github.unhinge.camera.RefusedException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The times that the user has given to the views of a flight.
 *
 * @param checksum of the views' cameras, which tells whether a flight is still the one that was timed
 * @param seconds rising from 0, one for each view
 */
public record FlightTimes(int checksum, List<Double> seconds) {
    public FlightTimes {
        List<Double> times = List.copyOf(seconds);
        seconds = times;
        if (times.size() < 2
                || times.get(0) != 0
                || !IntStream.range(1, times.size())
                        .allMatch(i -> times.get(i) > times.get(i - 1) && Double.isFinite(times.get(i)))) {
            throw new RefusedException("a flight's times must rise from 0");
        }
    }

    /** Reads what {@link #text} writes, or throws a {@link RefusedException}. */
    static FlightTimes parse(String text) {
        String[] words = text.split(" ", -1);
        try {
            return new FlightTimes(
                    Integer.parseUnsignedInt(words[0], 16),
                    Arrays.stream(words).skip(1).map(Double::valueOf).toList());
        } catch (NumberFormatException notANumber) {
            throw new RefusedException("a flight's times must be a checksum followed by numbers");
        }
    }

    String text() {
        return Integer.toHexString(checksum)
                + seconds.stream().map(time -> " " + time).collect(Collectors.joining());
    }
}

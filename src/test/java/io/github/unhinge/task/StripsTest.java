package io.github.unhinge.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StripsTest {
    /** Checks that each strip starts where the last ended. */
    private static List<Integer> lengths(Strips strips, int count) {
        List<Integer> lengths = new ArrayList<>();
        int[] reached = {0};
        strips.over(count, (from, to) -> {
            assertThat(from).isEqualTo(reached[0]).isLessThan(to);
            lengths.add(to - from);
            reached[0] = to;
        });
        assertThat(reached[0]).isEqualTo(count);
        return lengths;
    }

    @Test
    void everyItemIsCoveredOnceInStripsThatAreShortOnlyAtFirst() {
        Strips strips = new Strips();
        assertThat(lengths(strips, 0)).isEmpty();
        assertThat(lengths(strips, 33)).containsExactly(8, 8, 8, 8, 1);
        assertThat(lengths(strips, 100_000)).startsWith(8).contains(1024);
        assertThat(lengths(strips, 33)).containsExactly(33);
        assertThat(strips.end(Integer.MAX_VALUE - 1, Integer.MAX_VALUE)).isEqualTo(Integer.MAX_VALUE);
    }
}

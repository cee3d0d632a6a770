package io.github.unhinge.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumberTextTest {
    private static String byTrial(double value) {
        return IntStream.rangeClosed(1, 17)
                .mapToObj(digits -> NumberText.rounded(value, digits))
                .filter(text -> Double.parseDouble(text) == value)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void exactTextIsTheFirstRoundingThatReadsBack() {
        Random random = new Random(8);
        DoubleStream anyBits =
                random.longs(3000).mapToDouble(Double::longBitsToDouble).filter(Double::isFinite);
        DoubleStream typed = random.ints(3000, -99_999, 99_999).mapToDouble(whole -> whole / 1000.0);
        DoubleStream edges = IntStream.rangeClosed(-1074, 1023)
                .filter(power -> power % 3 == 0)
                .mapToDouble(power -> Math.scalb(1.0, power))
                .flatMap(two -> DoubleStream.of(two, Math.nextUp(two), -Math.nextDown(two)));
        Stream.of(
                        anyBits,
                        typed,
                        edges,
                        Stream.of("2e23", "1e23", "1.7976931348623157e308").mapToDouble(Double::parseDouble))
                .flatMapToDouble(values -> values)
                .forEach(value -> assertThat(NumberText.exact(value)).isEqualTo(byTrial(value)));
    }
}

package io.github.unhinge.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    private static String byTrial(double value) {
        return IntStream.rangeClosed(1, 17)
                .mapToObj(digits -> NumberText.rounded(value, digits))
                .filter(text -> Double.parseDouble(text) == value)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|0", "999|999", "1000|1,000", "-123456|-123,456", "9007199254740993|9,007,199,254,740,993"})
    void aCountHasCommasBetweenItsThousands(long count, String text) {
        assertThat(NumberText.count(count)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "1.256, 0.05, 1.26",
        "1256, 100, 1300",
        "1.256, 0, 1.256",
        "1.256, NaN, 1.256",
        "1.256, Infinity, 1.256",
        "Infinity, 1, Infinity",
        "NaN, 1, NaN"
    })
    void onlyAFiniteNumberIsRoundedAndOnlyToAUsableStep(double value, double step, String text) {
        assertThat(NumberText.toStep(value, step)).isEqualTo(text);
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

    @Test
    void aVerbAgreesWithItsCount() {
        assertThat(NumberText.count(1, "outline", "is")).isEqualTo("1 outline is");
        assertThat(NumberText.count(0, "outline", "is")).isEqualTo("0 outlines are");
        assertThat(NumberText.count(2, "face", "was")).isEqualTo("2 faces were");
        assertThat(NumberText.count(2, "vertex", "has")).isEqualTo("2 vertices have");
        assertThat(NumberText.count(2, "part", "differs")).isEqualTo("2 parts differ");
        assertThat(NumberText.count(2, "pair", "crosses")).isEqualTo("2 pairs cross");
    }
}

package io.github.unhinge.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {
    private static double parse(String text) {
        byte[] bytes = (" " + text + " ").getBytes(StandardCharsets.UTF_8);
        return NumberParser.parse(bytes, 1, bytes.length - 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".8e-001|0.08",
                "+1.|1",
                "1.5D+02|150",
                "2.5-100|2.5e-100",
                "-1,25|-1.25",
                "1,500|1.5",
                "1.5,|1.5",
                "−3|-3"
            })
    void readsNumbersAsProgramsWriteThem(String text, double value) {
        assertThat(parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "1f",
                "1d",
                "0x10",
                "NaN",
                "nan",
                "Infinity",
                "-inf",
                "1e",
                "1.#QNAN",
                "1,234.5",
                "1,2,3",
                "1-2"
            })
    void whatIsNotANumberIsNaN(String text) {
        assertThat(parse(text)).isNaN();
    }

    @Test
    void aTypedCommaBeforeThreeDigitsIsAmbiguous() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NumberParser.parseTyped("1,500"))
                .withMessage("\"1,500\" is ambiguous; write 1.500 or 1500");
        assertThat(NumberParser.parseTyped("0,500")).isEqualTo(0.5);
    }

    @Property(seed = "13", tries = 2000)
    void anExactFigureReadsBackAsTheSameDouble(@ForAll long seed) {
        double value = Double.longBitsToDouble(new Random(seed).nextLong() & ~(1L << 52));
        assertThat(NumberParser.parseTyped(NumberText.exact(value))).isEqualTo(value);
    }

    @Test
    void figuresAreShort() {
        assertThat(List.of(
                        NumberText.exact(40),
                        NumberText.exact(0.1),
                        NumberText.exact(2e-7),
                        NumberText.exact(Double.parseDouble("2e23"))))
                .containsExactly("40", "0.1", "2e-7", "2e23");
        assertThat(List.of(
                        NumberText.toStep(5000000.12345, 0.004),
                        NumberText.toStep(-1e-9, 0.1),
                        NumberText.brief(12.3456)))
                .containsExactly("5000000.123", "0", "12.35");
        assertThat(List.of(
                        NumberText.count(0),
                        NumberText.count(999),
                        NumberText.count(1_500_000),
                        NumberText.count(-100_000)))
                .containsExactly("0", "999", "1,500,000", "-100,000");
        assertThat(List.of(
                        NumberText.count(8214, "edge"), NumberText.count(1, "vertex"), NumberText.count(2, "vertex")))
                .containsExactly("8,214 edges", "1 vertex", "2 vertices");
    }
}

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

class NumbersTest {
    private static double parse(String text) {
        byte[] bytes = (" " + text + " ").getBytes(StandardCharsets.UTF_8);
        return Numbers.parse(bytes, 1, bytes.length - 1);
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
                .isThrownBy(() -> Numbers.parseTyped("1,500"))
                .withMessage("\"1,500\" is ambiguous; write 1.500 or 1500");
        assertThat(Numbers.parseTyped("0,500")).isEqualTo(0.5);
    }

    @Property(seed = "13", tries = 2000)
    void anExactFigureReadsBackAsTheSameDouble(@ForAll long seed) {
        double value = Double.longBitsToDouble(new Random(seed).nextLong() & ~(1L << 52));
        assertThat(Numbers.parseTyped(Figures.exact(value))).isEqualTo(value);
    }

    @Test
    void figuresAreShort() {
        assertThat(List.of(
                        Figures.exact(40),
                        Figures.exact(0.1),
                        Figures.exact(2e-7),
                        Figures.exact(Double.parseDouble("2e23"))))
                .containsExactly("40", "0.1", "2e-7", "2e23");
        assertThat(List.of(Figures.toStep(5000000.12345, 0.004), Figures.toStep(-1e-9, 0.1), Figures.brief(12.3456)))
                .containsExactly("5000000.123", "0", "12.35");
        assertThat(List.of(Figures.count(0), Figures.count(999), Figures.count(1_500_000), Figures.count(-100_000)))
                .containsExactly("0", "999", "1,500,000", "-100,000");
        assertThat(List.of(Figures.count(8214, "edge"), Figures.count(1, "vertex"), Figures.count(2, "vertex")))
                .containsExactly("8,214 edges", "1 vertex", "2 vertices");
    }
}

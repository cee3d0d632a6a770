package io.github.unhinge.format.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned scanner, with its blocks and its reading ahead, against splitting strings. */
class TextScannerTest {
    private static final List<String> BREAKS = List.of("\n", "\r\n", "\r");
    private static final List<String> BLANKS = List.of(" ", " ", "\t", "   ", "\u00A0", "\uFEFF");
    private static final List<String> ODD_WORDS =
            List.of("v", "-", ".", "-.", "1.2.3", "1e", "é€", "7/8/9", "-3//1", "/2", "1.5/2", "#", "4#5", "-0", "+6");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e-?\\d+)?");
    private static final Pattern INTEGER = Pattern.compile("([+-]?\\d{1,18})(/.*)?");
    private static final Pattern WORD = Pattern.compile("[^ \t\u00A0\uFEFF]+");

    private record Word(long line, String text, double number, long integer) {}

    @ParameterizedTest
    @CsvSource({"1, UTF-8, true", "2, UTF-8, false", "3, UTF-16, true"})
    void wordsAndNumbersAreThoseOfPlainSplitting(int seed, String charset, boolean comments) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        while (text.length() < 1_200_000) {
            // Now and then a line that is longer than a block.
            for (int words = random.nextInt(8000) == 0 ? 20_000 : random.nextInt(6); words > 0; words--) {
                text.append(word(random)).append(random.nextInt(9) == 0 ? "" : pick(BLANKS, random));
            }
            text.append(pick(BREAKS, random));
        }
        check(text + "12.5", Charset.forName(charset), comments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n", "\r\r\n"})
    void everyByteOfALineMayBeTheLastOfABlock(String lineBreak) throws IOException {
        String line = "-1.25\u00A07" + lineBreak;
        for (int shift = 0; shift <= line.length(); shift++) {
            check("x".repeat(shift) + line.repeat(6000), StandardCharsets.UTF_8, false);
        }
    }

    @Test
    void aLineWithoutEndIsRefusedAfterThoseBeforeIt() throws IOException {
        byte[] bytes = ("a\nb\n" + "c".repeat(17 << 20)).getBytes(StandardCharsets.UTF_8);
        try (TextScanner text = new TextScanner(new ByteArrayInputStream(bytes), false)) {
            assertThat(List.of(text.nextLine(), text.nextLine())).containsOnly(true);
            assertThatThrownBy(text::nextLine).hasMessage("line 3: the line is longer than the limit of 16 MiB");
        }
    }

    private static String word(Random random) {
        if (random.nextInt(8) == 0) {
            return " " + pick(ODD_WORDS, random) + " ";
        }
        StringBuilder digits = new StringBuilder();
        random.ints(1 + random.nextInt(20), 0, 10).forEach(digits::append);
        if (random.nextInt(3) > 0) {
            digits.insert(random.nextInt(digits.length() + 1), '.');
        }
        String exponent = random.nextInt(6) == 0 ? "e" + (random.nextInt(660) - 330) + " " : "";
        // The blank keeps a minus sign from reading as a Fortran exponent of the word before.
        return (random.nextBoolean() ? " -" : "") + digits + exponent;
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void check(String text, Charset charset, boolean comments) throws IOException {
        List<String> lines = text.lines().toList();
        try (TextScanner scanner = new TextScanner(new ByteArrayInputStream(text.getBytes(charset)), comments)) {
            for (int i = 0; i < lines.size(); i++) {
                assertThat(scanner.nextLine()).isTrue();
                List<Word> words = new ArrayList<>();
                while (scanner.nextWord()) {
                    words.add(new Word(scanner.line(), scanner.word(), scanner.number(), scanner.integer()));
                }
                assertThat(words)
                        .isEqualTo(plainWords(i + 1, comments ? lines.get(i).split("#", -1)[0] : lines.get(i)));
            }
            assertThat(scanner.nextLine()).isFalse();
        }
    }

    private static List<Word> plainWords(long number, String line) {
        return WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .map(word -> {
                    Matcher integer = INTEGER.matcher(word);
                    return new Word(
                            number,
                            word,
                            NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN,
                            integer.matches() ? Long.parseLong(integer.group(1)) : TextScanner.NOT_AN_INTEGER);
                })
                .toList();
    }
}

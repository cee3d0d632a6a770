package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import io.github.unhinge.testing.ReleasedWorkspaces;
import io.github.unhinge.testing.Releases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Replays the calls of a release's {@code calls.txt}, and expects what that release answered. That file explains its own notation. It
 * records a promise to users' scripts, so a failure here is mended in the product, not in the file.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ReleasedCalls {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Sums over a mesh may be taken in another order. The camera's numbers are promised bit for bit, and get none. */
    private static final double RELATIVE_TOLERANCE = 1e-10;

    /** One paragraph of the file: a call, and its answer. Each line starts with a mark and a blank. */
    record Recording(List<String> lines) {
        List<String> marked(char mark) {
            return lines.stream()
                    .filter(line -> line.charAt(0) == mark)
                    .map(line -> line.substring(2))
                    .toList();
        }

        String call() {
            return marked('$').get(0);
        }

        Call replay(String fixtures, Path folder) {
            Object[] words = WORD.matcher(call())
                    .results()
                    .skip(1)
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .map(word -> word.replace("$HERE", fixtures).replace("$TMP", folder.toString()))
                    .toArray();
            return Call.withInput(String.join("\n", marked('<')), words);
        }
    }

    private final String fixtures;
    private final List<String> nowAllowed;

    /** {@code nowAllowed} are the calls that the release refused and a later one accepts. */
    ReleasedCalls(int release, String... nowAllowed) {
        this.fixtures = Releases.fixtures(release);
        this.nowAllowed = List.of(nowAllowed);
    }

    Stream<Named<Recording>> recordings() throws IOException {
        return Pattern.compile("\n\n")
                .splitAsStream(Files.readString(Path.of(fixtures, "calls.txt")))
                .filter(paragraph -> paragraph.startsWith("$"))
                .map(paragraph -> new Recording(paragraph.lines().toList()))
                .filter(recording -> !nowAllowed.contains(recording.call()))
                .map(recording -> Named.of(recording.call(), recording));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("recordings")
    void aCallIsAnsweredAsTheReleaseAnsweredIt(Recording recorded, @TempDir Path folder) throws Exception {
        String name = recorded.call();
        Call call = recorded.replay(fixtures, folder);

        assertThat(call.exit())
                .as("%s%n%s", name, call.err())
                .isEqualTo(Integer.parseInt(recorded.marked('?').get(0)));
        for (String message : recorded.marked('!')) {
            assertThat(portable(call.err(), folder)).as(name).contains(message);
        }
        assertHasLines(name, call.out(), recorded.marked('|'));
        for (String words : recorded.marked('~')) {
            assertThat(call.out()).as(name).contains(words.split(" ", -1));
        }
        if (call.exit() == 1 || call.exit() == 2) {
            assertThat(call.out()).as(name).isEmpty();
        }
        double tolerance = name.startsWith("unhinge camera") ? 0 : RELATIVE_TOLERANCE;
        for (String json : recorded.marked('=')) {
            assertIncludes(name + ": ", JSON.readTree(call.out()), JSON.readTree(json), tolerance);
        }
        for (String fileAndFacts : recorded.marked('>')) {
            String[] parts = fileAndFacts.split(" ", 2);
            Path file = folder.resolve(parts[0]);
            if (parts[0].endsWith(".unhinge")) {
                ReleasedWorkspaces.assertKeeps(file, JSON.readTree(parts[1]));
            } else {
                assertIncludes(name + ": " + parts[0], FileFacts.of(file), JSON.readTree(parts[1]), tolerance);
            }
        }
    }

    /** Puts back the names that stand for folders. */
    private String portable(String messages, Path folder) {
        return messages.replace(folder.toString(), "$TMP")
                .replace(Path.of(fixtures).toAbsolutePath().toString(), "$HERE")
                .replace('\\', '/')
                .replace(fixtures, "$HERE");
    }

    /** A later release may add lines, and a remark in brackets at the end of one. */
    private static void assertHasLines(String name, String text, List<String> expected) {
        List<String> missing = new ArrayList<>(expected);
        text.lines().map(String::stripTrailing).forEach(line -> {
            if (!missing.isEmpty() && (line.equals(missing.get(0)) || line.startsWith(missing.get(0) + " ("))) {
                missing.remove(0);
            }
        });
        assertThat(missing).as("%s: lines missing from%n%s", name, text).isEmpty();
    }

    /** A later release may add keys, at any depth. */
    private static void assertIncludes(String place, JsonNode actual, JsonNode expected, double tolerance) {
        boolean anyNumber = expected.asText().equals("any number");
        assertThat(actual.getNodeType()).as(place).isEqualTo(anyNumber ? JsonNodeType.NUMBER : expected.getNodeType());
        if (expected.isObject()) {
            for (Map.Entry<String, JsonNode> field : expected.properties()) {
                assertIncludes(place + "/" + field.getKey(), actual.path(field.getKey()), field.getValue(), tolerance);
            }
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(place + " size").isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
                assertIncludes(place + "/" + i, actual.get(i), expected.get(i), tolerance);
            }
        } else if (expected.isDouble() && tolerance > 0) {
            double value = expected.doubleValue();
            assertThat(actual.doubleValue()).as(place).isCloseTo(value, within(tolerance * (1 + Math.abs(value))));
        } else if (!anyNumber) {
            assertThat((Object) actual).as(place).isEqualTo(expected);
        }
    }
}

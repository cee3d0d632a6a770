package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.move.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    private static final Path COMMANDS = Path.of("docs/commands.md");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    @Test
    void theReferenceHasEveryMovesUsage() throws IOException {
        assertThat(Files.readString(COMMANDS).replace("\\|", "|"))
                .contains(Syntax.usages().stream()
                        .map(usage -> "| `" + usage + "` |")
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/commands.md", "docs/workspaces.md"})
    void theReferencesExamplesRun(Path page, @TempDir Path folder) throws IOException {
        List<String> examples = Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("unhinge "))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            Call call = Call.of(WORD.matcher(example)
                    .results()
                    .skip(1)
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .map(word -> word.endsWith(".png") || word.endsWith(".unhinge") ? folder.resolve(word) : word)
                    .toArray());
            assertThat(call.err()).as(example).isEmpty();
            assertThat(call.exit()).isZero();
        }
    }
}

package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

class CallReaderTest {
    private static final List<String> WORDS = List.of(
            "a",
            "a",
            "b c",
            "-o",
            "-o",
            "x",
            "-ox",
            "-o=x",
            "--output",
            "--output=y=z",
            "--do",
            "--do",
            "--do=zoom 2",
            "--bare",
            "--bare=false",
            "--bare=perhaps",
            "--",
            "-",
            "-5",
            "--bogus",
            "--out",
            "FILE");

    private static Usage usage() {
        Usage usage = new Usage("draw", "");
        usage.file();
        usage.required("-o", "--output", "OUT", String.class, "");
        usage.repeated("--do", "MOVE", String.class, "");
        usage.flag("--bare", "");
        return usage;
    }

    private static Optional<List<String>> read(List<String> words) {
        Usage usage = usage();
        try {
            CallReader.read(usage, words, List.of());
        } catch (WrongCall wrong) {
            return Optional.empty();
        }
        return Optional.of(usage.arguments().stream()
                .map(argument -> argument.all().toString())
                .toList());
    }

    private static Optional<List<String>> readByPicocli(List<String> words) {
        CommandSpec spec = Help.specOf(usage());
        try {
            new CommandLine(spec).parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException wrong) {
            return Optional.empty();
        }
        return Optional.of(spec.args().stream()
                .limit(4)
                .map(ArgSpec::<Object>getValue)
                .map(value -> value instanceof List ? value.toString() : "[" + Objects.toString(value, "") + "]")
                .toList());
    }

    @Test
    void callsAreReadAndRefusedAsPicocliDoes() {
        Random random = new Random(7);
        int sound = 0;
        for (int i = 0; i < 3000; i++) {
            List<String> words = random.ints(2 + random.nextInt(4), 0, WORDS.size())
                    .mapToObj(WORDS::get)
                    .toList();
            assertThat(read(words)).as("%s", words).isEqualTo(readByPicocli(words));
            sound += read(words).isPresent() ? 1 : 0;
        }
        assertThat(sound).isGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        render                        | FILE is missing
        render a                      | -o OUT is missing
        render a -o --bare            | -o must be followed by OUT
        render a -o x.png --view z    | --view: "z" is not one of quad, top, front, side, perspective
        render a -o x.gif --fps 2.5   | --fps: "2.5" is not a whole number
        --pane-style front            | --pane-style: "front" is not a pane and a style such as front=outline
        info a b                      | "b" is one file too many
        rendr a.obj -o a.png          | "rendr" is neither a command nor a file
        a.obj b.obj                   | "b.obj" is one file too many
        info a --jsn                  | "--jsn" is not an option of info
        info a --json --json          | --json may be given only once
        --up z camera                 | the file and the options go after camera
        completion bash               | completion takes no file
        """)
    void aWrongCallIsToldWhatIsWrong(String words, String message) {
        Call call = Call.of((Object[]) words.split(" "));
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).startsWith("unhinge: " + message + System.lineSeparator() + "Try 'unhinge ");
    }

    @Test
    void helpIsGivenWhateverElseIsWrong() {
        assertThat(Call.of("render", "--bogus", "-h")).isEqualTo(Call.of("render", "--help"));
        assertThat(Call.of("info", "--", "-h").err()).contains("-h: no such file");
    }
}

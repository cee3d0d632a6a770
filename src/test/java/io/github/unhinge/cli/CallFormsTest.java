package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallFormsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            info -- render                   | render
            -- info                          | info
            info -5.obj                      | -5.obj
            info @pom.xml                    | @pom.xml
            info ${user.home}                | ${user.home}
            info "a"                         | "a"
            --script info                    | info
            info -5                          | -5
            info -1,5.obj                    | -1,5.obj
            camera --script -help            | -help
            camera --script -x               | -x
            camera --script=--json           | --json
            camera --script -house.txt       | -house.txt
            camera --project -1,2,3 a        | a
            """)
    void aFileIsLookedForByExactlyTheNameThatWasTyped(String words, String file) {
        assertThat(Call.of((Object[]) words.split(" ")))
                .isEqualTo(new Call(1, "", "unhinge: " + file + ": no such file or folder" + System.lineSeparator()));
    }

    @Test
    void aFlagCanBeGivenAsFalse() {
        assertThat(Call.of("camera", "--json=false")).isEqualTo(Call.of("camera"));
        assertThat(Call.of("camera", "--json=TRUE")).isEqualTo(Call.of("camera", "--json"));
    }

    @Test
    void aMoveReachesTheProgramAsItWasTyped() {
        assertThat(Call.of("camera", "--do", "recall \"${user.home} %n\"").err())
                .contains("there is no view \"${user.home} %n\"");
    }

    @Test
    void aTextThatCanNameNoFileIsAWrongCall() {
        Call call = Call.of("info", "a\0b");

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("is not a file name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        render                        | FILE is missing
        render a                      | -o OUT is missing
        render a -o --bare            | -o must be followed by OUT
        render a -o x.png --view z    | --view: "z" is not one of quad, top, front, side, perspective, right, bottom, back, left
        render a -o x.gif --fps 2.5   | --fps: "2.5" is not a whole number
        --pane-style front            | --pane-style: "front" is not a pane and a style such as front=outline
        rendr a.obj -o a.png          | "rendr" is neither a command nor a file
        rendr a.obj                   | "rendr" is neither a command nor a file
        info a --jsn                  | "--jsn" is not an option of info
        info -5.obj --jsn             | "--jsn" is not an option of info
        render a --script=-x -o --bare | -o must be followed by OUT
        camera --script               | --script must be followed by FILE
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

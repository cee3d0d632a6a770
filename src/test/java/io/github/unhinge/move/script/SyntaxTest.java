package io.github.unhinge.move.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.history.History;
import io.github.unhinge.history.ScriptWriter;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.measure.MeasurementSolver;
import io.github.unhinge.move.Command;
import io.github.unhinge.move.HistoryStep;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.orientation.Tumble;
import io.github.unhinge.testing.Histories;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.Workspace;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    private static Command parse(String line) {
        List<Command> commands = Syntax.parse(line, new Viewport(640, 480));
        assertThat(commands).hasSize(1);
        return commands.get(0);
    }

    @Property(seed = "14")
    void aMovesTextParsesBackToTheSameMove(@ForAll long seed) {
        for (Move move : new Randoms(seed).moves()) {
            assertThat(parse(move.text())).isEqualTo(move);
        }
    }

    @Test
    void theRandomMovesAreOfEveryKind() {
        Set<Class<?>> kinds = new HashSet<>();
        new Randoms(1).moves().forEach(move -> kinds.add(move.getClass()));
        assertThat(kinds)
                .containsExactlyInAnyOrderElementsOf(new ClassFileImporter()
                        .importPackagesOf(Move.class).get(Move.class).getAllSubclasses().stream()
                                .map(JavaClass::reflect)
                                .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tumble -azimuthAngle 40 -elevationAngle -25.5",
                "tumble -aa 40 -ea -25.5;",
                "tumble -ea -25.5 -aa 40 persp; // from Maya",
                "\tTUMBLE\u00A0-AA 4D1 –ea −25,5 # from a word processor"
            })
    void mayasLinesAndRoughTypingReadAlike(String line) {
        assertThat(parse(line)).isEqualTo(new Tumble(40, -25.5, null));
    }

    @Test
    void aSizeThatIsNotGivenIsTheDefaultAndIsPrinted() {
        assertThat(((Move) parse("grab -from 1 2 -to 3 4")).text()).isEqualTo("grab -from 1 2 -to 3 4 -size 640 480");
    }

    @Test
    void aLineMayHoldSeveralCommandsOrNone() {
        assertThat(Syntax.parse("undo; redo 3;", Randoms.PANE))
                .containsExactly(new HistoryStep(true, 1), new HistoryStep(false, 3));
        assertThat(Syntax.parse("  # zoom 2", Randoms.PANE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tumble -aa 40 -ea 25|Tumble 40°, 25°",
                "move -forward 12|Move forward 12 mm",
                "move -right -1 -up 2|Move left 1 mm, up 2 mm",
                "zoom 0.5|Zoom out 2×",
                "lens -focalLength 50|Lens 50 mm",
                "view top|Top view",
                "pivot 1.23456 1e-17 -20|Pivot 1.23, 0, -20",
                "pan 3 4 0|Pan 5 mm right and up"
            })
    void movesHaveReadableLabels(String line, String label) {
        assertThat(((Move) parse(line))
                        .label(
                                new Units(Unit.MM, null),
                                Models.workspace(Models.cube(), "view front").state()))
                .isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "roll NaN|\"NaN\" is not a finite number",
                "pan 0 -inf 0|\"-inf\" is not a finite number",
                "zoom 1e999|not a finite number",
                "rotate -axis 0 0 0 -angle 5|the axis must not be zero",
                "lens -near 9 -far 2|near must be less than far",
                "lens -near 900|near must be less than far",
                "lens -near 0 -far 2|above 0 in perspective",
                "lens -fov 180|below 180°",
                "dolly-zoom -fov 0|above 0°",
                "lens -focalLength -5|must be above 0",
                "lens -fov 30 -focalLength 50|not both",
                "lens -autoClip 1|takes no value",
                "tumble -spin 4|unknown flag \"-spin\"",
                "tumble -aa 1 -azimuthAngle 2|given twice",
                "tumble 40|takes no value",
                "tumble -aa 1 bogus|takes one number, not 2",
                "spin 4|unknown move \"spin\"",
                "pan 1 2|takes three numbers, not 2",
                "zoom 0|must be above 0",
                "zoom 1e200|distance to the pivot",
                "pan 1e200 0 0|within ±1e120",
                "look-at -eye 1 1 1|needs -target",
                "look-at -eye 1 1 1 -target 1 1 1|different points",
                "look-at -eye 0 5 0 -target 0 0 0 -up 0 1 0|parallel to the line of sight",
                "place -eye 0 0 0 -euler 0 0 0 -coi 0|must be above 0",
                "pivot 90 90 90|in front of the eye",
                "view sideways|not one of top, bottom",
                "grab -from 0 0 -to 1 1 -size 0 5|from 1 to",
                "grab -from 0 0 -to 1 1 -steps 1e12|steps",
                "undo -1|not negative",
                "undo 1.5|whole number"
            })
    void anImpossibleMoveIsRefusedWithItsLineAndCauseAndChangesNothing(String line, String cause) {
        Workspace workspace = new Workspace(Models.open(Models.cube()), UpAxis.Y, Randoms.PANE);
        ViewState before = workspace.state();
        assertThatThrownBy(() -> new Script("tour.txt", List.of("# first", line)).run(Randoms.PANE, workspace::run))
                .isInstanceOf(ScriptException.class)
                .hasMessageStartingWith("tour.txt: line 2: ")
                .hasMessageContaining(cause);
        assertThat(workspace.state()).isSameAs(before);
        assertThat(workspace.history().entries()).hasSize(1);
    }

    @Test
    void aMoveWithExtremeNumbersIsEitherRefusedOrRecordedWithALabelAndAScript() {
        List<String> numbers = List.of(
                "0", "1", "-1", "3", "90", "5e-324", "1e-200", "-1e-99", "1e99", "-1e119", "1.7e308", "-1.7e308");
        List<String> templates = List.of(
                "look-at -eye # # # -target # # # -up # # #",
                "place -eye # # # -euler # # # -coi #",
                "lens -fov #",
                "lens -focalLength # -filmHeight #",
                "lens -near # -far #",
                "projection parallel",
                "tumble -aa # -ea # -pp # # #",
                "grab -from # # -to # #",
                "grab -from # # -to # # -solver small-angle",
                "grab -from # # -to # # -solver shortest-arc",
                "look -right # -up #",
                "move -right # -forward #",
                "roll #",
                "pan # # #",
                "flat-pan # # #",
                "pivot # # #",
                "rotate -axis # # # -angle #",
                "zoom # -at # # #",
                "flat-zoom #",
                "dolly-zoom -fov #",
                "frame -camera",
                "aim -eye # # #",
                "focus -centre # # # -radius #",
                "section view -at #",
                "section-plane -point # # # -normal # # #",
                "measure distance # # # # # #",
                "measure angle # # # # # # # # #",
                "measure circle # # # # # # # # #");
        Random random = new Random(14);
        Assembly assembly = Models.assembly(Models.cube());
        ViewState start = new Workspace(Models.open(Models.cube()), UpAxis.Y, Randoms.PANE).state();
        int recorded = 0;
        for (int round = 0; round < 1000; round++) {
            History history = new History(start);
            for (int step = 0; step < 4; step++) {
                String line = Pattern.compile("#")
                        .matcher(templates.get(random.nextInt(templates.size())))
                        .replaceAll(blank -> numbers.get(random.nextInt(numbers.size())));
                try {
                    history.run(parse(line), assembly);
                } catch (RefusedException refusal) {
                    assertThat(refusal.getMessage()).as(line).isNotBlank();
                    continue;
                }
                recorded++;
                assertThat(Histories.label(history.current())).as(line).isNotBlank();
                history.state()
                        .inspection()
                        .measurements()
                        .forEach(each -> assertThat(new MeasurementSolver(assembly, new Features())
                                        .read(each)
                                        .label(each.name(), Units.NONE))
                                .as(line)
                                .isNotBlank());
            }
            assertThat(ScriptWriter.ofPath(history.current(), assembly)).doesNotContain("NaN", "Infinity", "#");
        }
        assertThat(recorded).isGreaterThan(1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aScriptReadsAlikeInAnyEncodingAndLineEnding(String charset) throws ScriptException {
        byte[] bytes = "\uFEFFroll 1\r\n\r\nroll 2\rroll 3".getBytes(Charset.forName(charset));
        assertThat(Script.read("s", new ByteArrayInputStream(bytes)).lines())
                .containsExactly("roll 1", "", "roll 2", "roll 3");
    }
}

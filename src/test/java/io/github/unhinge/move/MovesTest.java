package io.github.unhinge.move;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.move.lens.DollyZoom;
import io.github.unhinge.move.orientation.Level;
import io.github.unhinge.move.orientation.Turn;
import io.github.unhinge.move.script.Syntax;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MovesTest {
    private static final String PLACED = "look-at -eye 0 0 10 -target 0 0 0; lens -fov 90; ";

    private static ViewState after(String line) {
        Workspace workspace = new Workspace(Models.open(Models.cube()), UpAxis.Y, Randoms.PANE);
        Syntax.parse(line, Randoms.PANE).forEach(workspace::run);
        return workspace.state();
    }

    @Test
    void aMoveIsNamedByItsCommandWordAsATitle() {
        assertThat(new Level().name()).isEqualTo("Level");
        assertThat(new Turn(Turn.Kind.YAW, 5).name()).isEqualTo("Yaw");
        assertThat(new DollyZoom(30, null).name()).isEqualTo("Dolly Zoom");
    }

    @Test
    void theStartIsThirtyFiveDegreesRightOfFrontAndTwentyFiveAbove() {
        assertClose(after("").camera().frame().euler(), -25, 35, 0);
        assertClose(after("").camera().pivot(), 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tumble -aa 90|10|0|0|0|0|0",
                "tumble -ea 90 -pp 0 0 5|0|5|5|0|-5|5",
                "move -right 1 -up 2 -forward 3|1|2|7|1|2|-3",
                "yaw 90|0|0|10|10|0|10",
                "pitch 90|0|0|10|0|10|10",
                "look -right 90|0|0|10|10|0|10",
                "look -up 90|0|0|10|0|10|10",
                "pan 1 2 3|1|2|13|1|2|3",
                "pivot 1 2 3|1|2|10|1|2|3",
                "rotate -axis 0 1 0 -angle 90|10|0|0|0|0|0",
                "rotate -axis 0 0 1 -angle 180 -about 1 0 0|2|0|10|2|0|0",
                "zoom 2|0|0|5|0|0|0",
                "zoom 2 -at 4 0 0|2|0|5|2|0|0",
                "view top|0|10|0|0|0|0",
                "view left|-10|0|0|0|0|0",
                "view back|0|0|-10|0|0|0",
                "up z|0|-10|0|0|0|0",
                "up z; view top|0|0|10|0|0|0",
                "place -eye 1 2 3 -euler 0 90 0 -coi 4|1|2|3|-3|2|3",
                "flat-pan 1 2 3; flat-zoom 3|0|0|10|0|0|0"
            })
    void eachMovePutsTheEyeAndThePivotWhereItSays(
            String line, double x, double y, double z, double px, double py, double pz) {
        Camera camera = after(PLACED + line).camera();
        assertClose(camera.eye(), x, y, z);
        assertClose(camera.pivot(), px, py, pz);
    }

    @Test
    void lookNeverRollsWhereYawDoesAndLevelMendsIt() {
        assertThat(after("look -right 40").camera().frame().isLevel(UpAxis.Y)).isTrue();
        assertThat(after("yaw 40").camera().frame().isLevel(UpAxis.Y)).isFalse();
        assertThat(after("yaw 40; level").camera().frame().isLevel(UpAxis.Y)).isTrue();
    }

    @Test
    void theLensTakesAFilmAndGoesBackToAutomaticPlanes() {
        assertThat(after("lens -focalLength 18 -filmHeight 36 -near 1 -far 2")
                        .camera()
                        .lens())
                .isEqualTo(new Lens(90, 1.0, 2.0));
        assertThat(after("lens -near 1 -far 2; lens -autoClip").camera().lens()).isEqualTo(Lens.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "look-at -eye 3 4 5 -target 1 0 0",
                "place -eye 1 2 3 -euler 4 5 6 -coi 7",
                "pivot 1 0 0",
                "zoom 9; frame"
            })
    void placingTheCameraCentresTheFlatPanesOnItsPivot(String line) {
        ViewState state = after(line);
        assertClose(state.ortho().centre(), state.camera().pivot(), 1e-12);
        assertThat(state.ortho().span()).isEqualTo(state.camera().height());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tumble -aa 9",
                "grab -from 0 0 -to 9 9",
                "move -up 1",
                "roll 9",
                "lens -fov 9",
                "dolly-zoom -fov 9",
                "view top",
                "rotate -axis 1 0 0 -angle 9"
            })
    void turningOrWalkingLeavesTheFlatPanesStill(String line) {
        assertThat(after(line).ortho()).isEqualTo(after("").ortho());
        assertThat(after(line).camera()).isNotEqualTo(after("").camera());
    }
}

package io.github.unhinge.ui.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.script.Syntax;
import io.github.unhinge.render.overlay.ViewCube;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.ui.state.MouseScheme;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.widget.KeyStrokes;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The view cube, the rectangle, looking square, the mouse's habits, and panes that have been changed. */
class AimingTest {
    private final Hand hand = new Hand(Models.cube());

    @ParameterizedTest
    @EnumSource
    void aRectangleComesToFillThePane(Pane pane) {
        hand.run("view front");
        Vec3 corner = hand.panes.view(pane).camera().frame().toWorld(new Vec3(0.2, 0.1, 1));
        Vec3 opposite = hand.panes.view(pane).camera().frame().toWorld(new Vec3(0.6, 0.4, 1));
        Pixel from = hand.pixelOf(pane, corner);
        Pixel to = hand.pixelOf(pane, opposite);
        hand.toolbox.setTool(Tool.RECTANGLE);
        hand.drag(pane, from, to.x() - from.x(), to.y() - from.y());
        assertThat(hand.pixelOf(pane, corner).distanceTo(new Pixel(0, 600))).isLessThan(1e-6);
        assertThat(hand.pixelOf(pane, opposite).distanceTo(new Pixel(800, 0))).isLessThan(1e-6);
        assertThat(hand.toolbox.tool()).isEqualTo(Tool.TUMBLE);
    }

    @Test
    void theViewCubeOffersThreeFacesNineEdgesAndSevenCornersAndAClickTurnsThere() {
        PaneView view = hand.panes.view(Pane.PERSPECTIVE);
        Map<Vec3, Pixel> cells = new HashMap<>();
        for (int i = 0; i < 100 * 110; i++) {
            Pixel pixel = new Pixel(700 + i % 100, Math.floorDiv(i, 100));
            ViewCube.directionAt(view, pixel).ifPresent(direction -> cells.put(direction, pixel));
        }
        assertThat(cells.keySet().stream()
                        .collect(Collectors.groupingBy(each -> (int) each.dot(each), Collectors.counting())))
                .isEqualTo(Map.of(1, 3L, 2, 9L, 3, 7L));
        cells.forEach((direction, pixel) -> {
            hand.drag(Pane.PERSPECTIVE, pixel, 0, 0);
            assertThat(hand.camera().frame().w().distanceTo(direction.normalized()))
                    .isLessThan(1e-12);
            hand.workbench.undo();
            hand.pause(500);
        });
    }

    @Test
    void theCameraTurnsToLookSquareAtASlantedFaceFromItsSeenSide() {
        Hand ramp = new Hand(Models.obj("v 1 0 0\nv 0 0 1\nv 0 2 0\nf 1 2 3\n"));
        Vec3 onFace = new Vec3(0.25, 1, 0.25);
        ramp.panes.pointAt(Hand.place(Pane.PERSPECTIVE, ramp.pixelOf(Pane.PERSPECTIVE, onFace)));
        ramp.input.clicks().lookSquareAtPointer();
        ramp.settle();
        assertThat(ramp.camera().frame().w().distanceTo(new Vec3(2, 1, 2).dividedBy(3)))
                .isLessThan(1e-12);
        assertThat(ramp.camera().pivot().distanceTo(onFace)).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "MAYA, alt BUTTON1, Tumble", "MAYA, alt BUTTON2, Pan", "MAYA, alt BUTTON3, Zoom",
        "BLENDER, BUTTON2, Tumble", "BLENDER, shift BUTTON2, Pan", "BLENDER, ctrl BUTTON2, Zoom",
        "RHINO, BUTTON3, Tumble", "RHINO, shift BUTTON3, Pan", "RHINO, ctrl BUTTON3, Zoom",
        "SOLIDWORKS, BUTTON2, Tumble", "SOLIDWORKS, ctrl BUTTON2, Pan", "SOLIDWORKS, shift BUTTON2, Zoom"
    })
    void eachProgramsHabitsWork(MouseScheme scheme, String gesture, String move) {
        hand.toolbox.setMouse(scheme);
        hand.toolbox.setTool(Tool.WALK);
        int keys = KeyStrokes.parse(gesture.replaceFirst("BUTTON.", "A")).getModifiers() & ~0x3F;
        hand.drag(Pane.PERSPECTIVE, Hand.MIDDLE, 9, 5, gesture.charAt(gesture.length() - 1) - '0', keys);
        assertThat(hand.moves()).containsExactly(move);
    }

    @Test
    void aPaneTakesTheGesturesOfWhatItShows() {
        hand.workbench.edit(open -> Syntax.parse(
                        "name-view a; pane top twin; pane perspective back; pane side view a", Randoms.PANE)
                .forEach(open::run));
        hand.pause(500);
        Camera named = hand.camera();
        for (Pane pane : List.of(Pane.TOP, Pane.PERSPECTIVE, Pane.SIDE)) {
            hand.drag(pane, Hand.MIDDLE, 9, 5);
        }
        hand.scroll(Pane.SIDE, Hand.MIDDLE, -1);
        hand.pause(500);
        assertThat(hand.moves()).endsWith("Change Pane", "Tumble", "Pan");
        assertThat(hand.panes.view(Pane.SIDE).camera()).isEqualTo(named);
        assertThat(hand.panes.view(Pane.TOP).camera()).isEqualTo(hand.camera().withProjection(Projection.PARALLEL));
    }
}

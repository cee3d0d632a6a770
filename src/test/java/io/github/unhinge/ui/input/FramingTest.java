package io.github.unhinge.ui.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.testing.Models;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.view.LayoutPreset;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.PaneSubject;
import io.github.unhinge.workspace.source.Sample;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Framing, and changes of the layout. */
class FramingTest {
    /** How far out the farthest vertex is in a pane: 0 is the middle, and 1 the border. */
    private static double fill(Hand hand, Pane pane) {
        Viewport size = hand.panes.layout().size(pane);
        Camtrans seen = hand.panes.view(pane).camtrans();
        return hand.workbench.visibleGeometry().instances().stream()
                .flatMap(each -> IntStream.range(0, each.mesh().vertexCount()).mapToObj(each::position))
                .map(seen::toPixel)
                .mapToDouble(at ->
                        Math.max(Math.abs(2 * at.x() / size.width() - 1), Math.abs(2 * at.y() / size.height() - 1)))
                .max()
                .orElseThrow();
    }

    private static double fill(Hand hand, boolean ortho) {
        return hand.panes.layout().panes().stream()
                .filter(pane -> hand.panes.view(pane).isOrtho() == ortho)
                .mapToDouble(pane -> fill(hand, pane))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "view top",
                "projection parallel",
                "project-as one-point",
                "project-as cavalier",
                "lens -fov 110; roll 30",
                "pane side twin"
            })
    void framingFillsTheCamerasPaneAndTheOrthographicOnesInAnyLayout(String moves) throws ModelException {
        for (Model model :
                List.of(Sample.BRACKET.read(), Sample.JOINT.read(), Models.box(Vec3.ZERO, new Vec3(40, 1, 3)))) {
            for (PaneLayout layout : List.of(Hand.LAYOUT, Hand.LAYOUT.withSplit(0.3, 0.6))) {
                Hand hand = new Hand(model);
                hand.panes.setLayout(layout);
                hand.run(moves);

                hand.panes.frame(List.of());

                assertThat(fill(hand, false)).isBetween(0.85, 0.95);
                assertThat(fill(hand, true)).isBetween(0.85, 0.95);
            }
        }
    }

    @Test
    void anOrthographicPaneAloneIsFilledWhateverLiesAlongItsDepth() {
        Hand hand = new Hand(Models.box(Vec3.ZERO, new Vec3(1, 30, 1)));
        hand.panes.toggleAlone(Pane.TOP);

        hand.panes.frame(List.of());

        assertThat(fill(hand, Pane.TOP)).isBetween(0.9, 0.98);
    }

    @Test
    void aLineSeenEndOnIsFramedInFrontOfTheEye() {
        Hand hand = new Hand(Models.obj("v 0 0 0\nv 0 0 5\nl 1 2\n"));
        hand.run("view front");

        hand.panes.frame(List.of());

        assertThat(hand.camera().eye().z()).isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "follow off", "tumble -aa 25"})
    void noChangeOfTheLayoutCropsAModelThatWasFramed(String moves) {
        List<Consumer<PaneState>> changes = List.of(
                panes -> panes.arrange(LayoutPreset.FOUR),
                panes -> panes.arrange(LayoutPreset.of(LayoutPreset.Kind.ONE_AND_THREE)),
                panes -> panes.arrange(new LayoutPreset(LayoutPreset.Kind.ONE_AND_THREE, Pane.FRONT)),
                panes -> panes.arrange(LayoutPreset.of(LayoutPreset.Kind.TWO)),
                panes -> panes.arrange(
                        LayoutPreset.of(LayoutPreset.Kind.TWO), Map.of(Pane.SIDE, PaneSubject.LiveCamera.TWIN)),
                panes -> panes.toggleAlone(Pane.PERSPECTIVE),
                PaneState::evenOut);
        for (Consumer<PaneState> first : changes) {
            for (Consumer<PaneState> second : changes) {
                Hand hand = new Hand(Models.box(Vec3.ZERO, new Vec3(9, 2, 7)));
                first.accept(hand.panes);
                hand.run(moves);
                hand.panes.frame(List.of());

                second.accept(hand.panes);

                assertThat(hand.panes.layout().panes()).allMatch(pane -> fill(hand, pane) <= 1);
            }
        }
    }

    @Test
    void aChangeOfTheLayoutLeavesACloseUpAndAModelThatStillFits() {
        for (String moves : List.of("zoom 5", "zoom 0.3")) {
            Hand hand = new Hand(Models.cube());
            hand.run(moves);

            hand.panes.arrange(LayoutPreset.of(LayoutPreset.Kind.TWO));

            assertThat(hand.moves()).containsExactly("Zoom");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNarrowerWindowKeepsTheModelWholeUnlessTheUserHadCroppedIt(boolean cropped) {
        Hand hand = new Hand(Models.box(Vec3.ZERO, new Vec3(9, 2, 7)));
        hand.panes.frame(List.of());
        hand.run(cropped ? "zoom 1.3" : "");
        hand.workbench.setGlides(false);
        hand.workbench.edit(open -> {});
        int entries = hand.workbench.workspace().history().entries().size();
        hand.panes.setLayout(Hand.LAYOUT.withWhole(new Viewport(800, 1200)));
        assertThat(fill(hand, false)).isGreaterThan(1);

        hand.panes.keepModelInViewSince(Hand.LAYOUT.whole());

        assertThat(hand.workbench.workspace().history().entries().size() == entries)
                .isEqualTo(cropped);
        assertThat(hand.panes.layout().panes().stream().allMatch(pane -> fill(hand, pane) <= 1))
                .isEqualTo(!cropped);
    }
}

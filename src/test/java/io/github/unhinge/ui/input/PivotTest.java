package io.github.unhinge.ui.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.move.orientation.Tumble;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.view.Pane;
import io.github.unhinge.workspace.source.Sample;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However the user has moved, a tumble circles the model. */
class PivotTest {
    private static final Pane CAMERA = Pane.PERSPECTIVE;
    private static final Viewport SIZE = Hand.LAYOUT.size(CAMERA);

    /** Whether any edge of the model, or any face across the middle of the picture, is in view. */
    private static boolean showsModel(Hand hand) {
        Camtrans seen = hand.panes.camtrans();
        for (Instance instance : hand.workbench.assembly().instances()) {
            for (int vertex = 0; vertex < instance.mesh().vertexCount(); vertex++) {
                if (isInView(seen, instance.position(vertex))) {
                    return true;
                }
            }
        }
        return IntStream.range(0, 41 * 31)
                .anyMatch(i -> surfaceAt(hand, new Pixel(i % 41 * 20, Math.floorDiv(i, 41) * 20))
                        .isPresent());
    }

    private static boolean isInView(Camtrans seen, Vec3 point) {
        return seen.toPixelIfInFront(point)
                .filter(at -> at.x() >= 0 && at.x() <= SIZE.width() && at.y() >= 0 && at.y() <= SIZE.height())
                .isPresent();
    }

    private static Optional<Vec3> surfaceAt(Hand hand, Pixel pixel) {
        return new Picker(hand.workbench.visibleGeometry(), hand.panes.camtrans(), pixel).surface();
    }

    private static Optional<Pixel> pixelOnModel(Hand hand, Randoms random) {
        return Stream.generate(() -> new Pixel(random.between(40, 760), random.between(40, 560)))
                .limit(300)
                .filter(pixel -> surfaceAt(hand, pixel).isPresent())
                .findFirst();
    }

    @ParameterizedTest
    @EnumSource(names = {"BRACKET", "CHAPEL", "JOINT"})
    void afterAnyRunOfWheelPanAndWalkAimedAtTheModelATumbleKeepsItInView(Sample sample) throws ModelException {
        Model model = sample.read();
        int tried = 0;
        for (int seed = 0; seed < 40; seed++) {
            Randoms random = new Randoms(seed);
            Hand hand = new Hand(model);
            hand.run(seed % 4 == 0 ? "projection parallel" : "projection perspective");
            for (int left = 1 + random.below(8); left > 0; left--) {
                pixelOnModel(hand, random).ifPresent(aim -> moveAbout(hand, aim, random));
            }
            Optional<Pixel> aim = pixelOnModel(hand, random);
            if (aim.isPresent()) {
                tried++;
                hand.drag(CAMERA, aim.get(), random.between(-360, 360), random.between(-180, 180));
                assertThat(showsModel(hand))
                        .as("seed %d: %s", seed, hand.moves())
                        .isTrue();
            }
        }
        assertThat(tried).isGreaterThan(25);
    }

    private static void moveAbout(Hand hand, Pixel aim, Randoms random) {
        switch (random.below(3)) {
            case 0 -> hand.scroll(CAMERA, aim, random.between(-20, 8));
            case 1 -> {
                Pixel to = random.pixel(SIZE);
                hand.drag(CAMERA, aim, to.x() - aim.x(), to.y() - aim.y(), MouseEvent.BUTTON2, 0);
            }
            default -> hand.hold("WWSSAD".charAt(random.below(6)), random.below(1500));
        }
        hand.pause(500);
    }

    @Test
    void thePivotTakesTheDepthOfTheSurfaceThatIsZoomedAt() {
        Hand hand = new Hand(Models.cube());
        hand.run("look-at -eye 0 0 11 -target 0 0 10");
        hand.scroll(CAMERA, Hand.MIDDLE, -5);
        hand.pause(500);
        assertThat(hand.camera().pivot().distanceTo(new Vec3(0, 0, 1))).isLessThan(1e-9);
    }

    @Test
    void afterWalkingBackATumbleCirclesTheModel() {
        Hand hand = new Hand(Models.cube());
        hand.run("view front; walk -forward -8");
        hand.drag(CAMERA, Hand.MIDDLE, 150, 40);
        assertThat(hand.camera().pivot().length()).isLessThan(1e-9);
    }

    @Test
    void aPivotInTheModelIsKept() {
        Hand hand = new Hand(Models.cube());
        hand.drag(CAMERA, Hand.MIDDLE, 20, 0);
        assertThat(hand.history().current().move()).isEqualTo(new Tumble(-10, 0, null));
    }

    @ParameterizedTest
    @EnumSource
    void theWheelStopsWhileTheModelCanStillBeFound(Pane pane) {
        Hand hand = new Hand(Models.cube());
        for (int notch = 0; notch < 600; notch++) {
            hand.scroll(pane, new Pixel(430, 280), notch < 300 ? -1 : 1);
            hand.pause(notch % 9 == 0 ? 600 : 30);
        }
        double across = hand.pixelOf(pane, new Vec3(-1, -1, 1)).distanceTo(hand.pixelOf(pane, new Vec3(1, 1, -1)));
        assertThat(across).as("the cube's size in pixels").isBetween(4.0, 30.0);
        assertThat(isInView(hand.panes.view(pane).camtrans(), Vec3.ZERO)).isTrue();
    }
}

package io.github.unhinge.inspect.match;

import static io.github.unhinge.testing.Close.assertClose;
import static io.github.unhinge.testing.Randoms.PANE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.Randoms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CameraMatchTest {
    private static List<PointPair> seenBy(Camera camera, Vec3... points) {
        Camtrans camtrans = Camtrans.of(camera, PANE, Sphere.UNIT);
        return Stream.of(points)
                .map(point -> new PointPair(point, camtrans.toPixel(point)))
                .toList();
    }

    private static void assertRecovers(Camera camera, List<PointPair> pairs) {
        Camera solved = CameraMatch.of(pairs, PANE, 45).camera();
        assertClose(solved.eye(), camera.eye(), 1e-6);
        assertClose(solved.frame(), camera.frame(), 1e-6);
        assertThat(solved.lens().fov()).isCloseTo(camera.lens().fov(), within(1e-6));
    }

    @Property(tries = 100, seed = "196")
    void exactPairsGiveTheirCameraBack(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera camera = random.camera(Projection.PERSPECTIVE);
        assertRecovers(camera, random.pairs(camera, 4 + random.below(3), 0));
    }

    @Property(tries = 100, seed = "197")
    void soDoPointsInOnePlane(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera camera = Camera.lookingAt(Vec3.Z, Vec3.ZERO, UpAxis.Y)
                .withLens(Lens.DEFAULT.withFov(random.between(15, 100)))
                .aimedAt(
                        random.point(0.3),
                        Frame.seenFrom(random.angle(), random.between(10, 80) * (random.coin() ? 1 : -1), UpAxis.Y)
                                .roll(random.angle()),
                        random.between(3, 9));
        assertRecovers(
                camera,
                seenBy(
                        camera,
                        Stream.generate(() -> new Vec3(random.between(-1, 1), 0, random.between(-1, 1)))
                                .limit(4 + random.below(3))
                                .toArray(Vec3[]::new)));
    }

    @Property(tries = 40, seed = "198")
    void noisyPairsPutOtherPointsWithinTwoPixels(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera camera = random.camera(Projection.PERSPECTIVE);
        CameraMatch match = CameraMatch.of(random.pairs(camera, 10, 1), PANE, 45);
        assertThat(match.errors()).allMatch(error -> error < 2);
        assertThat(random.pairs(camera, 20, 0).stream()
                        .mapToDouble(pair -> pair.error(match.camera(), PANE))
                        .average()
                        .orElseThrow())
                .isLessThan(2);
    }

    @Test
    void aPlaneThatIsSeenFaceOnKeepsTheViewAngleAndSaysSo() {
        Camera camera = Camera.lookingAt(new Vec3(0, 0, 7), Vec3.ZERO, UpAxis.Y);
        CameraMatch match = CameraMatch.of(seenBy(camera, Vec3.ZERO, Vec3.X, Vec3.Y, new Vec3(2, 1, 0)), PANE, 30);
        assertThat(match.camera().lens().fov()).isCloseTo(30, within(1e-9));
        assertThat(match.errors()).allMatch(error -> error < 1e-6);
        assertThat(match.doubts()).singleElement().asString().contains("do not determine the view angle");
    }

    @Test
    void aWrongPairIsSaidAndTooFewOrPointsInALineAreRefused() {
        Camera camera = Camera.lookingAt(new Vec3(3, 2, 4), Vec3.ZERO, UpAxis.Y);
        List<PointPair> pairs = new ArrayList<>(new Randoms(1).pairs(camera, 9, 0));
        pairs.add(new PointPair(Vec3.ZERO, new Pixel(600, 270)));
        CameraMatch match = CameraMatch.of(pairs, PANE, 45);
        assertThat(match.doubts()).anyMatch(doubt -> doubt.contains("poor"));
        assertThat(Collections.max(match.errors())).isEqualTo(match.errors().get(9));
        assertThatThrownBy(() -> CameraMatch.of(pairs.subList(0, 3), PANE, 45)).hasMessageContaining("not 3");
        assertThatThrownBy(() -> CameraMatch.of(seenBy(camera, Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Y), PANE, 45))
                .hasMessageContaining("different points");
        assertThatThrownBy(() ->
                        CameraMatch.of(seenBy(camera, Vec3.ZERO, Vec3.X, Vec3.X.times(2), Vec3.X.negated()), PANE, 45))
                .hasMessageContaining("in a line");
    }
}

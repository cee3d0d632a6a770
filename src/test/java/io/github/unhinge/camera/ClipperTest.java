package io.github.unhinge.camera;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.testing.Randoms;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClipperTest {
    private static final int SAMPLES = 2000;

    @Test
    void anEdgeThatPassesBehindTheEyeIsCutAtTheNearPlane() {
        Camera camera = new Camera(Vec3.ZERO, Frame.IDENTITY, 5, new Lens(90, 1.0, 10.0), Projection.PERSPECTIVE);
        Camtrans camtrans = Camtrans.of(camera, new Viewport(100, 100), Sphere.UNIT);
        Clipper.Segment kept = Clipper.clip(camtrans.toClip(new Vec3(0.5, 0, -2)), camtrans.toClip(new Vec3(0.5, 0, 7)))
                .orElseThrow();
        assertClose(kept.from().divided(), 0.25, 0, -5.0 / 9);
        assertClose(kept.to().divided(), 0.5, 0, 0);
        assertThat(Clipper.clip(camtrans.toClip(new Vec3(0, 0, 2)), camtrans.toClip(new Vec3(0.5, 0, 7))))
                .isEmpty();
    }

    /** The oracle walks along the edge in the world, and knows nothing of matrices. */
    @Property(seed = "3", tries = 1000)
    void whatIsKeptIsWhatAWalkAlongTheEdgeFindsInside(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera camera = random.camera();
        Camtrans camtrans = new Camtrans(camera, Randoms.PANE, new DepthRange(0.5, 10));
        Vec3 a = camera.pivot().plus(random.point(7));
        Vec3 along = camera.pivot().plus(random.point(7)).minus(a);
        int[] inside = IntStream.rangeClosed(0, SAMPLES)
                .filter(i -> isInside(camera, a.plus((double) i / SAMPLES, along)))
                .toArray();

        Vec4 from = camtrans.toClip(a);
        Vec4 to = camtrans.toClip(a.plus(along));
        Optional<Clipper.Segment> kept = Clipper.clip(from, to);

        double first = kept.map(segment -> share(from, to, segment.from())).orElse(0.0) * SAMPLES;
        double last = kept.map(segment -> share(from, to, segment.to())).orElse(0.0) * SAMPLES;
        if (inside.length == 0) {
            assertThat(last - first).isBetween(0.0, 1.0);
        } else {
            assertThat(kept).isPresent();
            assertThat(first).isCloseTo(inside[0], within(1.0));
            assertThat(last).isCloseTo(inside[inside.length - 1], within(1.0));
        }
    }

    private static boolean isInside(Camera camera, Vec3 point) {
        Vec3 p = camera.frame().fromWorld(point.minus(camera.eye()));
        double depth = -p.z();
        double half = Math.tan(Math.toRadians(camera.lens().fov() / 2))
                * (camera.projection() == Projection.PARALLEL ? camera.coi() : depth);
        return depth >= 0.5 && depth <= 10 && Math.abs(p.y()) <= half && Math.abs(p.x()) <= half * 16 / 9;
    }

    private static double share(Vec4 from, Vec4 to, Vec4 point) {
        Vec3 start = new Vec3(from.x(), from.y(), from.z());
        return start.distanceTo(new Vec3(point.x(), point.y(), point.z()))
                / start.distanceTo(new Vec3(to.x(), to.y(), to.z()));
    }
}

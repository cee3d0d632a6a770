package io.github.unhinge.camera;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.inspect.Frustum;
import io.github.unhinge.testing.Randoms;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StageTest {
    private static Camtrans any(Randoms random) {
        return new Camtrans(
                random.camera(), Randoms.PANE, new DepthRange(random.between(0.01, 2), random.between(3, 30)));
    }

    private static Vec3 at(Camtrans camtrans, double stage, Vec3 point) {
        return new Stage(camtrans, stage).matrix().times(point).divided();
    }

    @Property(seed = "38")
    void eachWholeStageIsTheProductOfItsMatrices(@ForAll long seed) {
        Camtrans camtrans = any(new Randoms(seed));
        assertThat(IntStream.rangeClosed(0, 4).mapToObj(stage -> new Stage(camtrans, stage).matrix()))
                .containsExactly(
                        Matrix.IDENTITY,
                        camtrans.m4(),
                        camtrans.m3().times(camtrans.m4()),
                        camtrans.m2().times(camtrans.m3()).times(camtrans.m4()),
                        camtrans.clipFromWorld());
    }

    @Property(seed = "39")
    void atStageFourTheFrustumsCornersAreTheBoxs(@ForAll long seed) {
        Camtrans camtrans = any(new Randoms(seed));
        List<Vec3> corners = Frustum.corners(camtrans);
        for (int i = 0; i < 8; i++) {
            assertClose(
                    at(camtrans, 4, corners.get(i)),
                    new Vec3(i % 4 == 0 || i % 4 == 3 ? -1 : 1, i % 4 < 2 ? 1 : -1, i < 4 ? 0 : -1),
                    1e-9);
        }
    }

    @Property(seed = "40")
    void nothingJumpsAtAWholeStage(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camtrans camtrans = any(random);
        Vec3 point = Frustum.corners(camtrans).get(random.below(8));
        for (int stage = 1; stage <= 4; stage++) {
            assertClose(at(camtrans, stage - 1e-9, point), at(camtrans, stage, point), 1e-5);
            assertClose(at(camtrans, stage - 1 + 1e-9, point), at(camtrans, stage - 1, point), 1e-5);
        }
    }
}

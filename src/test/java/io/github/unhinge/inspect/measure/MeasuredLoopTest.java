package io.github.unhinge.inspect.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Units;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.QuadMeshes;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.source.Sample;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MeasuredLoopTest {
    private static MeasurementResult loopAt(List<List<Vec3>> faces, Vec3 point) {
        Workspace workspace = Models.workspace(QuadMeshes.model(faces), "measure loop " + Models.words(point));
        return workspace
                .inspector()
                .solver()
                .read(workspace.state().inspection().measurements().get(0));
    }

    private static void assertLoop(
            List<List<Vec3>> faces, List<Vec3> edge, Random random, String subject, double length) {
        Transform pose = QuadMeshes.pose(random);
        double scale = pose.uniformScale().orElseThrow();
        MeasurementResult loop = loopAt(
                QuadMeshes.shuffled(QuadMeshes.map(faces, pose::apply), random),
                pose.apply(Box.of(edge).centre()));

        assertThat(loop.subject().text()).isEqualTo(subject);
        assertThat(loop.value() / scale).isCloseTo(length, within(1e-9));
    }

    private static double perimeter(int sides, double radius) {
        return 2 * sides * radius * Math.sin(Math.PI / sides);
    }

    @Property(tries = 10, seed = "1")
    void loopsGoRoundATorusStopAtPolesAndFollowTheRimOfACap(@ForAll long seed) {
        Random random = new Random(seed);
        int m = 5 + random.nextInt(9);
        int n = 5 + random.nextInt(5);

        List<List<Vec3>> torus = QuadMeshes.torus(m, n);
        assertLoop(torus, torus.get(0).subList(0, 2), random, "closed loop of " + m + " edges", perimeter(m, 4));
        assertLoop(torus, torus.get(0).subList(1, 3), random, "closed loop of " + n + " edges", perimeter(n, 1));

        List<List<Vec3>> globe = QuadMeshes.globe(m, n);
        assertLoop(globe, globe.get(2).subList(1, 3), random, "open loop of " + n + " edges", perimeter(2 * n, 1) / 2);

        List<List<Vec3>> prism = QuadMeshes.prism(m);
        assertLoop(prism, prism.get(0).subList(0, 2), random, "closed loop of " + m + " edges", perimeter(m, 1));
        assertLoop(prism, prism.get(0).subList(1, 3), random, "open loop of 1 edge", 2);
    }

    @Property(tries = 10, seed = "2")
    void loopsEndAtABorderAndFollowOneUpToItsCorners(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Vec3>> grid = QuadMeshes.grid(7, 5);
        assertLoop(grid, List.of(new Vec3(3, 2, 0), new Vec3(3, 3, 0)), random, "open loop of 5 edges", 5);
        assertLoop(grid, List.of(new Vec3(3, 0, 0), new Vec3(4, 0, 0)), random, "open loop of 7 edges", 7);

        Box hole = new Box(new Vec3(2, 1, 0), new Vec3(5, 3, 0));
        List<List<Vec3>> frame =
                grid.stream().filter(face -> !hole.contains(Box.of(face))).toList();
        assertLoop(frame, List.of(new Vec3(3, 1, 0), new Vec3(4, 1, 0)), random, "closed loop of 10 edges", 10);
    }

    @Test
    void aLoopThatTrianglesCutShortSaysSo() {
        assertThat(loopAt(Models.triangles(QuadMeshes.grid(4, 4)), new Vec3(2, 1.5, 0))
                        .detail(Units.NONE))
                .isEqualTo("open loop of 1 edge, since the mesh is triangulated");
    }

    @Test
    void aLoopIsStaleOnceItsEdgeHasGone() {
        Measurement made = Models.workspace(QuadMeshes.model(QuadMeshes.grid(4, 4)), "measure loop 2 1.5 0")
                .state()
                .inspection()
                .measurements()
                .get(0);
        List<List<Vec3>> longer = QuadMeshes.grid(4, 6);
        List<List<Vec3>> shifted = QuadMeshes.map(longer, p -> p.plus(0.3, Vec3.X));

        assertThat(Models.inspector(QuadMeshes.model(longer))
                        .solver()
                        .read(made)
                        .value())
                .isEqualTo(6);
        assertThat(Models.inspector(QuadMeshes.model(shifted)).solver().isStale(made))
                .isTrue();
    }

    @Test
    void exactFacesHaveNoLoops() throws ModelException {
        Model flange = Sample.BEARING.read();

        assertThatThrownBy(() -> Models.workspace(flange, "measure loop 20 0 20"))
                .hasMessageContaining("exact faces have no edge loops");
    }
}

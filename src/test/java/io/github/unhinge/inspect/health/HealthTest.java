package io.github.unhinge.inspect.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;

class HealthTest {
    private static final String CUBE = Models.triangleCubeText();

    private static Health of(String obj) {
        return Models.health(Models.obj(obj));
    }

    private static List<String> labels(Health health) {
        return health.defects().stream().map(Defect::label).toList();
    }

    @Test
    void aBoxFarFromTheOriginIsSoundAndKeepsItsDigits() {
        Vec3 away = new Vec3(5e5, 5e6, 0);
        Health health = of(Models.boxText(away, away.plus(new Vec3(3, 4, 12))));
        assertThat(health)
                .isEqualTo(new Health(
                        true,
                        1,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        192,
                        144.0,
                        false,
                        List.of(),
                        0,
                        0,
                        List.of(new Health.BodyHealth("/test.obj", true, 192, 144.0)),
                        List.of()));
    }

    @Test
    void aCubeMissingATriangleHasThreeBoundaryEdges() {
        Health health = of(CUBE.replace("f -8 -6 -5\n", ""));
        assertThat(List.of(health.boundaryEdges(), health.holes())).containsExactly(3L, 1L);
        assertThat(health.watertight()).isFalse();
        assertThat(health.volume()).isNull();
        assertThat(health.defects().get(0).ends()).containsOnly(Vec3.ZERO, Vec3.Y, new Vec3(1, 1, 0));
    }

    @Test
    void twoCubesThatShareAnEdgeAndItsVerticesHaveOneNonManifoldEdge() {
        // The second cube's corners 0 and 4 are replaced by the first one's 3 and 7, which lie at the same places.
        Health health = of(CUBE
                + Models.boxText(new Vec3(1, 1, 0), new Vec3(2, 2, 1))
                        .replace(" -8", " 4")
                        .replace(" -4", " 8"));
        assertThat(List.of(health.nonManifoldEdges(), health.shells(), health.boundaryEdges()))
                .containsExactly(1L, 1L, 0L);
        assertThat(labels(health)).containsExactly("Non-manifold, 1 edge");
    }

    @Test
    void aClosedMeshWithANonManifoldEdgeHasItsVolumeWithTheDefectBesideIt() {
        Health health = of(CUBE
                + Models.boxText(new Vec3(1, 1, 0), new Vec3(2, 2, 1))
                        .replace(" -8", " 4")
                        .replace(" -4", " 8"));
        assertThat(HealthFigure.VOLUME.text(health, Units.NONE)).isEqualTo("2, with 1 non-manifold edge");
        assertThat(health.watertight()).isFalse();
    }

    @Test
    void aCubeThatIsStoredTwiceHasNoVolume() {
        assertThat(of(CUBE + CUBE.substring(CUBE.indexOf('f'))).volume()).isNull();
    }

    @Test
    void cubesThatShareOnlyACornerAreTwoShells() {
        Health health = of(CUBE + Models.boxText(new Vec3(1, 1, 1), new Vec3(2, 2, 2)));
        assertThat(health.shells()).isEqualTo(2);
        assertThat(health.volume()).isCloseTo(2, within(1e-12));
    }

    @Test
    void aFlippedTriangleHasThreeFlippedEdgesAndCostsTheVolume() {
        Health health = of(CUBE.replace("f -8 -6 -5\n", "f -5 -6 -8\n"));
        assertThat(health.watertight()).isTrue();
        assertThat(health.volume()).isNull();
        assertThat(labels(health)).containsExactly("Flipped, 3 edges");
    }

    @Test
    void anInsideOutCubeHasANegativeVolume() {
        assertThat(of(CUBE.replaceAll("f (\\S+) (\\S+) (\\S+)", "f $3 $2 $1")).volume())
                .isCloseTo(-1, within(1e-12));
    }

    @Test
    void twoHolesThatTouchAtACornerAreTwoLoops() {
        assertThat(of("v 0 0 0\nv 1 0 0\nv 0 1 0\nv -1 0 0\nv 0 -1 0\nf 1 2 3\nf 1 4 5")
                        .holes())
                .isEqualTo(2);
    }

    @Test
    void aCollapsedFaceIsDegenerateAndDoesNotOpenTheSolid() {
        Health health = of(CUBE + "f 1 1 2\n");
        assertThat(health.watertight()).isTrue();
        assertThat(labels(health)).containsExactly("Degenerate face");
        assertThat(of("v 0 0 0\nv 0.1 0.1 0.1\nv 0.3 0.3 0.3\nf 1 2 3").degenerateFaces())
                .isEqualTo(1);
    }

    @Test
    void aFaceIsADuplicateWhicheverWayRoundItIsStored() {
        assertThat(of(CUBE + "f -6 -5 -8\nf -5 -6 -8\n").duplicateFaces()).isEqualTo(2);
    }

    @Test
    void aModelWithNoFacesIsNoSolidAndHasNoDefects() {
        assertThat(of("v 0 0 0\nv 1 0 0\nl 1 2"))
                .isEqualTo(
                        new Health(false, 0, 0, 0, 0, 0, 0, 0, 0, null, false, List.of(), 0, 0, List.of(), List.of()));
    }

    @Test
    void aFinHasAnOpenBorderAndIsNoHole() {
        Health health = of(CUBE + "v 0 -1 -1\nf 1 2 9\n");
        assertThat(health.holes()).isZero();
        assertThat(labels(health)).containsExactly("Open border, 2 edges", "Non-manifold, 1 edge");
    }
}

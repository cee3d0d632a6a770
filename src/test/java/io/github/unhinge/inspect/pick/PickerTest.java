package io.github.unhinge.inspect.pick;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.testing.Knot;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.testing.RayCast;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PickerTest {
    private static final Camera FRONT = Camera.lookingAt(new Vec3(0, 0, 10), Vec3.ZERO, UpAxis.Y);

    private static Picker aimedAt(Model model, Camera camera, Vec3 point) {
        Camtrans camtrans =
                Camtrans.of(camera, Randoms.PANE, Models.mesh(model).bounds().sphere());
        return new Picker(Models.visible(model, null), camtrans, camtrans.toPixel(point));
    }

    /** The oracle is the slab test of a ray against a box. */
    @Property(seed = "16")
    void aRayMeetsTheCubeWhereTheSlabsSayAlsoFromInside(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Camera any = random.camera();
        Camera camera = any.aimedAt(random.point(0.5), any.frame(), random.between(0.2, 5));
        Mesh cube = Models.mesh(Models.cube());
        Camtrans camtrans = Camtrans.of(camera, Randoms.PANE, cube.bounds().sphere());
        Pixel pixel = random.pixel(Randoms.PANE);
        Ray ray = camera.ray(pixel, Randoms.PANE);
        double enter = Double.NEGATIVE_INFINITY;
        double leave = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double a = (-1 - ray.origin().get(axis)) / ray.step().get(axis);
            double b = (1 - ray.origin().get(axis)) / ray.step().get(axis);
            enter = Math.max(enter, Math.min(a, b));
            leave = Math.min(leave, Math.max(a, b));
        }
        double near = camtrans.depth().near();
        Optional<Vec3> hit = new Picker(Models.visible(Models.of(cube), null), camtrans, pixel).surface();
        assertThat(hit.isPresent()).isEqualTo(enter < leave && leave > near);
        if (hit.isPresent()) {
            assertClose(hit.get(), ray.at(enter > near ? enter : leave), 1e-9);
        }
    }

    @Test
    void theNotchOfAConcavePolygonIsNotPartOfIt() {
        Model u =
                Models.obj("v 0 0 0\nv 3 0 0\nv 3 3 0\nv 2 3 0\nv 2 1 0\nv 1 1 0\nv 1 3 0\nv 0 3 0\nf 1 2 3 4 5 6 7 8");
        assertThat(aimedAt(u, FRONT, new Vec3(1.5, 1.8, 0)).surface()).isEmpty();
        assertClose(aimedAt(u, FRONT, new Vec3(2.5, 2, 0)).surface().orElseThrow(), 2.5, 2, 0);
    }

    @Test
    void aRayThroughASharedEdgeOrCornerDoesNotSlipThrough() {
        Model fan = Models.obj("v 0 0 0\nv 1 0 0\nv 0 1 0\nv -1 0 0\nv 0 -1 0\nf 1 2 3\nf 1 3 4\nf 1 4 5\nf 1 5 2");
        for (Vec3 point : List.of(Vec3.ZERO, new Vec3(0.5, 0, 0), new Vec3(0, -0.5, 0))) {
            assertClose(aimedAt(fan, FRONT, point).surface().orElseThrow(), point, 1e-12);
        }
    }

    @Test
    void whatTheNearPlaneCutsAwayIsNotPicked() {
        Camera cut = FRONT.withLens(new Lens(45, 10.0, 20.0));
        assertClose(aimedAt(Models.cube(), cut, Vec3.ZERO).surface().orElseThrow(), 0, 0, -1);
    }

    @Test
    void aModelWithNoFacesOffersItsVertices() {
        Model line = Models.obj("v 0 0 0\nv 2 1 0\nl 1 2");
        assertThat(aimedAt(line, FRONT, new Vec3(2.05, 1, 0))
                        .pick(Picker.DrawnEdges.ALL, true)
                        .map(Pick::point))
                .contains(new Vec3(2, 1, 0));
        assertThat(aimedAt(line, FRONT, new Vec3(2.5, 1, 0)).pick(Picker.DrawnEdges.ALL, true))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.95, 0.96, VERTEX, 1, 1",
        "0.05, 0.97, MIDPOINT, 0, 1",
        "0.5, 0.97, EDGE, 0.5, 1",
        "0.5, 0.4, FACE, 0.5, 0.4"
    })
    void thePointerSnapsToVerticesMidpointsEdgesAndFaces(
            double x, double y, Pick.Kind kind, double snappedX, double snappedY) {
        Pick pick = aimedAt(Models.cube(), FRONT, new Vec3(x, y, 1))
                .pick(Picker.DrawnEdges.ALL, false)
                .orElseThrow();
        assertThat(pick.kind()).isEqualTo(kind);
        assertClose(pick.point(), snappedX, snappedY, 1);
    }

    @Test
    void aVertexBehindAFaceIsPickedOnlyWhereItIsDrawn() {
        Vec3 behind = new Vec3(1, 1, -1);
        Camera near = Camera.lookingAt(new Vec3(0, 0, 4), Vec3.ZERO, UpAxis.Y);
        assertThat(aimedAt(Models.cube(), near, behind)
                        .pick(Picker.DrawnEdges.ALL, true)
                        .orElseThrow()
                        .point())
                .isEqualTo(behind);
        assertThat(aimedAt(Models.cube(), near, behind)
                        .pick(Picker.DrawnEdges.ALL, false)
                        .orElseThrow()
                        .kind())
                .isEqualTo(Pick.Kind.FACE);
    }

    @Test
    void ofVerticesOnOnePixelTheNearestIsPickedWithItsPart() {
        Model two = Models.obj("o far\nv 1 1 -3\nv 0 1 -3\nl 1 2\no near\nv 1 1 2\nv 0 1 2\nl 3 4\no box\n"
                + Models.boxText(new Vec3(-3, -3, -1), new Vec3(-2, -2, 0)));
        Camera parallel = FRONT.withProjection(Projection.PARALLEL);
        assertThat(aimedAt(two, parallel, new Vec3(1, 1, 0)).pick(Picker.DrawnEdges.ALL, true))
                .get()
                .extracting(Pick::kind, Pick::point, Pick::shape, Pick::part)
                .containsExactly(Pick.Kind.VERTEX, new Vec3(1, 1, 2), List.of(new Vec3(1, 1, 2)), "near");
        assertThat(aimedAt(two, parallel, new Vec3(-2, -2, 0))
                        .pick(Picker.DrawnEdges.ALL, true)
                        .orElseThrow()
                        .part())
                .isEqualTo("box");
    }

    @Test
    void theIndexFindsWhatASearchOfEveryFaceFinds() {
        Mesh knot = Models.mesh(new Knot(300, 24).model(true));
        Randoms random = new Randoms(3);
        int hits = 0;
        for (int i = 0; i < 60; i++) {
            Camera any = random.camera();
            Camtrans camtrans = Camtrans.of(
                    any.aimedAt(random.point(1), any.frame(), 8),
                    Randoms.PANE,
                    knot.bounds().sphere());
            Pixel pixel = camtrans.toPixel(
                    knot.position(random.below(knot.vertexCount())).plus(random.point(0.3)));
            Ray ray = camtrans.camera().ray(pixel, Randoms.PANE);
            double depth = RayCast.nearest(knot, ray, camtrans.depth().near());
            Optional<Vec3> found = new Picker(Models.visible(Models.of(knot), null), camtrans, pixel).surface();
            assertThat(found.isPresent()).isEqualTo(Double.isFinite(depth));
            found.ifPresent(point -> assertClose(point, ray.at(depth), 1e-9));
            hits += found.isPresent() ? 1 : 0;
        }
        assertThat(hits).isGreaterThan(30);
    }

    @ParameterizedTest
    @CsvSource({"1, true", "3, true", "6.5, true", "9.9, true", "10.1, false"})
    void besideAFineMeshTheNearestVertexIsPicked(double pixels, boolean inReach) {
        Mesh knot = Models.mesh(new Knot(900, 110).model(false));
        Camtrans camtrans = Camtrans.of(
                Camera.lookingAt(new Vec3(0, 0, 60), Vec3.ZERO, UpAxis.Y),
                Randoms.PANE,
                knot.bounds().sphere());
        Vec3 rightmost = IntStream.range(0, knot.vertexCount())
                .mapToObj(knot::position)
                .max(Comparator.comparingDouble(
                        vertex -> camtrans.toPixel(vertex).x()))
                .orElseThrow();
        Pixel rim = camtrans.toPixel(rightmost);
        Optional<Pick> pick = new Picker(
                        Models.visible(Models.of(knot), null), camtrans, new Pixel(rim.x() + pixels, rim.y()))
                .pick(Picker.DrawnEdges.ALL, true);
        assertThat(pick.map(Pick::point)).isEqualTo(inReach ? Optional.of(rightmost) : Optional.empty());
    }
}

package io.github.unhinge.inspect.section;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionTest {
    private static final Vec3 ONE = new Vec3(1, 1, 1);

    private static Section atHeight(Model model, double z) {
        return Models.section(model, new Plane(new Vec3(0, 0, z), Vec3.Z));
    }

    private static String box(double low, double high) {
        return Models.boxText(ONE.times(low), ONE.times(high));
    }

    private static String insideOut(String box) {
        return box.replaceAll("f (\\S+) (\\S+) (\\S+) (\\S+)", "f $4 $3 $2 $1");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.999})
    void aUnitCubeGivesOneClosedSquare(double z) {
        Section section = atHeight(Models.obj(Models.triangleCubeText()), z);
        assertThat(section.contours()).hasSize(1).allMatch(Contour::closed);
        assertThat(section.contours().get(0).points()).hasSize(4);
        assertThat(section.length()).isCloseTo(4, within(1e-12));
        assertThat(section.area()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aPlaneThroughThreeCornersGivesTheirTriangle() {
        Section section = Models.section(Models.obj(box(0, 1)), new Plane(Vec3.X, ONE));
        assertThat(section.length()).isCloseTo(3 * Math.sqrt(2), within(1e-12));
        assertThat(section.area()).isCloseTo(Math.sqrt(3) / 2, within(1e-12));
    }

    @Test
    void aCavityIsNotSolidButAPartSunkInAnotherIs() {
        for (String hollow : List.of(box(-2, 2) + insideOut(box(-1, 1)), insideOut(box(-2, 2)) + box(-1, 1))) {
            Section section = atHeight(Models.obj(hollow), 0);
            assertThat(section.area()).isCloseTo(12, within(1e-12));
            assertThat(List.of(
                            section.faceAt(Vec3.ZERO).isPresent(),
                            section.faceAt(new Vec3(1.5, 0, 0)).isPresent(),
                            section.faceAt(new Vec3(3, 0, 0)).isPresent()))
                    .containsExactly(false, true, false);
        }
        assertThat(atHeight(Models.obj(box(-2, 2) + box(-1, 1)), 0).area()).isCloseTo(16, within(1e-12));
    }

    @Test
    void facesThatAreFlippedOrDoubledStillCloseTheLoop() {
        String cube = box(0, 1).replace("f -7 -5 -1 -3", "f -3 -1 -5 -7") + "f -8 -7 -3 -4\n";
        Section section = atHeight(Models.obj(cube), 0.5);
        assertThat(List.of(section.length(), section.area())).containsExactly(4.0, 1.0);
    }

    @Test
    void anOpenSurfaceHasALengthAndNoArea() {
        Section section = atHeight(Models.obj(box(0, 1).replace("f -7 -5 -1 -3\n", "")), 0.5);
        assertThat(section.contours()).hasSize(1).noneMatch(Contour::closed);
        assertThat(List.of(section.length(), section.area())).containsExactly(3.0, 0.0);
    }

    @Property(seed = "32", tries = 100)
    void aSlantedCutOfAPrismIsItsBaseOverTheCosine(@ForAll long seed) {
        Randoms random = new Randoms(seed);
        Vec3 normal = new Vec3(random.between(-0.4, 0.4), 1, random.between(-0.4, 0.4));
        Section section = Models.section(Models.cylinder(700), new Plane(random.point(0.1), normal));
        assertThat(section.contours()).hasSize(1);
        assertThat(section.area()).isCloseTo(350 * Math.sin(2 * Math.PI / 700) * normal.length(), within(1e-9));
    }

    @Test
    void whatIsCutAwayCannotBePickedButTheCutCan() {
        Model cube = Models.obj(box(0, 1));
        Camera camera = Camera.lookingAt(new Vec3(0.5, 0.5, 4), new Vec3(0.5, 0.5, 0), UpAxis.Y);
        Camtrans camtrans =
                Camtrans.of(camera, Randoms.PANE, Models.mesh(cube).bounds().sphere());
        Function<Vec3, Optional<Vec3>> pick = aim -> new Picker(
                        Models.visible(cube, new Plane(new Vec3(0, 0, 0.5), Vec3.Z)), camtrans, camtrans.toPixel(aim))
                .pick(Picker.DrawnEdges.ALL, false)
                .map(Pick::point);
        assertThat(pick.apply(ONE)).isEmpty();
        for (Vec3 onTheCut : List.of(new Vec3(1, 1, 0.5), new Vec3(0.5, 1, 0.5), new Vec3(0.4, 0.6, 0.5))) {
            assertClose(pick.apply(onTheCut).orElseThrow(), onTheCut, 1e-12);
        }
    }

    @Test
    void aHairlineCrackDoesNotOpenTheLoop() {
        String cracked = box(0, 1)
                .replace("f -7 -5 -1 -3\n", "v 1 1e-17 0\nv 1 1 1e-17\nv 1 1 1.0000001\nv 1 1e-17 1\nf -4 -3 -2 -1\n");
        assertThat(atHeight(Models.obj(cracked), 0.5).area()).isCloseTo(1, within(1e-9));
    }
}

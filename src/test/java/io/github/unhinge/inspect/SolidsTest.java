package io.github.unhinge.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.health.Defect;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.testing.Models;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Health and sections of several solids, and of solids that are nearly closed. */
class SolidsTest {
    private static final Box TEN = cube(0, 0, 0, 10);
    private static final Plane HALFWAY = new Plane(new Vec3(0, 0, 5), Vec3.Z);

    private static Box cube(double x, double y, double z, double side) {
        return new Box(new Vec3(x, y, z), new Vec3(x + side, y + side, z + side));
    }

    private static String solid(Box box) {
        return Models.boxText(box.min(), box.max());
    }

    private static String insideOut(Box box) {
        return solid(box).replaceAll("f (\\S+) (\\S+) (\\S+) (\\S+)", "f $4 $3 $2 $1");
    }

    /** A cube of 10 whose face at the greatest x stands off from the others. */
    private static Model withGap(double gap) {
        return Models.read(
                "a.stl",
                Models.stlText(
                        "a",
                        Models.triangles(Models.boxFaces(TEN).stream()
                                .map(face -> face.stream().allMatch(p -> p.x() == 10)
                                        ? face.stream()
                                                .map(p -> p.plus(gap, Vec3.X))
                                                .toList()
                                        : face)
                                .toList())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e-15, 1e-9, 5e-6})
    void roundingIsNoCrack(double gap) {
        Health health = Models.health(withGap(gap));
        assertThat(health.watertight()).isTrue();
        assertThat(health.defects()).isEmpty();
        assertThat(health.volume()).isCloseTo(1000, within(1e-9 + 100 * gap));
        Section section = Models.section(withGap(gap), HALFWAY);
        assertThat(section.area()).isCloseTo(100, within(1e-9 + 10 * gap));
        assertThat(section.warnings()).isEmpty();
    }

    @Test
    void theEdgesThatWereJoinedAreCounted() {
        assertThat(Models.health(withGap(5e-6)).closedCracks()).isEqualTo(4);
    }

    @Test
    void aGapOfAThousandthOfTheSizeIsACrack() {
        Health health = Models.health(withGap(0.01));
        assertThat(health.watertight()).isFalse();
        assertThat(health.volume()).isNull();
        assertThat(List.of(health.holes(), health.boundaryEdges())).containsExactly(2L, 8L);
        Section section = Models.section(withGap(0.01), HALFWAY);
        assertThat(section.area()).isZero();
        assertThat(section.warnings()).containsExactly("2 outlines are open, and bound no area");
    }

    @Test
    void holesThatTouchAtACornerAreCountedAndListedApart() {
        StringBuilder sheet = new StringBuilder();
        for (int i = 0; i < 25; i++) {
            sheet.append("v " + i % 5 + " " + i / 5 + " 0\n");
        }
        for (int cell = 0; cell < 16; cell++) {
            int first = 1 + cell / 4 * 5 + cell % 4;
            if (cell != 5 && cell != 10) {
                sheet.append("f " + first + " " + (first + 1) + " " + (first + 6) + " " + (first + 5) + "\n");
            }
        }
        Health health = Models.health(Models.obj(sheet.toString()));
        assertThat(health.holes()).isEqualTo(3);
        assertThat(health.defects())
                .extracting(Defect::label)
                .containsExactlyInAnyOrder("Gap, 4 edges", "Gap, 4 edges", "Gap, 16 edges");
    }

    @Test
    void facesOfSeveralPartsCloseOneSolidTogether() {
        Model model = Models.obj(solid(TEN).replaceAll("f (\\S+) (\\S+)", "g side$1$2\nf $1 $2"));
        assertThat(Models.parts(model)).hasSize(6);
        assertThat(Models.health(model).bodies())
                .containsExactly(new Health.BodyHealth("/test.obj", true, 600, 1000.0));
        assertThat(Models.section(model, HALFWAY).area()).isCloseTo(100, within(1e-9));
    }

    @Test
    void anOpenBodyLeavesItsSoundNeighbourItsVolume() {
        Health health = Models.health(Models.obj("o sound\n" + solid(TEN) + "o open\n"
                + solid(cube(10, 0, 0, 10)).replaceFirst("f .*\n", "")));
        assertThat(health.volume()).isNull();
        assertThat(health.bodies())
                .containsExactly(
                        new Health.BodyHealth("/test.obj/sound", true, 600, 1000.0),
                        new Health.BodyHealth("/test.obj/open", false, 500, null));
    }

    @Test
    void aVoidIsSubtractedAndASolidWithinItCountsAgain() {
        String hollow = solid(TEN) + insideOut(cube(2, 2, 2, 6));
        Map.of(hollow, List.of(784.0, 64.0), hollow + solid(cube(4, 4, 4, 2)), List.of(792.0, 68.0))
                .forEach((text, expected) -> {
                    Health health = Models.health(Models.obj(text));
                    assertThat(health.defects()).isEmpty();
                    assertThat(health.warnings()).isEmpty();
                    assertThat(health.volume()).isCloseTo(expected.get(0), within(1e-9));
                    assertThat(Models.section(Models.obj(text), HALFWAY).area())
                            .isCloseTo(expected.get(1), within(1e-9));
                });
    }

    @Test
    void aShellThatIsInsideOutBesideAnotherIsADefect() {
        Box beside = cube(20, 0, 0, 8);
        Health health = Models.health(Models.obj(solid(TEN) + insideOut(beside)));
        assertThat(health.invertedShells()).isEqualTo(1);
        assertThat(health.volume()).isNull();
        assertThat(health.defects())
                .extracting(Defect::kind, defect -> defect.bounds().box())
                .containsExactly(tuple(Defect.Kind.INVERTED, beside));
    }

    @ParameterizedTest
    @CsvSource({"5, 0, 0, 10, 2000, 150", "4, 4, 4, 2, 1008, 100"})
    void overlappingSolidsCountOnceInASectionAndAreWarnedOf(
            double x, double y, double z, double side, double volume, double area) {
        Model model = Models.obj("o a\n" + solid(TEN) + "o b\n" + solid(cube(x, y, z, side)));
        Health health = Models.health(model);
        assertThat(health.volume()).isCloseTo(volume, within(1e-9));
        assertThat(health.warnings()).singleElement().asString().contains("overlap", "\"a\"", "\"b\"", "sum");
        Section section = Models.section(model, HALFWAY);
        assertThat(section.area()).isCloseTo(area, within(1e-9));
        assertThat(section.warnings()).singleElement().asString().contains("overlap");
    }

    @Test
    void aShaftThatFitsItsBoreIsCutTooAndOverlapsNothing() {
        Box shaft = cube(2, 2, 2, 6);
        Model model = Models.obj("o housing\n" + solid(TEN) + insideOut(shaft) + "o shaft\n" + solid(shaft));
        assertThat(Models.health(model).warnings()).isEmpty();
        Section section = Models.section(model, HALFWAY);
        assertThat(section.faces())
                .extracting(face -> face.origin().instance().partName(), face -> Math.round(face.area()))
                .containsExactlyInAnyOrder(tuple("housing", 64L), tuple("shaft", 36L));
        assertThat(section.area()).isCloseTo(100, within(1e-9));
        assertThat(section.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"f 1 5 9", "f 9 5 1", "f 1 5 9\nf 4 8 10"})
    void aFinDoesNotOpenTheOutlineThatItStandsOn(String fins) {
        Section section = Models.section(Models.obj(solid(TEN) + "v -3 -3 0\nv 13 13 0\n" + fins), HALFWAY);
        assertThat(section.area()).isCloseTo(100, within(1e-9));
        assertThat(section.openCount()).isEqualTo(fins.lines().count());
    }
}

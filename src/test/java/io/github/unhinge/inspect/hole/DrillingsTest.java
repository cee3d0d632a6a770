package io.github.unhinge.inspect.hole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.export.HoleCsv;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.Hole;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.feature.UnreadFace;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.testing.Corpus;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrillingsTest {
    private static final Transform POSE =
            Transform.of(new Matrix4d().translation(30, -70, 11).rotateXYZ(0.4, 2.2, -0.9));

    private static List<HoleGroup> groups(Model model) {
        return HoleGroup.of(new Features(), Models.assembly(model).material());
    }

    private static String callouts(Model model) {
        return groups(model).stream()
                .map(group -> HoleText.of(group, Units.NONE))
                .collect(Collectors.joining("; "));
    }

    private static Model resource(String name) throws IOException, ModelException {
        try (InputStream in = Features.class.getResourceAsStream(name)) {
            return ModelFile.read(name, in.readAllBytes());
        }
    }

    /** Each profile is the bore of a disc of Ø100 × 20, as pairs of a radius and a height from the top down. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.5 20  2.5 8  0 5.5  0 0                       | Ø5 ↧ 12, 90° point
            3 20  3 6  2 5  0 5  0 0                        | Ø6 ↧ 14
            6 20  3 17  3 0                                 | Ø6 through ⌵ Ø12 × 90°
            3 20  3 3  6 0                                  | Ø6 through ⌵ Ø12 × 90°
            4.5 20  4 19.5  4 0.5  4.5 0                    | Ø8 through ⌵ Ø9 × 90° both ends
            7 20  7 15  5 15  3 13  3 0                     | Ø6 through ⌴ Ø14 ↧ 5 ⌵ Ø10 × 90°
            6 20  5.5 19.5  5.5 14  3 14  3 0               | Ø6 through ⌵ Ø12 × 90° ⌴ Ø11 ↧ 6
            6 20  3 17  3 5  5.5 5  5.5 0                   | Ø6 through ⌴ Ø11 ↧ 5, far end ⌵ Ø12 × 90°
            12 20  12 16  8 16  8 10  4 10  4 3  0 3  0 0   | Ø8 ↧ 17 ⌴ Ø24 ↧ 4 ⌴ Ø16 ↧ 10
            8 20  8 16  9.5 16  9.5 14  8 14  8 8  10 6  8 4  8 0 | Ø16 through
            5 20  5 8  6 8  6 5  0 5  0 0                   | Ø10 ↧ 15
            5 20  5 12  6 12  6 10  3 10  3 0               | Ø6 through ⌴ Ø10 ↧ 10
            3 20  3 16  15 16  15 4  3 4  3 0               | Ø6 through
            30 20  10 0                                     | Ø20 through ⌵ Ø60 × 90°
            6 20  3 17  3 8  0 5  0 0                       | Ø6 ↧ 12, 90° point, ⌵ Ø12 × 90°
            13 20  5 12  17 0                               | Ø10 through ⌵ Ø34 × 90°, far end ⌵ Ø26 × 90°
            15 20  5 10  15 0                               | Ø10 through ⌵ Ø30 × 90° both ends
            4 20  3.5 0                                     | ''
            17 20  17 4  1.5 4  1.5 0                       | Ø3 through; Ø34 ↧ 16
            15 20  15 17  12 17  12 20  4 20  4 0           | Ø8 through
            """)
    void aTurnedBoreIsOneDrillingInAnyPoseAndAtAnyFineness(String bore, String expected) {
        for (int sides : List.of(12, 48)) {
            assertThat(callouts(disc(sides, bore))).as("%d sides", sides).isEqualTo(expected);
        }
    }

    /** Each was made with Open CASCADE to the sizes that are given here, and put in an oblique pose. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drilled-across.stl | Ø5 ↧ 17, 118° point; Ø10 through
            drilled-into.stl   | Ø6 ↧ 13.5, 118° point; Ø10 through
            drilled-elbow.stl  | Ø6 ↧ 10, 118° point; Ø6 ↧ 30, 118° point
            crossed-shoulder.stl | Ø5 through; Ø6 through ⌴ Ø12 ↧ 10
            crossed-countersink.stl | Ø5 through; Ø5 through ⌵ Ø14 × 90°
            crossed-floor.stl  | Ø4 through; Ø12 ↧ 10
            stepped-mouths.stl | 2 × Ø6 through ⌴ Ø10 ↧ 8
            broken-counterbore.stl | Ø6.6 through ⌴ Ø11 ↧ 6
            open-recess.stl    | Ø6 through
            corner-reliefs.stl | 4 × Ø3 ↧ 6, corner relief; Ø5 through
            rounded-slot.stl   | slot 8 × 24 ↧ 8
            drilled-clevis.stl | Ø8 through
            drilled-channel.stl | 2 × Ø5 through
            drilled-shaft.stl  | Ø5 ↧ 12, 118° point
            drilled-slant.stl  | Ø6 ↧ 12
            rounded-mouth.stl  | Ø10 ↧ 10
            teardrop.stl       | Ø5 through, teardrop
            keyed.stl          | Ø20 through, keyed
            flatted.stl        | Ø6 through, with a flat
            slots.stl          | slot 5 × 30 ↧ 4; slot 6 × 7.5 through; slot 6 × 20 through
            slotted-clevis.stl | slot 6 × 25 through
            crossed-slot.stl   | Ø12 through; slot 6 × 10 through
            severed-countersink.stl | Ø8 through; Ø5 through ⌵ Ø12 × 90°
            meeting-countersinks.stl | Ø4 through ⌵ Ø7 × 90°, far end ⌵ Ø5 × 90°
            pocket.stl         | ''
            wheel.stl          | ''
            """)
    void holesAreFoundAsTheyWereMade(String file, String expected) throws IOException, ModelException {
        assertThat(callouts(resource(file)).split("; ", -1)).containsExactlyInAnyOrder(expected.split("; ", -1));
    }

    /** The slanted hole's axis crosses 20 of plate at a cosine of 0.96. */
    @ParameterizedTest
    @CsvSource({"rolled-lip.stl, 11", "rounded-shaft.stl, 20", "rounded-slant.stl, 20.833"})
    void aDepthIncludesTheFilletsAtBothMouths(String file, double depth) throws IOException, ModelException {
        assertThat(groups(resource(file)))
                .singleElement()
                .satisfies(group -> assertThat(group.size().depth()).isCloseTo(depth, within(0.03)));
    }

    @ParameterizedTest
    @CsvSource({"slotted-clevis.stl", "crossed-slot.stl", "severed-countersink.stl"})
    void aDepthRunsAcrossAGapOrABoreToTheFarSideOfThePlate(String file) throws IOException, ModelException {
        assertThat(groups(resource(file)))
                .filteredOn(group -> group.size().diameter() < 7)
                .singleElement()
                .satisfies(group -> assertThat(group.size().depth()).isCloseTo(20, within(1e-3)));
    }

    @Test
    void steepCountersinksInACoarseThinSheetAreFound() throws IOException, ModelException {
        assertThat(groups(resource("steep-countersinks.stl")))
                .extracting(group -> Math.round(10 * group.size().diameter()) + " "
                        + Math.round(group.size().countersink().orElseThrow().angle()))
                .containsExactly("46 90", "55 60", "77 60");
    }

    /** Each is the bore of a disc, as above. The diameter is that of the face that is not listed, or 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a taper            | 48 | 4 20  3.5 0                           | 7.5
            an octagonal hole  | 8  | 4 20  4 0                             | 7.6
            a hexagonal socket | 6  | 4 20  4 10  0 10  0 0                 | 0
            a ring groove      | 48 | 15 20  15 17  14.5 17  14.5 20  0 20  0 0 | 0
            a grooved bore     | 48 | 8 20  8 16  9.5 16  9.5 14  8 14  8 8  10 6  8 4  8 0 | 0
            a chamber          | 48 | 3 20  3 16  15 16  15 4  3 4  3 0     | 0
            """)
    void aRoundFaceThatMayBeAHoleIsReportedIfItIsNotListed(String what, int sides, String bore, double diameter) {
        List<UnreadFace> unread = unread(disc(sides, bore));
        assertThat(unread).as(what).hasSize(diameter > 0 ? 1 : 0).allSatisfy(face -> {
            assertThat(face.diameter()).isCloseTo(diameter, within(0.05));
            assertThat(face.centre().distanceTo(POSE.apply(new Vec3(0, 0, 10)))).isLessThan(10.001);
        });
    }

    @Test
    void aPocketsFilletedCornersAreNotTakenForHoles() throws IOException, ModelException {
        assertThat(unread(resource("filleted-pocket.stl"))).isEmpty();
    }

    @Test
    void aDoubtfulMouthIsRemarkedOn() throws IOException, ModelException {
        assertThat(caveats(resource("coarse-fillet.stl")))
                .singleElement()
                .asString()
                .endsWith("depth is approximate");
        // Cones of 120° and 60°, which a fillet of two rows would also be.
        assertThat(caveats(disc(48, "7 20  5 18.8453  3 15.3812  3 0")))
                .containsExactly("widens to about Ø14 in what may be a fillet or countersinks");
    }

    @Test
    void aHoleSaysWhenAnUnreadFaceIsInLineWithIt() {
        // The cone is too steep for a countersink, and stands on a shoulder.
        assertThat(caveats(disc(48, "8 20  7 12  3 12  3 0")))
                .singleElement()
                .asString()
                .startsWith("in line with a round face of about Ø15 that was not recognised");
    }

    /** The base of this capacitor has a wall of Ø10.4, in which the can of Ø10 stands. */
    @Test
    void aNarrowGapRoundAPostIsNoHole() throws IOException, ModelException {
        Path file = Corpus.file("step/capacitor_kicad.step");
        assertThat(groups(ModelFile.read(file.getFileName().toString(), Files.readAllBytes(file))))
                .isEmpty();
    }

    private static Model disc(int sides, String bore) {
        double[] profile = Arrays.stream(("50 0  50 20 " + bore).split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return Parts.asStl(Parts.turned(sides, profile), POSE::apply, "%.7e");
    }

    private static List<UnreadFace> unread(Model model) {
        return new Features().unread(Models.assembly(model).material());
    }

    @Test
    void aCountersinkWithNoBoreLeftStandsForItsWall() {
        PlacedDrilling hole =
                groups(Parts.turned(24, 9, 0, 9, 2, 4, 2, 2, 0)).get(0).holes().get(0);
        assertThat(hole.wall(4).feature().kind()).isEqualTo(FeatureGeometry.Kind.CONE);
        assertThat(hole.drilling().mouth().distanceTo(new Vec3(0, 0, 2))).isLessThan(1e-4);
    }

    @Test
    void splinesThatAreConesOrSpheresAreRecognised() throws IOException, ModelException {
        Model splines = resource("splines.step");
        assertThat(callouts(splines)).isEqualTo("Ø6 through ⌵ Ø12 × 90°");
        assertThat(Parts.features(splines, FeatureGeometry.Kind.CONE))
                .singleElement()
                .satisfies(cone -> assertThat(Math.abs(cone.geometry().slant())).isCloseTo(Math.PI / 4, within(1e-6)));
        assertThat(Parts.features(splines, FeatureGeometry.Kind.SPHERE))
                .singleElement()
                .satisfies(ball -> assertThat(ball.geometry().radius()).isCloseTo(12, within(1e-6)));
    }

    @Test
    void equallySpacedHolesAreABoltCircleButASquareOrAGridIsNot() {
        IntFunction<List<Vec3>> ring = count -> IntStream.range(0, count)
                .mapToObj(i -> Axes.of(Vec3.ZERO, Vec3.Z, Vec3.X).around(35, 0.2 + 2 * Math.PI * i / count, 0))
                .toList();
        assertThat(callouts(rings(ring.apply(6)))).isEqualTo("6 × Ø4 through, equally spaced on Ø70");
        assertThat(callouts(rings(ring.apply(6).subList(0, 5)))).isEqualTo("5 × Ø4 through");
        assertThat(callouts(rings(ring.apply(4)))).isEqualTo("4 × Ø4 through");
        assertThat(callouts(rings(IntStream.range(0, 16)
                        .mapToObj(i -> new Vec3(10 * (i % 4), 10 * Math.floorDiv(i, 4), 0))
                        .toList())))
                .isEqualTo("16 × Ø4 through");
    }

    @Test
    void eachOfSeveralBoltCirclesHasItsOwnCount() {
        List<Vec3> places = new ArrayList<>();
        for (double[] ring : new double[][] {{6, 35, 0}, {6, 35, 30}, {5, 20, 0}}) {
            for (int i = 0; i < ring[0]; i++) {
                places.add(Axes.of(Vec3.ZERO, Vec3.Z, Vec3.X).around(ring[1], 2 * Math.PI * i / ring[0], ring[2]));
            }
        }
        assertThat(callouts(rings(places)))
                .isEqualTo("17 × Ø4 through, equally spaced: 2 circles of 6 on Ø70 and 5 on Ø40");
    }

    @Test
    void groupsOfOneSizeAreToldApartByTheSideTheyAreDrilledFrom() {
        assertThat(Stream.of(
                                new Hole(Vec3.ZERO, Vec3.X.negated(), 3, 5, true, 0),
                                new Hole(Vec3.ZERO, Vec3.Y, 3, 5, false, 0),
                                new Hole(Vec3.ZERO, Vec3.Y.negated(), 3, 5, false, 0),
                                new Hole(Vec3.ZERO, new Vec3(0.6, 0, 0.8), 3, 5, false, 0))
                        .map(hole -> HoleText.approach(hole.asDrilling(), Units.NONE)))
                .containsExactly("along X", "from +Y", "from −Y", "from (0.6, 0, 0.8), 36.87° to Z");
    }

    @Test
    void aWallThatIsNotReadAsACounterboreIsRemarkedOn() throws IOException, ModelException {
        assertThat(caveats(resource("open-recess.stl")))
                .containsExactly("in an open recess of R6, which the depth leaves out");
        assertThat(caveats(resource("lost-floor.stl")))
                .containsExactly(
                        "in line with Ø7 across a bore, so the two may be one counterbored hole",
                        "in line with Ø4 across a bore, so the two may be one counterbored hole");
        assertThat(caveats(resource("crossed-shoulder.stl"))).isEmpty();
        assertThat(HoleCsv.of(groups(resource("open-recess.stl")), Units.NONE))
                .contains("\"in an open recess of R6, which the depth leaves out\"");
    }

    private static List<String> caveats(Model model) {
        return groups(model).stream()
                .flatMap(group -> HoleText.caveats(group.size(), Units.NONE).stream())
                .toList();
    }

    @Test
    void holesInLineInTwoSolidsOfOneMeshAreTwo() {
        assertThat(callouts(rings(List.of(Vec3.ZERO, new Vec3(0, 0, 5.5))))).isEqualTo("2 × Ø4 through");
    }

    private static Model rings(List<Vec3> places) {
        List<Triangle> ring = Parts.trianglesOf(Models.assembly(Parts.turned(24, 2, 0, 4, 0, 4, 5, 2, 5))
                .instances()
                .get(0));
        return Models.read(
                "rings.stl",
                Models.stlText(
                        "rings",
                        places.stream()
                                .flatMap(place -> ring.stream()
                                        .map(each -> each.map(place::plus)
                                                .map(POSE::apply)
                                                .corners()))
                                .toList()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5      | MM | false | M6 tap drill
            6.6    | MM | true  | M6 clearance
            6.6    | MM | false | ''
            0.0068 | M  | true  | M8 tap drill
            5.1    | MM | true  | ''
            6.7564 | MM | true  | 1/4 clearance
            0.201  | IN | true  | #10 clearance or 1/4-20 tap drill
            0.313  | IN | false | 3/8-16 tap drill
            4.917  | MM | true  | M6 thread's minor diameter
            3.242  | MM | false | M4 thread's minor diameter
            2.459  | MM | false | M3 thread's minor diameter
            0.3073 | IN | false | 3/8-16 thread's minor diameter
            2.1565 | MM | true  | #4-40 thread's minor diameter
            4.2    |    | false | M5 tap drill, if in mm
            """)
    void aStandardDiameterIsHintedAt(double diameter, Unit unit, boolean through, String expected) {
        Drilling hole = new Hole(Vec3.ZERO, Vec3.Z, diameter, 10, through, 0).asDrilling();
        assertThat(StandardDrills.hint(hole, unit)).isEqualTo(expected);
    }

    @Test
    void lengthsThatDifferOnlyByNoisePrintAlike() {
        assertThat(Units.NONE.length(11.1125 - 1e-11, 0)).isEqualTo(Units.NONE.length(11.1125 + 1e-11, 0));
        assertThat(Units.NONE.length(11.1125 - 2e-6, 1e-5)).isEqualTo(Units.NONE.length(11.1125 + 2e-6, 1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "step/featuretype.STEP, 8 × Ø6.7564 through ⌴ Ø11.113 ↧ 6.35",
        "stl/featuretype.STL, 8 × Ø0.266 through ⌴ Ø0.4375 ↧ 0.25"
    })
    void aSuppliersEightCounterboredHolesAreOneRow(String name, String row) throws IOException, ModelException {
        Path file = Corpus.file(name);
        assertThat(callouts(ModelFile.read(file.getFileName().toString(), Files.readAllBytes(file))))
                .startsWith(row + ";");
    }
}

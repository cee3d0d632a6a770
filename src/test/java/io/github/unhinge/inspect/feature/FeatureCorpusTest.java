package io.github.unhinge.inspect.feature;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.testing.Corpus;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Parts;
import io.github.unhinge.testing.Randoms;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real parts, where the property {@code unhinge.corpus} names their folder. */
class FeatureCorpusTest {
    private static final Percentage CLOSE = withinPercentage(0.1);

    private static Model read(String name) throws ModelException {
        return ModelFile.read(Corpus.file(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate.stl", "plate_fine.stl", "plate.step"})
    void thePlateHasItsStatedFeaturesHoweverItIsTurned(String name) throws ModelException {
        Model plate = read("parts/" + name);
        checkPlate(plate, point -> point);
        Randoms random = new Randoms(18);
        for (int i = 0; i < 8; i++) {
            Frame turn = Frame.ofEuler(random.point(180));
            Vec3 shift = random.point(200);
            UnaryOperator<Vec3> move = point -> turn.toWorld(point).plus(shift);
            checkPlate(Parts.asStl(plate, move, "%.6e"), move);
        }
    }

    private static void checkPlate(Model plate, UnaryOperator<Vec3> move) {
        double slant = Math.toRadians(20);
        double[][] stated = {
            {10, 10, 10, 6.6, 20, 1},
            {10, 50, 10, 6.6, 20, 1},
            {90, 10, 10, 6.6, 20, 1},
            {90, 50, 10, 6.6, 20, 1},
            {30, 30, 7, 9, 14, 1},
            {30, 30, 17, 15, 6, 0},
            {50, 45, 14, 8, 12, 0},
            {65, 38 + 15 * Math.tan(slant), 10, 5, 20 / Math.cos(slant), 1}
        };
        List<Hole> holes = Parts.holes(plate);
        assertThat(holes).hasSameSizeAs(stated);
        for (double[] row : stated) {
            assertThat(holes).anySatisfy(hole -> {
                assertClose(hole.centre(), move.apply(new Vec3(row[0], row[1], row[2])), 0.005);
                assertThat(hole.diameter()).isCloseTo(row[3], CLOSE);
                assertThat(hole.depth()).isCloseTo(row[4], CLOSE);
                assertThat(hole.through()).isEqualTo(row[5] == 1);
            });
        }
        assertThat(Parts.features(plate, FeatureGeometry.Kind.CYLINDER))
                .filteredOn(face -> !face.concave())
                .hasSize(4)
                .allSatisfy(corner -> assertThat(corner.geometry().radius()).isCloseTo(5, CLOSE));
        assertThat(Parts.features(plate, FeatureGeometry.Kind.PLANE)).hasSize(19);
        BiFunction<Vec3, Vec3, Double> between = (a, b) -> Parts.read(
                        plate, "measure between " + Models.words(move.apply(a)) + " " + Models.words(move.apply(b)))
                .value();
        assertThat(between.apply(new Vec3(50, 0, 15), new Vec3(50, 1.2, 15))).isCloseTo(1.2, CLOSE);
        assertThat(between.apply(new Vec3(50, 8, 10), new Vec3(5, 30, 20))).isCloseTo(10, CLOSE);
        assertThat(between.apply(new Vec3(40, 8, 15), new Vec3(60, 8, 15))).isCloseTo(20, CLOSE);
        assertThat(between.apply(new Vec3(75, 16.804, 10), new Vec3(75, 27.196, 10)))
                .isCloseTo(6 * Math.sqrt(3), CLOSE);
        assertThat(between.apply(new Vec3(67.5, 43.46, 10), new Vec3(5, 30, 20)))
                .isCloseTo(70, CLOSE);
    }

    @Test
    void aMeshInInchesHasTheDiametersOfItsStepTwin() throws ModelException {
        double[] exact = diameters(read("step/featuretype.STEP"));
        double[] fitted = diameters(read("stl/featuretype.STL"));
        assertThat(fitted).hasSameSizeAs(exact);
        IntStream.range(0, exact.length)
                .forEach(i -> assertThat(25.4 * fitted[i]).isCloseTo(exact[i], CLOSE));
    }

    @Test
    void everyDiameterOfTheStepFilesIsFound() throws IOException, ModelException {
        for (String row : Files.readAllLines(Corpus.file("step/solids.tsv")).stream()
                .skip(1)
                .filter(line -> !line.endsWith("-"))
                .toList()) {
            String[] cells = row.split("\t", -1);
            double[] found = diameters(read("step/" + cells[0]));
            Pattern.compile("[ ,]+")
                    .splitAsStream(cells[5])
                    .map(Double::valueOf)
                    .forEach(stated -> assertThat(Arrays.stream(found))
                            .as("%s: %s", cells[0], stated)
                            .anyMatch(each -> Math.abs(each / stated - 1) < 1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stanford-bunny.obj", "cow.obj", "spot.obj", "rocker-arm.obj", "teapot.obj"})
    void aScanOrAnOrganicShapeHasNoFeatures(String name) throws ModelException {
        Model model = read("obj/" + name);
        assertThat(Parts.features(model, FeatureGeometry.Kind.CYLINDER)).isEmpty();
        assertThat(Parts.features(model, FeatureGeometry.Kind.PLANE)).isEmpty();
    }

    private static double[] diameters(Model model) {
        return Parts.features(model, FeatureGeometry.Kind.CYLINDER).stream()
                .mapToDouble(face -> 2 * face.geometry().radius())
                .sorted()
                .toArray();
    }
}

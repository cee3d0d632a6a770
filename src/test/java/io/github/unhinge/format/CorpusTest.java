package io.github.unhinge.format;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.inspect.health.Health;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.testing.Corpus;
import io.github.unhinge.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files against their {@code expected.tsv}, where the property {@code unhinge.corpus} names their folder. */
class CorpusTest {
    private static final List<String> FOLDERS = List.of("obj", "stl", "ply", "off", "gltf", "3mf", "dxf", "reported");

    /** The tables give six digits. */
    private static final Percentage DIGITS = withinPercentage(5e-4);

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsExpectedValues() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : FOLDERS) {
            tests.addAll(forEachRow(name + "/expected.tsv", CorpusTest::checkSize));
        }
        return tests.stream();
    }

    @TestFactory
    List<DynamicTest> everyStepFileHasItsBounds() throws IOException {
        return forEachRow("step/expected.tsv", CorpusTest::checkSize);
    }

    @TestFactory
    List<DynamicTest> aStepFileHasTheSolidsFacesAreaAndVolumeOfOpenCascade() throws IOException {
        return forEachRow("step/solids.tsv", (model, cells) -> {
            List<ExactShape> shapes = Models.assembly(model).instances().stream()
                    .map(each -> each.body().shape().orElseThrow())
                    .toList();
            Health health = Models.health(model);
            assertThat(ExactShape.faceCount(shapes.stream())).isEqualTo(Long.parseLong(cells[2]));
            assertThat(health.area()).isCloseTo(Double.parseDouble(cells[3]), withinPercentage(0.5));
            assertThat(model.warnings()).allMatch(warning -> warning.startsWith("skipped"));
            if (!cells[1].equals("-")) {
                assertThat(shapes.stream().filter(ExactShape::solid)).hasSize(Integer.parseInt(cells[1]));
            }
            if (!cells[4].equals("-")) {
                assertThat(health.defects()).isEmpty();
                assertThat(health.volume()).isCloseTo(Double.parseDouble(cells[4]), withinPercentage(0.5));
            }
        });
    }

    @TestFactory
    List<DynamicTest> aSlicersProjectHasTheSizeAndHealthOfWhatIsPrinted() throws IOException {
        return forEachRow("sliced/expected.tsv", CorpusTest::checkSizeAndHealth);
    }

    @TestFactory
    List<DynamicTest> aFileAsPeopleSaveItHasItsSizeAndHealth() throws IOException {
        return forEachRow("saved/expected.tsv", (model, cells) -> {
            checkSizeAndHealth(model, cells);
            assertThat(model.warnings()).allMatch(warning -> warning.startsWith("hidden at first"));
            assertThat(model.unit() == Unit.MIL).isEqualTo(cells[0].equals("mils.dxf"));
        });
    }

    @TestFactory
    List<DynamicTest> aSceneHasItsSizes() throws IOException {
        return forEachRow("scenes/sizes.tsv", (model, cells) -> {
            Vec3 size = Models.assembly(model).bounds().size();
            double[] sides =
                    DoubleStream.of(size.x(), size.y(), size.z()).sorted().toArray();
            for (int i = 0; i < 3; i++) {
                assertThat(sides[2 - i]).isCloseTo(Double.parseDouble(cells[1 + i]), DIGITS);
            }
        });
    }

    @TestFactory
    List<DynamicTest> solidsThatTouchOrOverlapHaveTheirAreaAndVolume() throws IOException {
        return forEachRow("solids/cuts.tsv", (model, cells) -> {
            Section section = Models.after(model, cells[1]).section();
            assertThat(section.area()).isCloseTo(Double.parseDouble(cells[2]), DIGITS);
            assertThat(section.openCount()).isZero();
            Health health = Models.health(model);
            assertThat(health.volume()).isCloseTo(Double.parseDouble(cells[3]), DIGITS);
            assertThat(health.defects()).isEmpty();
            assertThat(health.warnings()).hasSize(cells[0].startsWith("overlapping") ? 1 : 0);
        });
    }

    @ParameterizedTest
    @CsvSource({"stl/featuretype.STL, 11.6277", "stl/angle_block.STL, 1.14552"})
    void anExportThatIsOpenOnlyByRoundingIsWatertight(String file, double volume) throws ModelException {
        Health health = Models.health(ModelFile.read(Corpus.file(file)));
        assertThat(health.watertight()).isTrue();
        assertThat(health.holes()).isZero();
        assertThat(health.closedCracks()).isPositive();
        assertThat(health.volume()).isCloseTo(volume, DIGITS);
    }

    @Test
    void oneOfTheEnginesTwoPistonsIsIsolatedByItsPath() throws ModelException {
        Model engine = ModelFile.read(Corpus.file("gltf/2CylinderEngine.glb"));
        assertThat(Models.assembly(engine).instances()).hasSize(67);
        List<Instance> pistons =
                Models.after(engine, "isolate Piston_123-844_0_Parts_1").instances();
        assertThat(pistons).hasSize(2);
        for (Instance piston : pistons) {
            assertThat(Models.after(engine, "isolate \"" + piston.part().path() + "\"")
                            .instances())
                    .extracting(Instance::box)
                    .containsExactly(piston.box());
        }
    }

    /** Each row's first cell names a model beside the table. */
    private static List<DynamicTest> forEachRow(String name, BiConsumer<Model, String[]> check) throws IOException {
        Path table = Corpus.file(name);
        List<String> rows = Files.readAllLines(table);
        assertThat(rows).as("the header and rows of %s", table).hasSizeGreaterThan(1);
        return rows.stream()
                .skip(1)
                .map(row -> row.split("\t", -1))
                .map(cells -> DynamicTest.dynamicTest(
                        name + ": " + cells[0],
                        () -> check.accept(ModelFile.read(table.resolveSibling(cells[0])), cells)))
                .toList();
    }

    private static void checkSizeAndHealth(Model model, String[] cells) {
        checkSize(model, cells);
        Health health = Models.health(model);
        if (!cells[12].equals("-")) {
            assertThat(health.watertight() && health.defects().isEmpty())
                    .as("sound")
                    .isEqualTo(cells[12].equals("yes"));
        }
        if (!cells[11].equals("-")) {
            assertThat(health.volume()).isCloseTo(Double.parseDouble(cells[11]), DIGITS);
        }
    }

    private static void checkSize(Model model, String[] cells) {
        Assembly assembly = Models.assembly(model);
        if (!cells[1].equals("-")) {
            assertThat(assembly.faceCount()).as("faces of %s", model.name()).isEqualTo(Integer.parseInt(cells[1]));
        }
        double[] n = Arrays.stream(cells, 2, 9).mapToDouble(Double::parseDouble).toArray();
        assertClose(assembly.bounds().min(), new Vec3(n[0], n[1], n[2]), n[6]);
        assertClose(assembly.bounds().max(), new Vec3(n[3], n[4], n[5]), n[6]);
    }
}

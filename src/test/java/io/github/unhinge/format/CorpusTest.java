package io.github.unhinge.format;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real files against their {@code expected.tsv}, where the property {@code unhinge.corpus} names their folder. */
class CorpusTest {
    private static final List<String> FOLDERS = List.of("obj", "stl", "ply", "off", "gltf", "3mf", "dxf", "reported");

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsExpectedValues() throws IOException {
        String corpus = System.getProperty("unhinge.corpus", "");
        Assumptions.assumeFalse(corpus.isEmpty(), "no corpus: -Dunhinge.corpus=FOLDER names one");
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : FOLDERS) {
            Path folder = Path.of(corpus, name);
            List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
            assertThat(rows).as("the header and rows of %s", folder).hasSizeGreaterThan(1);
            for (String row : rows.subList(1, rows.size())) {
                String[] cells = row.split("\t", -1);
                tests.add(DynamicTest.dynamicTest(name + "/" + cells[0], () -> check(folder.resolve(cells[0]), cells)));
            }
        }
        return tests.stream();
    }

    private static void check(Path file, String[] cells) throws ModelException {
        Mesh mesh = Models.mesh(ModelFile.read(file));
        if (!cells[1].equals("-")) {
            assertThat(mesh.faceCount()).as("faces of %s", file).isEqualTo(Integer.parseInt(cells[1]));
        }
        double[] n = Arrays.stream(cells, 2, 9).mapToDouble(Double::parseDouble).toArray();
        assertClose(mesh.bounds().min(), new Vec3(n[0], n[1], n[2]), n[6]);
        assertClose(mesh.bounds().max(), new Vec3(n[3], n[4], n[5]), n[6]);
    }
}

package io.github.unhinge.format.stl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.format.Mutations;
import io.github.unhinge.format.Specimen;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.testing.Models;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class StlReaderTest {
    private static final String FACET =
            "facet normal nan nan nan\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";

    /** A strip of triangles, each sharing a side with the last. */
    public static byte[] binary(String header, int declared, int triangles, int extraBytes) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * triangles + Math.max(0, extraBytes))
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(header.getBytes(StandardCharsets.UTF_8)).putInt(80, declared);
        for (int i = 0; i < triangles; i++) {
            bytes.position(84 + 50 * i + 12);
            for (int corner = i; corner < i + 3; corner++) {
                bytes.putFloat(corner).putFloat(corner % 2).putFloat(0.1f);
            }
        }
        return Arrays.copyOf(bytes.array(), 84 + 50 * triangles + extraBytes);
    }

    @ParameterizedTest
    @CsvSource({"any, 4, 0", "solid part, 4, 0", "solid part, 0, 0", "solid part, 4, 1", "any, 4, 100", "v 1 2 3, 4, 0"
    })
    void aBinaryFileIsKnownByItsContent(String header, int declared, int padding) throws ModelException {
        Model model = ModelFile.read(padding == 0 ? "part.obj" : "PART.STL", binary(header, declared, 4, padding));
        Mesh mesh = Models.mesh(model);
        assertThat(List.of(mesh.faceCount(), mesh.vertexCount(), mesh.edgeCount()))
                .containsExactly(4, 6, 9);
        assertThat(mesh.bounds().max()).isEqualTo(new Vec3(5, 1, 0.1f));
        assertThat(model.up()).isEqualTo(UpAxis.Z);
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aCountThatIsTooLowReadsLikeTheRightOne() throws ModelException {
        Model model = ModelFile.read("a.stl", binary("", 2, 4, 0));
        assertThat(Models.mesh(model).faceCount()).isEqualTo(4);
        assertThat(model.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, -1})
    void aCountThatIsTooHighGivesEveryTriangleAndAWarningSinceTheFileMayBeCut(int declared) throws ModelException {
        Model model = ModelFile.read("a.stl", binary("", declared, 4, 0));
        assertThat(Models.mesh(model).faceCount()).isEqualTo(4);
        assertThat(model.warnings()).singleElement().asString().startsWith("byte 80: the header counts");
    }

    @Test
    void aCutOffBinaryFileIsShownOnlyIfMostOfItIsThere() throws ModelException {
        assertThat(ModelFile.read("a.stl", binary("", 4, 4, -9)).warnings())
                .containsExactly(
                        "byte 275: the file is cut off after 3 of its 4 triangles; the model is shown without 1 face");
        assertThatThrownBy(() -> ModelFile.read("a.stl", binary("", 4, 2, -9)))
                .hasMessage("a.stl: byte 175: the file is cut off after 1 of its 4 triangles");
    }

    @Test
    void aBinaryCoordinateThatIsNotFiniteNamesItsByte() {
        byte[] bytes = binary("", 1, 1, 0);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putFloat(100, Float.NaN);
        assertThatThrownBy(() -> ModelFile.read("a.stl", bytes))
                .hasMessage("a.stl: byte 100: the coordinate NaN is not a finite number");
    }

    @Test
    void randomBytesAreNotTakenForTriangles() {
        byte[] bytes = new byte[84 + 50 * 40];
        new Random(22).nextBytes(bytes);
        assertThatThrownBy(() -> ModelFile.read("a.stl", bytes))
                .hasMessage("a.stl: byte 84: the data is not the triangles of a binary STL");
    }

    @Test
    void eachSolidIsAPartWhateverItsNameHolds() {
        Model model = Models.read(
                "a",
                " SOLID vertex 月\n" + FACET + "endsolid vertex 月\nsolid none\nendsolid\nsolid b\n" + FACET + FACET
                        + "end solid");
        assertThat(Models.parts(model))
                .containsExactly(new Models.NamedPart("vertex 月", 1), new Models.NamedPart("b", 2));
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aTextFileNeedsNoLineBreaks() {
        Model model = Models.read("a.stl", ("solid a\n" + FACET + FACET + "endsolid a").replace('\n', ' '));
        assertThat(Models.parts(model)).containsExactly(new Models.NamedPart("a", 2));
    }

    @Test
    void aCutOffTextFileNamesItsLine() {
        assertThatThrownBy(() -> Models.read("a.stl", "solid a\n" + FACET.substring(0, 61)))
                .hasMessageContaining("a.stl: line 5: the file is cut off inside a facet");
    }

    public static List<Specimen> specimens() {
        return List.of(
                Specimen.of("binary.stl", binary("solid", 6, 6, 0)),
                Specimen.of("text.stl", "solid a\n" + FACET + FACET + "endsolid a\nsolid b\n" + FACET + "end solid\n"));
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void damageEndsInAModelOrAClearRefusal(Specimen specimen) {
        Mutations.check(specimen);
    }
}

package io.github.unhinge.format.off;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.Mutations;
import io.github.unhinge.format.Specimen;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.testing.Models;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

public class OffReaderTest {
    private static final String CORNERS = "0 0 0\n1 0 0\n0 2 0\n0 0 3\n";
    private static final String FACES = "3 0 2 1\n3 0 1 3\n3 1 2 3\n";
    private static final String BODY = "4 3 6\n" + CORNERS + FACES;
    private static final String HOMOGENEOUS = "4 3 6\n0 0 0 1\n2 0 0 2\n0 1 0 .5\n0 0 -3 -1\n" + FACES;

    public static List<Specimen> specimens() {
        return List.of(
                Specimen.of("plain.off", "OFF\n" + BODY),
                Specimen.of("homogeneous.off", "# a comment\n4nOFF\n3\n" + HOMOGENEOUS),
                Specimen.of("flowing.off", "OFF 4 3 6 " + CORNERS.replace('\n', ' ') + FACES));
    }

    static Stream<String> spellings() {
        return Stream.of(
                "OFF\n" + BODY,
                "OFF" + BODY,
                BODY,
                "\uFEFF# by hand\r\roff # keyword\r" + BODY.replace("\n", "#\r\r"),
                "OFF\n4 3\n" + CORNERS + FACES,
                "OFF\n4\n3\n6\n" + CORNERS + FACES,
                "NOFF\n4\n3\n6\n" + CORNERS.replace("\n", " 0 0 1\n") + FACES,
                "OFF\n4 3 6\n" + (CORNERS + FACES).replace("\n", " 255 0 0\n"),
                "COFF\n4 3 6\n" + CORNERS.replace("\n", " 1 1 1\n") + FACES,
                "STCNOFF\n4 3 6\n" + CORNERS.replace("\n", "\n0 0 1\n1 1 1 1\n.5 .5\n") + FACES,
                "OFF 4 3 6 " + CORNERS.replace('\n', ' ') + FACES,
                "nOFF 3 " + BODY,
                "noff\n3\n" + BODY,
                "4OFF\n" + HOMOGENEOUS,
                "4nOFF\n3\n" + HOMOGENEOUS);
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everyVariantGivesTheSameMesh(String text) {
        Model model = Models.read("model", text);
        assertThat(List.of(Models.mesh(model).faceCount(), Models.mesh(model).edgeCount()))
                .containsExactly(3, 6);
        assertThat(Models.mesh(model).bounds().max()).isEqualTo(new Vec3(1, 2, 3));
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aFileThatIsMostlyZeroPaddingNeedsNoExtension() {
        Model model = Models.read("model", "OFF\n" + BODY + "\0".repeat(4096));
        assertThat(Models.mesh(model).faceCount()).isEqualTo(3);
    }

    @Test
    void otherDimensionsArePaddedOrDropped() {
        assertThat(Models.mesh(Models.read("a.off", "nOFF\n2\n1 0 0\n5 6\n"))
                        .bounds()
                        .max())
                .isEqualTo(new Vec3(5, 6, 0));
        Model model = Models.read("a.off", "nOFF\n5\n1 0 0\n5 6 7 8 9\n");
        assertThat(Models.mesh(model).bounds().max()).isEqualTo(new Vec3(5, 6, 7));
        assertThat(model.warnings()).containsExactly("skipped 2 higher dimensions");
    }

    @Test
    void shortFacesAreLinesAndPoints() {
        Mesh mesh = Models.mesh(Models.read("a.off", "OFF\n4 2 0\n" + CORNERS + "2 0 1 7\n1 3 7\n"));
        assertThat(List.of(mesh.vertexCount(), mesh.edgeCount(), mesh.faceCount()))
                .containsExactly(3, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 0 1 4|line 8: vertex 4 is out of range",
                "3 0 1|line 8: a face has only 2 of its 3 vertices",
                "''|line 9: the file is cut off after 2 of its 3 faces"
            })
    void aBadFaceCostsOnlyItself(String face, String warning) {
        Model model = Models.read("a.off", "OFF\n" + BODY.replace("3 0 1 3", face));
        assertThat(Models.mesh(model).faceCount()).isEqualTo(2);
        assertThat(model.warnings()).singleElement().asString().startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "OFF BINARY;|this is a binary OFF file",
                "OFF;4000000000 1 0;0 0 0|line 3: the file is cut off after 1 of its 4,000,000,000 vertices",
                "4OFF;1 0 0;1 1 1 0|line 3: the homogeneous coordinate \"0\" puts the vertex at infinity",
                "OFF;|line 1: the file is cut off before its counts",
                "3/nOFF 1;0 0 0|line 2: the file is cut off after 1 of its 3 vertices"
            })
    void aRefusalNamesItsCause(String lines, String message) {
        assertThatThrownBy(() -> Models.read("a.off", lines.replace(';', '\n'))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void damageEndsInAModelOrARefusal(Specimen specimen) {
        Mutations.check(specimen);
    }
}

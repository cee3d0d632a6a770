package io.github.unhinge.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Zips;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchivedModelTest {
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
    private static final String RED = "newmtl red\nKd 1 0 0\n";

    @TempDir
    Path folder;

    static List<Specimen> specimens() {
        return List.of(
                Specimen.of(
                        "a.zip",
                        Zips.of(
                                "read me.txt",
                                "Thanks",
                                "a/b.obj",
                                "mtllib ../c.mtl\nusemtl red\n" + TRIANGLE,
                                "c.mtl",
                                RED)),
                Specimen.packed("nested.zip", Zips.of("b.obj", TRIANGLE), inner -> Zips.of("source/b.zip", inner)));
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void damageEndsInAModelOrAClearRefusal(Specimen specimen) {
        Mutations.check(specimen);
    }

    @Test
    void theOneModelOpensWithItsSideFilesInAnyCase() throws Exception {
        Model model = ModelFile.read(write(
                "__MACOSX/a/._b.obj",
                "junk",
                "a/b.obj",
                "mtllib ..\\Paint\\C.MTL\nusemtl red\n" + TRIANGLE,
                "paint/c.mtl",
                RED));
        assertThat(model.warnings()).isEmpty();
        assertThat(Models.faceColours(model)).containsExactly(Rgb.of(1, 0, 0));
    }

    @Test
    void severalModelsAreOfferedAndEachOfferOpens() throws Exception {
        Path zip = write("files/lid.obj", TRIANGLE, "files/box.obj", Models.boxText(Vec3.ZERO, new Vec3(1, 1, 1)));
        ModelException refusal = catchThrowableOfType(ModelException.class, () -> ModelFile.read(zip));
        assertThat(refusal).hasMessageContaining("holds 2 models");
        assertThat(refusal.choices()).containsExactly(zip.resolve("files/box.obj"), zip.resolve("files/lid.obj"));
        assertThat(Models.assembly(ModelFile.read(refusal.choices().get(0))).faceCount())
                .isEqualTo(6);
        assertThat(Models.assembly(ModelFile.read(refusal.choices().get(1))).faceCount())
                .isOne();
    }

    @Test
    void noNameReachesOutsideTheArchive() throws Exception {
        Path outside = Files.writeString(folder.resolve("c.mtl"), RED);
        for (String name : List.of("c.mtl", "../c.mtl", outside.toString())) {
            Model model = ModelFile.read(
                    write("../other.obj", TRIANGLE, "b.obj", "mtllib " + name + "\nusemtl red\n" + TRIANGLE));
            assertThat(Models.faceColours(model)).as(name).containsExactly(Rgb.NONE);
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("c.mtl", "a.zip");
    }

    @Test
    void aBombIsRefused() {
        assertThatThrownBy(() -> ModelFile.read(write("a.stl", new byte[150 << 20])))
                .hasMessageContaining("unpacks to more than the limit");
    }

    @Test
    void archivesNestOnlyToALimit() {
        byte[] deep = Zips.of("1.zip", Zips.of("2.zip", Zips.of("3.zip", Zips.of("b.obj", TRIANGLE))));
        assertThatThrownBy(() -> ModelFile.read("a.zip", deep))
                .hasMessageContaining("nested deeper than the limit of 3");
    }

    @Test
    void aFaultNamesTheEntry() {
        assertThatThrownBy(() -> ModelFile.read("a.zip", Zips.of("in/b.off", "OFF\nthree\n")))
                .hasMessageStartingWith("a.zip: in/b.off: line 2");
        assertThatThrownBy(() -> ModelFile.read("a.zip", Zips.of("a.txt", "", "b.png", "")))
                .hasMessageContaining("no model in it");
    }

    @Test
    void anUnpackedOfficeFileBesideTheModelDoesNotMakeItA3mf() throws Exception {
        assertThat(ModelFile.read(write("notes/_rels/.rels", "<a/>", "b.obj", TRIANGLE))
                        .format())
                .isEqualTo("obj");
    }

    @Test
    void aDownloadOfAnUnreadFormatGetsThatFormatsAdvice() {
        assertThatThrownBy(() -> ModelFile.read(
                        "a.zip", Zips.of("about.html", "<html>", "source/b.blend", "BLENDER-v300", "c.png", "")))
                .hasMessageStartingWith("a.zip: source/b.blend: this is a Blender file");
    }

    @ParameterizedTest
    @CsvSource({"8, 1, has a password", "10, 9, another method than Deflate"})
    void aPasswordOrAnotherMethodIsNamed(int fieldOffset, byte value, String cause) {
        byte[] zip = Zips.of("b.obj", TRIANGLE);
        int directory = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        zip[directory + fieldOffset] = value;
        assertThatThrownBy(() -> ModelFile.read("a.zip", zip)).hasMessageContaining(cause);
    }

    @Test
    void anEmptyArchiveIsCalledOne() {
        assertThatThrownBy(() -> ModelFile.read("download", Zips.of())).hasMessageContaining("ZIP archive is empty");
    }

    private Path write(Object... entries) throws IOException {
        return Files.write(folder.resolve("a.zip"), Zips.of(entries));
    }
}

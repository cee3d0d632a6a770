package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.zip.ZipArchive;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Zips;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackCommandTest {
    @TempDir
    Path folder;

    /** Two models of one name, one of them in an archive; a material in another folder; and a photo. */
    private Path packAJob() throws IOException {
        Path job = Files.createDirectories(folder.resolve("job/models")).getParent();
        Files.writeString(job.resolve("paint.mtl"), "newmtl red\nKd 1 0 0\n");
        Path box = Files.writeString(
                job.resolve("models/box.obj"),
                "mtllib ../paint.mtl\nusemtl red\n" + Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        Path zip = Files.write(
                job.resolve("more.zip"), Zips.of("box.obj", Models.boxText(new Vec3(2, 0, 0), new Vec3(3, 1, 1))));
        BufferedImage photo = new BufferedImage(4, 4, BufferedImage.TYPE_BYTE_GRAY);
        ImageIO.write(photo, "png", job.resolve("photo.png").toFile());
        Path saved = job.resolve("job.unhinge");
        assertThat(Call.of(
                                "render",
                                box,
                                zip,
                                "--photo",
                                job.resolve("photo.png"),
                                "--style",
                                "shaded",
                                "--do",
                                "tumble -aa 40; name-view Shot; view top",
                                "--save",
                                saved,
                                "-o",
                                folder.resolve("before.png"))
                        .err())
                .isEmpty();
        assertThat(Call.of("pack", saved, "-o", job.resolve("job.unhingez")).err())
                .isEmpty();
        Path pack = Files.move(job.resolve("job.unhingez"), folder.resolve("sent.unhingez"));
        Files.move(job, folder.resolve("gone"));
        return pack;
    }

    private void assertLooksAsBefore(Path pack) {
        assertThat(Call.of("render", pack, "-o", folder.resolve("after.png")).err())
                .isEmpty();
        assertThat(folder.resolve("after.png")).hasSameBinaryContentAs(folder.resolve("before.png"));
        assertThat(Call.of("camera", pack, "--do", "undo; recall Shot").exit()).isZero();
    }

    @Test
    void aPackOpensAloneWithItsModelsColoursPicturesAndHistory() throws IOException {
        assertLooksAsBefore(packAJob());
    }

    @Test
    void aPackCanBePackedAgainAndRenamed() throws IOException {
        Path first = packAJob();
        Path second = folder.resolve("second.unhingez");
        assertThat(Call.of("pack", first, "-o", second).err()).isEmpty();
        Files.delete(first);
        assertLooksAsBefore(Files.move(second, folder.resolve("attachment.zip")));
    }

    @Test
    void aPackThatWasUnpackedAndZippedAgainInAFolderStillOpensWhole() throws IOException {
        List<Object> entries = new ArrayList<>();
        try (ZipArchive zip = new ZipArchive(packAJob())) {
            for (String name : zip.names()) {
                entries.addAll(0, List.of("sent/" + name, zip.open(name).readAllBytes()));
            }
        }
        assertLooksAsBefore(Files.write(folder.resolve("again.zip"), Zips.of(entries.toArray())));
    }

    @Test
    void aPackCannotNameAFileOutsideItself() throws IOException {
        Path box = Files.writeString(folder.resolve("own.obj"), Models.boxText(Vec3.ZERO, new Vec3(1, 2, 3)));
        Path saved = folder.resolve("own.unhinge");
        Call.of("camera", box, "--save", saved);
        for (String path : List.of("../own.obj", box.toString().replace('\\', '/'))) {
            Path pack = Files.write(
                    folder.resolve("a.unhingez"),
                    Zips.of("workspace.unhinge", Files.readString(saved).replace("own.obj", path)));
            assertThat(Call.of("info", pack).exit()).as(path).isOne();
        }
    }

    @Test
    void aPackIsNotWrittenOverItsOwnSource() throws IOException {
        Path pack = packAJob();
        assertThat(Call.of("pack", pack, "-o", pack).exit()).isOne();
        assertLooksAsBefore(pack);
    }

    @Test
    void aPackThatIsCutOffIsRefusedByName() throws IOException {
        Path pack = packAJob();
        Files.write(pack, Arrays.copyOf(Files.readAllBytes(pack), 500));
        assertThat(Call.of("info", pack).err())
                .contains("sent.unhingez", "cut off")
                .hasLineCount(1);
    }
}

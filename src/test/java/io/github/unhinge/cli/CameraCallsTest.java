package io.github.unhinge.cli;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.unhinge.camera.OpenCvCamera;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.camera.MatrixText;
import io.github.unhinge.move.position.FromOpenCv;
import io.github.unhinge.testing.Randoms;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraCallsTest {
    private static final String BRACKET = "samples/bracket.obj";

    @TempDir
    Path folder;

    private static Vec3 vector(JsonNode json) {
        return new Vec3(
                json.get(0).asDouble(), json.get(1).asDouble(), json.get(2).asDouble());
    }

    private static void assertSameCamera(JsonNode actual, JsonNode expected) {
        for (String key : List.of("eye", "u", "w", "pivot")) {
            assertClose(vector(actual.get(key)), vector(expected.get(key)), 1e-9);
        }
        assertThat(actual.get("fov").asDouble()).isCloseTo(expected.get("fov").asDouble(), within(1e-9));
        assertThat(actual.get("projection")).isEqualTo(expected.get("projection"));
    }

    @ParameterizedTest
    @CsvSource({"y,,level", "z,mm,lens -fov 20 -near 30 -far 900", "z,,projection parallel", "y,in,projection parallel"
    })
    void anExportedGltfCameraReadsBackTheSameAloneOrWithItsModel(String up, String unit, String move)
            throws IOException {
        Path file = folder.resolve("camera.gltf");
        List<Object> model = new ArrayList<>(List.of("camera", "--json", "--up", up, BRACKET));
        model.addAll(unit == null ? List.of() : List.of("--unit", unit));
        JsonNode made = Call.of(Stream.concat(
                                model.stream(),
                                Stream.of("--do", "tumble -aa 130 -ea 9; roll 20;" + move, "--export", file))
                        .toArray())
                .json();
        assertThat(Call.of("info", file, "--json").json().get("cameras").toString())
                .isEqualTo("[\"Unhinge\"]");
        assertSameCamera(
                Call.of("camera", file, "--do", "recall Unhinge", "--json").json(), made);
        JsonNode beside = Call.of(Stream.concat(model.stream(), Stream.of(file, "--do", "recall Unhinge"))
                        .toArray())
                .json();
        assertSameCamera(beside, made);
        assertThat(beside.get("near").asDouble()).isCloseTo(made.get("near").asDouble(), within(1e-9));
    }

    @Test
    void aGltfCameraIsInMetresWithYUpAndWhatItLacksIsSaid() throws IOException {
        Path file = folder.resolve("camera.gltf");
        Call call = Call.of(
                "camera",
                BRACKET,
                "--unit",
                "mm",
                "--up",
                "z",
                "--do",
                "look-at -eye 100 -200 300 -target 0 0 0; two-point",
                "--export",
                file);
        assertThat(call.err()).contains("glTF has no lens shift");
        assertClose(vector(new ObjectMapper().readTree(file.toFile()).at("/nodes/0/translation")), 0.1, 0.3, 0.2);
        assertThat(Call.of("camera", "--do", "oblique cabinet", "--export", folder.resolve("a.mel"))
                        .err())
                .contains("cannot be oblique");
        assertThat(Call.of("camera", "--export", folder.resolve("a.txt")).exit())
                .isEqualTo(2);
        assertThat(Call.of("camera", file, "--export", file).exit()).isEqualTo(1);
    }

    @Test
    void aFilesCamerasArePlacedByTheirNodesAndAreNotTheUsersToDelete() throws IOException {
        Path file = Files.writeString(folder.resolve("two.gltf"), """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 2, 3]}],
                 "nodes": [{"translation": [1, 2, 3], "scale": [2, 2, 2], "rotation": [0, 1, 0, 0], "children": [1]},
                           {"name": "Shot", "camera": 0, "translation": [0, 0, 5]},
                           {"name": "Shot", "camera": 1}, {"camera": 2}],
                 "cameras": [{"type": "perspective", "perspective": {"yfov": 0.5, "znear": 0.1}},
                             {"type": "orthographic", "orthographic": {"xmag": 9, "ymag": 4, "znear": 0, "zfar": 9}},
                             {"type": "perspective", "perspective": {"yfov": -1, "znear": 0.1}}]}
                """);
        JsonNode info = Call.of("info", file, "--json").json();
        assertThat(info.get("cameras").toString()).isEqualTo("[\"Shot\",\"Shot 2\"]");
        assertThat(info.get("warnings").toString()).contains("skipped 1 camera");
        JsonNode shot = Call.of("camera", file, "--do", "recall Shot", "--json").json();
        assertClose(vector(shot.get("eye")), 1, 2, -7);
        assertClose(vector(shot.get("w")), 0, 0, -1);
        assertThat(shot.get("fov").asDouble()).isCloseTo(Math.toDegrees(0.5), within(1e-9));
        JsonNode ortho =
                Call.of("camera", file, "--do", "recall \"Shot 2\"", "--json").json();
        assertThat(ortho.at("/m2/1/1").asDouble()).isCloseTo(0.25, within(1e-12));
        assertThat(ortho.get("opencv").isNull()).isTrue();
        assertThat(Call.of("camera", file, "--do", "delete-view Shot").err()).contains("camera of the model's file");
    }

    @Test
    void whatIsPrintedForOpenCvCanBePastedInAnyOfItsForms() throws IOException {
        JsonNode made = Call.of("camera", BRACKET, "--do", "lens -shift 0.1 -0.2; roll 15", "--json")
                .json();
        OpenCvCamera stated = MatrixText.parseOpenCv(made.get("opencv").toString(), Randoms.PANE);
        JsonNode back = Call.of("camera", BRACKET, "--do", "oblique cabinet;" + new FromOpenCv(stated).text(), "--json")
                .json();
        assertSameCamera(back, made);
        assertThat(back.at("/shift/1").asDouble()).isCloseTo(-0.2, within(1e-12));

        OpenCvCamera numpy = MatrixText.parseOpenCv("""
                mtx = array([[800.,   0., 320.],
                       [  0., 800., 240.],
                       [  0.,   0.,   1.]], dtype=float32)
                rvec: !!opencv-matrix
                   rows: 3
                   cols: 1
                   dt: d
                   data: [ 0., 0., 1.5707963267948966e+00 ]
                tvec = [[1.] [-2.] [3.]]
                size = (640, 480)
                """, Randoms.PANE);
        assertThat(List.of(
                        numpy.fx(), numpy.cy(), numpy.size().width(), numpy.t().y()))
                .containsExactly(800.0, 240.0, 640.0, -2.0);
        assertClose(numpy.r().get(0), 0, -1, 0);
        assertThatThrownBy(() -> MatrixText.parseOpenCv("K = 1 2 3", Randoms.PANE))
                .hasMessage("K has 3 numbers, and needs 4 or 9");
    }

    @Test
    void aPhotoIsDrawnKeptByARelativePathAndNeverOverwritten() throws IOException {
        BufferedImage red = new BufferedImage(30, 30, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 900).forEach(i -> red.setRGB(i % 30, i / 30, 0xFF0000));
        Path job = Files.createDirectory(folder.resolve("job"));
        ImageIO.write(red, "png", job.resolve("photo.png").toFile());
        Path model = Files.copy(Path.of(BRACKET), job.resolve("bracket.obj"));
        Path out = folder.resolve("out.png");
        assertThat(Call.of("render", model, "--photo", job.resolve("photo.png"), "-o", job.resolve("photo.png"))
                        .exit())
                .isEqualTo(1);
        assertThat(Call.of(
                                "render",
                                model,
                                "--photo",
                                job.resolve("photo.png"),
                                "--opacity",
                                1,
                                "--do",
                                "oblique cabinet; lens -shift 0 0.01",
                                "-o",
                                out,
                                "--save",
                                job.resolve("a.unhinge"))
                        .exit())
                .isZero();

        Path moved = Files.move(job, folder.resolve("moved"));
        assertThat(Call.of("render", moved.resolve("a.unhinge"), "--view", "perspective", "-o", out)
                        .err())
                .isEmpty();
        BufferedImage drawn = ImageIO.read(out.toFile());
        assertThat(drawn.getRGB(480 - 265, 530)).isEqualTo(0xFFFF0000);
        assertThat(drawn.getRGB(480 - 275, 530)).isNotEqualTo(0xFFFF0000);
        JsonNode camera =
                Call.of("camera", moved.resolve("a.unhinge"), "--json").json();
        assertThat(camera.at("/oblique/scale").asDouble() + " " + camera.get("shift"))
                .isEqualTo("0.5 [0.0,0.01]");

        Files.delete(moved.resolve("photo.png"));
        Call without = Call.of("render", moved.resolve("a.unhinge"), "-o", out);
        assertThat(without.exit()).isZero();
        assertThat(without.err()).contains("a picture cannot be shown", "photo.png");
    }
}

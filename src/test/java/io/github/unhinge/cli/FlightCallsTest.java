package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.unhinge.camera.Vec3;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlightCallsTest {
    private static final String MODEL = "samples/bracket.obj";
    private static final Vec3 POINT = new Vec3(30, 60, 40);

    @TempDir
    Path folder;

    private static Call call(String words, List<String> moves, Object... more) {
        return Call.of(Stream.of(
                        Stream.of(words.split(" ", -1)),
                        moves.stream().flatMap(move -> Stream.of("--do", move)),
                        Stream.of(more))
                .flatMap(each -> each)
                .toArray());
    }

    private Call frames(String name, int count) {
        return call(
                "render " + MODEL + " --size 64x48 --view perspective --animate history --seconds 1 --fps " + count,
                List.of("tumble -aa 40"),
                "-o",
                folder.resolve(name));
    }

    @Test
    void framesAreCountedFromOneAndTheLastIsThePresentPicture() throws IOException {
        assertThat(frames("f-%04d.png", 3)).isEqualTo(new Call(0, "", ""));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("f-0001.png", "f-0002.png", "f-0003.png");
        call(
                "render " + MODEL + " --size 64x48 --view perspective",
                List.of("tumble -aa 40"),
                "-o",
                folder.resolve("plain-%04d.png"));
        assertThat(folder.resolve("f-0003.png")).hasSameBinaryContentAs(folder.resolve("plain-%04d.png"));
        assertThat(Files.mismatch(folder.resolve("f-0001.png"), folder.resolve("f-0003.png")))
                .isNotNegative();
    }

    @Test
    void framesOfALongerRunAreKeptAndNamed() {
        frames("f%d.png", 5);
        assertThat(frames("f%d.png", 3).err()).contains("2 frames of an earlier, longer run remain: f4.png to f5.png");
        assertThat(folder.toFile().list()).hasSize(5);
    }

    @Test
    void noFrameIsWrittenIfOneWouldReplaceAnInput() throws IOException {
        Path script = Files.writeString(folder.resolve("f2.png"), "tumble -aa 40");
        Call call = call(
                "render " + MODEL + " --animate history",
                List.of(),
                "--script",
                script,
                "-o",
                folder.resolve("f%d.png"));
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).contains("it would replace");
        assertThat(folder.toFile().list()).containsExactly("f2.png");
        assertThat(script).hasContent("tumble -aa 40");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tumble -aa 200 -ea 20;zoom 1.5;roll 30|0.001|
            tumble -aa 40;dolly-zoom -fov 80;look -right 5|0.001|KHR_animation_pointer
            projection parallel;tumble -aa 40;zoom 2|0.6|replaces the parallel projection
            """)
    void theCamerasKeysProjectAPointToThePixelOfEachView(String script, double tolerance, String warning)
            throws IOException {
        List<String> moves = List.of(script.split(";", -1));
        Path file = folder.resolve("flight.gltf");
        String camera = "camera " + MODEL + " --up z --unit mm --gate 4:3 --project 30,60,40 --json";
        Call export = call(camera + " --animate history --seconds 1 --fps 10", moves, "--export", file);
        assertThat(export.err()).matches(warning == null ? "" : "(?s).*" + warning + ".*");
        JsonNode gltf = new ObjectMapper().readTree(file.toFile());
        float[] times = floats(gltf, 0);
        assertThat(times).hasSize(10).startsWith(0).endsWith(0.9f);
        for (int view = 0; view <= 3; view++) {
            JsonNode pixel = call(camera, moves.subList(0, view)).json().at("/points/0/pixel");
            Vec3 expected = new Vec3(pixel.get(0).asDouble(), pixel.get(1).asDouble(), 0);
            assertThat(played(gltf, 3 * view).distanceTo(expected)).isLessThan(tolerance);
        }
    }

    @Test
    void aParallelFlightIsOrthographicAndAnimatesItsZoom() throws IOException {
        Path file = folder.resolve("flight.gltf");
        List<String> moves = List.of("projection parallel", "name-view far", "zoom 4", "name-view near");
        call("camera --size 600x300 --animate views --fps 1", moves, "--export", file);
        JsonNode gltf = new ObjectMapper().readTree(file.toFile());
        assertThat(gltf.findValuesAsText("pointer"))
                .containsExactly("/cameras/0/orthographic/xmag", "/cameras/0/orthographic/ymag");
        float[] xmag = floats(gltf, 3);
        float[] ymag = floats(gltf, 4);
        assertThat(ymag[0] / ymag[2]).isCloseTo(4, within(1e-6f));
        assertThat(xmag[2] / ymag[2]).isCloseTo(2, within(1e-6f));
    }

    @Test
    void aGateGivesTheCameraOfAPictureOfItsShape() throws IOException {
        String camera = "camera " + MODEL + " --project 30,60,40 --json --size ";
        assertThat(call(camera + "1000x600 --gate 5:2", List.of()).json())
                .isEqualTo(call(camera + "2700x1080", List.of()).json());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --animate history|a.py|2|ends in .gltf
            --animate unhinge|a.gltf|2|does not move the camera
            --animate history|a.gltf|1|needs a move
            --gate 0:1|a.gltf|2|from 1:20 to 20:1
            """)
    void aCameraThatCannotBeMadeIsRefused(String options, String file, int exit, String cause) {
        Call call = call("camera " + options, List.of(), "--export", folder.resolve(file));
        assertThat(call.exit()).isEqualTo(exit);
        assertThat(call.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    /** The point's pixel in a picture of 1440 × 1080 at a key, by the glTF specification. */
    private static Vec3 played(JsonNode gltf, int key) {
        Map<String, float[]> channels = new HashMap<>();
        for (JsonNode channel : gltf.at("/animations/0/channels")) {
            JsonNode sampler =
                    gltf.at("/animations/0/samplers").get(channel.get("sampler").asInt());
            channels.put(
                    channel.at("/target/extensions/KHR_animation_pointer/pointer")
                            .asText(channel.at("/target/path").asText()),
                    floats(gltf, sampler.get("output").asInt()));
        }
        float[] t = channels.get("translation");
        float[] q = channels.get("rotation");
        float[] yfov = channels.get("/cameras/0/perspective/yfov");
        Vector3d seen = new Vector3d(POINT.x(), POINT.z(), -POINT.y())
                .div(1000)
                .sub(t[3 * key], t[3 * key + 1], t[3 * key + 2])
                .rotate(new Quaterniond(q[4 * key], q[4 * key + 1], q[4 * key + 2], q[4 * key + 3])
                        .normalize()
                        .conjugate());
        JsonNode lens = gltf.at("/cameras/0/perspective");
        assertThat(-seen.z)
                .isBetween(lens.get("znear").asDouble(), lens.get("zfar").asDouble());
        double half = -seen.z * Math.tan((yfov == null ? lens.get("yfov").asDouble() : yfov[key]) / 2);
        return new Vec3(720 * (1 + seen.x / half / lens.get("aspectRatio").asDouble()), 540 * (1 - seen.y / half), 0);
    }

    private static float[] floats(JsonNode gltf, int accessor) {
        String uri = gltf.at("/buffers/0/uri").asText();
        JsonNode view = gltf.get("bufferViews")
                .get(gltf.get("accessors").get(accessor).get("bufferView").asInt());
        float[] values = new float[view.get("byteLength").asInt() / Float.BYTES];
        ByteBuffer.wrap(Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1)))
                .position(view.get("byteOffset").asInt())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .get(values);
        return values;
    }
}

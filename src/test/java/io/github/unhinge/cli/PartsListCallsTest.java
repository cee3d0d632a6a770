package io.github.unhinge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.testing.Corpus;
import io.github.unhinge.testing.StepBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartsListCallsTest {
    private static final String CLOSED = "f -4 -2 -3\nf -4 -3 -1\nf -4 -1 -2\nf -3 -2 -1\n";
    private static final String OPEN = "f -4 -2 -3\nf -4 -3 -1\n";
    private static final Vec3 APEX = new Vec3(0, 0, 10);

    private final Random random = new Random(7);

    @TempDir
    Path folder;

    private static List<String> rowsOf(Path model) throws IOException {
        List<String> rows = new ArrayList<>();
        for (JsonNode item : Call.of("bom", model, "--json").json().get("items")) {
            rows.add(item.get("count").asInt() + " " + item.get("name").asText());
        }
        return rows;
    }

    /** A tetrahedron in a random pose. Its volume depends only on the height of its apex. */
    private String tetrahedron(String name, Vec3 apex, String faces) {
        Transform pose = Transform.of(new Matrix4d()
                .translate(random.nextDouble(1000), random.nextDouble(1000), 0)
                .rotateXYZ(random.nextDouble(6), random.nextDouble(6), random.nextDouble(6)));
        StringBuilder text = new StringBuilder("o " + name + "\n");
        for (Vec3 corner : List.of(Vec3.ZERO, new Vec3(30, 0, 0), new Vec3(0, 20, 0), apex)) {
            Vec3 at = pose.apply(corner);
            text.append(String.format(Locale.ROOT, "v %.5f %.5f %.5f\n", at.x(), at.y(), at.z()));
        }
        return text + faces;
    }

    private Path obj(String... parts) throws IOException {
        return Files.writeString(folder.resolve("parts.obj"), String.join("", parts));
    }

    @Test
    void nestedSubassembliesAreCountedThrough() throws IOException {
        assertThat(rowsOf(Corpus.file("step/as1-oc-214.stp")))
                .containsExactlyInAnyOrder("8 nut", "6 bolt", "2 l-bracket", "1 rod", "1 plate");
    }

    @Test
    void numberedCopiesThatAreStoredSeparatelyShareARow() throws IOException {
        assertThat(rowsOf(obj(
                        tetrahedron("Leg", APEX, CLOSED),
                        tetrahedron("Leg.001", APEX, CLOSED),
                        tetrahedron("Sail.001", APEX, OPEN),
                        tetrahedron("Leg.002", APEX, CLOSED),
                        tetrahedron("Sail.002", APEX, OPEN),
                        tetrahedron("Arm", APEX, CLOSED))))
                .containsExactly("3 Leg", "2 Sail", "1 Arm");
    }

    @Test
    void anotherShapeOrHandOfTheSameVolumeHasItsOwnRow() throws IOException {
        assertThat(rowsOf(obj(
                        tetrahedron("Leg.001", APEX, CLOSED),
                        tetrahedron("Leg.002", new Vec3(0.1, 0, 10), CLOSED),
                        tetrahedron("Leg.003", APEX.negated(), "f -4 -3 -2\nf -4 -1 -3\nf -4 -2 -1\nf -3 -1 -2\n"))))
                .containsExactly("1 Leg.001", "1 Leg.002", "1 Leg.003");
    }

    @Test
    void productsOfOneNameAndVolumeShareARowOnlyIfTheyHaveOneShape() throws IOException {
        StepBuilder step = new StepBuilder();
        StepBuilder.Product all = step.product("all");
        List<String> bars = List.of(step.bar(5, 20), step.bar(10, 5), step.bar(5, 20));
        for (int i = 0; i < bars.size(); i++) {
            step.place(step.product("pin", bars.get(i)), all, step.axes(new Vec3(50 * i, 0, 0), new Vec3(i, 1, 1)));
        }
        assertThat(rowsOf(Files.writeString(folder.resolve("pins.step"), step.text())))
                .containsExactly("2 pin", "1 pin");
    }

    @Test
    void partNumbersStayWholeAndStayTextInCsv() throws IOException {
        Path model = obj(
                tetrahedron("007", APEX, CLOSED), tetrahedron("008", APEX, CLOSED), tetrahedron("=1,2", APEX, CLOSED));
        assertThat(Call.of("bom", model, "--csv").out()).contains("007\",1,", "008\",1,", "\"'=1,2\",1,");
    }

    @Test
    void anExportersPlaceholderGivesWayToTheNearestRealName() throws IOException {
        StepBuilder step = new StepBuilder();
        StepBuilder.Product board = step.product("board");
        StepBuilder.Product resistor = step.product("R_0805");
        StepBuilder.Product compound = step.product("COMPOUND");
        String here = step.axes(Vec3.ZERO, Vec3.Z);
        step.place(step.product("SOLID", step.bar(1, 2)), compound, here);
        step.place(compound, resistor, here);
        step.place(resistor, board, here);
        step.place(resistor, board, step.axes(new Vec3(9, 0, 0), Vec3.Z));
        step.place(step.product("SOLID", step.bar(2, 3)), board, here);
        step.place(step.product("Shell", step.bar(3, 3)), board, here);
        assertThat(rowsOf(Files.writeString(folder.resolve("board.step"), step.text())))
                .containsExactly("2 R_0805", "1 board (SOLID)", "1 Shell");
    }

    @Test
    void aClashNamesItsPartsByTheirNearestRealNames() throws IOException {
        StepBuilder step = new StepBuilder();
        StepBuilder.Product board = step.product("board");
        StepBuilder.Product fuse = step.product("fuse");
        String here = step.axes(Vec3.ZERO, Vec3.Z);
        step.place(step.product("SOLID", step.bar(1, 2)), fuse, here);
        step.place(fuse, board, here, "F1");
        step.place(step.product("clip", step.bar(2, 1)), board, step.axes(new Vec3(2, 0, 0.5), Vec3.Z));
        Path model = Files.writeString(folder.resolve("board.step"), step.text());
        assertThat(Call.of("check", model, "--intersections").out())
                .contains("F1", "clip")
                .doesNotContain("SOLID");
    }
}

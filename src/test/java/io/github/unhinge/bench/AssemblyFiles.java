package io.github.unhinge.bench;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.testing.Knot;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.Randoms;
import io.github.unhinge.testing.ThreeMfText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the assemblies that the benchmarks open, and their scripts, into a folder. */
public final class AssemblyFiles {
    private static final int PIN_SIDES = 16;

    private AssemblyFiles() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        Files.write(
                folder.resolve("assembly.3mf"), grid("Knot", Models.mesh(new Knot(250, 20).model(false)), 10_000, 8));
        // Each of these pins overlaps its four neighbours.
        Files.write(folder.resolve("clashing.3mf"), grid("Pin", Models.mesh(Models.cylinder(PIN_SIDES)), 10_000, 1.9));
        Randoms random = new Randoms(1);
        Files.writeString(
                folder.resolve("pile.obj"),
                Stream.generate(() -> random.point(0.1))
                        .limit(100)
                        .map(corner -> Models.boxText(corner, corner.plus(new Vec3(10, 10, 10))))
                        .collect(Collectors.joining()));
        for (int pins : List.of(10_000, 100_000)) {
            Files.write(
                    folder.resolve("pins" + pins + ".3mf"),
                    grid("Pin", Models.mesh(Models.cylinder(PIN_SIDES)), pins, 3));
        }
        for (int lines : List.of(2_000, 20_000)) {
            Files.write(
                    folder.resolve("hide" + lines + ".txt"),
                    IntStream.rangeClosed(1, lines)
                            .mapToObj(i -> "hide /pins100000.3mf/Pin[" + 5 * i + "]")
                            .toList());
        }
    }

    /** Instances of one mesh in a square on the plane y = 0, so that a section there cuts them all. */
    private static byte[] grid(String name, Mesh mesh, int count, double pitch) {
        List<List<Vec3>> faces = IntStream.range(0, mesh.faceCount())
                .mapToObj(face -> Arrays.stream(mesh.corners(), mesh.faceStart(face), mesh.faceStart(face + 1))
                        .mapToObj(mesh::position)
                        .toList())
                .toList();
        int side = (int) Math.ceil(Math.sqrt(count));
        return ThreeMfText.pack(
                "<object id=\"1\" name=\"" + name + "\">" + ThreeMfText.mesh(faces) + "</object>\n",
                IntStream.range(0, count)
                        .mapToObj(i -> "<item objectid=\"1\""
                                + ThreeMfText.shift(pitch * (i % side), 0, pitch * Math.floorDiv(i, side)) + "/>\n")
                        .collect(Collectors.joining()));
    }
}

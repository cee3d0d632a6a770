package io.github.unhinge.format.stl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.testing.Models;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned reading of binary STL, block by block, against adding one triangle at a time. */
public class StlBlockTest {
    private static final int HEADER = 84;

    @TempDir
    Path folder;

    /** Corners on a small lattice, so that blocks share them. */
    public static byte[] lattice(int triangles) {
        Random random = new Random(triangles);
        ByteBuffer file = ByteBuffer.allocate(HEADER + 50 * triangles).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(80, triangles);
        for (int i = 0; i < 9 * triangles; i++) {
            file.putFloat(at(i / 9, i % 9), random.nextInt(15) * (random.nextBoolean() ? 0.1f : -0.1f));
        }
        return file.array();
    }

    private static ByteBuffer numbers(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int at(int triangle, int number) {
        return HEADER + 50 * triangle + 12 + 4 * number;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4095, 4096, 4097, 8192, 60_000})
    void theMeshIsThatOfReadingOneTriangleAtATime(int triangles) throws ModelException {
        byte[] bytes = lattice(triangles);
        ByteBuffer file = numbers(bytes);
        MeshBuilder plain = new MeshBuilder();
        for (int t = 0; t < triangles; t++) {
            int[] corners = new int[3];
            for (int c = 0; c < 3; c++) {
                int x = at(t, 3 * c);
                corners[c] = plain.weldedVertex(file.getFloat(x), file.getFloat(x + 4), file.getFloat(x + 8));
            }
            Models.face(plain, corners[0], corners[1], corners[2]);
        }
        assertThat(corners(Models.mesh(ModelFile.read("a.stl", bytes)))).isEqualTo(corners(plain.build()));
    }

    @Test
    void onlyANumberThatIsNotFiniteCostsItsTriangle() throws ModelException {
        byte[] bytes = lattice(20_000);
        numbers(bytes)
                .putFloat(at(5, 0), -Float.MAX_VALUE)
                .putFloat(at(8192, 8), Float.NEGATIVE_INFINITY)
                .putFloat(at(19_999, 0), Float.NaN);
        assertThat(ModelFile.read("a.stl", bytes).warnings())
                .containsExactly("byte " + at(8192, 8) + ": the coordinate -Infinity is not a finite number"
                        + " (and 1 more fault); the model is shown without 2 faces");
    }

    @Test
    void aSparseFileIsReadOnlyUpToItsHole() throws IOException {
        Path path = folder.resolve("a.stl");
        try (SeekableByteChannel file = Files.newByteChannel(
                path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            file.write(numbers(lattice(8192)).putInt(80, 4_000_000));
            file.position(HEADER + 50L * 4_000_000 - 1).write(ByteBuffer.allocate(1));
        }
        assertThatThrownBy(() -> ModelFile.read(path))
                .hasMessageEndingWith("byte 409684: there are only zeros here, as in an unfinished download");
    }

    private static List<Vec3> corners(Mesh mesh) {
        return Arrays.stream(mesh.corners()).mapToObj(mesh::position).toList();
    }
}

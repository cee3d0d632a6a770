package io.github.unhinge.format;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.gltf.GltfBuilder;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.testing.Models;
import io.github.unhinge.testing.ThreeMfText;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColoursTest {
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int BLUE = 0xFF0000FF;
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

    @TempDir
    Path folder;

    private static String ply(String faces) {
        return "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n"
                + "property uchar red\nproperty uchar green\nproperty uchar blue\n" + faces + "end_header\n";
    }

    @Test
    void aGltfBaseColourIsConvertedFromLinearLight() throws ModelException {
        Model model = GltfBuilder.triangle()
                .read(GltfBuilder.ONE_NODE + "," + GltfBuilder.mesh(",'material':1")
                        + ",'materials':[{},{'pbrMetallicRoughness':{'baseColorFactor':[1,0.5,0,1]}}]");
        // Half the light is 188 in sRGB.
        assertThat(Models.faceColours(model)).containsExactly(0xFFFFBC00);
    }

    @Test
    void aThreeMfTriangleHasItsOwnMaterialOrElseItsObjects() throws ModelException {
        String square = ThreeMfText.mesh(List.of(List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y)));
        byte[] file = ThreeMfText.pack(
                "<basematerials id='5'><base name='a' displaycolor='#FF0000'/><base name='b' displaycolor='#0000ff80'/></basematerials>"
                        + "<object id='1' pid='5' pindex='1'>"
                        + square.replaceFirst("<triangle ", "<triangle pid='5' p1='0' ") + "</object>",
                "<item objectid='1'/>");
        assertThat(Models.faceColours(ModelFile.read("a.3mf", file))).containsExactly(RED, BLUE);
    }

    @Test
    void anObjFaceHasTheDiffuseColourOfItsMaterial() throws IOException, ModelException {
        Files.writeString(
                folder.resolve("my paints.mtl"), "newmtl red\nKa 0 1 0\nKd 1 0 0\nnewmtl sky\nKd 0.2 0.4 1\n");
        Path file = Files.writeString(
                folder.resolve("a.obj"),
                "mtllib my paints.mtl\n" + TRIANGLE
                        + "f 1 2 3\nusemtl sky\nf 1 2 3\nusemtl red\nf 1 2 3\nusemtl unknown\nf 1 2 3\n");
        assertThat(Models.faceColours(ModelFile.read(file))).containsExactly(Rgb.NONE, 0xFF3366FF, RED, Rgb.NONE);
    }

    @Test
    void anObjWhoseMaterialsAreMissingOpensUndamagedWithNoColour() throws IOException, ModelException {
        Model model = ModelFile.read(
                Files.writeString(folder.resolve("a.obj"), "mtllib gone.mtl\nusemtl red\n" + TRIANGLE + "f 1 2 3\n"));
        assertThat(Models.faceColours(model)).containsExactly(Rgb.NONE);
        assertThat(model.damaged()).isFalse();
    }

    @Test
    void aPlyFaceHasTheMeanOfItsVerticesColours() {
        int colour = Models.faceColours(Models.read(
                        "a.ply",
                        ply("element face 1\nproperty list uchar int vertex_indices\n")
                                + "0 0 0 240 0 0\n1 0 0 0 120 0\n0 1 0 0 0 60\n3 0 1 2\n"))
                .get(0);
        Color mean = new Color(colour);
        assertClose(new Vec3(mean.getRed(), mean.getGreen(), mean.getBlue()), new Vec3(80, 40, 20), 1);
    }

    @Test
    void eachPointOfAPlyCloudKeepsItsColour() {
        Mesh cloud = Models.mesh(Models.read("a.ply", ply("") + "0 0 1 0 0 255\n1 0 0 255 0 0\n0 1 0 0 255 0\n"));
        assertThat(IntStream.range(0, 3)
                        .mapToObj(i -> Map.entry(
                                cloud.position(cloud.points()[i]),
                                cloud.colours().dots().get(i))))
                .containsExactlyInAnyOrder(Map.entry(Vec3.X, RED), Map.entry(Vec3.Y, GREEN), Map.entry(Vec3.Z, BLUE));
    }
}

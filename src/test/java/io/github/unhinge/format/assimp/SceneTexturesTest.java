package io.github.unhinge.format.assimp;

import static io.github.unhinge.format.image.TestImages.BLUE;
import static io.github.unhinge.format.image.TestImages.RED;
import static io.github.unhinge.format.image.TestImages.assertNormal;
import static io.github.unhinge.format.image.TestImages.png;
import static io.github.unhinge.format.image.TestImages.texelsOf;
import static io.github.unhinge.format.image.TestImages.uvsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.texture.Texture;
import io.github.unhinge.testing.Models;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneTexturesTest {
    private static final String COLLADA = """
            <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
            <library_images><image id="i"><init_from>file:///C:/art/old%20oak.png</init_from></image></library_images>
            <library_effects><effect id="e"><profile_COMMON>
            <newparam sid="f"><surface type="2D"><init_from>i</init_from></surface></newparam>
            <newparam sid="s"><sampler2D><source>f</source></sampler2D></newparam>
            <technique sid="t"><lambert><diffuse><texture texture="s" texcoord="uv"/></diffuse></lambert></technique>
            </profile_COMMON></effect></library_effects>
            <library_materials><material id="m"><instance_effect url="#e"/></material></library_materials>
            <library_geometries><geometry id="g"><mesh>
            <source id="p"><float_array id="pa" count="15">0 0 0 1 0 0 1 1 0 0 1 0 2 0 0</float_array><technique_common>
            <accessor source="#pa" count="5" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
            <param name="Z" type="float"/></accessor></technique_common></source>
            <source id="u"><float_array id="ua" count="4">0 0.25 1 0.5</float_array><technique_common>
            <accessor source="#ua" count="2" stride="2"><param name="S" type="float"/><param name="T" type="float"/>
            </accessor></technique_common></source>
            <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
            <polylist count="2" material="m"><input semantic="VERTEX" source="#v" offset="0"/>
            <input semantic="TEXCOORD" source="#u" offset="1"/><vcount>4 3</vcount><p>0 0 1 1 2 1 3 0 1 0 4 0 2 0</p></polylist>
            </mesh></geometry></library_geometries>
            <library_visual_scenes><visual_scene id="w"><node name="n"><instance_geometry url="#g"><bind_material>
            <technique_common><instance_material symbol="m" target="#m"/></technique_common></bind_material>
            </instance_geometry></node></visual_scene></library_visual_scenes>
            <scene><instance_visual_scene url="#w"/></scene></COLLADA>
            """;

    @TempDir
    Path folder;

    private static FbxText.FbxRecord record(String name, Object... contents) {
        return FbxText.FbxRecord.of(name, contents);
    }

    private static FbxText.FbxRecord layer(String type, String array, double... values) {
        return record(
                type,
                0,
                record("MappingInformationType", "ByPolygonVertex"),
                record("ReferenceInformationType", "Direct"),
                record(array, (Object) values));
    }

    /** A quad and a triangle on five vertices, with a texture that is scaled and shifted. */
    private static byte[] fbx(Object content) {
        double[] normals =
                IntStream.range(0, 21).mapToDouble(i -> i % 3 == 1 ? 0 : 1).toArray();
        Stream<Object> entries = Stream.of("LayerElementNormal", "LayerElementUV", "LayerElementMaterial")
                .map(type -> record("LayerElement", record("Type", type), record("TypedIndex", 0)));
        return new FbxText()
                .object(
                        "Geometry",
                        2,
                        "",
                        "Mesh",
                        record("Vertices", (Object) new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 2, 0, 0}),
                        record("PolygonVertexIndex", (Object) new int[] {0, 1, 2, -4, 1, 4, -3}),
                        layer("LayerElementNormal", "Normals", normals),
                        layer("LayerElementUV", "UV", 0, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0),
                        record(
                                "LayerElementMaterial",
                                0,
                                record("MappingInformationType", "AllSame"),
                                record("ReferenceInformationType", "IndexToDirect"),
                                record("Materials", (Object) new int[] {0})),
                        record("Layer", Stream.concat(Stream.of(0), entries).toArray()))
                .group(10, 0)
                .connect(2, 10)
                .object("Material", 20, "wood", "", record("ShadingModel", "lambert"))
                .connect(20, 10)
                .object(
                        "Texture",
                        30,
                        "t",
                        "",
                        record("RelativeFilename", "art/oak.png"),
                        FbxText.properties("Scaling=2 3 1", "Translation=0.5 0 0"))
                .connect(30, 20, "DiffuseColor")
                .object("Video", 40, "v", "Clip", record("RelativeFilename", "art/oak.png"), record("Content", content))
                .connect(40, 30)
                .text();
    }

    private static void assertQuadAndTriangleAreWelded(Model model) {
        Mesh mesh = Models.mesh(model);
        assertThat(List.of(mesh.vertexCount(), mesh.faceCount(), mesh.faceStart(1), mesh.edgeCount()))
                .containsExactly(5, 2, 4, 6);
    }

    @Test
    void anFbxGivesItsPolygonsNormalsTransformedUvsAndEmbeddedImage() throws ModelException {
        Model model = ModelFile.read("a.fbx", fbx(Base64.getEncoder().encodeToString(png(RED, BLUE))));
        assertThat(model.warnings()).isEmpty();
        assertQuadAndTriangleAreWelded(model);
        assertNormal(model, 0, new Vec3(1, 0, 1));
        assertThat(uvsOf(model, 4)).containsExactly(0.5f, 0, 2.5f, 0, 2.5f, 3, 0.5f, 3);
        assertThat(texelsOf(model)).containsExactly(RED, BLUE);
        assertThat(Models.assembly(model).textures()).extracting(Texture::name).containsExactly("oak.png");
    }

    @Test
    void aDamagedEmbeddedImageCostsOnlyTheTexture() throws ModelException {
        Model model = ModelFile.read("a.fbx", fbx("not base 64!"));
        assertQuadAndTriangleAreWelded(model);
        assertThat(model.warnings()).singleElement().asString().startsWith("the texture \"oak.png\" is not shown");
    }

    @Test
    void aColladaGivesItsPolygonsUvsAndSideImage() throws Exception {
        Files.write(folder.resolve("old oak.png"), png(BLUE));
        Model model = ModelFile.read(Files.writeString(folder.resolve("a.dae"), COLLADA));
        assertQuadAndTriangleAreWelded(model);
        assertThat(uvsOf(model, 2)).containsExactly(0, 0.25f, 1, 0.5f);
        assertThat(texelsOf(model)).containsExactly(BLUE);
    }

    @Test
    void aSecondSetOfUvsIsSaidToBeLeftOut() {
        String twoSets = COLLADA.replace(
                "<vcount>", "<input semantic=\"TEXCOORD\" source=\"#u\" offset=\"1\" set=\"1\"/><vcount>");
        assertThat(Models.read("a.dae", twoSets).warnings())
                .anyMatch(warning -> warning.startsWith("only one set of UVs is read"));
    }
}

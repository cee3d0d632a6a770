package io.github.unhinge.format.gltf;

import static io.github.unhinge.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.openize.drako.DrakoException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.format.Mutations;
import io.github.unhinge.format.Specimen;
import io.github.unhinge.inspect.analysis.ParameterValues;
import io.github.unhinge.inspect.topology.Symmetry;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Progress;
import io.github.unhinge.testing.Models;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class GltfReaderTest {
    private static final String PLAIN = GltfBuilder.ONE_NODE + "," + GltfBuilder.mesh("");
    private static final String INDEXED = GltfBuilder.ONE_NODE + "," + GltfBuilder.mesh(",'indices':1");
    private static final String QUARTER_TURN = "[0,0,0.707,0.707]";
    private static final String SKINNED =
            "'scenes':[{'nodes':[0,1]}],'skins':[{'joints':[1,2],'inverseBindMatrices':3}],"
                    + "'nodes':[{'mesh':0,'skin':0,'scale':[9,9,9]},{'children':[2],'translation':[0,0,1]},{'translation':[0,0,6]}],"
                    + "'meshes':[{'primitives':[{'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2}}]}]";
    private static final String INSTANCED = GltfBuilder.mesh("") + ",'nodes':[{'mesh':0,'scale':[2,2,2],"
            + "'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':1,'ROTATION':2}}}}]";

    /** One primitive with vertex colours: bare, tinted, and textured. */
    private static final String PAINTED =
            GltfBuilder.ONE_NODE + ",'meshes':[{'primitives':[{'attributes':{'POSITION':0,'COLOR_0':1}},"
                    + "{'attributes':{'POSITION':0,'COLOR_0':1},'material':0},{'attributes':{'POSITION':0,'COLOR_0':1},'material':1},{'attributes':{'POSITION':0,'COLOR_0':2}}]}],"
                    + "'materials':[{'pbrMetallicRoughness':{'baseColorFactor':[0.5,0,1,1]}},{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}]";

    /** Accessor 1 is yellow in bytes, and accessor 2 white. */
    private static GltfBuilder painted() {
        return GltfBuilder.triangle()
                .view(GltfBuilder.bytes(255, 255, 0, 9, 255, 255, 0, 9, 255, 255, 0, 9), "")
                .accessor("VEC4", 5121, 3, ",'normalized':true")
                .floats("VEC3", 3, 1, 1, 1, 1, 1, 1, 1, 1, 1);
    }

    public static List<Specimen> specimens() throws DrakoException {
        return List.of(
                Specimen.of(
                        "indexed.gltf", GltfBuilder.triangle().indices(0, 1, 2).text(INDEXED)),
                Specimen.of("painted.glb", painted().binary(PAINTED)),
                Specimen.of(
                        "textured.glb",
                        GltfSurfaceTest.builder()
                                .binary(GltfSurfaceTest.textured(
                                        ",'extensions':{'KHR_texture_transform':{'scale':[2,4]}}",
                                        "",
                                        ",'alphaMode':'MASK'"))),
                Specimen.of("sparse.glb", sparse().binary(PLAIN)),
                Specimen.of("skinned.glb", skinned().binary(SKINNED)),
                Specimen.of("instanced.glb", instanced().binary(INSTANCED)),
                Specimen.of("meshopt.glb", GltfCompressionTest.meshopt("KHR").binary(INDEXED)),
                Specimen.of("draco.glb", GltfCompressionTest.draco(GltfCompressionTest.dracoStrip())));
    }

    @ParameterizedTest
    @MethodSource("specimens")
    void damageEndsInAModelOrAClearRefusal(Specimen specimen) {
        Mutations.check(specimen);
    }

    static void assertBounds(Model model, double... corners) {
        assertClose(Models.mesh(model).bounds().min(), new Vec3(corners[0], corners[1], corners[2]), 1e-3);
        assertClose(Models.mesh(model).bounds().max(), new Vec3(corners[3], corners[4], corners[5]), 1e-3);
    }

    private static Model read(String text) throws ModelException {
        return ModelFile.read("a.gltf", text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static GltfBuilder sparse() {
        return new GltfBuilder()
                .view(GltfBuilder.bytes(1, 2), "")
                .view(GltfBuilder.bytes(5, 0, 0, 0, 6, 7), "")
                .accessor("'type':'VEC3','componentType':5121,'count':3,'sparse':{'count':2,"
                        + "'indices':{'bufferView':0,'componentType':5121},'values':{'bufferView':1}}");
    }

    private static GltfBuilder skinned() {
        return GltfBuilder.triangle()
                .view(GltfBuilder.bytes(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0), "")
                .accessor("VEC4", 5121, 3, "")
                .floats("VEC4", 3, 1, 0, 0, 0, 1, 0, 0, 0, 0.5f, 0.5f, 0, 0)
                .floats(
                        "MAT4", 2, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0,
                        0, 0, -2, 1);
    }

    private static GltfBuilder instanced() {
        return GltfBuilder.triangle().floats("VEC3", 2, 0, 0, 0, 0, 0, 3).floats("VEC4", 2, 0, 0, 0, 1, 0, 0, 1, 0);
    }

    @Test
    void bothFormsAreKnownByTheirContentAndAreInMetres() throws ModelException {
        GltfBuilder sketch = GltfBuilder.triangle();
        for (byte[] bytes : List.of(sketch.binary(PLAIN), sketch.text(PLAIN).getBytes(StandardCharsets.UTF_8))) {
            Model model = ModelFile.read("a.stl", bytes);
            assertThat(model.format()).isEqualTo("gltf");
            assertThat(model.unit()).isEqualTo(Unit.M);
            assertThat(model.warnings()).isEmpty();
            assertBounds(model, 0, 0, 0, 1, 2, 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aNameSurvivesItsEncoding(String charset) throws ModelException {
        String text = GltfBuilder.triangle().text(GltfBuilder.mesh("") + ",'nodes':[{'mesh':0,'name':'Tür','x':NaN}]");
        assertThat(Models.parts(ModelFile.read("a", text.getBytes(Charset.forName(charset)))))
                .containsExactly(new Models.NamedPart("Tür", 1));
    }

    @Test
    void aNodeScalesThenTurnsThenMovesInsideItsParent() throws ModelException {
        Model model = GltfBuilder.triangle()
                .read(GltfBuilder.mesh("")
                        + ",'nodes':[{'children':[1],'matrix':[1,0,0,0,0,1,0,0,0,0,2,0,10,0,0,1]},"
                        + "{'mesh':0,'translation':[0,0,1],'scale':[3,1,1],'rotation':" + QUARTER_TURN + "}]");
        assertBounds(model, 8, 0, 2, 10, 3, 2);
    }

    @Test
    void theDefaultSceneIsShownWithPartsNamedByNodeMeshOrAncestor() throws ModelException {
        String primitives = "'primitives':[{'attributes':{'POSITION':0}}]";
        Model model = GltfBuilder.triangle()
                .read("'scene':1,'scenes':[{'nodes':[4]},{'nodes':[0]}],'animations':[{}],"
                        + "'nodes':[{'name':'top','children':[1,2,3]},{'name':'node','mesh':0},{'mesh':0},{'mesh':1},{'mesh':2}],"
                        + "'meshes':[{'name':'mesh'," + primitives + "},{" + primitives + "},{" + primitives + "}]");
        assertThat(Models.parts(model))
                .containsExactly(
                        new Models.NamedPart("node", 1),
                        new Models.NamedPart("mesh", 1),
                        new Models.NamedPart("top", 1));
        assertThat(model.warnings()).containsExactly("skipped 1 animation, 1 other scene, 1 unused mesh");
    }

    @Test
    void itemsThatAreEmptyOrHoldOnlyIgnoredMembersKeepTheirIndices() throws ModelException {
        Model model = GltfBuilder.triangle()
                .read(GltfBuilder.mesh("") + ",'scenes':[{'nodes':[3]}],"
                        + "'nodes':[{},{'extras':{'a':[1]}},{'children':[]},{'mesh':0,'name':'fourth'}]");
        assertThat(Models.parts(model)).containsExactly(new Models.NamedPart("fourth", 1));
    }

    @Test
    void gpuInstancesArePlacedInsideTheirNode() throws ModelException {
        Model model = instanced().read(INSTANCED);
        assertThat(Models.mesh(model).faceCount()).isEqualTo(2);
        assertBounds(model, -2, -4, 0, 2, 4, 6);
    }

    @Test
    void aSkinnedMeshFollowsItsJointsAndNotItsNode() throws ModelException {
        assertThat(skinned().read(SKINNED).rigged()).isTrue();
        assertThat(GltfBuilder.triangle().read(PLAIN).rigged()).isFalse();
        assertBounds(skinned().read(SKINNED), 0, 0, 1, 1, 2, (1 + (1 + 6 - 2)) / 2.0);
    }

    @Test
    void morphTargetsHaveTheirStatedWeights() throws ModelException {
        Model model = GltfBuilder.triangle()
                .floats("VEC3", 3, 0, 0, 8, 0, 0, 0, 0, 0, 0)
                .read("'nodes':[{'mesh':0,'weights':[0.25]}]," + GltfBuilder.mesh(",'targets':[{'POSITION':1}]"));
        assertBounds(model, 0, 0, 0, 1, 2, 2);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "1, 0, 3", "2, 0, 6", "3, 0, 5", "4, 2, 6", "5, 4, 9", "6, 4, 9"})
    void eachModeJoinsSixVerticesInItsOwnWay(int mode, int faces, int edges) throws ModelException {
        Mesh mesh = Models.mesh(new GltfBuilder()
                .floats("VEC3", 6, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 2, 0, 0, 2, 1, 0)
                .read(GltfBuilder.mesh(",'mode':" + mode)));
        assertThat(List.of(mesh.vertexCount(), mesh.faceCount(), mesh.edgeCount()))
                .containsExactly(6, faces, edges);
    }

    @ParameterizedTest
    @CsvSource({"5120, false, -128, 127", "5120, true, -1, 1", "5121, false, 0, 128", "5121, true, 0, 0.502"})
    void quantisedPositionsAreReadAtTheirStride(int component, boolean normalised, double low, double high)
            throws ModelException {
        Model model = new GltfBuilder()
                .view(GltfBuilder.bytes(9, 0, 0, 0, 9, 127, 0, 0, 9, 128, 0, 0), ",'byteStride':4")
                .accessor("VEC3", component, 3, ",'byteOffset':1,'normalized':" + normalised)
                .read(PLAIN);
        assertBounds(model, low, 0, 0, high, 0, 0);
    }

    @Test
    void aNumberIsNeitherTrueNorFalseAndAsANameIsADouble() throws ModelException {
        Model model = new GltfBuilder()
                .view(GltfBuilder.bytes(0, 0, 0, 100, 0, 0, 0, 200, 0), "")
                .accessor("VEC3", 5121, 3, ",'normalized':1")
                .read(GltfBuilder.mesh("")
                        + ",'nodes':[{'mesh':0,'name':5,'extensions':{'KHR_node_visibility':{'visible':0}}}]");
        assertBounds(model, 0, 0, 0, 100, 200, 0);
        assertThat(Models.parts(model).get(0).name()).isEqualTo("5.0");
    }

    @Test
    void aSparseAccessorWithoutAViewStartsFromZeros() throws ModelException {
        assertBounds(sparse().read(PLAIN), 0, 0, 0, 5, 6, 7);
    }

    @ParameterizedTest
    @CsvSource({"a b+月.bin, a%20b+%E6%9C%88.bin", "a b.bin, ./a b.bin", "100%25.bin, 100%25.bin", "5%.bin, 5%.bin"})
    void aSideFileIsFoundWhetherOrNotItsNameIsEscaped(String name, String uri, @TempDir Path folder)
            throws IOException, ModelException {
        Assumptions.assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(name));
        Files.write(folder.resolve(name), GltfBuilder.triangle().data());
        Path file = Files.writeString(
                folder.resolve("a.gltf"), GltfBuilder.triangle().text(PLAIN, uri));
        assertBounds(ModelFile.read(file), 0, 0, 0, 1, 2, 0);
    }

    @Test
    void aSideFileMustBeThereAndBeNamedByARelativePath(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.gltf"), GltfBuilder.triangle().text(PLAIN, "a.bin"));
        assertThatThrownBy(() -> ModelFile.read(file)).hasMessageContaining("buffers[0]: cannot read \"a.bin\": ");
        Path side = Files.write(folder.resolve("a.bin"), GltfBuilder.triangle().data());
        Files.writeString(file, GltfBuilder.triangle().text(PLAIN, side.toUri().toString()));
        assertThatThrownBy(() -> ModelFile.read(file)).hasMessageEndingWith("only to files by a relative path");
    }

    @Test
    void anIndexOutOfRangeCostsOnlyItsFace() throws ModelException {
        assertThat(GltfBuilder.triangle()
                        .indices(0, 1, 2, 0, 1, 3, 2, 1, 0)
                        .read(INDEXED)
                        .warnings())
                .containsExactly(
                        "meshes[0].primitives[0]: index 3 is out of range; the primitive has 3 vertices; the model is shown without 1 face");
    }

    @Test
    void aCountIsNotTrustedBeyondItsBytes() {
        assertThatThrownBy(() ->
                        new GltfBuilder().floats("VEC3", 2_000_000_000, 0, 0, 0).read(PLAIN))
                .hasMessage("a.glb: accessors[0]: this needs 24,000,000,000 bytes, but bufferViews[0] has 12");
    }

    @Test
    void aGlbCutOffAfterItsGeometryIsShownWithAWarning() throws ModelException {
        byte[] whole = GltfBuilder.triangle().view(new byte[40], "").binary(PLAIN);
        assertThat(ModelFile.read("a.glb", Arrays.copyOf(whole, whole.length - 40))
                        .warnings())
                .containsExactly("byte " + (whole.length - 40) + ": the file is cut off inside its binary data");
    }

    @Test
    void brokenJsonNamesItsLine() {
        assertThatThrownBy(() -> read("{'nodes':\n[{"))
                .hasMessage("a.gltf: line 2, column 3: the file is cut off inside its JSON");
        assertThatThrownBy(() -> read("{'nodes':\n[} ")).hasMessageContainingAll("line 2", "not valid JSON");
        assertThatThrownBy(() -> read("{'nodes':" + "[".repeat(100_000))).hasMessageEndingWith("limit of 200 levels");
    }

    @Test
    void versionOneIsRefusedWithAdvice() {
        byte[] binary = GltfBuilder.triangle().binary(PLAIN);
        binary[4] = 1;
        assertThatThrownBy(() -> ModelFile.read("a.glb", binary)).hasMessageContaining("export it again as glTF 2");
        assertThatThrownBy(() -> read("{'meshes':{'box':{}}}")).hasMessageContaining("export it again as glTF 2");
    }

    @Test
    void aRequiredExtensionIsNamedUnlessItConcernsOnlyLooks() throws ModelException {
        assertThat(GltfBuilder.triangle()
                        .read(PLAIN + ",'extensionsRequired':['KHR_texture_basisu','ACME_pack']")
                        .warnings())
                .containsExactly(
                        "extensionsRequired[1]: the file needs the extension \"ACME_pack\", which Unhinge does not read");
    }

    @Test
    void cyclesAndBombsAreRefused() {
        String scene = GltfBuilder.mesh("") + ",'scenes':[{'nodes':[0]}],'nodes':[";
        StringBuilder doubling = new StringBuilder(scene);
        for (int i = 1; i < 60; i++) {
            doubling.append("{'children':[" + i + "," + i + "]},");
        }
        assertThatThrownBy(() -> GltfBuilder.triangle().read(doubling + "{'mesh':0}]"))
                .hasMessageContaining("limit of 5,000,000 instances");
        assertThatThrownBy(() -> GltfBuilder.triangle().read(scene + "{'mesh':0,'children':[0]}]"))
                .hasMessage("a.glb: nodes[0]: this is placed inside itself");
        assertThatThrownBy(() -> new GltfBuilder()
                        .accessor("'type':'VEC3','componentType':5126,'count':99999999,'sparse':{}")
                        .read(PLAIN))
                .hasMessageContaining("limit of 200 times its size");
    }

    @Test
    void vertexColoursMultiplyTheBaseColourUnlessTheyAreWhite() throws ModelException {
        // Half the light is 188 in sRGB.
        assertThat(Models.faceColours(painted().read(PAINTED)))
                .containsExactly(0xFFFFFF00, 0xFFBC0000, 0xFFFFFF00, Rgb.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%1$s,%2$s", "%2$s,%1$s"})
    void aPrimitiveWithNoJointsKeepsTheTransformOfItsSkinnedNode(String order) throws ModelException {
        String primitives = order.formatted(
                "{'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2}}", "{'attributes':{'POSITION':0}}");
        Model model = GltfBuilder.triangle()
                .view(new byte[12], "")
                .accessor("VEC4", 5121, 3, "")
                .floats("VEC4", 3, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)
                .read(
                        "'nodes':[{'mesh':0,'skin':0,'translation':[100,0,0]},{'translation':[0,0,5]}],'skins':[{'joints':[1]}],'meshes':[{'primitives':["
                                + primitives + "]}]");
        assertThat(Models.assembly(model).instances())
                .extracting(each -> each.box().min())
                .containsExactlyInAnyOrder(new Vec3(100, 0, 0), new Vec3(0, 0, 5));
    }

    @Test
    void anOptionalExtensionIsCountedUnlessItIsKnownToBeHarmless() throws ModelException {
        Model model =
                GltfBuilder.triangle().read(PLAIN + ",'extensionsUsed':['KHR_materials_sheen','MSFT_lod','ACME_bend']");
        assertThat(model.warnings()).containsExactly("skipped 1 \"ACME_bend\" extension");
    }

    /** The tip is one float off the middle, and the joint's offset is no float at all. */
    @ParameterizedTest
    @CsvSource({"0.70000005, 0", "0.701, 1"})
    void aSkinDoesNotMakeTheRoundingOfFloatsLookLikeAsymmetry(float tip, int unmatched) throws ModelException {
        Model model = new GltfBuilder()
                .floats("VEC3", 3, 0.2f, 0, 0, 1.2f, 0, 0, tip, 1.37f, 0.61f)
                .floats("VEC4", 3, new float[12])
                .floats("VEC4", 3, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)
                .read("'nodes':[{'mesh':0,'skin':0},{'translation':[0.123456789012,0,0]}],'skins':[{'joints':[1]}],"
                        + "'meshes':[{'primitives':[{'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2}}]}]");
        Symmetry symmetry =
                Symmetry.ANALYSIS.run(Models.inspector(model), ParameterValues.NONE, UpAxis.Y, Progress.UNWATCHED);
        assertThat(symmetry.unmatched()).isEqualTo(unmatched);
    }
}

package io.github.unhinge.format.gltf;

import static io.github.unhinge.format.image.TestImages.BLUE;
import static io.github.unhinge.format.image.TestImages.RED;
import static io.github.unhinge.format.image.TestImages.assertNormal;
import static io.github.unhinge.format.image.TestImages.attributesOf;
import static io.github.unhinge.format.image.TestImages.png;
import static io.github.unhinge.format.image.TestImages.texelsOf;
import static io.github.unhinge.format.image.TestImages.uvsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.mesh.texture.Texture;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.testing.Models;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class GltfSurfaceTest {
    private static final String MESH = "'meshes':[{'primitives':[{'attributes':"
            + "{'POSITION':0,'NORMAL':1,'TEXCOORD_0':2,'TEXCOORD_1':2%s},'material':0%s}]%s}]";
    private static final String PLAIN_MESH = GltfBuilder.ONE_NODE + "," + MESH.formatted("", "", "");

    /** Normals along (1, 0, 1), float UVs, UVs in bytes, and in view 4 an image. */
    static GltfBuilder builder() {
        return GltfBuilder.triangle()
                .floats("VEC3", 3, 1, 0, 1, 1, 0, 1, 1, 0, 1)
                .floats("VEC2", 3, 0, 0, 1, 0, 0, 0.25f)
                .view(GltfBuilder.bytes(255, 0, 0, 255, 51, 51), "")
                .accessor("VEC2", 5121, 3, ",'normalized':true")
                .view(png(RED, BLUE), "");
    }

    static String textured(String info, String factors, String more) {
        return PLAIN_MESH + ",'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0" + info + "}"
                + factors + "}"
                + more + "}],'textures':[{'source':0,'sampler':0}],'images':[{'name':'oak','bufferView':4}],"
                + "'samplers':[{'magFilter':9728,'wrapS':33071,'wrapT':33648}]";
    }

    @Test
    void vIsTurnedToRunUpAndTheSamplerIsKept() throws ModelException {
        Model model = builder().read(textured("", "", ""));
        assertThat(uvsOf(model, 3)).containsExactly(0, 1, 1, 1, 0, 0.75f);
        assertNormal(model, 0, new Vec3(1, 0, 1));
        Texture texture = Models.assembly(model).textures().get(0);
        assertThat(texture.name()).isEqualTo("oak");
        assertThat(attributesOf(model).textureMap(0))
                .isEqualTo(new TextureMap(texture, TextureMap.Wrap.CLAMP, TextureMap.Wrap.MIRROR, true, 0, false));
        assertThat(texelsOf(model)).containsExactly(RED, BLUE);
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void theUvsAreThoseThatTheBaseColourNamesAndTheOthersAreSaidToBeLeftOut() throws ModelException {
        Model model = builder().read(textured(",'texCoord':1", "", "").replace("'TEXCOORD_1':2", "'TEXCOORD_1':3"));
        assertThat(uvsOf(model, 3)).containsExactly(new float[] {1, 1, 0, 0, 0.2f, 0.8f}, within(1e-6f));
        assertThat(model.warnings()).singleElement().asString().startsWith("only one set of UVs is read");
    }

    /** With v running down, a quarter turn takes (1, 0) to (0, −1). */
    @Test
    void aTextureTransformScalesThenTurnsAndThenShifts() throws ModelException {
        String transform = ",'extensions':{'KHR_texture_transform':{'scale':[2,4],'offset':[10,20],'rotation':"
                + Math.PI / 2 + "}}";
        assertThat(uvsOf(builder().read(textured(transform, "", "")), 3))
                .containsExactly(new float[] {10, -19, 10, -17, 11, -19}, within(1e-5f));
    }

    @Test
    void theFactorTintsTheTextureAndItsAlphaRaisesTheCutoff() throws ModelException {
        Model model =
                builder().read(textured("", ",'baseColorFactor':[1,0,0,0.5]", ",'alphaMode':'MASK','alphaCutoff':0.2"));
        assertThat(Models.faceColours(model)).containsExactly(RED);
        assertThat(attributesOf(model).textureMap(0).tinted()).isTrue();
        assertThat(attributesOf(model).textureMap(0).alphaCutoff()).isEqualTo(0.4);
    }

    @Test
    void blendingIsShownAsACutOutWithAWarning() throws ModelException {
        Model model = builder().read(textured("", "", ",'alphaMode':'BLEND'"));
        assertThat(attributesOf(model).textureMap(0).alphaCutoff()).isEqualTo(0.5);
        assertThat(model.warnings()).containsExactly("skipped 1 transparency setting");
    }

    @Test
    void aGlossyMaterialsDiffuseImageMayBeADataUri() throws ModelException {
        Model model = builder()
                .read(PLAIN_MESH + ",'materials':[{'normalTexture':{'index':1},'extensions':"
                        + "{'KHR_materials_pbrSpecularGlossiness':{'diffuseTexture':{'index':0}}}}],"
                        + "'textures':[{'source':0},{'source':1}],'images':[{'uri':'data:image/png;base64,"
                        + Base64.getEncoder().encodeToString(png(BLUE)) + "'},{'uri':'bumps.png'}]");
        assertThat(texelsOf(model)).containsExactly(BLUE);
        assertThat(model.warnings()).singleElement().asString().contains("1 other map");
    }

    @Test
    void normalsFollowMorphWeights() throws ModelException {
        Model model = builder()
                .floats("VEC3", 3, 0, 2, 0, 0, 2, 0, 0, 2, 0)
                .read(GltfBuilder.ONE_NODE + "," + MESH.formatted("", ",'targets':[{'NORMAL':4}]", ",'weights':[0.5]"));
        assertNormal(model, 0, new Vec3(1, 1, 1));
    }

    /** Stretching the plane x + z = 0 twofold along x gives x + 2z = 0. */
    @Test
    void normalsStaySquareToASkinThatStretches() throws ModelException {
        Model model = builder()
                .floats("VEC4", 3, new float[12])
                .floats("VEC4", 3, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)
                .read(
                        "'scenes':[{'nodes':[0,1]}],'nodes':[{'mesh':0,'skin':0},{'scale':[2,1,1]}],'skins':[{'joints':[1]}],"
                                + MESH.formatted(",'JOINTS_0':4,'WEIGHTS_0':5", "", ""));
        assertNormal(model, 0, new Vec3(1, 0, 2));
    }

    @Test
    void damagedNormalsCostNeitherTheFaceNorItsUvs() throws ModelException {
        Model model = builder().read(PLAIN_MESH.replace("'NORMAL':1", "'NORMAL':9"));
        assertThat(model.damaged()).isFalse();
        assertThat(attributesOf(model).hasNormals()).isFalse();
        assertThat(attributesOf(model).hasUvs()).isTrue();
        assertThat(model.warnings()).singleElement().asString().contains("NORMAL: there is no accessors[9]");
    }
}

package io.github.unhinge.format.assimp;

import io.github.unhinge.mesh.Rgb;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.AIVertexWeight;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** Writes a mesh for {@link SceneDecoder}: its name, material and colour, its vertices with their attributes, its faces and its joints. */
record MeshEncoder(AssimpFormat format, List<AIMaterial> materials, DataOutputStream out) {
    /** The names of the grey materials that Assimp makes up for meshes that have none. */
    private static final Set<String> PLACEHOLDERS = Set.of(ColladaDetails.NO_MATERIAL, "%%%DEFAULT");

    void write(AIMesh mesh) throws IOException {
        int number = mesh.mMaterialIndex();
        Optional<AIMaterial> own =
                number >= 0 && number < materials.size() ? Optional.of(materials.get(number)) : Optional.empty();
        int material = own.map(MeshEncoder::materialColour).orElse(Rgb.NONE);
        int[] colours = vertexColours(mesh);
        // Modellers fill a new set of vertex colours with white, which is not meant to replace the material.
        boolean painted = IntStream.of(colours).distinct().limit(2).count() > (Rgb.isColour(material) ? 1 : 0);
        SceneEncoder.write(mesh.mName(), out);
        out.writeInt(number);
        out.writeInt(material);
        out.writeBoolean(painted);
        out.writeInt(mesh.mNumVertices());
        for (int i = 0; i < mesh.mNumVertices(); i++) {
            AIVector3D position = mesh.mVertices().get(i);
            out.writeFloat(position.x());
            out.writeFloat(position.y());
            out.writeFloat(position.z());
            if (painted) {
                out.writeInt(colours[i]);
            }
        }
        // A 3DS file has no normals. Assimp's would round off every edge of a mesh with no smoothing groups.
        writeVectors(format == AssimpFormat.THREE_DS ? null : mesh.mNormals(), 3);
        writeVectors(uvsOf(mesh, own.map(MeshEncoder::uvSet).orElse(0)), 2);
        out.writeBoolean(mesh.mTextureCoords(1) != null);
        out.writeInt(mesh.mNumFaces());
        for (int i = 0; i < mesh.mNumFaces(); i++) {
            AIFace face = mesh.mFaces().get(i);
            out.writeInt(face.mNumIndices());
            for (int corner = 0; corner < face.mNumIndices(); corner++) {
                out.writeInt(face.mIndices().get(corner));
            }
        }
        writeJoints(mesh);
    }

    private static int uvSet(AIMaterial material) {
        return MaterialEncoder.integer(
                material,
                Assimp._AI_MATKEY_UVWSRC_BASE,
                MaterialEncoder.baseTexture(material).orElse(Assimp.aiTextureType_DIFFUSE));
    }

    /** The first set stands in for one that the mesh lacks. */
    private static AIVector3D.@Nullable Buffer uvsOf(AIMesh mesh, int set) {
        boolean exists = set > 0 && set < Assimp.AI_MAX_NUMBER_OF_TEXTURECOORDS && mesh.mTextureCoords(set) != null;
        return mesh.mTextureCoords(exists ? set : 0);
    }

    /** Writes their count, and the first components of each. */
    private void writeVectors(AIVector3D.@Nullable Buffer vectors, int components) throws IOException {
        if (vectors == null) {
            out.writeInt(0);
            return;
        }
        FloatBuffer floats = MemoryUtil.memFloatBuffer(vectors.address(), 3 * vectors.remaining());
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * components * vectors.remaining());
        for (int i = 0; i < vectors.remaining(); i++) {
            for (int component = 0; component < components; component++) {
                bytes.putFloat(floats.get(3 * i + component));
            }
        }
        out.writeInt(vectors.remaining());
        out.write(bytes.array());
    }

    private void writeJoints(AIMesh mesh) throws IOException {
        List<AIBone> bones = IntStream.range(0, mesh.mNumBones())
                .mapToObj(
                        i -> AIBone.create(Objects.requireNonNull(mesh.mBones()).get(i)))
                .filter(bone -> bone.mNumWeights() > 0)
                .toList();
        out.writeInt(bones.size());
        for (AIBone bone : bones) {
            SceneEncoder.write(bone.mName(), out);
            SceneEncoder.write(bone.mOffsetMatrix(), out);
            out.writeInt(bone.mNumWeights());
            for (AIVertexWeight weight : bone.mWeights()) {
                out.writeInt(weight.mVertexId());
                out.writeFloat(weight.mWeight());
            }
        }
    }

    /** The first set of vertex colours; empty if there is none. */
    private static int[] vertexColours(AIMesh mesh) {
        AIColor4D.Buffer colours = mesh.mColors(0);
        return colours == null
                ? new int[0]
                : colours.stream().mapToInt(MeshEncoder::rgbOf).toArray();
    }

    /** The diffuse colour, unless a texture replaces it. */
    private static int materialColour(AIMaterial material) {

        AIColor4D colour = AIColor4D.create();
        return !isPlaceholder(material)
                        && MaterialEncoder.baseTexture(material).isEmpty()
                        && Assimp.aiGetMaterialColor(
                                        material, Assimp.AI_MATKEY_COLOR_DIFFUSE, Assimp.aiTextureType_NONE, 0, colour)
                                == Assimp.aiReturn_SUCCESS
                ? rgbOf(colour)
                : Rgb.NONE;
    }

    /** Exporters disagree on whether 0 or 1 is opaque, so neither counts. */
    static boolean isTransparent(AIMaterial material) {
        float[] opacity = {1};
        Assimp.aiGetMaterialFloatArray(
                material, Assimp.AI_MATKEY_OPACITY, Assimp.aiTextureType_NONE, 0, opacity, new int[] {1});
        return opacity[0] > 0 && opacity[0] < 1;
    }

    private static boolean isPlaceholder(AIMaterial material) {
        AIString name = AIString.create();
        return Assimp.aiGetMaterialString(material, Assimp.AI_MATKEY_NAME, Assimp.aiTextureType_NONE, 0, name)
                        == Assimp.aiReturn_SUCCESS
                && PLACEHOLDERS.contains(name.dataString());
    }

    private static int rgbOf(AIColor4D colour) {
        return Rgb.of(colour.r(), colour.g(), colour.b());
    }
}

package io.github.unhinge.format.assimp;

import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.text.Encodings;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lwjgl.assimp.AICamera;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIMetaData;
import org.lwjgl.assimp.AIMetaDataEntry;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/**
 * Writes Assimp's scene for {@link SceneDecoder}: the unit and the up axis, the counts of what is skipped, and then the meshes,
 * the nodes and the cameras, each after its count. Every node comes after its parent.
 */
record SceneEncoder(AIScene scene, DataOutputStream out) {
    private static final double MM_PER_CM = 10;
    private static final double MM_PER_METRE = 1000;

    void write(String extension, byte[] file) throws IOException {
        // Assimp turns the root to have y up, and for COLLADA scales it to metres. Only that scale is kept.
        AINode root = Objects.requireNonNull(scene.mRootNode());
        AIMatrix4x4 turn = root.mTransformation();
        boolean collada = extension.equals("dae");
        out.writeDouble(collada ? Math.sqrt(turn.a1() * turn.a1() + turn.b1() * turn.b1() + turn.c1() * turn.c1()) : 1);
        out.writeDouble(
                collada ? MM_PER_METRE : extension.equals("fbx") ? MM_PER_CM * metadata("UnitScaleFactor", 1) : 0);
        out.writeBoolean(
                collada
                        ? Math.abs(turn.b3()) > Math.abs(turn.b2())
                        : extension.equals("3ds") || metadata("UpAxis", 1) == 2);
        out.writeInt(scene.mNumAnimations());
        out.writeInt(scene.mNumLights());
        out.writeInt(scene.mNumMeshes());
        for (int i = 0; i < scene.mNumMeshes(); i++) {
            writeMesh(AIMesh.create(Objects.requireNonNull(scene.mMeshes()).get(i)));
        }
        writeNodes(root);
        int cameras = extension.equals("3ds") ? 0 : scene.mNumCameras();
        out.writeBoolean(cameras > 0 && CameraEncoder.hasParallelCamera(file));
        out.writeInt(cameras);
        for (int i = 0; i < cameras; i++) {
            AICamera camera =
                    AICamera.create(Objects.requireNonNull(scene.mCameras()).get(i));
            write(camera.mName());
            new CameraEncoder(extension, out).write(camera);
        }
    }

    private double metadata(String key, double absent) {
        AIMetaData all = scene.mMetaData();
        for (int i = 0; all != null && i < all.mNumProperties(); i++) {
            AIMetaDataEntry entry = all.mValues().get(i);
            if (all.mKeys().get(i).dataString().equals(key)) {
                return switch (entry.mType()) {
                    case Assimp.AI_INT32 -> entry.mData(Integer.BYTES).getInt();
                    case Assimp.AI_FLOAT -> entry.mData(Float.BYTES).getFloat();
                    case Assimp.AI_DOUBLE -> entry.mData(Double.BYTES).getDouble();
                    default -> absent;
                };
            }
        }
        return absent;
    }

    private void writeMesh(AIMesh mesh) throws IOException {
        out.writeInt(colourOf(mesh));
        out.writeInt(mesh.mNumVertices());
        for (int i = 0; i < mesh.mNumVertices(); i++) {
            write(mesh.mVertices().get(i));
        }
        out.writeInt(mesh.mNumFaces());
        for (int i = 0; i < mesh.mNumFaces(); i++) {
            AIFace face = mesh.mFaces().get(i);
            out.writeInt(face.mNumIndices());
            for (int corner = 0; corner < face.mNumIndices(); corner++) {
                out.writeInt(face.mIndices().get(corner));
            }
        }
    }

    /** The material's diffuse colour, unless it only scales a texture. */
    private int colourOf(AIMesh mesh) {
        if (mesh.mMaterialIndex() < 0 || mesh.mMaterialIndex() >= scene.mNumMaterials()) {
            return Rgb.NONE;
        }
        AIMaterial material =
                AIMaterial.create(Objects.requireNonNull(scene.mMaterials()).get(mesh.mMaterialIndex()));
        AIColor4D colour = AIColor4D.create();
        return Assimp.aiGetMaterialTextureCount(material, Assimp.aiTextureType_DIFFUSE) == 0
                        && Assimp.aiGetMaterialColor(
                                        material, Assimp.AI_MATKEY_COLOR_DIFFUSE, Assimp.aiTextureType_NONE, 0, colour)
                                == Assimp.aiReturn_SUCCESS
                ? Rgb.of(colour.r(), colour.g(), colour.b())
                : Rgb.NONE;
    }

    private void writeNodes(AINode root) throws IOException {
        List<AINode> nodes = new ArrayList<>(List.of(root));
        List<Integer> parents = new ArrayList<>(List.of(-1));
        for (int i = 0; i < nodes.size(); i++) {
            for (int child = 0; child < nodes.get(i).mNumChildren(); child++) {
                nodes.add(AINode.create(
                        Objects.requireNonNull(nodes.get(i).mChildren()).get(child)));
                parents.add(i);
            }
        }
        out.writeInt(nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            AINode node = nodes.get(i);
            out.writeInt(parents.get(i));
            write(node.mName());
            // A matrix is sixteen floats, row by row.
            for (int cell = 0; cell < 16; cell++) {
                out.writeFloat(MemoryUtil.memGetFloat(node.mTransformation().address() + (long) Float.BYTES * cell));
            }
            out.writeInt(node.mNumMeshes());
            for (int mesh = 0; mesh < node.mNumMeshes(); mesh++) {
                out.writeInt(Objects.requireNonNull(node.mMeshes()).get(mesh));
            }
        }
    }

    private void write(AIVector3D vector) throws IOException {
        out.writeFloat(vector.x());
        out.writeFloat(vector.y());
        out.writeFloat(vector.z());
    }

    private void write(AIString text) throws IOException {
        byte[] bytes = new byte[text.length()];
        text.data().get(bytes);
        out.writeUTF(Encodings.decode(bytes, 0, bytes.length));
    }
}

package io.github.unhinge.format.gltf;

import io.github.unhinge.format.instancing.TreeSize;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Computes the joint matrices of glTF skins, with the nodes in the pose that the file stores. */
final class GltfSkins {
    private final GltfBuffers buffers;
    private final GltfAccessors accessors;
    private final GltfJson nodes;
    private final Map<Integer, Integer> parents;
    private final Map<Integer, Matrix4dc> worldFromNodes = new HashMap<>();
    private final GltfCache<List<Matrix4dc>> skins = new GltfCache<>();

    /** {@code parents} gives the parent of each node that has one. */
    GltfSkins(GltfBuffers buffers, GltfAccessors accessors, Map<Integer, Integer> parents) {
        this.buffers = buffers;
        this.accessors = accessors;
        this.nodes = buffers.root().get("nodes");
        this.parents = parents;
    }

    /** One transform for each joint of the skin that an index names. */
    List<Matrix4dc> worldFromMesh(GltfJson index) throws IOException {
        GltfJson skin = index.in(buffers.root().get("skins"));
        return skins.get(skin.place(), () -> read(skin));
    }

    private List<Matrix4dc> read(GltfJson skin) throws IOException {
        GltfJson joints = skin.get("joints");
        GltfJson bind = skin.get("inverseBindMatrices");
        GltfAccessor jointFromMesh = bind.exists() ? accessors.get(bind, GltfAccessor.Shape.MAT4) : null;
        if (jointFromMesh != null && jointFromMesh.count() < joints.size()) {
            throw bind.error("there are fewer matrices than joints");
        }
        buffers.charge((long) joints.size() * GltfTransforms.BYTES);
        List<Matrix4dc> worldFromMesh = new ArrayList<>();
        for (int i = 0; i < joints.size(); i++) {
            Matrix4dc worldFromJoint = worldFromNode(joints.get(i));
            worldFromMesh.add(
                    jointFromMesh == null
                            ? worldFromJoint
                            : worldFromJoint.mulAffine(GltfTransforms.matrix(jointFromMesh, i), new Matrix4d()));
        }
        return worldFromMesh;
    }

    private Matrix4dc worldFromNode(GltfJson index) throws BadFileException {
        GltfJson joint = index.in(nodes);
        Deque<Integer> unknown = new ArrayDeque<>();
        Integer at = index.asCount();
        for (; at != null && !worldFromNodes.containsKey(at); at = parents.get(at)) {
            if (unknown.size() > TreeSize.MAX_DEPTH) {
                throw joint.error("this is placed inside itself, or deeper than the limit of "
                        + NumberText.count(TreeSize.MAX_DEPTH, "level"));
            }
            buffers.charge(GltfTransforms.BYTES);
            unknown.push(at);
        }
        Matrix4dc world = worldFromNodes.getOrDefault(at, new Matrix4d());
        for (int node : unknown) {
            world = world.mulAffine(GltfTransforms.parentFromNode(nodes.get(node)), new Matrix4d());
            worldFromNodes.put(node, world);
        }
        return world;
    }
}

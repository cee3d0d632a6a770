package io.github.unhinge.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Places the nodes of a glTF file's default scene. It works through a queue; {@link Assembler} finds the cycles. */
final class GltfScene {
    private record Waiting(GltfJson node, Piece piece) {}

    private final Source source;
    private final GltfBuffers buffers;
    private final ImportResult findings;
    private final GltfJson root;
    private final GltfJson nodes;
    private final GltfAccessors accessors;
    private final GltfMeshes meshes;
    private final GltfSkins skins;
    private final Map<Integer, Integer> parents = new HashMap<>();
    private final GltfCache<Piece> pieces = new GltfCache<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final Set<String> usedMeshes = new HashSet<>();
    private final Matrix4dc identity = new Matrix4d();
    private final Piece world = new Piece();

    GltfScene(Source source, GltfBuffers buffers, ImportResult findings) {
        this.source = source;
        this.buffers = buffers;
        this.findings = findings;
        root = buffers.root();
        nodes = root.get("nodes");
        accessors = new GltfAccessors(buffers);
        meshes = new GltfMeshes(buffers, accessors, findings);
        skins = new GltfSkins(buffers, accessors, parents);
    }

    Piece build() throws IOException {
        findParents();
        placeRoots();
        while (!waiting.isEmpty()) {
            Waiting next = waiting.remove();
            fill(next.node(), next.piece());
        }
        findings.skip(root.get("meshes").size() - usedMeshes.size(), "unused mesh");
        return world;
    }

    private void findParents() throws Refusal {
        for (int i = 0; i < nodes.size(); i++) {
            for (GltfJson child : nodes.get(i).get("children").items()) {
                if (child.isWhole()) {
                    parents.put(child.whole(), i);
                }
            }
        }
    }

    /** A file without a scene is a library, of which all is shown. */
    private void placeRoots() throws IOException {
        GltfJson scenes = root.get("scenes");
        if (scenes.size() > 0) {
            GltfJson scene = root.has("scene") ? root.get("scene").in(scenes) : scenes.get(0);
            placeAll(scene.get("nodes"), world);
            findings.skip(scenes.size() - 1, "other scene");
        } else if (nodes.size() > 0) {
            for (int i = 0; i < nodes.size(); i++) {
                if (!parents.containsKey(i)) {
                    try {
                        place(nodes.get(i), world);
                    } catch (Refusal damage) {
                        lose(damage, nodes.get(i), "node");
                    }
                }
            }
        } else {
            for (GltfJson mesh : root.get("meshes").items()) {
                world.place(posed(mesh, nodes.get(0)), identity, name(mesh), mesh.place());
            }
        }
    }

    private void placeAll(GltfJson indices, Piece parent) throws IOException {
        for (GltfJson index : indices.items()) {
            try {
                place(index.in(nodes), parent);
            } catch (Refusal damage) {
                lose(damage, index, "node");
            }
        }
    }

    private void place(GltfJson node, Piece parent) throws IOException {
        Source.stopIfCancelled();
        if (!node.extension("KHR_node_visibility").get("visible").flag(true)) {
            findings.skip("hidden node");
            return;
        }
        buffers.spend(GltfTransforms.BYTES);
        Matrix4dc parentFromNode = GltfTransforms.parentFromNode(node);
        Piece piece = pieces.get(node.place(), () -> {
            Piece empty = new Piece();
            waiting.add(new Waiting(node, empty));
            return empty;
        });
        parent.place(piece, parentFromNode, name(node), node.place());
    }

    private void fill(GltfJson node, Piece piece) throws IOException {
        if (node.has("mesh")) {
            try {
                placeMesh(node, piece);
            } catch (Refusal damage) {
                lose(damage, node, "mesh");
            }
        }
        if (node.has("camera")) {
            findings.skip("camera");
        }
        if (node.extension("KHR_lights_punctual").exists()) {
            findings.skip("light");
        }
        placeAll(node.get("children"), piece);
    }

    private void placeMesh(GltfJson node, Piece piece) throws IOException {
        GltfJson mesh = node.get("mesh").in(root.get("meshes"));
        String part = name(name(node) == null ? mesh : node);
        Piece shape = posed(mesh, node);
        GltfJson instances = node.extension("EXT_mesh_gpu_instancing").get("attributes");
        if (node.has("skin") && mesh.get("primitives").get(0).get("attributes").has("JOINTS_0")) {
            // The joints alone place a skinned mesh; its node's transform does not count.
            world.place(shape, identity, part, node.place());
        } else if (instances.exists()) {
            for (Matrix4dc nodeFromInstance : GltfTransforms.nodeFromInstances(instances, accessors, buffers)) {
                piece.place(shape, nodeFromInstance, part, node.place());
            }
        } else {
            piece.place(shape, identity, part, node.place());
        }
    }

    private Piece posed(GltfJson mesh, GltfJson node) throws IOException {
        usedMeshes.add(mesh.place());
        GltfJson weights = (node.has("weights") ? node : mesh).get("weights");
        Piece shape = meshes.get(mesh, new GltfPose(weights, node.get("skin"), accessors, skins));
        source.progress().report((double) usedMeshes.size() / root.get("meshes").size());
        return shape;
    }

    private void lose(Refusal damage, GltfJson in, String noun) throws Refusal {
        buffers.note(damage, in, findings);
        findings.lose(1, noun);
    }

    private static @Nullable String name(GltfJson named) {
        String name = named.get("name").text().strip();
        return name.isEmpty() ? null : name;
    }
}

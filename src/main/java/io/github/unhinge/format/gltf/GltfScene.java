package io.github.unhinge.format.gltf;

import io.github.unhinge.format.image.TextureLibrary;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.Reference;
import io.github.unhinge.format.instancing.TreeBuilder;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.task.Progress;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * Turns the nodes of a glTF file's default scene into prototypes. It uses a queue and not recursion, since cycles and
 * depth are checked only later, by {@link TreeBuilder}.
 */
final class GltfScene {
    private static final String UNNAMED_GROUP = "Group";

    private record PendingNode(GltfJson node, Prototype prototype) {}

    private final Progress progress;
    private final GltfBuffers buffers;
    private final ImportResult result;
    private final GltfJson root;
    private final GltfJson nodes;
    private final GltfAccessors accessors;
    private final GltfMeshes meshes;
    private final GltfSkins skins;
    private final Map<Integer, Integer> parents = new HashMap<>();
    private final GltfCache<Prototype> prototypes = new GltfCache<>();
    private final Deque<PendingNode> pending = new ArrayDeque<>();
    private final Set<String> usedMeshes = new HashSet<>();
    private final Set<String> cameraNodes = new HashSet<>();
    private final Prototype world = new Prototype();

    GltfScene(GltfBuffers buffers, TextureLibrary library, Progress progress, ImportResult result) {
        this.progress = progress;
        this.buffers = buffers;
        this.result = result;
        root = buffers.root();
        nodes = root.get("nodes");
        accessors = new GltfAccessors(buffers);
        meshes = new GltfMeshes(buffers, accessors, new GltfTextures(buffers, library), result);
        skins = new GltfSkins(buffers, accessors, parents);
    }

    Prototype build() throws IOException {
        findParents();
        placeRoots();
        while (!pending.isEmpty()) {
            PendingNode next = pending.remove();
            fill(next.node(), next.prototype());
        }
        GltfCameras cameras = new GltfCameras(root, parents, result);
        IntStream.range(0, nodes.size())
                .filter(node -> cameraNodes.contains(nodes.get(node).place()))
                .forEach(cameras::add);
        result.skip(root.get("meshes").size() - usedMeshes.size(), "unused mesh");
        return world;
    }

    private void findParents() throws BadFileException {
        for (int i = 0; i < nodes.size(); i++) {
            for (GltfJson child : nodes.get(i).get("children").items()) {
                if (child.isCount()) {
                    parents.put(child.asCount(), i);
                }
            }
        }
    }

    /** A file without a scene is a library of nodes or meshes, and all of them are shown. */
    private void placeRoots() throws IOException {
        GltfJson scenes = root.get("scenes");
        if (scenes.size() > 0) {
            GltfJson scene = root.has("scene") ? root.get("scene").in(scenes) : scenes.get(0);
            placeAll(scene.get("nodes"), world);
            result.skip(scenes.size() - 1, "other scene");
        } else if (nodes.size() > 0) {
            for (int i = 0; i < nodes.size(); i++) {
                if (!parents.containsKey(i)) {
                    try {
                        place(nodes.get(i), world);
                    } catch (BadFileException damage) {
                        lose(damage, "node");
                    }
                }
            }
        } else {
            for (GltfJson mesh : root.get("meshes").items()) {
                world.add(posed(mesh, nodes.get(0), false).named(name(mesh)));
            }
        }
    }

    private void placeAll(GltfJson indices, Prototype parent) throws IOException {
        for (GltfJson index : indices.items()) {
            try {
                place(index.in(nodes), parent);
            } catch (BadFileException damage) {
                lose(damage, "node");
            }
        }
    }

    private void place(GltfJson node, Prototype parent) throws IOException {
        Progress.stopIfCancelled();
        if (!node.extension("KHR_node_visibility").flag("visible", true)) {
            result.skip("hidden node");
            return;
        }
        buffers.charge(GltfTransforms.BYTES);
        Matrix4dc parentFromNode = GltfTransforms.parentFromNode(node);
        Prototype prototype = prototypes.get(node.place(), () -> {
            Prototype empty = new Prototype();
            pending.add(new PendingNode(node, empty));
            return empty;
        });
        Reference reference =
                Reference.to(prototype, node.place()).at(parentFromNode).named(name(node));
        // A subassembly stays in the tree even if it has no name.
        parent.add(
                name(node) == null && node.get("children").size() > 1 ? reference.labelled(UNNAMED_GROUP) : reference);
    }

    private void fill(GltfJson node, Prototype prototype) throws IOException {
        if (node.has("mesh")) {
            try {
                placeMesh(node, prototype);
            } catch (BadFileException damage) {
                lose(damage, "mesh");
            }
        }
        if (node.has("camera")) {
            cameraNodes.add(node.place());
        }
        if (node.extension("KHR_lights_punctual").exists()) {
            result.skip("light");
        }
        placeAll(node.get("children"), prototype);
    }

    private void placeMesh(GltfJson node, Prototype prototype) throws IOException {
        GltfJson mesh = node.get("mesh").in(root.get("meshes"));
        String name = name(name(node) == null ? mesh : node);
        Reference shape = posed(mesh, node, false).named(name);
        GltfJson instances = node.extension("EXT_mesh_gpu_instancing").get("attributes");
        if (node.has("skin") || mesh.get("primitives").items().stream().anyMatch(each -> each.has("targets"))) {
            result.markRigged();
        }
        if (node.has("skin")) {
            // The joints alone place a skinned primitive; its node's transform does not count.
            world.add(posed(mesh, node, true).named(name));
        }
        if (instances.exists()) {
            for (Matrix4dc nodeFromInstance : GltfTransforms.nodeFromInstances(instances, accessors, buffers)) {
                prototype.add(shape.at(nodeFromInstance));
            }
        } else {
            prototype.add(shape);
        }
    }

    private Reference posed(GltfJson mesh, GltfJson node, boolean skinned) throws IOException {
        usedMeshes.add(mesh.place());
        GltfJson weights = (node.has("weights") ? node : mesh).get("weights");
        Reference shape = meshes.get(mesh, new GltfPose(weights, node.get("skin"), accessors, skins), skinned);
        progress.reach((double) usedMeshes.size() / root.get("meshes").size());
        return shape;
    }

    private void lose(BadFileException damage, String noun) throws BadFileException {
        buffers.recordFault(damage, result);
        result.lose(1, noun);
    }

    private static @Nullable String name(GltfJson named) {
        String name = named.get("name").text().strip();
        return name.isEmpty() ? null : name;
    }
}

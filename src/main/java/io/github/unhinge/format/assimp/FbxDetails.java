package io.github.unhinge.format.assimp;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.text.Quote;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector4d;

/** Takes an FBX file's transforms, visibility, skins and cameras from its own records, and counts what is not drawn. */
final class FbxDetails implements SceneDetails {
    /** Kinds of geometry and deformer that are read, or that only serve another. All others are counted. */
    private static final Set<String> ACCOUNTED_FOR =
            Set.of("Mesh", "Line", "Shape", "Boundary", "Skin", "Cluster", "BlendShape", "BlendShapeChannel");

    private final byte[] bytes;
    private final ImportResult result;

    /** The node of each model that Assimp has placed. */
    private final Map<FbxObject, SceneNode> nodeOf = new LinkedHashMap<>();

    /** A model as its children need it. {@code unmatched} holds them by name, until each has met its node. */
    private record Parent(FbxPlacement placement, Map<String, Deque<FbxObject>> unmatched) {
        Parent(FbxObject model, FbxPlacement placement) {
            this(
                    placement,
                    model.sources("Model")
                            .collect(Collectors.groupingBy(FbxObject::name, Collectors.toCollection(ArrayDeque::new))));
        }
    }

    FbxDetails(byte[] bytes, ImportResult result) {
        this.bytes = bytes;
        this.result = result;
    }

    @Override
    public byte[] forAssimp() {
        return bytes;
    }

    @Override
    public void complete(List<SceneNode> nodes) {
        FbxElement file = FbxParser.parse(bytes, result);
        List<FbxObject> objects = FbxObject.allIn(file);
        place(nodes, objects.get(0), switchedOff(objects));
        boolean fromBlender =
                file.get("FBXHeaderExtension").get("Creator").value(0).startsWith("Blender");
        Vec3 up = objects.get(0).number("UpAxis", 1) == 2 ? Vec3.Z : Vec3.Y;
        nodeOf.forEach((model, node) -> {
            Map<String, Transform> joints = jointsOf(model, node);
            node.skeleton = joint -> Optional.ofNullable(joints.get(joint.name()));
            model.sources("NodeAttribute")
                    .filter(attribute -> attribute.type().equals("Camera"))
                    .forEach(
                            lens -> addCamera(model, node, new FbxCamera(lens, node.worldFromNode(), fromBlender), up));
        });
        objects.forEach(this::countSkipped);
    }

    /** Assimp keeps the file's tree, and the order of its siblings. */
    private void place(List<SceneNode> nodes, FbxObject root, Set<FbxObject> switchedOff) {
        Map<SceneNode, Parent> parents = new HashMap<>();
        for (SceneNode node : nodes) {
            if (node.parent == null) {
                parents.put(node, new Parent(root, FbxPlacement.ROOT));
                continue;
            }
            Parent parent = parents.get(node.parent);
            FbxObject model = parent == null
                    ? null
                    : parent.unmatched()
                            .getOrDefault(node.name, new ArrayDeque<>())
                            .poll();
            if (parent == null || model == null) {
                node.place(node.parentFromNode());
                continue;
            }
            FbxPlacement placement = parent.placement().child(model);
            node.place(placement.parentFromModel());
            node.nodeFromMesh = FbxPlacement.modelFromMesh(model);
            node.hidden = switchedOff.contains(model)
                    || model.number("Visibility", 1) == 0
                    || model.number("Show", 1) == 0
                    || (node.parent.hidden && model.number("Visibility Inheritance", 1) != 0);
            parents.put(node, new Parent(model, placement));
            nodeOf.putIfAbsent(model, node);
        }
    }

    /** The models on hidden display layers, and all but the finest of each group of levels of detail. */
    private static Set<FbxObject> switchedOff(List<FbxObject> objects) {
        return objects.stream()
                .flatMap(object -> object.type().equals("DisplayLayer") && object.number("Show", 1) == 0
                        ? object.sources("Model")
                        : object.type().equals("LodGroup")
                                ? object.sources("Model").skip(1)
                                : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** The transform from a model's mesh to the world that each joint of its skin applies, by the joint's name. */
    private Map<String, Transform> jointsOf(FbxObject model, SceneNode node) {
        Map<String, Transform> joints = new HashMap<>();
        model.sources("Geometry")
                .flatMap(geometry -> geometry.sources("Deformer"))
                .flatMap(skin -> skin.sources("Deformer"))
                .forEach(cluster -> cluster.sources("Model").forEach(joint -> {
                    SceneNode placed = nodeOf.get(joint);
                    double[] columns = IntStream.range(0, FbxElement.MAX_VALUES)
                            .mapToDouble(cluster.element.get("Transform")::number)
                            .toArray();
                    if (placed != null && Arrays.stream(columns).allMatch(Double::isFinite)) {
                        Transform jointFromModel =
                                Transform.of(new Matrix4d().set(columns).setRow(3, new Vector4d(0, 0, 0, 1)));
                        joints.putIfAbsent(
                                joint.name(),
                                placed.worldFromNode().times(jointFromModel).times(node.nodeFromMesh));
                    }
                }));
        return joints;
    }

    private void addCamera(FbxObject model, SceneNode node, FbxCamera camera, Vec3 up) {
        Vec3 target = model.sourcesOf("LookAtProperty")
                .flatMap(aim -> Stream.ofNullable(nodeOf.get(aim)))
                .map(aim -> aim.worldFromNode().apply(Vec3.ZERO))
                .findFirst()
                .orElse(null);
        try {
            result.addCamera(camera.toCamera(node.name.isEmpty() ? "Camera" : node.name, target, up));
            result.skip(camera.isShifted() ? 1 : 0, "lens shift");
        } catch (RefusedException invalid) {
            result.skip("camera");
        }
    }

    private void countSkipped(FbxObject object) {
        FbxElement element = object.element;
        if (!element.name().equals("Geometry") && !element.name().equals("Deformer")) {
            return;
        }
        if (!ACCOUNTED_FOR.contains(object.type())) {
            result.skip(Quote.of(object.type()) + " object");
        }
        if (element.name().equals("Deformer")) {
            result.markRigged();
        }
        if (object.number("DeformPercent", element.get("DeformPercent").number(0)) > 0) {
            result.skip("blend shape");
        }
        result.skip(element.get("Smoothness").number(0) > 0 ? 1 : 0, "mesh smoothing");
        result.skip(
                element.get("SkinningType").value(0).matches("DualQuaternion|Blend") ? 1 : 0, "dual-quaternion blend");
        result.skip(element.all("LayerElementHole").count(), "hole layer");
    }
}

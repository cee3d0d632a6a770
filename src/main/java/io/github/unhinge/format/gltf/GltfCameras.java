package io.github.unhinge.format.gltf;

import com.fasterxml.jackson.databind.node.MissingNode;
import io.github.unhinge.camera.AxisRotation;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.FileCamera;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.instancing.TreeSize;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.geometry.Transform;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cameras of a glTF file's nodes. A file that Unhinge exported has {@code asset.extras.unhinge}, which says
 * how to convert its camera from metres and y up back to the original model's unit and up axis.
 */
final class GltfCameras {
    private final GltfJson root;
    private final Map<Integer, Integer> parents;
    private final ImportResult result;
    private final GltfJson exported;

    GltfCameras(GltfJson root, Map<Integer, Integer> parents, ImportResult result) {
        this.root = root;
        this.parents = parents;
        this.result = result;
        exported = exportedBy(root);
    }

    /** Unhinge's own export data. It is ignored once another program has put meshes in the file. */
    private static GltfJson exportedBy(GltfJson root) {
        return root.has("meshes")
                ? new GltfJson(MissingNode.getInstance(), "")
                : root.get("asset").get("extras").get("unhinge");
    }

    /** The unit of the file's lengths, as they are read. Only an exported camera may have none. */
    static @Nullable Unit unitOf(GltfJson root) {
        GltfJson exported = exportedBy(root);
        return !exported.exists()
                ? Unit.M
                : Stream.of(Unit.values())
                        .filter(unit ->
                                unit.symbol().equals(exported.get("unit").text()))
                        .findFirst()
                        .orElse(null);
    }

    /** An invalid camera is skipped, since the model is complete without it. */
    void add(int node) {
        try {
            result.addCamera(read(node));
        } catch (BadFileException | RefusedException invalid) {
            result.skip("camera");
        }
    }

    private FileCamera read(int index) throws BadFileException {
        GltfJson node = root.get("nodes").get(index);
        GltfJson camera = node.get("camera").in(root.get("cameras"));
        boolean parallel = camera.get("type").text().equals("orthographic");
        GltfJson lens = camera.get(parallel ? "orthographic" : "perspective");
        Unit unit = unitOf(root);
        double perMetre = unit == null ? 1 : Unit.M.millimetres() / unit.millimetres();
        Transform worldFromNode = worldFromNode(index);
        UnaryOperator<Vec3> turned = UnaryOperator.identity();
        if (exported.get("up").text().equals("z")) {
            turned = new AxisRotation(Vec3.X, 90, Vec3.ZERO)::turnDirection;
            result.setUp(UpAxis.Z);
        }
        boolean planes = !exported.flag("automaticPlanes", false);
        return new FileCamera(
                Stream.of(node, camera)
                        .map(named -> named.get("name").text().strip())
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse("Camera"),
                turned.apply(worldFromNode.apply(Vec3.ZERO)).times(perMetre),
                Frame.looking(
                        turned.apply(worldFromNode.applyToDirection(Vec3.Z)).negated(),
                        turned.apply(worldFromNode.applyToDirection(Vec3.Y))),
                parallel ? Projection.PARALLEL : Projection.PERSPECTIVE,
                parallel
                        ? Math.abs(lens.get("ymag").number()) * perMetre
                        : StrictMath.tan(lens.get("yfov").number() / 2),
                planes ? length(lens.get("znear"), perMetre, parallel) : null,
                planes ? length(lens.get("zfar"), perMetre, parallel) : null,
                length(exported.get("coi"), perMetre, false));
    }

    private static @Nullable Double length(GltfJson metres, double perMetre, boolean mayBeZero)
            throws BadFileException {
        return metres.exists() && (mayBeZero || metres.number() > 0) ? metres.number() * perMetre : null;
    }

    private Transform worldFromNode(int index) throws BadFileException {
        Matrix4d worldFromNode = new Matrix4d();
        int depth = 0;
        for (Integer at = index; at != null; at = parents.get(at)) {
            if (++depth > TreeSize.MAX_DEPTH) {
                throw root.get("nodes").get(index).error("this is nested too deeply");
            }
            worldFromNode.mulLocal(
                    GltfTransforms.parentFromNode(root.get("nodes").get(at)));
        }
        return Transform.of(worldFromNode);
    }
}

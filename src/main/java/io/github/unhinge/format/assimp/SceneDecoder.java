package io.github.unhinge.format.assimp;

import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.document.NodeRole;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.image.TextureLibrary;
import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.Reference;
import io.github.unhinge.format.instancing.TreeBuilder;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.Quote;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector4d;

/** Reads {@link SceneEncoder}'s output into a tree. It checks every number, since a bad file may have misled Assimp. */
final class SceneDecoder {
    private static final String PLACE = "the scene";

    /** Each use of a skin is a copy, so a small file could otherwise fill the heap. */
    private static final long MAX_POSED_VERTICES = 20_000_000;

    private final DataInputStream in;
    private final SceneDetails details;
    private final TextureLibrary library;
    private final ImportResult result;
    private final List<SceneMesh> meshes = new ArrayList<>();
    private final Map<SceneMesh, Prototype> stored = new HashMap<>();
    private final Map<List<SceneMesh>, Prototype> bodies = new HashMap<>();
    private long posedVertices;

    SceneDecoder(DataInputStream in, SceneDetails details, TextureLibrary library, ImportResult result) {
        this.library = library;
        this.in = in;
        this.details = details;
        this.result = result;
    }

    void read() throws IOException {
        String refusal = in.readUTF();
        if (!refusal.isEmpty()) {
            throw new BadFileException(
                    Quote.printable(refusal.lines().findFirst().orElse("")));
        }
        double scale = asWritten((float) in.readDouble()) * takeUnit(in.readDouble());
        takeUp(in.readUTF());
        result.skip(in.readInt(), "animation");
        result.skip(in.readInt(), "light");
        result.skipTransparency(in.readLong());
        SceneTextures textures = new SceneTextures(in, library, result);
        for (int left = in.readInt(); left > 0; left--) {
            Progress.stopIfCancelled();
            meshes.add(new SceneMesh(in, textures, "mesh " + (meshes.size() + 1), result));
        }
        library.finish();
        List<SceneNode> nodes = readNodes(Transform.scaling(scale));
        details.complete(nodes);
        TreeBuilder.build(treeOf(nodes), result);
    }

    /**
     * Records the file's unit, given in millimetres or as 0 for none. Returns a scale factor: 1, unless the unit has no
     * name and so is converted to millimetres.
     */
    private double takeUnit(double millimetres) {
        Optional<Unit> named = Stream.of(Unit.values())
                .filter(unit -> Math.abs(millimetres / unit.millimetres() - 1) < 1e-5)
                .findFirst();
        if (millimetres > 0) {
            result.setUnit(named.orElse(Unit.MM));
        }
        return named.isEmpty() && millimetres > 0 ? millimetres : 1;
    }

    private void takeUp(String stated) {
        String shown = stated.endsWith("z") ? "z" : "y";
        result.setUp(shown.equals("z") ? UpAxis.Z : UpAxis.Y);
        if (!stated.equals(shown)) {
            result.warn("its up axis is " + Quote.printable(stated) + ", and it is shown with " + shown + " up");
        }
    }

    /** The shortest decimal that rounds to a float, such as 0.01. */
    private static double asWritten(float value) {
        return Double.parseDouble(Float.toString(value));
    }

    /** {@code worldFromRoot} replaces the root's own transform. */
    private List<SceneNode> readNodes(Transform worldFromRoot) throws IOException {
        List<SceneNode> nodes = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            int parent = in.readInt();
            String name = in.readUTF().strip();
            Transform stated = readMatrix(in);
            List<SceneMesh> own = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                int number = in.readInt();
                if (number >= 0 && number < meshes.size()) {
                    own.add(meshes.get(number));
                } else {
                    result.lose("mesh", "node " + Quote.of(name), "it refers to a mesh that is not in the file");
                }
            }
            nodes.add(
                    parent < 0 || parent >= nodes.size()
                            ? new SceneNode("", null, worldFromRoot, own)
                            : new SceneNode(name, nodes.get(parent), stated, own));
        }
        return nodes;
    }

    private Prototype treeOf(List<SceneNode> nodes) throws IOException {
        Prototype world = new Prototype();
        Map<SceneNode, Prototype> prototypes = new HashMap<>();
        for (SceneNode node : nodes) {
            Progress.stopIfCancelled();
            String place = node.parent == null ? PLACE : "node " + Quote.of(node.name);
            boolean asStated = node.isAsStated();
            Prototype own = new Prototype();
            own.add(Reference.to(posedBody(node).orElseGet(() -> storedBody(node)), place)
                    .at((asStated ? Transform.IDENTITY : node.nodeFromMesh).toJoml())
                    .formerlyAt(new Matrix4d())
                    .as(node.hidden ? NodeRole.AUXILIARY : NodeRole.MATERIAL));
            prototypes
                    .getOrDefault(node.parent, world)
                    .add(Reference.to(own, place)
                            .at((asStated ? node.stated : node.parentFromNode()).toJoml())
                            .formerlyAt(node.stated.toJoml())
                            .named(node.name.isEmpty() ? null : node.name));
            prototypes.put(node, own);
        }
        return world;
    }

    /** Assimp splits a mesh by material. This rejoins a node's meshes into one body, which nodes with the same meshes share. */
    private Prototype storedBody(SceneNode node) {
        return bodies.computeIfAbsent(node.meshes, own -> {
            Prototype joined = new Prototype();
            for (SceneMesh mesh : own) {
                joined.include(stored.computeIfAbsent(mesh, first -> mesh.prototype()), mesh.colour());
            }
            return joined;
        });
    }

    /** The body as the joints of its skin place it; empty if it has none, or they leave it as it is stored. */
    private Optional<Prototype> posedBody(SceneNode node) {
        List<SceneMesh> own = node.meshes;
        List<SceneMesh.SkinJoint> joints =
                own.stream().flatMap(mesh -> mesh.joints().stream()).toList();
        if (joints.isEmpty()) {
            return Optional.empty();
        }
        result.markRigged();
        Transform worldFromMesh = node.worldFromNode().times(node.nodeFromMesh);
        posedVertices += own.stream().mapToLong(mesh -> mesh.positions().size()).sum();
        if (worldFromMesh.determinant() == 0
                || posedVertices > MAX_POSED_VERTICES
                || joints.stream().map(node.skeleton).anyMatch(Optional::isEmpty)) {
            result.skip("skin");
            return Optional.empty();
        }
        Transform meshFromWorld = worldFromMesh.inverse();
        Function<SceneMesh.SkinJoint, Transform> posedFromStored =
                joint -> meshFromWorld.times(node.skeleton.apply(joint).orElseThrow());
        Prototype joined = new Prototype();
        joined.markPosed();
        boolean atRest = true;
        for (SceneMesh mesh : own) {
            PointList posed = mesh.posed(posedFromStored);
            atRest &= mesh.isAtRest(posed);
            joined.include(mesh.prototype(posed, posedFromStored), mesh.colour());
        }
        return atRest ? Optional.empty() : Optional.of(joined);
    }

    static Transform readMatrix(DataInputStream in) throws IOException {
        double[] rows = new double[16];
        for (int cell = 0; cell < rows.length; cell++) {
            rows[cell] = in.readFloat();
        }
        return Transform.of(new Matrix4d().set(rows).transpose().setRow(3, new Vector4d(0, 0, 0, 1)));
    }
}

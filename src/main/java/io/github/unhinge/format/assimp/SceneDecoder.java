package io.github.unhinge.format.assimp;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.FileCamera;
import io.github.unhinge.document.Unit;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.Reference;
import io.github.unhinge.format.instancing.TreeBuilder;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.Quote;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector4d;

/** Reads {@link SceneEncoder}'s output into a tree. It checks every number, since a bad file may have misled Assimp. */
final class SceneDecoder {
    private static final String PLACE = "the scene";

    /** A warning is given if a mesh's coordinates are rounded by more than this fraction of its size. */
    private static final double ROUNDING_FRACTION = 1e-3;

    private final DataInputStream in;
    private final ImportResult result;
    private final List<Reference> meshes = new ArrayList<>();
    private final Map<List<Integer>, Prototype> bodies = new HashMap<>();

    /** The first node of each name, for the cameras. */
    private final Map<String, Transform> worldFromNamed = new HashMap<>();

    private boolean rounded;

    SceneDecoder(DataInputStream in, ImportResult result) {
        this.in = in;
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
        for (int left = in.readInt(); left > 0; left--) {
            readMesh();
        }
        if (rounded) {
            result.warn("it lies so far from the origin that single precision has rounded its shape; export it nearer");
        }
        Prototype world = readNodes(new Matrix4d().scaling(scale));
        if (in.readBoolean()) {
            result.warn(
                    "its orthographic cameras are read as perspective ones, with the right position and direction only");
        }
        for (int left = in.readInt(); left > 0; left--) {
            readCamera();
        }
        TreeBuilder.build(world, result);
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

    private void readMesh() throws IOException {
        Progress.stopIfCancelled();
        int colour = in.readInt();
        boolean painted = in.readBoolean();
        Prototype mesh = new Prototype();
        List<Vec3> positions = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Vec3 position = readVector();
            positions.add(position);
            mesh.vertex(position, painted ? in.readInt() : Rgb.NONE);
        }
        rounded |= !positions.isEmpty() && isRounded(Box.of(positions));
        IntList corners = new IntList();
        for (int faces = in.readInt(); faces > 0; faces--) {
            corners.clear();
            boolean valid = true;
            for (int left = in.readInt(); left > 0; left--) {
                int vertex = in.readInt();
                valid &= vertex >= 0 && vertex < mesh.vertexCount();
                corners.add(vertex);
            }
            if (valid) {
                mesh.element(corners);
            } else {
                result.lose("face", "mesh " + (meshes.size() + 1), "a face has a vertex that the mesh lacks");
            }
        }
        meshes.add(Reference.to(mesh, PLACE).coloured(colour));
    }

    private static boolean isRounded(Box box) {
        return box.diagonal() > 0 && Math.ulp((float) box.centre().maxAbs()) > ROUNDING_FRACTION * box.diagonal();
    }

    /** {@code worldFromRoot} replaces the root's own transform. */
    private Prototype readNodes(Matrix4dc worldFromRoot) throws IOException {
        Prototype world = new Prototype();
        List<Prototype> nodes = new ArrayList<>();
        List<Transform> worldFromNodes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            int parent = in.readInt();
            String name = in.readUTF().strip();
            Matrix4dc stated = readMatrix();
            boolean isRoot = parent < 0 || parent >= nodes.size();
            Prototype node = new Prototype();
            Reference reference = Reference.to(node, isRoot ? PLACE : "node " + Quote.of(name))
                    .at(isRoot ? worldFromRoot : stated)
                    .named(isRoot || name.isEmpty() ? null : name);
            (isRoot ? world : nodes.get(parent)).add(reference);
            nodes.add(node);
            worldFromNodes.add(
                    (isRoot ? Transform.IDENTITY : worldFromNodes.get(parent)).times(reference.parentFromPrototype()));
            worldFromNamed.putIfAbsent(name, worldFromNodes.get(worldFromNodes.size() - 1));
            readBody(node, reference.place());
        }
        return world;
    }

    /**
     * Assimp splits a mesh by material. This rejoins a node's meshes into one body, which nodes with the same meshes
     * share.
     */
    private void readBody(Prototype node, String place) throws IOException {
        List<Integer> numbers = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            int number = in.readInt();
            if (number >= 0 && number < meshes.size()) {
                numbers.add(number);
            } else {
                result.lose("mesh", place, "it has a mesh that the file lacks");
            }
        }
        Prototype body = bodies.computeIfAbsent(numbers, first -> {
            Prototype joined = new Prototype();
            numbers.stream().map(meshes::get).forEach(mesh -> joined.include(mesh.prototype(), mesh.colour()));
            return joined;
        });
        node.add(Reference.to(body, place));
    }

    private void readCamera() throws IOException {
        String name = in.readUTF().strip();
        Transform worldFromCamera = worldFromNamed.getOrDefault(name, Transform.IDENTITY);
        Vec3 eye = worldFromCamera.apply(readVector());
        Vec3 look = worldFromCamera.applyToDirection(readVector());
        Vec3 up = worldFromCamera.applyToDirection(readVector());
        double halfHeight = in.readDouble();
        try {
            result.addCamera(new FileCamera(
                    name.isEmpty() ? "Camera" : name,
                    eye,
                    Frame.looking(look, up),
                    Projection.PERSPECTIVE,
                    halfHeight,
                    null,
                    null,
                    null));
        } catch (RefusedException invalid) {
            result.skip("camera");
        }
    }

    private Matrix4dc readMatrix() throws IOException {
        double[] rows = new double[16];
        for (int cell = 0; cell < rows.length; cell++) {
            rows[cell] = in.readFloat();
        }
        return new Matrix4d().set(rows).transpose().setRow(3, new Vector4d(0, 0, 0, 1));
    }

    private Vec3 readVector() throws IOException {
        return new Vec3(in.readFloat(), in.readFloat(), in.readFloat());
    }
}

package io.github.unhinge.format.assimp;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.ColourList;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.PackedNormal;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.build.AttributeTable;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** A mesh of Assimp's scene, as {@link MeshEncoder} wrote it. */
final class SceneMesh {
    /** A joint of a skin, with the vertices that it moves and the weight of each. */
    record SkinJoint(String name, Transform jointFromMesh, IntList vertices, List<Float> weights) {}

    /** A warning is given if a mesh's coordinates are rounded by more than this fraction of its size. */
    private static final double ROUNDING_FRACTION = 1e-3;

    /** A skin that moves no vertex by this fraction of the mesh's size is at rest, but for rounding. */
    private static final double REST_FRACTION = 1e-4;

    private final String name;
    private final int colour;
    private final SceneTextures.MeshTexture texture;
    private final AttributeTable attributes = new AttributeTable();
    private final PointList positions = new PointList();
    private final ColourList vertexColours = new ColourList();

    /** For each face, its vertex count followed by its vertices. */
    private final IntList faces = new IntList();

    private final List<SkinJoint> joints = new ArrayList<>();
    private final double diagonal;

    /** {@code place} names the mesh in a fault. */
    SceneMesh(DataInputStream in, SceneTextures textures, String place, ImportResult result) throws IOException {
        name = in.readUTF().strip();
        texture = textures.of(in.readInt());
        colour = in.readInt();
        boolean painted = in.readBoolean();
        for (int left = in.readInt(); left > 0; left--) {
            positions.add(in.readFloat(), in.readFloat(), in.readFloat());
            vertexColours.add(painted ? in.readInt() : Rgb.NONE);
        }
        Box box = Box.of(
                positions.size() == 0
                        ? List.of(Vec3.ZERO)
                        : IntStream.range(0, positions.size())
                                .mapToObj(positions::get)
                                .toList());
        diagonal = box.diagonal();
        if (diagonal > 0 && Math.ulp((float) box.centre().maxAbs()) > ROUNDING_FRACTION * diagonal) {
            result.warn("it lies so far from the origin that single precision has rounded its shape; export it nearer");
        }
        readAttributes(in);
        if (in.readBoolean()) {
            result.skipOtherUvs();
        }
        readFaces(in, place, result);
        for (int left = in.readInt(); left > 0; left--) {
            joints.add(readJoint(in));
        }
    }

    String name() {
        return name;
    }

    int colour() {
        return colour;
    }

    /** The joints that move any of its vertices. */
    List<SkinJoint> joints() {
        return joints;
    }

    PointList positions() {
        return positions;
    }

    /** The vertices, each moved by the weighted mean of its joints' transforms. */
    PointList posed(Function<SkinJoint, Transform> posedFromStored) {
        Vec3[] sums = new Vec3[positions.size()];
        Arrays.fill(sums, Vec3.ZERO);
        double[] totals = new double[sums.length];
        for (SkinJoint joint : joints) {
            Transform moved = posedFromStored.apply(joint);
            for (int i = 0; i < joint.vertices().size(); i++) {
                int vertex = joint.vertices().get(i);
                sums[vertex] = sums[vertex].plus(joint.weights().get(i), moved.apply(positions.get(vertex)));
                totals[vertex] += joint.weights().get(i);
            }
        }
        PointList posed = new PointList();
        for (int vertex = 0; vertex < sums.length; vertex++) {
            posed.add(totals[vertex] > 0 ? sums[vertex].times(1 / totals[vertex]) : positions.get(vertex));
        }
        return posed;
    }

    boolean isAtRest(PointList posed) {
        return IntStream.range(0, positions.size())
                .allMatch(
                        vertex -> posed.get(vertex).minus(positions.get(vertex)).length() <= REST_FRACTION * diagonal);
    }

    /** Its faces as they are stored. */
    Prototype prototype() {
        return prototype(positions, attributes);
    }

    /** Its faces, with its vertices at their {@link #posed} positions, and their normals turned to match. */
    Prototype prototype(PointList posed, Function<SkinJoint, Transform> posedFromStored) {
        Vec3[] sums = new Vec3[attributes.normalCount()];
        Arrays.fill(sums, Vec3.ZERO);
        for (SkinJoint joint : joints) {
            Matrix3dc turn = posedFromStored.apply(joint).toJoml().cofactor3x3(new Matrix3d());
            for (int i = 0; i < joint.vertices().size(); i++) {
                int vertex = joint.vertices().get(i);
                if (vertex < sums.length && attributes.normal(vertex) != PackedNormal.NONE) {
                    Vector3d normal =
                            PackedNormal.unpack(attributes.normal(vertex)).toJoml();
                    sums[vertex] = sums[vertex].plus(joint.weights().get(i), Vec3.of(turn.transform(normal)));
                }
            }
        }
        AttributeTable turned = new AttributeTable();
        for (int vertex = 0; vertex < sums.length; vertex++) {
            turned.addNormal(sums[vertex].length() > 0 ? PackedNormal.of(sums[vertex]) : attributes.normal(vertex));
        }
        for (int vertex = 0; vertex < attributes.uvCount(); vertex++) {
            turned.addUv(attributes.u(vertex), attributes.v(vertex));
        }
        return prototype(posed, turned);
    }

    private Prototype prototype(PointList at, AttributeTable ofVertices) {

        Prototype mesh = new Prototype();
        mesh.setSurface(ofVertices, texture.map());
        for (int vertex = 0; vertex < at.size(); vertex++) {
            mesh.vertex(at.get(vertex), vertexColours.get(vertex));
        }
        IntList corners = new IntList();
        for (int next = 0; next < faces.size(); ) {
            corners.clear();
            for (int left = faces.get(next++); left > 0; left--) {
                corners.add(faces.get(next++));
            }
            mesh.element(corners);
        }
        return mesh;
    }

    private void readAttributes(DataInputStream in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            attributes.addNormal(PackedNormal.of(in.readFloat(), in.readFloat(), in.readFloat()));
        }
        Vector2d uv = new Vector2d();
        for (int left = in.readInt(); left > 0; left--) {
            texture.imageFromUv().transformPosition(uv.set(in.readFloat(), in.readFloat()));
            attributes.addUv(uv.x, uv.y);
        }
    }

    private void readFaces(DataInputStream in, String place, ImportResult result) throws IOException {
        IntList corners = new IntList();
        for (int count = in.readInt(); count > 0; count--) {
            corners.clear();
            boolean valid = true;
            for (int left = in.readInt(); left > 0; left--) {
                int vertex = in.readInt();
                valid &= vertex >= 0 && vertex < positions.size();
                corners.add(vertex);
            }
            if (valid) {
                faces.add(corners.size());
                IntStream.range(0, corners.size()).map(corners::get).forEach(faces::add);
            } else {
                result.lose("face", place, "a face refers to a vertex that is not in the mesh");
            }
        }
    }

    private SkinJoint readJoint(DataInputStream in) throws IOException {
        SkinJoint joint =
                new SkinJoint(in.readUTF().strip(), SceneDecoder.readMatrix(in), new IntList(), new ArrayList<>());
        for (int left = in.readInt(); left > 0; left--) {
            int vertex = in.readInt();
            float weight = in.readFloat();
            if (vertex >= 0 && vertex < positions.size() && weight > 0) {
                joint.vertices().add(vertex);
                joint.weights().add(weight);
            }
        }
        return joint;
    }
}

package io.github.unhinge.format.instancing;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.reader.BadNumber;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Geometry in its own coordinates, with instances of other prototypes in it: a glTF node or mesh, a 3MF object or a DXF
 * block. It may be instanced any number of times; {@link InstanceFlattener} turns the whole tree into one mesh.
 */
public final class Prototype {
    /**
     * One occurrence of a prototype in another.
     *
     * @param part the name of the part that it belongs to, or null to inherit its parent's
     * @param place where the file states it, for messages
     */
    record Instance(
            Prototype prototype,
            Matrix4dc parentFromPrototype,
            @Nullable String part,
            String place) {}

    private static final Matrix4dc IDENTITY = new Matrix4d();

    private final List<Instance> instances = new ArrayList<>();
    private final IntList faceEnds = new IntList();
    private final IntList corners = new IntList();
    private final IntList lines = new IntList();
    private final IntList points = new IntList();
    private final PointList positions = new PointList();

    /** Adds a vertex without welding it, and returns its number, counted from 0. */
    public int vertex(Vec3 position) {
        positions.add(position);
        return positions.size() - 1;
    }

    /** Adds a point, a line or a polygon, by how many of this prototype's vertices are given. */
    public void element(IntList vertices) {
        IntList list = vertices.size() == 1 ? points : vertices.size() == 2 ? lines : corners;
        for (int i = 0; i < vertices.size(); i++) {
            list.add(vertices.get(i));
        }
        if (vertices.size() > 2) {
            faceEnds.add(corners.size());
        }
    }

    public void line(int from, int to) {
        lines.add(from);
        lines.add(to);
    }

    public void point(int vertex) {
        points.add(vertex);
    }

    /** Adds an instance with an affine transform. Its prototype may be filled later. */
    public void addInstance(Prototype prototype, Matrix4dc parentFromPrototype, @Nullable String part, String place) {
        instances.add(new Instance(prototype, parentFromPrototype, part, place));
    }

    /** Adds an instance that is not moved. */
    public void addInstance(Prototype prototype, @Nullable String part, String place) {
        addInstance(prototype, IDENTITY, part, place);
    }

    public int vertexCount() {
        return positions.size();
    }

    List<Instance> instances() {
        return instances;
    }

    /** The number of vertices and vertex references in this prototype's own geometry. */
    long weight() {
        return (long) positions.size() + corners.size() + lines.size() + points.size();
    }

    /** Adds this prototype's own geometry to the mesh. A vertex that the transform takes out of range is a fault. */
    void addTo(ImportResult result, Matrix4dc worldFromPrototype, String place) throws InterruptedIOException {
        int[] welded = weld(result, worldFromPrototype, place);
        ModelInput.stopIfCancelled();
        // A mirroring transform would turn the faces inside out, so their corners are reversed.
        boolean mirrored = worldFromPrototype.determinant3x3() < 0;
        IntList face = new IntList();
        for (int f = 0, start = 0; f < faceEnds.size(); start = faceEnds.get(f++)) {
            int end = faceEnds.get(f);
            face.clear();
            for (int i = start; i < end; i++) {
                face.add(welded[corners.get(mirrored ? end - 1 - (i - start) : i)]);
            }
            result.addFace(face);
        }
        for (int i = 0; i < lines.size(); i += 2) {
            result.addLine(welded[lines.get(i)], welded[lines.get(i + 1)]);
        }
        for (int i = 0; i < points.size(); i++) {
            result.addPoint(welded[points.get(i)]);
        }
    }

    private int[] weld(ImportResult result, Matrix4dc worldFromPrototype, String place) {
        int[] welded = new int[positions.size()];
        Vector3d p = new Vector3d();
        for (int i = 0; i < welded.length; i++) {
            worldFromPrototype.transformPosition(p.set(positions.get(i, 0), positions.get(i, 1), positions.get(i, 2)));
            if (MeshBuilder.accepts(p.x, p.y, p.z)) {
                welded[i] = result.mesh().vertex(p.x, p.y, p.z);
            } else {
                welded[i] = ImportResult.DAMAGED;
                result.fault(
                        place, BadNumber.cause("a coordinate", p.isFinite() ? p.get(p.maxComponent()) : Double.NaN));
            }
        }
        return welded;
    }
}

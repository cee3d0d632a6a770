package io.github.unhinge.model;

import io.github.unhinge.camera.Vec3;
import java.util.List;

/**
 * A model's geometry, in the file's own coordinates. Vertices are distinct and all in use; polygons stay polygons.
 *
 * <p>A mesh never changes. Its arrays are handed out uncopied for speed, and must not be written to.
 */
public final class Mesh {
    public static final Mesh EMPTY = new MeshBuilder().build();

    private final double[] positions;
    private final int[] faceStarts;
    private final int[] corners;
    private final int[] edges;
    private final int[] points;
    private final List<Part> parts;
    private final Bounds bounds;

    Mesh(double[] positions, int[] faceStarts, int[] corners, int[] edges, int[] points, List<Part> parts) {
        this.positions = positions;
        this.faceStarts = faceStarts;
        this.corners = corners;
        this.edges = edges;
        this.points = points;
        this.parts = List.copyOf(parts);
        this.bounds = Bounds.of(positions);
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int faceCount() {
        return faceStarts.length - 1;
    }

    public int edgeCount() {
        return edges.length / 2;
    }

    /** The x, y and z of each vertex. */
    public double[] positions() {
        return positions;
    }

    public Vec3 position(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    /** Face f has the {@link #corners} from {@code faceStarts[f]} up to {@code faceStarts[f + 1]}. */
    public int[] faceStarts() {
        return faceStarts;
    }

    /** The vertices of every face, in turn. */
    public int[] corners() {
        return corners;
    }

    /** The two vertices of each distinct edge, whether of a face or of a line. */
    public int[] edges() {
        return edges;
    }

    /** The distinct vertices that are drawn as dots. */
    public int[] points() {
        return points;
    }

    public List<Part> parts() {
        return parts;
    }

    public Bounds bounds() {
        return bounds;
    }
}

package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.task.Cache;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import java.util.List;
import java.util.function.Supplier;

/**
 * One body's geometry, in its own coordinates. Every vertex is used, vertices are in spatial order, and polygons are
 * not triangulated. Two vertices share a position only where the file keeps touching solids apart.
 *
 * <p>A mesh never changes. Its arrays are handed out uncopied for speed, and must not be written to. The tables that a
 * wireframe does not need are built on first use, which for a large mesh must not happen on the event thread.
 */
public final class Mesh {
    private final double[] positions;
    private final MeshPrimitives elements;
    private final int edgeCount;
    private final int[] points;
    private final List<Chunk> edgeChunks;
    private final List<Chunk> pointChunks;
    private final Bounds bounds;
    private final Lazy<int[]> edges = new Lazy<>(this::listEdges);
    private final Lazy<TriangleIndex> triangles = new Lazy<>(() -> new TriangleIndex(this));
    private final Lazy<EdgeAdjacency> adjacency = new Lazy<>(() -> new EdgeAdjacency(this));
    private final Lazy<PrimitiveColours> colours = new Lazy<>(() -> new PrimitiveColours(this));
    private final Lazy<VertexFans> fans = new Lazy<>(() -> new VertexFans(this));
    private final Cache<Double, CornerNormals> smoothNormals =
            new Cache<>(2, crease -> CornerNormals.smooth(this, crease));
    private final Lazy<SoftEdges> softEdges = new Lazy<>(() -> new SoftEdges(this));
    private final Lazy<int[]> components = new Lazy<>(this::findComponents);

    /** Keeps the vertices in the order given, and takes ownership of both arguments. */
    public Mesh(double[] positions, MeshPrimitives elements) {
        int vertexCount = positions.length / 3;
        Supplier<Bounds> pendingBounds = Parallel.fork(vertexCount, () -> Bounds.of(positions));
        DistinctEdges distinct = new DistinctEdges(vertexCount, elements);
        this.positions = positions;
        this.elements = elements;
        this.edgeCount = distinct.count();
        this.points = elements.distinctPoints(vertexCount);
        this.edgeChunks = Chunker.split(distinct, edgeCount, 2, positions);
        this.pointChunks = Chunker.split(points, 1, positions);
        this.bounds = pendingBounds.get();
    }

    /**
     * Makes a mesh by sorting the vertices, which must all be in use, into spatial order. It takes ownership of the
     * primitives.
     */
    public static Mesh inSpatialOrder(MortonOrder.Positions positions, MeshPrimitives elements) {
        int[] places = MortonOrder.places(positions);
        Supplier<double[]> sorted = Parallel.fork(places.length, () -> MortonOrder.arrange(positions, places));
        elements.renumber(places);
        return new Mesh(sorted.get(), elements);
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int faceCount() {
        return elements.faces;
    }

    /** How many triangles the faces are cut into. */
    public int triangleCount() {
        return elements.corners.length - 2 * elements.faces;
    }

    /** 2 if it has faces; else 1 if it has lines; else 0. */
    public int dimension() {
        return faceCount() > 0 ? 2 : edgeCount > 0 ? 1 : 0;
    }

    public int edgeCount() {
        return edgeCount;
    }

    /** The x, y and z of each vertex. */
    public double[] positions() {
        return positions;
    }

    public Vec3 position(int vertex) {
        return Vectors.get(positions, vertex);
    }

    /** Face f has the {@link #corners} from {@code faceStart(f)} up to {@code faceStart(f + 1)}. */
    public int faceStart(int face) {
        return elements.faceStart(face);
    }

    /** The vertices of every face, in turn. */
    public int[] corners() {
        return elements.corners;
    }

    /** The two vertices of each distinct edge, whether of a face or of a line. */
    public int[] edges() {
        return edges.get();
    }

    /** The distinct vertices that are drawn as dots. */
    public int[] points() {
        return points;
    }

    /** The {@link #edges}, in the same order. */
    public List<Chunk> edgeChunks() {
        return edgeChunks;
    }

    /** The {@link #points}, in the same order. */
    public List<Chunk> pointChunks() {
        return pointChunks;
    }

    /** How many primitives a wireframe draws: the edges and the points together. */
    public int primitiveCount() {
        return edgeCount() + points.length;
    }

    public Bounds bounds() {
        return bounds;
    }

    public MeshPrimitives elements() {
        return elements;
    }

    public CornerAttributes attributes() {
        return elements.attributes;
    }

    public TriangleIndex triangles() {
        return triangles.get();
    }

    public EdgeAdjacency adjacency() {
        return adjacency.get();
    }

    /** Normals that are smooth across the edges that bend by no more than an angle in degrees. */
    public CornerNormals smoothNormals(double crease) {
        return smoothNormals.get(crease);
    }

    public SoftEdges softEdges() {
        return softEdges.get();
    }

    VertexFans fans() {
        return fans.get();
    }

    public PrimitiveColours colours() {
        return colours.get();
    }

    /** The index, from 0, of the connected component of faces that a vertex belongs to. */
    public int componentOf(int vertex) {
        return components.get()[vertex];
    }

    private int[] findComponents() {
        return Polygons.joinCorners(elements, vertexCount()).groups();
    }

    private int[] listEdges() {
        int[] ends = new int[2 * edgeCount];
        for (Chunk chunk : edgeChunks) {
            for (int i = 0; i < 2 * chunk.size(); i++) {
                ends[2 * chunk.first() + i] = chunk.vertex(i / 2, i % 2);
            }
        }
        return ends;
    }

    /** The box of the vertices after a transform. */
    public Box boxAfter(Transform transform) {
        return transform.boxOf(positions(), new Box(bounds().min(), bounds().max()));
    }
}

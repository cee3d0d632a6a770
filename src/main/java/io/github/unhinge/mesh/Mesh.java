package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.task.Parallel;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A model's geometry, in the file's own coordinates. Vertices are distinct, all in use, and in spatial order; polygons
 * stay polygons.
 *
 * <p>A mesh never changes. Its arrays are handed out uncopied for speed, and must not be written to.
 */
public final class Mesh {
    public static final Mesh EMPTY = new Mesh(new double[0], new Elements.Builder().build(), List.of());

    private final double[] positions;
    private final Elements elements;
    private final int edgeCount;
    private final int[] points;
    private final List<Chunk> edgeChunks;
    private final List<Chunk> pointChunks;
    private final List<Part> parts;
    private final Bounds bounds;
    private final Derived derived = new Derived();

    private Mesh(double[] positions, Elements elements, List<Part> parts) {
        int vertexCount = positions.length / 3;
        Supplier<Bounds> pendingBounds = Parallel.fork(vertexCount, () -> Bounds.of(positions));
        DistinctEdges edges = new DistinctEdges(vertexCount, elements);
        this.positions = positions;
        this.elements = elements;
        this.edgeCount = edges.count();
        this.points = elements.distinctPoints(vertexCount);
        this.edgeChunks = Chunker.split(edges, edgeCount, 2, positions);
        this.pointChunks = Chunker.split(points, 1, positions);
        this.parts = List.copyOf(parts);
        this.bounds = pendingBounds.get();
    }

    /**
     * Makes a mesh by sorting the vertices, which must all be in use, into spatial order. It takes ownership of the
     * elements.
     */
    public static Mesh inSpatialOrder(MortonOrder.Positions positions, Elements elements, List<Part> parts) {
        int[] places = MortonOrder.places(positions);
        Supplier<double[]> sorted = Parallel.fork(places.length, () -> MortonOrder.arrange(positions, places));
        elements.renumber(places);
        return new Mesh(sorted.get(), elements, parts);
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int faceCount() {
        return elements.faces;
    }

    public int edgeCount() {
        return edgeCount;
    }

    /** The x, y and z of each vertex. */
    public double[] positions() {
        return positions;
    }

    public Vec3 position(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    /** Face f has the {@link #corners} from {@code faceStart(f)} up to {@code faceStart(f + 1)}. */
    public int faceStart(int face) {
        return elements.faceStart(face);
    }

    /** The vertices of every face, in turn. */
    public int[] corners() {
        return elements.corners;
    }

    /**
     * The two vertices of each distinct edge, whether of a face or of a line. The array is built on first use, since
     * drawing needs only the chunks.
     */
    public int[] edges() {
        return derived.get(int[].class, this::listEdges);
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

    public List<Part> parts() {
        return parts;
    }

    public Bounds bounds() {
        return bounds;
    }

    public Part partOfFace(int face) {
        return parts.get(elements.partOfFace(face));
    }

    /** The part of a line or a point at a vertex. */
    public Optional<Part> partOfLoose(int vertex) {
        int part = elements.partOfLoose(vertex);
        return part < 0 ? Optional.empty() : Optional.of(parts.get(part));
    }

    /** The mesh of the parts that a filter shows, which still lists all the parts. The latest result is cached. */
    public Mesh only(PartFilter filter) {
        return filter.showsAll() ? this : derived.get(Mesh.class, filter, () -> meshOf(elementsOf(filter)));
    }

    /** The bounds of the parts that a filter shows; empty if it shows none. */
    public Optional<Bounds> boundsOf(PartFilter filter) {
        if (filter.showsAll()) {
            return Optional.of(bounds);
        }
        double[] used = derived.ifReady(Mesh.class, filter)
                .map(Mesh::positions)
                .orElseGet(() -> elementsOf(filter).dropUnused(positions, vertexCount()));
        return used.length == 0 ? Optional.empty() : Optional.of(Bounds.of(used));
    }

    public Derived derived() {
        return derived;
    }

    public Elements elements() {
        return elements;
    }

    private Mesh meshOf(Elements some) {
        return new Mesh(some.dropUnused(positions, vertexCount()), some, parts);
    }

    private int[] listEdges() {
        int[] edges = new int[2 * edgeCount];
        for (Chunk chunk : edgeChunks) {
            for (int i = 0; i < 2 * chunk.size(); i++) {
                edges[2 * chunk.first() + i] = chunk.vertex(i / 2, i % 2);
            }
        }
        return edges;
    }

    private Elements elementsOf(PartFilter filter) {
        return elements.only(part -> filter.shows(parts.get(part).name()));
    }
}

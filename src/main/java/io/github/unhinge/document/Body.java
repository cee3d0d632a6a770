package io.github.unhinge.document;

import io.github.unhinge.brep.ExactFaces;
import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.drafting.Drafting;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.mesh.CornerNormals;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.detail.DetailLevel;
import io.github.unhinge.mesh.detail.LevelsOfDetail;
import io.github.unhinge.mesh.detail.PointSample;
import io.github.unhinge.mesh.search.Bvh;
import io.github.unhinge.mesh.topology.CoordinateRounding;
import io.github.unhinge.mesh.topology.PolygonTopology;
import io.github.unhinge.mesh.topology.Shells;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.mesh.uv.UvLayout;
import io.github.unhinge.task.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A mesh, with all that is derived from it: coarser copies for drawing, and the topology and BVH that inspection searches.
 * Each is built on first use, which is not for the event thread. Any number of nodes may place one body.
 */
public final class Body {
    /**
     * What exact surfaces resolve, in millimetres: at best, and where their edges miss them by more. The uncertainty that a
     * STEP file states is no guide, since exporters write 0.01 by habit for numbers that are a thousand times finer.
     */
    private static final double FINEST_EXACT = 1e-4;

    private static final double COARSEST_EXACT = 1e-3;

    /** A coarser copy garbles letters, so annotations get one only if they have more lines than this. */
    private static final long MAX_WHOLE_ANNOTATION = 200_000;

    private final Mesh mesh;
    private final Map<Object, Lazy<?>> kept = new ConcurrentHashMap<>(0);
    private final @Nullable ExactShape shape;
    private final @Nullable Drafting drafting;
    private final Lazy<Mesh> drawn;
    private final long drawnPrimitiveCount;
    private final boolean exact;
    private final boolean curved;
    private final Lazy<LevelsOfDetail> levels;
    private final Lazy<List<DetailLevel>> sample;
    private final Lazy<Bvh> bvh;
    private final Lazy<TriangleAdjacency> adjacency;
    private final Lazy<Shells> shells;
    private final Lazy<UvLayout> uvLayout;
    private final Lazy<Double> rounding;
    private final Lazy<PolygonTopology> polygons;
    private final @Nullable Lazy<ExactFaces> faces;

    public Body(Mesh mesh) {
        this(mesh, null, null, 0);
    }

    public Body(Mesh mesh, Drafting drafting) {
        this(mesh, null, drafting, 0);
    }

    public Body(Mesh mesh, ExactShape shape) {
        this(mesh, shape, null, 0);
    }

    /** For a mesh that was computed from others, whose digits no longer show their rounding. */
    public Body(Mesh mesh, double leastRounding) {
        this(mesh, null, null, leastRounding);
    }

    private Body(Mesh mesh, @Nullable ExactShape shape, @Nullable Drafting drafting, double leastRounding) {
        this.drafting = drafting;
        drawn = new Lazy<>(() -> drafting == null ? mesh : drafting.draw(mesh));
        drawnPrimitiveCount = mesh.primitiveCount() + (drafting == null ? 0 : drafting.addedLines());
        this.shape = shape;
        this.mesh = mesh;
        exact = shape != null && shape.hasSurfaces();
        levels = new Lazy<>(() -> new LevelsOfDetail(drawnMesh()));
        sample = new Lazy<>(() -> PointSample.suits(mesh) ? List.of(PointSample.of(mesh)) : List.of());
        bvh = new Lazy<>(() -> Bvh.of(mesh));
        adjacency = new Lazy<>(() -> new TriangleAdjacency(mesh));
        shells = new Lazy<>(() -> new Shells(mesh, adjacency()));
        uvLayout = new Lazy<>(() -> new UvLayout(mesh));
        curved = shape != null && shape.isCurved();
        faces = shape != null && exact ? new Lazy<>(() -> new ExactFaces(mesh, shape, adjacency())) : null;
        rounding = new Lazy<>(() -> Math.max(leastRounding, findRounding()));
        polygons = new Lazy<>(() -> new PolygonTopology(mesh, this::rounding));
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The mesh as pictures show it, with a drawing's dashes and letters. */
    public Mesh drawnMesh() {
        return drafting == null ? mesh : drawn.get();
    }

    /** About how many edges and points the {@link #drawnMesh} has. It need not have been built. */
    public long drawnPrimitiveCount() {
        return drawnPrimitiveCount;
    }

    /** Null unless it comes from a drawing. */
    public @Nullable Drafting drafting() {
        return drafting;
    }

    /** Whether it is a drawing's text, dimensions and the like, which are shown but are not part of the shape. */
    public boolean isAnnotation() {
        return drafting != null && drafting.isAnnotation();
    }

    /** What the mesh was tessellated from, if it was. */
    public Optional<ExactShape> shape() {
        return Optional.ofNullable(shape);
    }

    /** Whether any of its exact faces is curved, or has a curved outline. */
    public boolean isCurved() {
        return curved;
    }

    /** Whether it has exact surfaces. */
    public boolean isExact() {
        return exact;
    }

    /** The exact faces, if any is curved or is missed by its own vertices. Otherwise the triangles are the shape. */
    public @Nullable ExactFaces curvedFaces() {
        return faces != null && (curved || faces.get().gap() > FINEST_EXACT) ? faces.get() : null;
    }

    /** The normals of the exact surfaces at the corners of its triangles, or those of the triangles where it has none. */
    public CornerNormals exactNormals() {
        return kept(CornerNormals.class, CornerNormals.class, () -> new CornerNormals(mesh, this::exactNormal));
    }

    private Vec3 exactNormal(int triangle, int corner) {
        Triangle facet = mesh.triangles().triangle(triangle);
        ExactFaces curvedOnes = curvedFaces();
        // At a cone's tip or a sphere's pole, only a point inside the triangle has a normal.
        Vec3 near = facet.corner(corner).plus(1e-4, facet.centroid().minus(facet.corner(corner)));
        return curvedOnes == null
                ? facet.unitNormal()
                : curvedOnes.tangent(triangle, near).normal();
    }

    public Bvh bvh() {
        return bvh.get();
    }

    public TriangleAdjacency adjacency() {
        return adjacency.get();
    }

    public PolygonTopology polygons() {
        return polygons.get();
    }

    public Shells shells() {
        return shells.get();
    }

    public UvLayout uvLayout() {
        return uvLayout.get();
    }

    /** How far the file's digits may have moved a point of it. */
    public double rounding() {
        return rounding.get();
    }

    /** The one value under a key that a picture derives from this body alone. It is made if it has not been yet. */
    public <T> T kept(Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(kept.computeIfAbsent(key, absent -> new Lazy<>(maker)).get());
    }

    public void buildLevels() {
        if (!isAnnotation() || drawnPrimitiveCount > MAX_WHOLE_ANNOTATION) {
            levels.get();
        }
    }

    /** The coarser copies that can be had at once, from the finest down. */
    public List<DetailLevel> readyLevels() {
        return levels.ifReady().map(LevelsOfDetail::levels).orElseGet(sample::get);
    }

    private double findRounding() {
        return faces == null
                ? CoordinateRounding.of(mesh)
                : Math.max(FINEST_EXACT, Math.min(COARSEST_EXACT, faces.get().gap()));
    }
}

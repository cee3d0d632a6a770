package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.brep.SurfaceIntegral;
import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.surface.ExactSegmenter;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.FitTolerance;
import io.github.unhinge.inspect.surface.MeshSegmenter;
import io.github.unhinge.inspect.surface.Region;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.EdgeIndex;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The faces and the edges of one body, in its own coordinates. Faces are numbered first, then their edges, and last a drawing's lines. */
final class BodyFeatures {

    private final TriangleSurface surface;
    private final Mesh mesh;
    private final @Nullable ExactShape shape;
    private final List<Region> regions;
    private final int[] faceOf;
    private final List<int[]> boundaries;
    private final List<EdgeTracer.Border> borders;
    private final HoleFloors floors;
    private final DraftedEdges drafted;
    private final List<Feature> all;

    /** The mesh's edges that lie on a feature edge. */
    private final Lazy<BitSet> featureEdges;

    /** A drilling or a slot, with the numbers of its faces. */
    record DrilledFaces(Drilling drilling, List<Integer> faces) {}

    private record HoleSearch(List<DrilledFaces> drillings, List<UnreadFace> unread) {}

    private final Lazy<HoleSearch> holes;

    /** A body's own features; or with a transform that stretches it, those of the stretched mesh. */
    BodyFeatures(Body body, Transform stretch) {
        mesh = body.mesh();
        double[] positions = stretch.apply(mesh.positions());
        shape = stretch.isIdentity() && body.isExact() ? body.shape().orElseThrow() : null;
        surface = new TriangleSurface(body, positions);
        FitTolerance rounding = FitTolerance.of(body, stretch);
        regions = shape != null ? ExactSegmenter.of(mesh, shape, surface) : MeshSegmenter.of(surface, rounding);
        faceOf = new int[surface.size()];
        for (int face = 0; face < regions.size(); face++) {
            for (int triangle : regions.get(face).triangles()) {
                faceOf[triangle] = face;
            }
        }
        boundaries = Parallel.map(
                regions,
                200,
                region -> surface.boundary(
                        region.triangles(), triangle -> faceOf[triangle] == faceOf[region.triangles()[0]]));
        borders = new EdgeTracer(surface, regions, faceOf, rounding.tolerance(), shape != null).trace(boundaries);
        double[] bulges = bulges();
        List<Integer> numbers = IntStream.range(0, regions.size()).boxed().toList();
        List<Feature> faces = Parallel.map(numbers, 200, face -> describe(face, bulges[face]));
        floors = new HoleFloors(body, stretch, surface, triangle -> faces.get(faceOf[triangle]), isOnePiece());
        List<Feature> withFloors = Parallel.map(numbers, 200, face -> {
            Hole hole = faces.get(face).hole();
            return hole != null && hole.through()
                    ? faces.get(face)
                            .withHole(floors.withDistantFloors(
                                    hole, regions.get(face).triangles()))
                    : faces.get(face);
        });
        drafted = new DraftedEdges(body, stretch, positions);
        all = Stream.of(withFloors.stream(), borders.stream().map(EdgeTracer.Border::edge), drafted.curves().stream())
                .flatMap(features -> features)
                .toList();
        holes = new Lazy<>(() -> findHoles());
        featureEdges = new Lazy<>(() -> markEdges(body.drafting() != null));
    }

    List<DrilledFaces> drillings() {
        return holes.get().drillings();
    }

    List<UnreadFace> unread() {
        return holes.get().unread();
    }

    int faceCount() {
        return regions.size();
    }

    HoleFloors floors() {
        return floors;
    }

    boolean isExact() {
        return shape != null;
    }

    /** Whether a face is a concave cylinder. */
    boolean isBore(int face) {
        return all.get(face).kind() == FeatureGeometry.Kind.CYLINDER
                && all.get(face).concave();
    }

    TriangleSurface surface() {
        return surface;
    }

    int[] trianglesOf(int face) {
        return regions.get(face).triangles();
    }

    /** The sides round some faces together. */
    int[] boundaryOf(List<Integer> faces) {
        return faces.size() == 1
                ? boundaries.get(faces.get(0))
                : faces.stream()
                        .flatMapToInt(face -> Arrays.stream(boundaries.get(face)))
                        .filter(side -> surface.beyond(side) == TriangleAdjacency.NONE
                                || !faces.contains(faceOf[surface.beyond(side)]))
                        .toArray();
    }

    /** The distinct faces across some sides. */
    IntStream facesBeyond(int[] sides) {
        return Arrays.stream(sides)
                .map(surface::beyond)
                .filter(triangle -> triangle != TriangleAdjacency.NONE)
                .map(triangle -> faceOf[triangle])
                .distinct();
    }

    /** The heights of the boundary of some faces along an axis. */
    DoubleSummaryStatistics heightsOf(List<Integer> faces, Axes axes) {
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (int side : boundaryOf(faces)) {
            heights.accept(surface.start(side).minus(axes.origin()).dot(axes.z()));
        }
        return heights;
    }

    /** All but a drawing's straight lines. */
    List<Feature> all() {
        return all;
    }

    Feature feature(int number) {
        return isDrafted(number) ? drafted.edge(number - firstDrafted()) : all.get(number);
    }

    /** Whether a feature is a drawing's line or curve, and so bounds no face. */
    boolean isDrafted(int feature) {
        return feature >= firstDrafted();
    }

    /** The feature that one of a drawing's lines belongs to. */
    int edgeOfLine(int line) {
        return firstDrafted() + drafted.edgeOf(line);
    }

    private int firstDrafted() {
        return regions.size() + borders.size();
    }

    int faceOf(int triangle) {
        return faceOf[triangle];
    }

    /** Whether an edge of the mesh lies on a feature edge. */
    boolean isOnEdge(int meshEdge) {
        return featureEdges.get().get(meshEdge);
    }

    /** The faces on either side of an edge. */
    IntStream facesAt(int edge) {
        if (isDrafted(edge)) {
            return IntStream.empty();
        }
        EdgeTracer.Border border = borders.get(edge - regions.size());
        return IntStream.of(border.face(), border.otherFace()).filter(face -> face != TriangleAdjacency.NONE);
    }

    /** The edges round a face. */
    IntStream edgesOf(int face) {
        return IntStream.range(regions.size(), firstDrafted())
                .filter(edge -> facesAt(edge).anyMatch(each -> each == face));
    }

    /** A face's triangles; for an edge, a degenerate triangle for each of its segments. */
    Stream<Triangle> triangles(int feature) {
        if (isDrafted(feature)) {
            return drafted.segments(feature - firstDrafted());
        }
        return feature < regions.size()
                ? Arrays.stream(regions.get(feature).triangles())
                        .mapToObj(each -> new Triangle(
                                surface.start(3 * each), surface.start(3 * each + 1), surface.start(3 * each + 2)))
                : Arrays.stream(sidesOf(feature))
                        .mapToObj(side -> new Triangle(surface.start(side), surface.end(side), surface.end(side)));
    }

    /** The integrals over the exact faces that make up a face, if it has any. */
    Optional<SurfaceIntegral> integral(int face) {
        return Optional.ofNullable(shape)
                .map(exact -> Arrays.stream(regions.get(face).triangles())
                        .map(triangle ->
                                mesh.elements().patchOf(mesh.triangles().faceOf(triangle)))
                        .distinct()
                        .mapToObj(patch -> exact.integrals().get(patch).get())
                        .reduce(SurfaceIntegral.NONE, SurfaceIntegral::plus));
    }

    BitSet patchesOf(int feature) {
        BitSet patches = new BitSet();
        if (feature < regions.size() && mesh.elements().isTessellation()) {
            for (int triangle : regions.get(feature).triangles()) {
                patches.set(mesh.elements().patchOf(mesh.triangles().faceOf(triangle)));
            }
        }
        return patches;
    }

    int triangleCount(int feature) {
        return feature < regions.size() ? regions.get(feature).triangles().length : 0;
    }

    /** The two ends of each segment of an edge, or of a face's boundary. */
    Stream<Vec3> outline(int feature) {
        if (isDrafted(feature)) {
            return triangles(feature).flatMap(segment -> Stream.of(segment.a(), segment.b()));
        }
        return Arrays.stream(sidesOf(feature))
                .boxed()
                .flatMap(side -> Stream.of(surface.start(side), surface.end(side)));
    }

    int[] sidesOf(int feature) {
        return feature < regions.size()
                ? boundaries.get(feature)
                : borders.get(feature - regions.size()).sides();
    }

    private Feature describe(int face, double bulge) {
        Region region = regions.get(face);
        FeatureGeometry geometry = region.geometry();
        double area = surface.area(region.triangles());
        int largest = Arrays.stream(region.triangles())
                .reduce((a, b) -> surface.area(b) > surface.area(a) ? b : a)
                .orElseThrow();
        Vec3 inside = surface.centroid(largest);
        boolean concave = geometry.isAnalytic() && surface.normal(largest).dot(geometry.normalAt(inside)) < 0;
        if (!geometry.hasAxis()) {
            double sweep = geometry.kind() == FeatureGeometry.Kind.SPHERE
                    ? sweepOfCap(area / Math.pow(geometry.radius(), 2))
                    : 0;
            return new Feature(geometry, area + bulge, sweep, concave, region.error(), inside, null);
        }
        RoundFace round = new RoundFace(surface, geometry, boundaries.get(face));
        boolean cylinder = geometry.kind() == FeatureGeometry.Kind.CYLINDER;
        return new Feature(
                round.centred(),
                cylinder ? round.cylinderArea() : area,
                round.sweep(),
                concave,
                region.error(),
                cylinder ? round.middle() : inside,
                cylinder && concave && round.sweep() == 360 ? round.asHole(region.error()) : null);
    }

    /** The angle across a cap of the unit sphere that has this area. */
    private static double sweepOfCap(double area) {
        return 2 * Math.toDegrees(Math.acos(Math.max(-1, 1 - area / (2 * Math.PI))));
    }

    /** For each plane, the area between its true circular edges and their chords. */
    private double[] bulges() {
        double[] bulges = new double[regions.size()];
        for (EdgeTracer.Border border : borders) {
            FeatureGeometry circle = border.edge().geometry();
            for (int i = 0; circle.kind() == FeatureGeometry.Kind.CIRCLE && i < border.sides().length; i++) {
                addBulge(bulges, circle, border.sides()[i]);
                addBulge(bulges, circle, surface.opposite(border.sides()[i]));
            }
        }
        return bulges;
    }

    private void addBulge(double[] bulges, FeatureGeometry circle, int side) {
        if (side != TriangleAdjacency.NONE
                && regions.get(faceOf[side / 3]).geometry().kind() == FeatureGeometry.Kind.PLANE) {
            double turn = circle.turn(circle.across(surface.start(side)), circle.across(surface.end(side)));
            Vec3 wound = surface.end(side)
                    .minus(surface.start(side))
                    .cross(surface.centroid(side / 3).minus(surface.start(side)));
            bulges[faceOf[side / 3]] += Math.signum(wound.dot(circle.direction()))
                    * Math.pow(circle.radius(), 2)
                    * (turn - Math.sin(turn))
                    / 2;
        }
    }

    private boolean isOnePiece() {
        UnionFind joined = new UnionFind(regions.size());
        for (EdgeTracer.Border border : borders) {
            if (border.otherFace() != TriangleAdjacency.NONE) {
                joined.join(border.face(), border.otherFace());
            }
        }
        return IntStream.range(0, regions.size()).allMatch(face -> joined.root(face) == joined.root(0));
    }

    private HoleSearch findHoles() {
        List<DrilledFaces> drillings = Stream.of(DrillingFinder.of(this), KnifeEdgeFinder.of(this), SlotFinder.of(this))
                .flatMap(List::stream)
                .filter(found -> found.drilling().depth() > 0)
                .toList();
        List<UnreadFace> unread = UnreadFaceFinder.of(this, drillings);
        return new HoleSearch(
                drillings.stream()
                        .map(found -> UnreadFaceFinder.withCaveats(this, found, unread))
                        .toList(),
                unread);
    }

    private BitSet markEdges(boolean hasDraftedLines) {
        EdgeIndex index = new EdgeIndex(mesh);
        BitSet marked = new BitSet();
        borders.stream()
                .flatMapToInt(border -> Arrays.stream(border.sides()))
                .map(side -> index.between(surface.from(side), surface.to(side)))
                .filter(edge -> edge >= 0)
                .forEach(marked::set);
        int[] lines = mesh.elements().lines;
        for (int i = 0; hasDraftedLines && i < lines.length; i += 2) {
            if (lines[i] != lines[i + 1]) {
                marked.set(index.between(lines[i], lines[i + 1]));
            }
        }
        return marked;
    }
}

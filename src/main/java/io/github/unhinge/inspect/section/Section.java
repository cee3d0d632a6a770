package io.github.unhinge.inspect.section;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.mesh.ClosePoints;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.search.BoxIndex;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Where a plane cuts some instances: the outlines, and the faces that the closed ones bound. Each solid is cut by itself. */
public final class Section {
    /** Solids overlap if more than this fraction of their areas is common. Less is rounding, where they touch. */
    private static final double MIN_OVERLAP = 1e-4;

    private record MaterialArea(double once, boolean overlapping) {}

    private final Supplier<Solids> solids;
    private final Plane plane;
    private final Frame frame;
    private final List<String> caveats;
    private final List<Contour> contours;
    private final List<CutFace> faces;
    private final BoxIndex<CutFace> faceTree;
    private final Lazy<MaterialArea> area = new Lazy<>(this::unite);

    /** Instances that are not material are left out. {@code caveats} become warnings. The solids are asked for only where several meet. */
    public Section(List<Instance> instances, Plane plane, List<String> caveats, Supplier<Solids> solids) {
        this.solids = solids;
        this.plane = plane;
        this.frame = plane.frame();
        this.caveats = caveats;
        List<Instance> crossed = instances.stream()
                .filter(each -> each.isMaterial()
                        && each.box().leastBeyond(plane) <= 0
                        && each.box().mostBeyond(plane) > 0)
                .toList();
        List<Contour> own = Parallel.map(crossed, 1000, each -> Slicer.contours(each, plane)).stream()
                .flatMap(List::stream)
                .toList();
        contours = Slicer.bridgeGaps(crossed.size() < 2 ? own : Slicer.closeCracks(own, diagonalOfOpen(own)));
        faces = CutFace.nest(
                contours.stream()
                        .filter(contour -> contour.closed() && contour.points().size() > 2)
                        .map(contour -> new Loop(contour, this::inPlane))
                        .toList(),
                solids);
        faceTree = BoxIndex.of(faces, CutFace::box);
    }

    public Plane plane() {
        return plane;
    }

    public List<Contour> contours() {
        return contours;
    }

    public List<CutFace> faces() {
        return faces;
    }

    /** Whether it cuts a body that has curved exact faces, so that its length and area are those of their facets. */
    public boolean isTessellated() {
        return Assembly.anyIsCurved(contours.stream()
                .flatMap(contour -> Stream.ofNullable(contour.origin().instance()))
                .toList());
    }

    public int closedCount() {
        return contours.size() - openCount();
    }

    public int openCount() {
        return (int) contours.stream().filter(contour -> !contour.closed()).count();
    }

    /** The length of all the outlines, open ones included. */
    public double length() {
        return contours.stream().mapToDouble(Contour::length).sum();
    }

    /** The area of the material within the closed outlines. Where solids overlap, it counts once. */
    public double area() {
        return area.get().once();
    }

    /** Why the area may not be what it seems, a sentence each. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (openCount() > 0) {
            warnings.add(NumberText.count(openCount(), "outline", "is") + " open, and "
                    + NumberText.verb(openCount(), "bounds") + " no area");
        }
        long bridged = contours.stream()
                .filter(contour -> contour.closed() && contour.origin().bridged())
                .count();
        if (bridged > 0) {
            warnings.add(NumberText.count(bridged, "outline", "is") + " closed across narrow gaps in the surface");
        }
        if (area.get().overlapping()) {
            warnings.add("solids overlap here; the area counts their material once");
        }
        if (!contours.isEmpty()) {
            warnings.addAll(caveats);
        }
        return warnings;
    }

    /** The smallest of some faces that holds a point of the plane, where each face is shifted by an offset. */
    public Optional<CutFace> faceAt(Vec3 point, Function<CutFace, Vec3> offset) {
        return faces.stream()
                .filter(face -> face.contains(inPlane(point.minus(offset.apply(face)))))
                .reduce((larger, smaller) -> smaller);
    }

    /** The smallest face that holds a point of the plane. */
    public Optional<CutFace> faceAt(Vec3 point) {
        Vec3 flat = inPlane(point);
        return faceTree.touching(Box.of(flat)).stream()
                .filter(face -> face.contains(flat))
                .reduce((larger, smaller) -> smaller);
    }

    private Vec3 inPlane(Vec3 point) {
        Vec3 turned = frame.fromWorld(point.minus(plane.point()));
        return new Vec3(turned.x(), turned.y(), 0);
    }

    private static double diagonalOfOpen(List<Contour> contours) {
        return contours.stream()
                .filter(contour -> !contour.closed())
                .map(contour ->
                        Objects.requireNonNull(contour.origin().instance()).box())
                .reduce(Box::union)
                .map(Box::diagonal)
                .orElse(0.0);
    }

    /** Only faces whose boxes overlap are united, a cluster at a time. */
    private MaterialArea unite() {
        UnionFind near = new UnionFind(faces.size());
        for (int i = 0; i < faces.size(); i++) {
            Box box = faces.get(i).box();
            for (int other : faceTree.indicesTouching(box)) {
                Vec3 common = box.intersection(faces.get(other).box()).size();
                if (Math.min(common.x(), common.y()) > ClosePoints.ROUNDING * ClosePoints.ROUNDING * box.diagonal()) {
                    near.join(i, other);
                }
            }
        }
        List<MaterialArea> areas = Parallel.map(near.gather(faces), 100, this::unite);
        return new MaterialArea(
                areas.stream().mapToDouble(MaterialArea::once).sum(),
                areas.stream().anyMatch(MaterialArea::overlapping));
    }

    private MaterialArea unite(List<CutFace> cluster) {
        if (cluster.size() == 1) {
            return new MaterialArea(cluster.get(0).area(), false);
        }
        List<Geometry> polygons = cluster.stream().map(CutFace::toPolygon).toList();
        DoubleSummaryStatistics each =
                polygons.stream().mapToDouble(Geometry::getArea).summaryStatistics();
        double once = OverlayNGRobust.union(polygons).getArea();
        boolean facetsOverlap = each.getSum() - once > MIN_OVERLAP * (each.getSum() - each.getMax());
        return new MaterialArea(once, facetsOverlap && anyOverlap(cluster, polygons));
    }

    /** The facets of a shaft cross those of a bore that it just fits, so the solids decide. */
    private boolean anyOverlap(List<CutFace> cluster, List<Geometry> polygons) {
        BoxIndex<CutFace> boxes = BoxIndex.of(cluster, CutFace::box);
        return IntStream.range(0, cluster.size())
                .anyMatch(own -> Arrays.stream(
                                boxes.indicesTouching(cluster.get(own).box()))
                        .anyMatch(other -> other > own
                                && polygons.get(own).relate(polygons.get(other), "2********")
                                && mayOverlap(
                                        cluster.get(own).origin(),
                                        cluster.get(other).origin())));
    }

    private boolean mayOverlap(Contour.Origin own, Contour.Origin other) {
        return own.closedSolidIn(solids)
                .flatMap(one -> other.closedSolidIn(solids)
                        .map(two -> one.equals(two) || solids.get().overlaps().overlap(one, two)))
                .orElse(true);
    }
}

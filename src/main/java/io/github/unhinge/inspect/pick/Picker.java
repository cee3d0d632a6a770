package io.github.unhinge.inspect.pick;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.Frustum;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.pick.SnapPoints.SnapSegment;
import io.github.unhinge.inspect.section.Contour;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Part;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.mesh.TriangleIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** Finds what a pane shows at a pixel. What a section, or the near or far plane, cuts away cannot be picked. */
public final class Picker {
    /** How near the pointer must be to a vertex or a midpoint, in pixels. */
    private static final double SNAP_RADIUS = 10;

    /**
     * The radius of the first search, in pixels. A fine mesh has a vertex this near, and there a wider search would be
     * slow.
     */
    private static final double FIRST_RADIUS = 1.5;

    private static final double RADIUS_STEP = 1.75;

    /** An element behind a face must be this many pixels nearer to the pointer to be preferred to a visible one. */
    private static final double OCCLUDED_PENALTY = 4;

    /** The limit on the ray–triangle tests spent on finding a snap point that no face hides. */
    private static final int MAX_TESTS = 60_000;

    private final VisibleGeometry subject;
    private final Mesh mesh;
    private final Camtrans camtrans;
    private final Pixel pixel;
    private final List<Plane> cuts;

    /** Holds four numbers for each triangle in the pick frustum: its three vertices and its face. */
    private final IntList triangles = new IntList();

    private PickFrustum frustum;

    /** The depth at which a ray meets a face. The face is −1 for the cut face of a section. */
    private record Hit(double depth, int face) {}

    public Picker(VisibleGeometry subject, Camtrans camtrans, Pixel pixel) {
        this.subject = subject;
        this.mesh = subject.mesh();
        this.camtrans = camtrans;
        this.pixel = pixel;
        this.cuts = Stream.concat(subject.cuts().stream(), Frustum.nearAndFar(camtrans).stream())
                .toList();
        this.frustum = gather(FIRST_RADIUS);
    }

    /** The nearest point at which the pixel's ray meets a face, even if the pane draws only edges. */
    public Optional<Vec3> surface() {
        Ray ray = camtrans.camera().ray(pixel, camtrans.viewport());
        return firstHit(ray).map(hit -> ray.at(hit.depth()));
    }

    /**
     * The vertex, midpoint, edge or face at the pixel, in that order of preference.
     *
     * @param drawn which edges the pane draws; only those are picked
     * @param seeThrough whether the pane shows what lies behind faces
     */
    public Optional<Pick> pick(IntPredicate drawn, boolean seeThrough) {
        SnapPoints close = snaps(drawn);
        return best(close.near(Pick.Kind.VERTEX, FIRST_RADIUS), false).or(() -> pickFurther(close, drawn, seeThrough));
    }

    private Optional<Pick> pickFurther(SnapPoints close, IntPredicate drawn, boolean seeThrough) {
        SnapPoints snaps = widen(close, drawn);
        return best(snaps.near(Pick.Kind.VERTEX, frustum.reach()), seeThrough)
                .or(() -> best(snaps.near(Pick.Kind.MIDPOINT, frustum.reach()), seeThrough))
                .or(() -> best(snaps.near(Pick.Kind.EDGE, Math.min(frustum.reach(), SNAP_RADIUS / 2)), seeThrough))
                .or(this::face);
    }

    /**
     * Widens the search by steps, until it holds more vertices than would be tested. Beside a fine mesh, the full snap
     * radius holds tens of thousands.
     */
    private SnapPoints widen(SnapPoints close, IntPredicate drawn) {
        SnapPoints snaps = close;
        while (frustum.reach() < SNAP_RADIUS
                && withinTestLimit(snaps.near(Pick.Kind.VERTEX, frustum.reach()).size())) {
            frustum = gather(Math.min(SNAP_RADIUS, frustum.reach() + RADIUS_STEP));
            snaps = snaps(drawn);
        }
        return snaps;
    }

    private boolean withinTestLimit(int snapPoints) {
        return (long) snapPoints * triangles.size() / 4 < MAX_TESTS;
    }

    private PickFrustum gather(double reach) {
        PickFrustum gathered = new PickFrustum(mesh, camtrans, pixel, reach);
        TriangleIndex surface = TriangleIndex.of(mesh);
        triangles.clear();
        gathered.search(surface.chunks(), (chunk, i) -> {
            for (int corner = 0; corner < 3; corner++) {
                triangles.add(chunk.vertex(i, corner));
            }
            triangles.add(surface.faceOf(chunk.first() + i));
        });
        return gathered;
    }

    private SnapPoints snaps(IntPredicate drawn) {
        List<SnapSegment> segments = new ArrayList<>();
        ObjIntConsumer<Chunk> add = (chunk, i) -> new SnapSegment(
                        mesh.position(chunk.vertex(i, 0)),
                        mesh.position(chunk.vertex(i, chunk.arity() - 1)),
                        chunk.vertex(i, 0))
                .cutBy(cuts)
                .ifPresent(segments::add);
        frustum.search(mesh.pointChunks(), add);
        frustum.search(mesh.edgeChunks(), (chunk, i) -> {
            if (drawn.test(chunk.first() + i)) {
                add.accept(chunk, i);
            }
        });
        Section section = subject.section();
        for (Contour contour : section == null ? List.<Contour>of() : section.contours()) {
            for (int i = 0; i < contour.sideCount(); i++) {
                if (frustum.mayIntersect(contour.points().get(i), contour.after(i))) {
                    new SnapSegment(contour.points().get(i), contour.after(i), -1)
                            .cutBy(cuts.subList(1, cuts.size()))
                            .ifPresent(segments::add);
                }
            }
        }
        return new SnapPoints(segments, camtrans, pixel);
    }

    private Optional<Pick> best(Queue<SnapPoints.Snap> nearestFirst, boolean seeThrough) {
        SnapPoints.Snap best = seeThrough ? nearestFirst.peek() : null;
        double limit = best == null ? SNAP_RADIUS : best.pixels() + OCCLUDED_PENALTY;
        for (int tried = 0;
                withinTestLimit(tried)
                        && !nearestFirst.isEmpty()
                        && nearestFirst.element().pixels() <= limit;
                tried++) {
            SnapPoints.Snap next = nearestFirst.remove();
            if (isVisible(next.point())) {
                best = next;
                break;
            }
        }
        return Optional.ofNullable(best)
                .map(snap -> snap.pick(partAt(snap.segment().vertex())));
    }

    private boolean isVisible(Vec3 point) {
        Camera camera = camtrans.camera();
        double depth = camera.depthOf(point);
        Ray ray = camera.projection() == Projection.PERSPECTIVE
                ? new Ray(camera.eye(), point.minus(camera.eye()).dividedBy(depth))
                : new Ray(
                        point.plus(depth, camera.frame().w()),
                        camera.frame().w().negated());
        double margin = 0.01 * camera.height() / camtrans.viewport().height();
        return firstHit(ray).filter(hit -> hit.depth() < depth - margin).isEmpty();
    }

    private Optional<Hit> firstHit(Ray ray) {
        Hit first = null;
        Section section = subject.section();
        if (section != null) {
            double depth = -section.plane().beyond(ray.origin())
                    / section.plane().normal().dot(ray.step());
            first = isInRange(depth) && section.covers(ray.at(depth)) ? new Hit(depth, -1) : null;
        }
        for (int at = 0; at < triangles.size(); at += 4) {
            double depth = frustum.depthOfHit(ray, triangles.get(at), triangles.get(at + 1), triangles.get(at + 2));
            if (isInRange(depth)
                    && (first == null || depth < first.depth())
                    && (section == null || section.plane().beyond(ray.at(depth)) <= 0)) {
                first = new Hit(depth, triangles.get(at + 3));
            }
        }
        return Optional.ofNullable(first);
    }

    private boolean isInRange(double depth) {
        return depth >= camtrans.depth().near() && depth <= camtrans.depth().far();
    }

    private Optional<Pick> face() {
        Ray ray = camtrans.camera().ray(pixel, camtrans.viewport());
        return firstHit(ray).map(hit -> facePick(hit.face(), ray.at(hit.depth())));
    }

    private Pick facePick(int face, Vec3 point) {
        if (face < 0) {
            return new Pick(Pick.Kind.FACE, point, List.of(), "");
        }
        List<Vec3> corners = Arrays.stream(mesh.corners(), mesh.faceStart(face), mesh.faceStart(face + 1))
                .mapToObj(mesh::position)
                .toList();
        return new Pick(Pick.Kind.FACE, point, corners, mesh.partOfFace(face).name());
    }

    private String partAt(int vertex) {
        if (vertex < 0 || mesh.parts().size() == 1) {
            return vertex < 0 ? "" : mesh.parts().get(0).name();
        }
        for (int at = 0; at < triangles.size(); at++) {
            if (at % 4 < 3 && triangles.get(at) == vertex) {
                return mesh.partOfFace(triangles.get(at | 3)).name();
            }
        }
        return mesh.partOfLoose(vertex).map(Part::name).orElse("");
    }
}

package io.github.unhinge.inspect.pick;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.Frustum;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.section.Contour;
import io.github.unhinge.inspect.section.Section;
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
import java.util.stream.Stream;

/** Finds what a pane shows at a pixel. What a section, or the near or far plane, cuts away cannot be picked. */
public final class Picker {
    /** How near the pointer must be to a vertex or a midpoint, in pixels. */
    private static final double SNAP = 10;

    /** A fine mesh has a vertex this near to any pixel, and there the wider search would be slow. */
    private static final double CLOSE = 1.5;

    private static final double WIDENING = 1.75;

    /** What is behind a face must be this much nearer to the pointer to be preferred. */
    private static final double BEHIND = 4;

    /** How many ray tests may go on finding a place that no face hides. */
    private static final int MOST_TESTS = 60_000;

    private static final int QUICKLY_INDEXED = 50_000;

    private final VisibleGeometry subject;
    private final Mesh mesh;
    private final Camtrans camtrans;
    private final Pixel pixel;
    private final List<Plane> cuts;

    /** Four numbers for each triangle in the beam: its vertices and its face. */
    private final IntList triangles = new IntList();

    private PickRay beam;

    /** Where a ray meets a face, which is −1 on a section. */
    private record Hit(double depth, int face) {}

    public Picker(VisibleGeometry subject, Camtrans camtrans, Pixel pixel) {
        this.subject = subject;
        this.mesh = subject.mesh();
        this.camtrans = camtrans;
        this.pixel = pixel;
        this.cuts = Stream.concat(subject.cuts().stream(), Frustum.ends(camtrans).stream())
                .toList();
        this.beam = gather(CLOSE);
    }

    /** Whether a mesh is so small that nobody would notice the wait for its index. */
    public static boolean isQuick(Mesh mesh) {
        return mesh.strokeCount() <= QUICKLY_INDEXED;
    }

    /** The nearest point of a face on the pixel's ray, between the wires too. */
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
        return best(close.near(Pick.Kind.VERTEX, CLOSE), false).or(() -> pickFurther(close, drawn, seeThrough));
    }

    private Optional<Pick> pickFurther(SnapPoints close, IntPredicate drawn, boolean seeThrough) {
        SnapPoints snaps = widen(close, drawn);
        return best(snaps.near(Pick.Kind.VERTEX, beam.reach()), seeThrough)
                .or(() -> best(snaps.near(Pick.Kind.MIDPOINT, beam.reach()), seeThrough))
                .or(() -> best(snaps.near(Pick.Kind.EDGE, Math.min(beam.reach(), SNAP / 2)), seeThrough))
                .or(this::face);
    }

    /**
     * Widens the beam by steps, until it has more vertices than would be tried. Beside a fine mesh, the whole reach holds
     * tens of thousands.
     */
    private SnapPoints widen(SnapPoints close, IntPredicate drawn) {
        SnapPoints snaps = close;
        while (beam.reach() < SNAP
                && mayTry(snaps.near(Pick.Kind.VERTEX, beam.reach()).size())) {
            beam = gather(Math.min(SNAP, beam.reach() + WIDENING));
            snaps = snaps(drawn);
        }
        return snaps;
    }

    private boolean mayTry(int places) {
        return (long) places * triangles.size() / 4 < MOST_TESTS;
    }

    private PickRay gather(double reach) {
        PickRay gathered = new PickRay(mesh, camtrans, pixel, reach);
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
        List<SnapPoints.Line> lines = new ArrayList<>();
        PickRay.Visitor add = (chunk, i) -> new SnapPoints.Line(
                        mesh.position(chunk.vertex(i, 0)),
                        mesh.position(chunk.vertex(i, chunk.arity() - 1)),
                        chunk.vertex(i, 0))
                .cutBy(cuts)
                .ifPresent(lines::add);
        beam.search(mesh.pointChunks(), add);
        beam.search(mesh.edgeChunks(), (chunk, i) -> {
            if (drawn.test(chunk.first() + i)) {
                add.visit(chunk, i);
            }
        });
        Section section = subject.section();
        for (Contour trace : section == null ? List.<Contour>of() : section.traces()) {
            for (int i = 0; i < trace.sideCount(); i++) {
                if (beam.mayHold(trace.points().get(i), trace.after(i))) {
                    new SnapPoints.Line(trace.points().get(i), trace.after(i), -1)
                            .cutBy(cuts.subList(1, cuts.size()))
                            .ifPresent(lines::add);
                }
            }
        }
        return new SnapPoints(lines, camtrans, pixel);
    }

    private Optional<Pick> best(Queue<SnapPoints.Snap> nearestFirst, boolean seeThrough) {
        SnapPoints.Snap best = seeThrough ? nearestFirst.peek() : null;
        double limit = best == null ? SNAP : best.pixels() + BEHIND;
        for (int tried = 0;
                mayTry(tried)
                        && !nearestFirst.isEmpty()
                        && nearestFirst.element().pixels() <= limit;
                tried++) {
            SnapPoints.Snap next = nearestFirst.remove();
            if (isInSight(next.point())) {
                best = next;
                break;
            }
        }
        return Optional.ofNullable(best)
                .map(snap -> snap.pick(partAt(snap.line().vertex())));
    }

    private boolean isInSight(Vec3 point) {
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
            double depth = beam.depthOfHit(ray, triangles.get(at), triangles.get(at + 1), triangles.get(at + 2));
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
        return firstHit(ray).map(hit -> {
            if (hit.face() < 0) {
                return new Pick(Pick.Kind.FACE, ray.at(hit.depth()), List.of(), "");
            }
            List<Vec3> corners = Arrays.stream(
                            mesh.corners(), mesh.faceStart(hit.face()), mesh.faceStart(hit.face() + 1))
                    .mapToObj(mesh::position)
                    .toList();
            return new Pick(
                    Pick.Kind.FACE,
                    ray.at(hit.depth()),
                    corners,
                    mesh.partOfFace(hit.face()).name());
        });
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

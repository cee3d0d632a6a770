package io.github.unhinge.export.dxf;

import io.github.unhinge.brep.CadEdge;
import io.github.unhinge.brep.CadFace;
import io.github.unhinge.brep.TessellationQuality;
import io.github.unhinge.brep.geometry.EllipseCurve;
import io.github.unhinge.brep.geometry.LineCurve;
import io.github.unhinge.brep.geometry.TrimmedCurve;
import io.github.unhinge.brep.meshing.CurveFlattener;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The edges round a flat face, in the world: from its exact curves if it has any, and otherwise from its recognised edges. */
final class FaceOutline {
    /** An exact curve is flattened as if it were this fraction of its size, since a cutter follows every chord. */
    private static final double FINER = 0.1;

    /** A run of points, which lie on a circle if it has one. */
    private record OutlineRun(List<Vec3> points, @Nullable FeatureGeometry circle) {}

    private final List<OutlineRun> runs = new ArrayList<>();
    private final double size;
    private final double tolerance;

    FaceOutline(PlacedFeature face) {
        List<PlacedFeature> edges = face.neighbours();
        List<Feature> circles = edges.stream()
                .map(PlacedFeature::feature)
                .filter(edge -> edge.kind() == FeatureGeometry.Kind.CIRCLE)
                .toList();
        size = Box.of(face.triangles().flatMap(each -> each.corners().stream()).toList())
                .diagonal();
        tolerance = 2 * circles.stream().mapToDouble(Feature::error).reduce(Profiles.TOLERANCE * size, Math::max);
        Transform worldFromBody = face.instance().worldFromBody();
        List<CadEdge> exact = exactEdges(face);
        if (exact.isEmpty()) {
            edges.forEach(this::addRecognised);
        } else {
            exact.forEach(edge -> addExact(edge, worldFromBody, circles));
        }
    }

    /** The outline as a frame sees it, measured from an origin. */
    Profile profile(Frame frame, Vec3 origin) {
        UnaryOperator<Vec3> flat = point -> Profiles.inPlane(frame, point.minus(origin));
        Function<FeatureGeometry, Profile.KnownCircle> known =
                circle -> new Profile.KnownCircle(flat.apply(circle.point()), circle.radius(), 0);
        Profile profile = new Profile(
                runs.stream()
                        .flatMap(run -> Stream.ofNullable(run.circle()))
                        .map(known)
                        .toList(),
                tolerance);
        for (OutlineRun run : runs) {
            List<Vec3> points = run.points().stream().map(flat).toList();
            FeatureGeometry circle = run.circle();
            for (int i = 1; i < points.size(); i++) {
                if (circle != null) {
                    profile.addArc(known.apply(circle), points.get(i - 1), points.get(i));
                } else if (!points.get(i - 1).equals(points.get(i))) {
                    profile.addStraight(points.get(i - 1), points.get(i));
                }
            }
        }
        return profile;
    }

    List<Vec3> points() {
        return runs.stream().flatMap(run -> run.points().stream()).toList();
    }

    /** The two ends of each straight edge. */
    Stream<List<Vec3>> straightEdges() {
        return runs.stream()
                .filter(run -> run.circle() == null && run.points().size() == 2)
                .map(OutlineRun::points);
    }

    /** None for a mesh, or for a body that its instance stretches. A seam, which the face uses twice, is no edge. */
    private static List<CadEdge> exactEdges(PlacedFeature face) {
        Instance instance = face.instance();
        if (!instance.body().isExact()
                || instance.worldFromBody().uniformScale().isEmpty()) {
            return List.of();
        }
        List<CadFace> faces = instance.body().shape().orElseThrow().faces();
        Set<CadEdge> once = new LinkedHashSet<>();
        face.exactFaces().stream()
                .mapToObj(faces::get)
                .flatMap(each -> each.edges().stream())
                .forEach(edge -> {
                    if (!once.remove(edge)) {
                        once.add(edge);
                    }
                });
        return List.copyOf(once);
    }

    private void addRecognised(PlacedFeature edge) {
        List<Vec3> ends = edge.outline().toList();
        List<Vec3> points = IntStream.range(0, ends.size())
                .filter(i -> i == 0 || i % 2 == 1)
                .mapToObj(ends::get)
                .toList();
        FeatureGeometry geometry = edge.feature().geometry();
        runs.add(new OutlineRun(
                geometry.kind() == FeatureGeometry.Kind.LINE ? endsOf(points) : points,
                geometry.kind() == FeatureGeometry.Kind.CIRCLE ? geometry : null));
    }

    /** A spline that is a line, or one of the recognised circles, is taken as that. */
    private void addExact(CadEdge edge, Transform worldFromBody, List<Feature> circles) {
        double scale = worldFromBody.uniformScale().orElseThrow();
        TrimmedCurve curve = edge.curve();
        List<Vec3> along = new ArrayList<>(CurveFlattener.points(
                curve, curve.start(), curve.end(), FINER * size / scale, TessellationQuality.FINE));
        // Curves may miss their vertices by the file's tolerance, and the outline must be closed.
        along.set(0, edge.start().point());
        along.set(along.size() - 1, edge.end().point());
        List<Vec3> points = along.stream().map(worldFromBody::apply).toList();
        Triangle chord = new Triangle(points.get(0), points.get(points.size() - 1), points.get(0));
        if (curve.basis() instanceof EllipseCurve round && round.alongX() == round.alongY()) {
            runs.add(new OutlineRun(
                    points,
                    new FeatureGeometry(
                            FeatureGeometry.Kind.CIRCLE,
                            worldFromBody.apply(round.axes().origin()),
                            worldFromBody.applyToDirection(round.axes().z()).normalized(),
                            scale * round.alongX(),
                            0)));
        } else if (curve.basis() instanceof LineCurve
                || points.stream().allMatch(point -> chord.nearest(point).distanceTo(point) <= tolerance)) {
            runs.add(new OutlineRun(endsOf(points), null));
        } else {
            runs.add(new OutlineRun(
                    points,
                    circles.stream()
                            .map(Feature::geometry)
                            .filter(circle ->
                                    points.stream().allMatch(point -> Math.abs(circle.distanceTo(point)) <= tolerance))
                            .findFirst()
                            .orElse(null)));
        }
    }

    private static List<Vec3> endsOf(List<Vec3> points) {
        return List.of(points.get(0), points.get(points.size() - 1));
    }
}

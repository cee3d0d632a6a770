package io.github.unhinge.inspect.pick;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.feature.SurfacePoint;
import io.github.unhinge.inspect.measure.Anchor;
import io.github.unhinge.inspect.measure.LinePoint;
import io.github.unhinge.inspect.measure.MeasurementSolver;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the face, the edge or the circle's centre that a pane shows at a pixel. */
public final class FeaturePicker {
    /** How near the pointer must be to a centre, in pixels; for a small circle, within this fraction of its radius. */
    private static final double CENTRE_RADIUS = 8;

    private static final double CENTRE_FRACTION = 0.6;

    /** An arc of 20° has its centre within this many diagonals of its box. */
    private static final double CENTRE_REACH = 3;

    /** The sine of the angle within which a face is seen edge on. */
    private static final double EDGE_ON = 1e-3;

    private record Centre(PlacedFeature feature, Vec3 point, double radius, boolean onSection) {}

    private final VisibleGeometry geometry;
    private final Features features;
    private final Camera camera;
    private final double height;
    private final Picker picker;

    public FeaturePicker(VisibleGeometry geometry, Features features, Camtrans camtrans, Pixel pixel) {
        this.geometry = geometry;
        this.features = features;
        camera = camtrans.camera();
        height = camtrans.viewport().height();
        picker = new Picker(geometry, camtrans, pixel);
    }

    /** The centre of a circular edge or of a section's circle, on the parts whose features are known already. */
    public Optional<Pick> centre() {
        return nearestCentre(withCentresNear().filter(features::isReady).toList(), false)
                .map(found -> new Pick(
                        Pick.Kind.CENTRE,
                        found.point(),
                        List.of(),
                        found.feature().instance(),
                        found.onSection()));
    }

    /** The centre of a drawing's arc may lie well outside the box of its layer or block. */
    private Stream<Instance> withCentresNear() {
        Stream<Instance> drawings = geometry.instances().stream().filter(each -> {
            Box box = geometry.shownBox(each);
            return LinePoint.canBeOn(each)
                    && picker.pixelsTo(box.centre()) <= pixelsAcross(box.centre(), CENTRE_REACH * box.diagonal());
        });
        return Stream.concat(picker.near().stream(), drawings).distinct();
    }

    /** A hole by its centre, or else an edge, or else a face. It waits for the features of the parts there. */
    public Optional<Pick> feature() {
        Optional<Pick> face = picker.face().filter(pick -> !pick.onSection());
        return nearestCentre(picker.near(), true)
                .map(found -> aimedAt(
                        found.onSection() ? found.feature() : wallAt(found.feature()), found.point(), Pick.Kind.CENTRE))
                .or(() -> picker.edge(features::edgesOf, false).flatMap(this::alongEdge))
                .or(() -> face.flatMap(pick -> surfaceAt(pick).map(this::aimedAtFace)));
    }

    /** Among concentric circles, picking a feature prefers the smallest, and picking a point the nearest to the eye. */
    private Optional<Centre> nearestCentre(List<Instance> instances, boolean onlyDiameters) {
        Stream<Centre> ofEdges = features.of(instances, FeatureGeometry.Kind.CIRCLE).stream()
                .map(edge -> new Centre(
                        edge,
                        edge.feature().geometry().point(),
                        edge.feature().geometry().radius(),
                        false));
        Stream<Centre> ofSection = geometry.cuts().stream()
                .flatMap(plane -> features.circlesOn(plane, instances).stream())
                .map(cut -> new Centre(cut.face(), cut.centre(), cut.radius(), true));
        return Stream.concat(ofEdges, ofSection)
                .filter(each -> !onlyDiameters || each.feature().feature().hasDiameter())
                .filter(each ->
                        picker.pixelsTo(shown(each)) <= Math.min(CENTRE_RADIUS, CENTRE_FRACTION * pixelsAcross(each)))
                .filter(each -> each.onSection()
                        || Math.abs(each.feature()
                                        .feature()
                                        .geometry()
                                        .direction()
                                        .dot(sightAt(shown(each))))
                                > 0.2)
                .sorted(Comparator.<Centre>comparingDouble(each -> Math.rint(picker.pixelsTo(shown(each))))
                        .thenComparingDouble(each -> onlyDiameters ? (float) each.radius() : 0)
                        .thenComparingDouble(each -> camera.depthOf(shown(each))))
                .filter(each -> picker.isVisible(shown(each)))
                .findFirst();
    }

    private Vec3 shown(Centre centre) {
        return centre.point().plus(geometry.offset(centre.feature().instance()));
    }

    private double pixelsAcross(Centre centre) {
        return pixelsAcross(shown(centre), centre.radius());
    }

    private double pixelsAcross(Vec3 at, double length) {
        double distance = camera.projection() == Projection.PERSPECTIVE ? camera.depthOf(at) / camera.coi() : 1;
        return length * height / (camera.height() * distance);
    }

    private Vec3 sightAt(Vec3 point) {
        return camera.projection() == Projection.PERSPECTIVE
                ? point.minus(camera.eye())
                : camera.sight().unitOrZero();
    }

    /** A pick on a section's outline gives the face that is cut. One on an edge gives an edge-on face there, or else the edge. */
    private Optional<Pick> alongEdge(Pick pick) {
        if (pick.onSection()) {
            return surfaceAt(pick).map(this::aimedAtFace);
        }
        Instance instance = pick.instance();
        Optional<LinePoint> onLine = instance == null
                ? Optional.empty()
                : LinePoint.nearest(List.of(instance), pick.point(), roundingAt(pick, instance));
        return onLine.map(at -> features.edgeOfLine(at.instance(), at.line()))
                .or(() -> surfaceAt(pick).flatMap(features::edgeAt))
                .map(edge -> edge.neighbours().stream()
                        .filter(face -> isEdgeOn(face.feature().geometry(), pick.point()))
                        .findFirst()
                        .map(face -> aimedAt(face, pick.point(), Pick.Kind.FACE))
                        .orElseGet(() -> aimedAt(edge, pick.point(), Pick.Kind.EDGE)));
    }

    private boolean isEdgeOn(FeatureGeometry geometry, Vec3 at) {
        return geometry.kind() == FeatureGeometry.Kind.PLANE
                ? Math.abs(geometry.direction().dot(sightAt(at))) < EDGE_ON
                : geometry.kind() == FeatureGeometry.Kind.CYLINDER
                        && geometry.direction().cross(sightAt(at)).length() < EDGE_ON;
    }

    private static PlacedFeature wallAt(PlacedFeature rim) {
        return rim.neighbours().stream()
                .filter(face -> face.feature().kind() == FeatureGeometry.Kind.CYLINDER)
                .findFirst()
                .orElse(rim);
    }

    private Optional<SurfacePoint> surfaceAt(Pick pick) {
        Instance instance = pick.instance();
        return instance == null
                ? Optional.empty()
                : SurfacePoint.nearest(List.of(instance), pick.point(), roundingAt(pick, instance));
    }

    private static double roundingAt(Pick pick, Instance instance) {
        return 1e-6 * instance.box().diagonal() + 1e-12 * pick.point().maxAbs();
    }

    private Pick aimedAtFace(SurfacePoint at) {
        return aimedAt(features.faceAt(at), at.corners(), at.point(), Pick.Kind.FACE);
    }

    private Pick aimedAt(PlacedFeature feature, Vec3 point, Pick.Kind kind) {
        return aimedAt(feature, feature.nearest(point), point, kind);
    }

    /** The anchor is moved a little into the feature's nearest triangle, so that it cannot be taken for a neighbour's. */
    private Pick aimedAt(PlacedFeature feature, Triangle nearest, Vec3 point, Pick.Kind kind) {
        Vec3 on = nearest.nearest(point);
        Anchor anchor = new Anchor(
                on.plus(0.02, nearest.centroid().minus(on)),
                feature.feature().geometry().isEdge() ? Anchor.Kind.EDGE : Anchor.Kind.FACE,
                geometry.assembly().instances().size() > 1
                        ? feature.instance().part().path()
                        : "");
        return new Pick(
                kind,
                point,
                List.of(),
                feature.instance(),
                false,
                new Pick.Aim(anchor, feature, MeasurementSolver.sizeOf(feature, anchor.point())));
    }
}

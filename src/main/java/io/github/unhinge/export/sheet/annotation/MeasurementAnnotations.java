package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Units;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.export.sheet.annotation.size.Chamfer;
import io.github.unhinge.export.sheet.annotation.size.DimensionText;
import io.github.unhinge.export.sheet.annotation.size.HoleSizes;
import io.github.unhinge.export.sheet.annotation.size.MeasurementText;
import io.github.unhinge.export.sheet.annotation.size.SheetPmi;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.feature.SurfacePoint;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.render.scene.Scene;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes each measurement a dimension in a view where it is not foreshortened, or failing that an entry in the list of notes. */
final class MeasurementAnnotations {
    /** A view with more dimensions than this could not be read. */
    private static final int MAX_IN_VIEW = 18;

    /** Notes are written out in the views if there are no more than this, and each is no longer than {@link #MAX_WRITTEN}. */
    private static final int FEW_NOTES = 6;

    /** The most characters of a note on a leader. */
    private static final int MAX_WRITTEN = 100;

    /** The most characters of a diameter between extension lines. */
    private static final int MAX_ACROSS = 26;

    private static final String NOT_TRUE = "that view does not show it at its true size";

    private final Scene scene;
    private final ViewChooser chooser;
    private final NoteList list;
    private final Units units;
    private final Measurement measurement;
    private final MeasurementResult result;
    private final String id;
    private final List<PlacedFeature> placed;
    private final List<MeasuredLength.FeatureOutline> features;
    private final HoleSizes.@Nullable MeasuredCallout callout;
    private final @Nullable Chamfer chamfer;
    private final MeasurementText text;

    private MeasurementAnnotations(
            Scene scene, int index, ViewChooser chooser, NoteList list, HoleSizes holes, Units units) {
        this.scene = scene;
        this.chooser = chooser;
        this.list = list;
        this.units = units;
        id = "measure:" + (index + 1);
        measurement = scene.state().inspection().measurements().get(index);
        result = scene.inspector().solver().read(measurement);
        placed = result.hasValue() && measurement.kind().isOfFeatures()
                ? scene.inspector().solver().featuresOf(measurement)
                : List.of();
        features = placed.stream().map(MeasuredLength.FeatureOutline::of).toList();
        callout = holes.ofMeasurement(index).orElse(null);
        chamfer = isOneFace() ? Chamfer.of(placed.get(0)).orElse(null) : null;
        text = new MeasurementText(scene, measurement, result, callout, chamfer, units);
    }

    static void add(Scene scene, ViewChooser chooser, NoteList list, HoleSizes holes, SheetPmi pmi, Units units) {
        List<Measurement> all = scene.state().inspection().measurements();
        boolean fewNotes = all.stream().filter(Measurement::isNote).count() <= FEW_NOTES;
        for (int i = 0; i < all.size(); i++) {
            MeasurementAnnotations each = new MeasurementAnnotations(scene, i, chooser, list, holes, units);
            each.add(fewNotes);
            pmi.addMeasured(each.measurement, each.result);
        }
    }

    private void add(boolean fewNotes) {
        Dimension dimension = result.dimension();
        if (isOnHiddenPart()) {
            list.addAt(text.listed(), "on a hidden part, ", point());
        } else if (!result.hasValue()) {
            if (result.quantity() != MeasurementResult.Quantity.NOTE
                    || !fewNotes
                    || !addPointer(List.of(measurement.name()))) {
                list.flag(id, text.listed(), point(), List.of());
            }
        } else if (dimension instanceof Dimension.Linear line) {
            addLength(new MeasuredLength(line, features));
        } else if (dimension instanceof Dimension.Angular angle) {
            addAngle(angle);
        } else if (dimension instanceof Dimension.Radial round) {
            addCircle(round);
        } else if (!addProfile() && !addPointer(text.paragraphs())) {
            list.flag(id, text.listed(), point(), List.of());
        }
    }

    private void addLength(MeasuredLength length) {
        Dimension.Linear line = length.line();
        Optional<ViewPlan> chosen = chooser.choose(id, NOT_TRUE, plan -> {
            AnnotatedView view = plan.view;
            if (view.isExploded() || !length.isTrueIn(view)) {
                return ViewChooser.IMPOSSIBLE;
            }
            double seen = length.visibility(view);
            boolean squareOn = !line.axis().equals(Vec3.ZERO) && view.looksAlong(line.axis());
            return seen == 0 && !length.isDrawnIn(view) ? ViewChooser.ONLY_IF_CHOSEN : merit(plan, seen, squareOn);
        });
        chosen.ifPresentOrElse(
                plan -> {
                    plan.lengths.add(length.in(plan.view, id, text.onLine(list::add), toward(plan.view)));
                    features.forEach(each -> addCentre(each, plan));
                },
                () -> list.flag(id, text.listed(), point(), line.points()));
    }

    private void addAngle(Dimension.Angular angle) {
        List<Vec3> ends = List.of(angle.first(), angle.second());
        chooser.choose(id, NOT_TRUE, plan -> {
                    AnnotatedView view = plan.view;
                    if (view.isExploded()
                            || !ends.stream()
                                    .allMatch(end -> view.isTrue(end.minus(angle.corner())) && view.frames(end))) {
                        return ViewChooser.IMPOSSIBLE;
                    }
                    double seen = features.isEmpty()
                            ? ends.stream().filter(view.visibility()::sees).count() / 2.0
                            : features.stream()
                                    .mapToDouble(each -> view.visibility()
                                            .visibleFraction(each.points(), Vec2::length)
                                            .orElse(0))
                                    .min()
                                    .orElseThrow();
                    return seen == 0 && view.hidden().isEmpty() ? ViewChooser.ONLY_IF_CHOSEN : merit(plan, seen, false);
                })
                .ifPresentOrElse(
                        plan -> plan.angles.add(new AngularDimension(
                                id,
                                text.onLine(list::add),
                                plan.view.at(angle.corner()),
                                arm(angle, angle.first(), plan.view),
                                arm(angle, angle.second(), plan.view))),
                        () -> list.flag(id, text.listed(), angle.corner(), angle.points()));
    }

    /** It runs along the feature that lies on it, or else from the corner to its end. */
    private AngularDimension.AngleArm arm(Dimension.Angular angle, Vec3 end, AnnotatedView view) {
        Vec2 corner = view.at(angle.corner());
        Vec2 direction = view.at(end).minus(corner).unit();
        double length = end.distanceTo(angle.corner());
        return features.stream()
                .map(each -> each.points().stream()
                        .map(point -> view.at(each.onAxis(point)).minus(corner))
                        .toList())
                .filter(points -> !points.isEmpty()
                        && points.stream()
                                .allMatch(point -> Math.abs(direction.cross(point))
                                        <= view.visibility().clearance()))
                .map(points -> points.stream().mapToDouble(direction::dot).summaryStatistics())
                .filter(along -> along.getMax() - along.getMin() > view.resolution())
                .map(along -> new AngularDimension.AngleArm(direction, along.getMin(), along.getMax()))
                .findFirst()
                .orElseGet(() ->
                        new AngularDimension.AngleArm(direction, view.frames(angle.corner()) ? 0 : length, length));
    }

    private void addCircle(Dimension.Radial round) {
        MeasuredCircle circle = new MeasuredCircle(
                round,
                features.stream()
                        .filter(each -> each.feature().kind() == FeatureGeometry.Kind.CYLINDER)
                        .filter(each -> result.quantity() == MeasurementResult.Quantity.DIAMETER)
                        .filter(each -> text.value().length() <= MAX_ACROSS
                                && result.stated().others().isEmpty())
                        .findFirst()
                        .orElse(null));
        Optional<ViewPlan> chosen = chooser.choose(id, "that view does not show its circle", plan -> {
            AnnotatedView view = plan.view;
            if (view.isExploded() || !view.frames(round.rim())) {
                return ViewChooser.IMPOSSIBLE;
            }
            if (circle.isSeenFromSide(view)) {
                // A turned part's diameters are best read from the side, where they do not lie inside each other.
                return merit(plan, 1, true) + (circle.isShaft() ? ViewChooser.SQUARE_ON / 2 : 0);
            }
            double seen = circle.visibility(view);
            if (seen == 0 && !circle.isRoundIn(view)) {
                return ViewChooser.IMPOSSIBLE;
            }
            return seen == 0 && view.hidden().isEmpty()
                    ? ViewChooser.ONLY_IF_CHOSEN
                    : merit(plan, seen, circle.isRoundIn(view));
        });
        if (chosen.isEmpty()) {
            list.flag(id, text.listed(), round.rim(), List.of());
            return;
        }

        ViewPlan plan = chosen.get();
        AnnotatedView view = plan.view;
        if (circle.isSeenFromSide(view)) {
            plan.lengths.add(circle.fromSide(view, id, text.onLine(list::add), toward(view)));
        } else {
            plan.leaders.add(new Leader(
                    id,
                    AnnotationText.wrapped(text.paragraphs(sideRemarks(round, view))),
                    targets(circle, view),
                    Leader.LeaderEnd.ARROW,
                    toward(view)));
        }
        features.forEach(each -> addCentre(each, plan));
        if (measurement.kind() == Measurement.Kind.CIRCLE) {
            plan.trace(circle.rim(view, 121));
            if (circle.isRoundIn(view)) {
                plan.centres.addMark(view.at(round.centre()), round.radius());
            }
        }
    }

    /** A callout of equal holes may point at any of them, unless its label or tolerances belong only to the measured one. */
    private List<LeaderTarget> targets(MeasuredCircle circle, AnnotatedView view) {
        boolean ofAll = measurement.label() == null
                && DimensionText.frames(result, units).isEmpty()
                && view.circle() == null;
        return callout != null
                        && callout.holes().size() > 1
                        && ofAll
                        && circle.isRoundIn(view)
                        && view.geometry().cuts().isEmpty()
                ? HoleRims.leaderTargets(callout.holes(), view)
                : circle.targets(view);
    }

    private List<String> sideRemarks(Dimension.Radial round, AnnotatedView view) {
        if (callout == null) {
            return List.of();
        }
        return callout.holes().isEmpty() ? HoleSide.remarks(round, view) : HoleSide.remarks(callout.holes(), view);
    }

    /** Points at a chamfer or a cone where a view has its slope as a line. Returns whether it is one, and some view does. */
    private boolean addProfile() {
        if (chamfer == null && !(isOneFace() && features.get(0).feature().kind() == FeatureGeometry.Kind.CONE)) {
            return false;
        }

        Optional<ViewPlan> chosen = chooser.choose(id, NOT_TRUE, plan -> {
            List<Vec3> points = profilePoints(plan.view);
            if (points.isEmpty()) {
                return ViewChooser.IMPOSSIBLE;
            }
            boolean seen = points.stream().anyMatch(plan.view.visibility()::sees);
            return seen || !plan.view.hidden().isEmpty()
                    ? merit(plan, seen ? 1 : 0, false)
                    : ViewChooser.ONLY_IF_CHOSEN;
        });
        chosen.ifPresent(plan -> {
            AnnotatedView view = plan.view;
            List<Vec3> points = profilePoints(view);
            List<Vec3> seen = points.stream().filter(view.visibility()::sees).toList();
            List<LeaderTarget> targets = (seen.isEmpty() ? points : seen)
                    .stream().map(view::at).map(LeaderTarget::point).toList();
            plan.leaders.add(new Leader(
                    id, AnnotationText.wrapped(text.paragraphs()), targets, Leader.LeaderEnd.ARROW, toward(view)));
        });
        return chosen.isPresent();
    }

    /** The midpoints of the lines along which a view shows the slope without foreshortening. */
    private List<Vec3> profilePoints(AnnotatedView view) {
        if (view.isExploded()) {
            return List.of();
        }
        if (chamfer != null && chamfer.radius() == 0) {
            return view.looksAlong(chamfer.axis()) && view.holds(chamfer.middle())
                    ? List.of(chamfer.middle())
                    : List.of();
        }

        Feature face = features.get(0).feature();
        FeatureGeometry cone = face.geometry();
        if (!view.isTrue(cone.direction())) {
            return List.of();
        }
        Vec3 centre = chamfer == null ? cone.onAxis(cone.heightOf(point())) : chamfer.middle();
        double radius = cone.radius() + cone.heightOf(centre) * Math.tan(cone.slant());
        Vec3 across = cone.direction().cross(view.camera().frame().w()).unitOrZero();
        double leastCosine = Math.cos(Math.toRadians(Math.min(180, face.sweep() / 2 + 1)));
        return Stream.of(across, across.negated())
                .filter(side -> face.sweep() > 359
                        || side.dot(cone.across(face.middle()).unitOrZero()) >= leastCosine)
                .map(side -> centre.plus(radius, side))
                .filter(view::holds)
                .toList();
    }

    private boolean isOneFace() {
        return placed.size() == 1
                && measurement.kind() == Measurement.Kind.FEATURE
                && result.dimension() instanceof Dimension.Pointer;
    }

    /** Returns whether the text is short enough, and some view has room for it. */
    private boolean addPointer(List<String> paragraphs) {
        if (measurement.isNote() && measurement.name().length() > MAX_WRITTEN) {
            return false;
        }

        Vec3 point = point();
        Vec3 normal = result.dimension() instanceof Dimension.Pointer pointer ? pointer.normal() : Vec3.ZERO;
        List<Vec3> path = result.dimension() instanceof Dimension.Chain loop ? loop.path() : List.of();
        Optional<ViewPlan> chosen = chooser.choose(id, "it lies outside that view", plan -> {
            double merit = NoteList.merit(plan, point, path);
            return plan.load() >= MAX_IN_VIEW
                    ? Math.min(merit, ViewChooser.ONLY_IF_CHOSEN)
                    : merit + ViewChooser.SEEN * Math.abs(normal.dot(plan.view.toEye(point)));
        });
        chosen.ifPresent(plan -> {
            plan.trace(plan.view.isExploded() ? List.of() : path);
            plan.leaders.add(
                    NoteList.leader(id, AnnotationText.wrapped(paragraphs), point, plan.view, toward(plan.view)));
        });
        return chosen.isPresent();
    }

    private double merit(ViewPlan plan, double seen, boolean squareOn) {
        return plan.load() >= MAX_IN_VIEW
                ? ViewChooser.ONLY_IF_CHOSEN
                : chooser.base(plan)
                        + (seen > 0 ? ViewChooser.SEEN * (1 + seen) : 0)
                        + (squareOn ? ViewChooser.SQUARE_ON : 0);
    }

    private void addCentre(MeasuredLength.FeatureOutline each, ViewPlan plan) {
        if (each.isRound()
                && each.feature().geometry().hasAxis()
                && (each.feature().hasDiameter() || features.size() == 2)) {
            plan.addCentre(each);
        }
    }

    private boolean isOnHiddenPart() {
        VisibleGeometry geometry = scene.visibleGeometry();
        List<Instance> all = scene.assembly().instances();
        if (geometry.instances().size() == all.size()) {
            return false;
        }
        if (!placed.isEmpty()) {
            return placed.stream()
                    .anyMatch(each -> !geometry.showsAny(each.instance().part()));
        }

        double reach = AnnotatedView.resolution(scene) * 10;
        return measurement.points().stream()
                .anyMatch(point ->
                        SurfacePoint.nearest(geometry.instances(), point, reach).isEmpty()
                                && SurfacePoint.nearest(all, point, reach).isPresent());
    }

    private Vec3 point() {
        return result.dimension() instanceof Dimension.Linear line
                ? line.from().plus(0.5, line.delta())
                : result.dimension().points().get(0);
    }

    private @Nullable Vec2 toward(AnnotatedView view) {
        Vec3 label = measurement.label();
        return label != null && (view.isParallel() || view.frames(label)) ? view.at(label) : null;
    }
}

package io.github.unhinge.export.sheet.annotation.size;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.PlacedAnnotation;
import io.github.unhinge.document.Pmi;
import io.github.unhinge.document.Units;
import io.github.unhinge.document.pmi.Annotation;
import io.github.unhinge.document.pmi.AnnotationGraphic;
import io.github.unhinge.document.pmi.GeometricTolerance;
import io.github.unhinge.document.pmi.Meaning;
import io.github.unhinge.document.pmi.StatedDimension;
import io.github.unhinge.inspect.ShownGraphic;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.measure.FeatureAnnotations;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.NumberText;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a sheet's sizes the tolerances that the file states, and keeps count of the file's annotations that the sheet does not have. */
public final class SheetPmi {
    /** A face or an edge is at the end of a size if it is within this fraction of the size from it. */
    private static final double AT_END = 1e-3;

    private static final List<String> KINDS = List.of("dimension", "geometric tolerance", "datum", "other annotation");

    private final Pmi pmi;
    private final Features features;
    private final Units units;
    private final IdentityHashMap<PlacedAnnotation, Optional<PlacedAnnotation>> patternDepths = new IdentityHashMap<>();
    private final List<PlacedAnnotation> ofShownParts;
    private final Set<Annotation> printed = Collections.newSetFromMap(new IdentityHashMap<>());

    public SheetPmi(Scene scene, Units units) {
        this.units = units;
        features = scene.inspector().features();
        pmi = scene.assembly().pmi();
        ofShownParts = pmi.annotations().stream()
                .flatMap(List::stream)
                .filter(each ->
                        ShownGraphic.offsetOf(each, scene.visibleGeometry()).isPresent())
                .toList();
    }

    /** Notes that a measurement is on the sheet, with what the file states of it. */
    public void addMeasured(Measurement measurement, MeasurementResult result) {
        PlacedAnnotation dimension = result.stated().dimension();
        if (dimension != null && measurement.tolerance().isNone()) {
            printed.add(dimension.annotation());
        }
        result.stated().others().stream()
                .filter(each -> !each.equals(dimension))
                .forEach(each -> printed.add(each.annotation()));
    }

    /** The distance between two parallel planes, given by a point of each, as the file states it; or else {@code plain}. */
    public String between(Vec3 from, Vec3 to, String plain) {
        return written(
                ofShownParts.stream().filter(each -> runs(each, from, to)).findFirst(), from.distanceTo(to), plain);
    }

    /** The same for the diameter of a round face. */
    public String diameter(PlacedFeature face, double diameter, String plain) {
        return isEmpty() ? plain : written(FeatureAnnotations.sizeOf(face, diameter, pmi), diameter, plain);
    }

    /** Two lines that count what is neither in the sheet's sizes nor among the graphics that are drawn; empty if there is nothing. */
    public Optional<String> leftOut(Set<AnnotationGraphic> drawn) {
        Set<Annotation> missing = Collections.newSetFromMap(new IdentityHashMap<>());
        ofShownParts.stream()
                .map(PlacedAnnotation::annotation)
                .filter(each ->
                        !printed.contains(each) && each.graphics().stream().noneMatch(drawn::contains))
                .forEach(missing::add);
        if (missing.isEmpty()) {
            return Optional.empty();
        }

        String counts = KINDS.stream()
                .flatMap(kind -> Stream.of((int) missing.stream()
                                .filter(each -> kindOf(each.meaning()).equals(kind))
                                .count())
                        .filter(count -> count > 0)
                        .map(count -> NumberText.count(count, kind)))
                .collect(Collectors.joining(", "));
        boolean drawable = drawn.isEmpty()
                && missing.stream().anyMatch(each -> !each.graphics().isEmpty());
        return Optional.of("PMI not shown: " + counts + ".\nList it with “unhinge pmi”"
                + (drawable ? ", or draw it with --pmi." : "."));
    }

    boolean isEmpty() {
        return ofShownParts.isEmpty();
    }

    /** The depth of a bore or a counterbore. Holes that share the dimension of their diameter are a pattern, whose depth is stated once. */
    String depth(PlacedDrilling hole, double diameter, double depth, String plain) {
        if (ofShownParts.stream().noneMatch(each -> isLength(each, depth))) {
            return plain;
        }
        return written(
                ownDepth(hole, diameter, depth)
                        .or(() -> FeatureAnnotations.sizeOf(hole.wall(diameter), diameter, pmi)
                                .flatMap(size -> patternDepths.computeIfAbsent(
                                        size, first -> patternDepth(first, hole, diameter, depth)))
                                .filter(each -> isLength(each, depth))),
                depth,
                plain);
    }

    /** Empty if its holes are given different depths. */
    private Optional<PlacedAnnotation> patternDepth(
            PlacedAnnotation size, PlacedDrilling hole, double diameter, double depth) {
        List<PlacedAnnotation> stated = features.drillings(List.of(hole.instance())).stream()
                .filter(other -> HoleGroup.haveOneSize(hole.drilling(), other.drilling()))
                .filter(other -> FeatureAnnotations.sizeOf(other.wall(diameter), diameter, pmi)
                        .filter(size::equals)
                        .isPresent())
                .flatMap(other -> ownDepth(other, diameter, depth).stream())
                .toList();
        return stated.stream().map(PlacedAnnotation::meaning).distinct().count() == 1
                ? Optional.of(stated.get(0))
                : Optional.empty();
    }

    /** It must be stated of the hole's own wall, or of its floor or the edge round that. */
    private Optional<PlacedAnnotation> ownDepth(PlacedDrilling hole, double diameter, double depth) {
        Drilling own = hole.drilling();
        boolean far = own.far().stream().anyMatch(each -> Math.abs(each.diameter() - diameter) <= own.margin())
                && own.near().stream().noneMatch(each -> Math.abs(each.diameter() - diameter) <= own.margin());
        Vec3 mouth = far ? own.mouth().plus(-own.depth(), own.axis()) : own.mouth();
        Vec3 floor = mouth.plus(far ? depth : -depth, own.axis());
        Predicate<Vec3> isLevel = point -> Math.abs(point.minus(floor).dot(own.axis())) <= AT_END * depth;
        // Some files attach a depth to the floors alone. Faces in one plane have no other distance.
        Predicate<PlacedAnnotation> onFloors = each -> isLength(each, depth)
                && each.allFeatures().stream().allMatch(end -> !end.isEdge() && isLevel.test(end.point()));
        Stream<PlacedAnnotation> ofFloor = hole.faces().stream()
                .flatMap(face -> face.neighbours().stream())
                .flatMap(edge -> Stream.concat(Stream.of(edge), edge.neighbours().stream()))
                .distinct()
                .filter(each -> each.feature().kind() == FeatureGeometry.Kind.PLANE
                        || each.feature().geometry().isEdge())
                .filter(each -> isLevel.test(each.feature().middle()))
                .flatMap(each -> FeatureAnnotations.on(each, pmi).stream())
                .filter(each -> runs(each, mouth, floor) || onFloors.test(each));
        Stream<PlacedAnnotation> ofWall = FeatureAnnotations.on(hole.wall(diameter), pmi).stream()
                .filter(each -> !own.isSlot() && each.otherFeatures().isEmpty() && isLength(each, depth));
        return Stream.concat(ofFloor, ofWall).findFirst();
    }

    /** A countersink's diameter or its angle. */
    String countersink(PlacedDrilling hole, double value, boolean isAngle, String plain) {
        if (isEmpty()) {
            return plain;
        }

        Predicate<StatedDimension> kind = isAngle ? StatedDimension::isAngle : StatedDimension::isDiameter;
        return written(
                hole.faces().stream()
                        .filter(face -> face.feature().kind() == FeatureGeometry.Kind.CONE)
                        .flatMap(cone -> Stream.concat(Stream.of(cone), cone.neighbours().stream()))
                        .flatMap(each -> FeatureAnnotations.on(each, pmi).stream())
                        .filter(each -> each.meaning() instanceof StatedDimension size
                                && kind.test(size)
                                && DimensionText.agrees(each, value))
                        .findFirst(),
                value,
                plain);
    }

    private String written(Optional<PlacedAnnotation> stated, double value, String plain) {
        stated.ifPresent(each -> printed.add(each.annotation()));
        return stated.map(each -> DimensionText.stated(each, value, plain, units))
                .orElse(plain);
    }

    /** Whether a dimension has the length from one point to another, and a face or an edge level with each. */
    private static boolean runs(PlacedAnnotation dimension, Vec3 from, Vec3 to) {
        double length = from.distanceTo(to);
        Vec3 along = to.minus(from).unitOrZero();
        return isLength(dimension, length)
                && Stream.of(from, to)
                        .allMatch(end -> dimension.allFeatures().stream()
                                .anyMatch(
                                        each -> Math.abs(each.point().minus(end).dot(along)) <= AT_END * length));
    }

    private static boolean isLength(PlacedAnnotation annotation, double length) {
        return annotation.meaning() instanceof StatedDimension size
                && !size.isAngle()
                && !size.isDiameter()
                && !size.isRadius()
                && DimensionText.agrees(annotation, length);
    }

    private static String kindOf(Meaning meaning) {
        return KINDS.get(
                meaning instanceof StatedDimension
                        ? 0
                        : meaning instanceof GeometricTolerance ? 1 : meaning instanceof Meaning.DatumLetter ? 2 : 3);
    }
}

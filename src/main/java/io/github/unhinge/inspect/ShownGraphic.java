package io.github.unhinge.inspect;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.PlacedAnnotation;
import io.github.unhinge.document.pmi.AnnotationGraphic;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Vectors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An annotation's drawing, where its part is shown. */
public record ShownGraphic(AnnotationGraphic graphic, Transform shownFromPart) {
    /** Text that runs up or down the picture stays as its author drew it, until it leans back by this slope. */
    private static final double UPRIGHT = 0.3;

    /** Those of the parts that are shown. One that several annotations share appears once for each use of its part. */
    public static List<ShownGraphic> of(VisibleGeometry geometry, Predicate<AnnotationGraphic> wanted) {
        return of(
                geometry.assembly().pmi().annotations().stream()
                        .flatMap(List::stream)
                        .toList(),
                geometry,
                wanted);
    }

    public static List<ShownGraphic> of(
            List<PlacedAnnotation> annotations, VisibleGeometry geometry, Predicate<AnnotationGraphic> wanted) {
        Map<ShownGraphic, ShownGraphic> byAssembled = new LinkedHashMap<>();
        for (PlacedAnnotation each : annotations) {
            offsetOf(each, geometry).ifPresent(offset -> {
                for (AnnotationGraphic graphic : each.annotation().graphics()) {
                    if (wanted.test(graphic)) {
                        byAssembled.putIfAbsent(
                                new ShownGraphic(graphic, each.worldFromPart()),
                                new ShownGraphic(graphic, each.worldFromPart().shifted(offset)));
                    }
                }
            });
        }
        return List.copyOf(byAssembled.values());
    }

    /** How far an annotation has moved with its bodies; empty if they are all hidden. */
    public static Optional<Vec3> offsetOf(PlacedAnnotation annotation, VisibleGeometry geometry) {
        List<Vec3> offsets = annotation.instances().stream()
                .filter(instance -> geometry.showsAny(instance.part()))
                .map(geometry::offset)
                .toList();
        return offsets.stream().reduce(Vec3::plus).map(sum -> sum.dividedBy(offsets.size()));
    }

    /** The x, y and z of each of its points. */
    public double[] positions() {
        return shownFromPart.apply(graphic.positions());
    }

    public Stream<Vec3> points() {
        double[] xyz = positions();
        return Vectors.stream(xyz);
    }

    /** The cosine between its plane's front and the direction to a camera; 1 if it states no plane. */
    public double facing(Camera camera) {
        return graphic.plane().map(plane -> facing(plane, camera)).orElse(1.0);
    }

    /** As {@link #facing(Camera)}, for a plane in its part's coordinates. */
    public double facing(Axes plane, Camera camera) {
        Vec3 toEye = camera.projection() == Projection.PARALLEL
                ? camera.sight().negated()
                : camera.eye().minus(shownFromPart.apply(plane.origin()));
        return shownFromPart
                .applyToDirection(plane.x())
                .cross(shownFromPart.applyToDirection(plane.y()))
                .unitOrZero()
                .dot(toEye.unitOrZero());
    }

    /** With its text turned to a camera. */
    public ShownGraphic readableBy(Camera camera) {
        Axes plane = graphic.plane().orElse(null);
        if (plane == null) {
            return this;
        }
        Vec3 along = camera.frame().fromWorld(shownFromPart.applyToDirection(plane.x()));
        boolean fromBehind = facing(camera) < 0;
        boolean leftward = along.x() < (fromBehind ? 0 : -UPRIGHT * Math.abs(along.y()));
        return new ShownGraphic(graphic.readable(fromBehind, leftward), shownFromPart);
    }
}

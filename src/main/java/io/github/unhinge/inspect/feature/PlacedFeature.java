package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.SurfaceIntegral;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A face or an edge of an instance, in the assembled model. */
public final class PlacedFeature {
    private final Instance instance;
    private final BodyFeatures body;
    private final Transform worldFromBody;
    private final double scale;
    private final int number;
    private final Feature feature;

    PlacedFeature(Instance instance, BodyFeatures body, Transform worldFromBody, double scale, int number) {
        this.instance = instance;
        this.body = body;
        this.worldFromBody = worldFromBody;
        this.scale = scale;
        this.number = number;
        feature = body.feature(number).placed(worldFromBody, scale);
    }

    public Instance instance() {
        return instance;
    }

    public Feature feature() {
        return feature;
    }

    /** Whether it is a line or a curve of a drawing. */
    public boolean isDrafted() {
        return body.isDrafted(number);
    }

    /** The drilling or the slot that a face is part of. */
    public Optional<Drilling> drilling() {
        return body.drillings().stream()
                .filter(found -> found.faces().contains(number))
                .findFirst()
                .map(found -> place(found.drilling()));
    }

    UnreadFace place(UnreadFace ofBody) {
        return ofBody.placed(worldFromBody, scale);
    }

    Drilling place(Drilling ofBody) {
        return ofBody.placed(worldFromBody, scale);
    }

    /** A face's triangles; for an edge, a degenerate triangle for each of its segments. */
    public Stream<Triangle> triangles() {
        return body.triangles(number).map(each -> each.map(worldFromBody::apply));
    }

    /** The indices of the faces of its body's exact shape that make up a face; none for an edge, or on a plain mesh. */
    public BitSet exactFaces() {
        return body.patchesOf(number);
    }

    /** The sides of its body's triangles that run along an edge, or round a face. It must not be drafted. */
    public int[] sides() {
        return body.sidesOf(number).clone();
    }

    /** A face's area, if it can be integrated over an exact surface. */
    public Optional<Double> exactArea() {
        return body.integral(number).filter(SurfaceIntegral::exact).map(integral -> integral.area() * scale * scale);
    }

    /** The number of triangles, which is 0 for an edge. */
    public int triangleCount() {
        return body.triangleCount(number);
    }

    /** The two ends of each segment of an edge, or of a face's boundary. */
    public Stream<Vec3> outline() {
        return body.outline(number).map(worldFromBody::apply);
    }

    /** The faces on either side of an edge, or the edges round a face. */
    public List<PlacedFeature> neighbours() {
        return (feature.geometry().isEdge() ? body.facesAt(number) : body.edgesOf(number))
                .mapToObj(other -> new PlacedFeature(instance, body, worldFromBody, scale, other))
                .toList();
    }

    /** The cylinder whose rim an edge is, on a slant or a shaft too. Where two cylinders meet, it is the narrower. */
    public Optional<PlacedFeature> rimmedWall() {
        FeatureGeometry.Kind kind = feature.kind();
        if (kind != FeatureGeometry.Kind.CIRCLE && kind != FeatureGeometry.Kind.CURVE) {
            return Optional.empty();
        }
        return neighbours().stream()
                .filter(face -> face.feature.kind() == FeatureGeometry.Kind.CYLINDER
                        && (kind == FeatureGeometry.Kind.CIRCLE || face.feature.hasDiameter()))
                .min(Comparator.comparingDouble(face -> face.feature.geometry().radius()));
    }

    /** The cylinder that a closed curve other than its own circle goes right round, as the rim of a hole in a slanted or a round face does. */
    public Optional<PlacedFeature> encircledWall() {
        boolean nearlyCircle = feature.kind() == FeatureGeometry.Kind.CIRCLE && feature.error() > 0;
        if (feature.kind() != FeatureGeometry.Kind.CURVE && !nearlyCircle) {
            return Optional.empty();
        }
        return rimmedWall().filter(wall -> {
            FeatureGeometry cylinder = wall.feature.geometry();
            // A level rim was given its cylinder's radius. One on a slight slant was fitted by itself.
            if (nearlyCircle && cylinder.radius() == feature.geometry().radius()) {
                return false;
            }
            List<Vec3> ends = outline().toList();
            double turned = IntStream.range(0, ends.size() / 2)
                    .mapToDouble(
                            i -> cylinder.turn(cylinder.across(ends.get(2 * i)), cylinder.across(ends.get(2 * i + 1))))
                    .sum();
            return Math.abs(turned) > Math.PI && ends.get(0).equals(ends.get(ends.size() - 1));
        });
    }

    /** The chord error of a round face or edge. */
    public double sag() {
        return triangles()
                .flatMap(each -> Stream.of(
                        each.a().plus(each.b()),
                        each.b().plus(each.c()),
                        each.c().plus(each.a())))
                .mapToDouble(twice -> Math.abs(feature.geometry().distanceTo(twice.times(0.5))))
                .max()
                .orElse(0);
    }

    /** Its triangle that is nearest to a point. */
    public Triangle nearest(Vec3 target) {
        return triangles()
                .map(each -> Map.entry(each, each.nearest(target).distanceTo(target)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlacedFeature placed && instance.equals(placed.instance) && number == placed.number;
    }

    @Override
    public int hashCode() {
        return 31 * instance.number() + number;
    }
}

package io.github.unhinge.inspect.measure;

import io.github.unhinge.brep.ExactEdge;
import io.github.unhinge.brep.ExactFaces;
import io.github.unhinge.brep.ExactNearest;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.solid.LeastDistance.DistanceTarget;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.mesh.search.Bvh;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A face or an edge as the target of a least distance: the file's exact geometry, or else a fitted shape, or else facets. */
final class FeatureTarget {
    private FeatureTarget() {}

    static DistanceTarget of(PlacedFeature placed) {
        Bvh facets = Bvh.of(placed.triangles().toList());
        UnaryOperator<Vec3> onFacets = near -> nearestOf(facets, near).point();
        Feature feature = placed.feature();
        FeatureGeometry geometry = feature.geometry();
        if (isPolygonal(placed)) {
            return new DistanceTarget(facets, Transform.IDENTITY, 0, onFacets);
        }
        PlacedSurface body = PlacedSurface.of(placed.instance());
        ExactFaces faces = placed.isDrafted() ? null : body.body().curvedFaces();
        if (faces != null) {
            UnaryOperator<Vec3> inBody = geometry.isEdge()
                    ? new ExactEdge(faces, placed.sides())::nearest
                    : onFaces(placed.instance(), placed.exactFaces(), faces);
            return new DistanceTarget(
                    facets,
                    Transform.IDENTITY,
                    body.chordError(),
                    near -> body.worldFromBody()
                            .apply(inBody.apply(body.bodyFromWorld().apply(near))));
        }
        if (geometry.kind() == FeatureGeometry.Kind.CIRCLE) {
            return new DistanceTarget(facets, Transform.IDENTITY, placed.sag(), feature::nearestOnArc);
        }
        if (placed.isDrafted() || !geometry.isAnalytic() || geometry.kind() == FeatureGeometry.Kind.PLANE) {
            return new DistanceTarget(facets, Transform.IDENTITY, 0, onFacets);
        }
        return new DistanceTarget(facets, Transform.IDENTITY, placed.sag(), near -> {
            // Where the fitted surface's nearest point is off the face, the face's own lies on its edge.
            Vec3 ideal = geometry.nearest(near);
            Vec3 meshed = onFacets.apply(ideal);
            boolean onFace = meshed.distanceTo(ideal) <= 1.1 * meshed.distanceTo(geometry.nearest(meshed));
            return onFace ? ideal : geometry.nearest(onFacets.apply(near));
        });
    }

    /** Whether it is a straight edge or a flat face with straight edges, whose facets are its true shape. */
    private static boolean isPolygonal(PlacedFeature placed) {
        FeatureGeometry.Kind kind = placed.feature().kind();
        return kind == FeatureGeometry.Kind.LINE
                || (kind == FeatureGeometry.Kind.PLANE
                        && placed.neighbours().stream().allMatch(FeatureTarget::isPolygonal));
    }

    /** In the body's coordinates. */
    private static UnaryOperator<Vec3> onFaces(Instance owner, BitSet numbers, ExactFaces faces) {
        Bvh own = Bvh.of(
                owner.mesh(),
                IntStream.range(0, owner.body().adjacency().triangleCount())
                        .filter(triangle -> numbers.get(faces.faceOf(triangle)))
                        .toArray());
        return near -> ExactNearest.onSome(near, nearestOf(own, near), own, faces, numbers::get)
                .tangent()
                .point();
    }

    private static Bvh.ClosestPoint nearestOf(Bvh facets, Vec3 near) {
        return Objects.requireNonNull(facets.nearest(near, Double.POSITIVE_INFINITY));
    }
}

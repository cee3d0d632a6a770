package io.github.unhinge.inspect.extent;

import io.github.unhinge.brep.ExactExtreme;
import io.github.unhinge.brep.ExactFaces;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.geometry.Vectors;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the two points of two faces, edges or parts that are furthest apart: among their vertices, and then on their exact surfaces. */
public final class GreatestDistance {
    /** Each round moves both ends. A few suffice, since the vertices are already within a chord of the answer. */
    private static final int MAX_ROUNDS = 16;

    /** A face, an edge, a part or a point. */
    public static final class PointSet {
        private final double[] positions;
        private final @Nullable Instance curved;
        private final IntPredicate included;
        private final boolean withFaces;
        private @Nullable UnaryOperator<Vec3> farthestOnCurve;

        private PointSet(double[] positions, @Nullable Instance owner, IntPredicate included, boolean withFaces) {
            this.positions = positions;
            this.included = included;
            this.withFaces = withFaces;
            curved = owner != null
                            && owner.body().isCurved()
                            && owner.worldFromBody().uniformScale().isPresent()
                    ? owner
                    : null;
        }

        public static PointSet of(Vec3 point) {
            return new PointSet(new double[] {point.x(), point.y(), point.z()}, null, any -> true, false);
        }

        public static PointSet of(Instance part) {
            return new PointSet(part.worldFromBody().apply(part.mesh().positions()), part, any -> true, true);
        }

        /** A face or an edge of an instance, by its vertices in the world. */
        public static PointSet of(Instance owner, Stream<Vec3> vertices, boolean isFace) {
            Set<Vec3> distinct = vertices.collect(Collectors.toCollection(LinkedHashSet::new));
            return new PointSet(
                    Vectors.flatten(distinct.stream()),
                    owner,
                    vertex -> distinct.contains(owner.position(vertex)),
                    isFace);
        }

        /** A curve by some of its points, and a function that gives its point farthest from another. */
        public static PointSet ofCurve(Stream<Vec3> points, UnaryOperator<Vec3> farthest) {
            PointSet curve = new PointSet(Vectors.flatten(points), null, any -> true, false);
            curve.farthestOnCurve = farthest;
            return curve;
        }

        private Vec3 farthestFrom(Vec3 point, Vec3 known) {
            if (farthestOnCurve != null) {
                return farthestOnCurve.apply(point);
            }
            ExactFaces faces = curved == null ? null : curved.body().curvedFaces();
            if (curved == null || faces == null) {
                return known;
            }
            Transform bodyFromWorld = curved.worldFromBody().inverse();
            return curved.worldFromBody()
                    .apply(new ExactExtreme(faces, bodyFromWorld.apply(point)::distanceTo, bodyFromWorld.apply(known))
                            .among(curved.mesh(), included, withFaces));
        }
    }

    private GreatestDistance() {}

    public static double between(PointSet one, PointSet other) {
        Triangle.Gap best = new PointBlocks(one.positions).farthestFrom(new PointBlocks(other.positions));
        double before = -1;
        for (int round = 0; round < MAX_ROUNDS && best.length() > before * (1 + 1e-10); round++) {
            before = best.length();
            Vec3 to = other.farthestFrom(best.from(), best.to());
            best = new Triangle.Gap(one.farthestFrom(to, best.from()), to);
        }
        return best.length();
    }
}

package io.github.unhinge.inspect.clash;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.ConvexPolygon;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.solid.Overlap;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.mesh.search.BoxTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/**
 * The volume of an overlap. A closed surface is the signed sum of the prisms under its triangles, so what two share is the
 * signed sum of what their prisms share. That is exact for flat faces, and has no special case for faces that touch. Curved
 * faces are cut ever finer until the sum settles.
 */
final class SharedVolume {
    /** The sum has settled once a fourfold finer surface changes it by less than this fraction. */
    private static final double SETTLED = 0.006;

    private static final int MAX_ROUNDS = 7;

    /** No finer surface is made once one has this many triangles. */
    private static final int MAX_TRIANGLES = 60_000;

    /** A triangle whose normal is this near to level covers nothing from above. */
    static final double UPRIGHT = 1e-8;

    /** A triangle of a curved face becomes about this many. */
    private static final int CURVED_WEIGHT = 30;

    /** A volume, and how far it may be off. */
    record VolumeEstimate(double value, double error) {}

    /** The part of a triangle that is over the region's floor, with its plane, and 1 or −1 as it faces up or down. */
    private record Roof(ConvexPolygon polygon, Triangle anticlockwise, TangentPlane plane, int sign) {
        double heightAt(Vec3 point) {
            return point.z() - plane.heightOf(point) / plane.normal().z();
        }
    }

    private final Transform frameFromWorld;

    /** In the frame, whose z is up and is 0 at its floor. */
    private final Box region;

    private SharedVolume(Transform frameFromWorld, Box region) {

        this.frameFromWorld = frameFromWorld.shifted(region.min().negated());
        this.region = new Box(Vec3.ZERO, region.size());
    }

    /** {@code gap} is how far the edges miss their faces there. Cutting finer than that only follows the error. */
    static VolumeEstimate of(Overlap overlap, double gap) {
        double chordError = Math.max(
                overlap.first().index().chordError(), overlap.second().index().chordError());
        SharedVolume sum = bestFrame(
                overlap, overlap.box().grown(0.02 * overlap.box().diagonal() + overlap.depth() + 2 * chordError));
        List<RefinedSurface> own = sum.surfacesOf(overlap.first());
        List<RefinedSurface> other = sum.surfacesOf(overlap.second());
        double error = Math.min(chordError / 6, overlap.depth() / 3);
        double volume = 0;
        double change = 0;
        for (int round = 0, size = -1;
                round < (chordError == 0 ? 1 : MAX_ROUNDS) && size < MAX_TRIANGLES;
                round++, error /= 4) {
            List<Triangle> one = trianglesOf(own, error);
            List<Triangle> two = trianglesOf(other, error);
            if (one.size() + two.size() > size) {
                double finer = sum.between(one, two);
                // With no finer sum to come, the chord error of this one tells how far it may be off.
                change = round > 0
                        ? finer - volume
                        : chordError > 0 && one.size() + two.size() >= MAX_TRIANGLES
                                ? error
                                        * one.stream()
                                                .mapToDouble(Triangle::area)
                                                .sum()
                                : 0;
                volume = finer;
                size = one.size() + two.size();
                if (round > 0 && (Math.abs(change) <= SETTLED * volume || error < gap)) {
                    break;
                }
            }
        }

        return new VolumeEstimate(Math.max(0, volume), Math.abs(change) < 1e-9 * volume ? 0 : Math.abs(change));
    }

    /** Looks along that axis of the larger body in which the fewest triangles cover anything. */
    private static SharedVolume bestFrame(Overlap overlap, Box inWorld) {
        PlacedSurface larger = Stream.of(
                        overlap.first().outer(), overlap.second().outer())
                .max(Comparator.comparingInt(surface -> surface.bvh().size()))
                .orElseThrow();
        Transform rigid = Transform.scaling(larger.scale()).times(larger.bodyFromWorld());
        int[] covering = new int[3];
        for (Solid solid : List.of(overlap.first(), overlap.second())) {
            solid.index().forEachNear(inWorld, (surface, triangle) -> {
                Vec3 normal = rigid.applyToDirection(
                        surface.tangent(triangle, surface.triangle(triangle).centroid())
                                .normal());
                int weight = surface.isCurved(triangle) ? CURVED_WEIGHT : 1;
                IntStream.range(0, 3)
                        .forEach(axis -> covering[axis] += Math.abs(normal.get(axis)) > UPRIGHT ? weight : 0);
            });
        }
        int up = IntStream.range(0, 3)
                .reduce((a, b) -> covering[a] <= covering[b] ? a : b)
                .orElseThrow();
        Matrix4d turn = new Matrix4d().zero().m33(1);
        IntStream.range(0, 3)
                .forEach(row -> turn.set((up + 1 + row) % 3, row, row == 0 && rigid.determinant() < 0 ? -1 : 1));
        Transform frame = Transform.of(turn).times(rigid);
        return new SharedVolume(frame, frame.boxAround(inWorld));
    }

    private List<RefinedSurface> surfacesOf(Solid solid) {
        // A flat top may lie in the box's own, where rounding would leave it out.
        Box box = frameFromWorld.boxAround(solid.box());
        double top = box.max().z() + 0.01 * box.diagonal();
        Box column = region.union(Box.of(new Vec3(0, 0, top)));
        return solid.index().surfaces().stream()
                .map(surface -> new RefinedSurface(surface, frameFromWorld, column))
                .toList();
    }

    private static List<Triangle> trianglesOf(List<RefinedSurface> surfaces, double error) {
        return surfaces.stream()
                .flatMap(surface -> surface.within(error).stream())
                .toList();
    }

    private double between(List<Triangle> own, List<Triangle> other) {
        List<Roof> one = roofsOf(own);
        List<Roof> two = roofsOf(other);
        double[] sum = {0};
        if (!one.isEmpty() && !two.isEmpty()) {
            treeOf(one).pairs(treeOf(two), Transform.IDENTITY, 0, (a, b) -> {
                sum[0] += shared(one.get(a), two.get(b));
                return 0;
            });
        }
        return sum[0];
    }

    private List<Roof> roofsOf(List<Triangle> triangles) {
        List<Roof> roofs = new ArrayList<>();
        Vec3 max = region.max();
        for (Triangle triangle : triangles) {
            TangentPlane plane = triangle.tangent();
            ConvexPolygon polygon = Math.abs(plane.normal().z()) <= UPRIGHT
                    ? new ConvexPolygon(List.of())
                    : ConvexPolygon.of(triangle)
                            .where(point -> -point.z())
                            .where(point -> -point.x())
                            .where(point -> -point.y())
                            .where(point -> point.x() - max.x())
                            .where(point -> point.y() - max.y());
            if (!polygon.isEmpty()) {
                boolean up = plane.normal().z() > 0;
                roofs.add(new Roof(
                        polygon,
                        up ? triangle : new Triangle(triangle.a(), triangle.c(), triangle.b()),
                        plane,
                        up ? 1 : -1));
            }
        }
        return roofs;
    }

    private static BoxTree treeOf(List<Roof> roofs) {
        return BoxTree.of(roofs.stream()
                .map(roof -> Box.of(roof.polygon().corners().stream()
                        .map(point -> new Vec3(point.x(), point.y(), 0))
                        .toList()))
                .toList());
    }

    /** The signed volume between the floor and the lower of two roofs, where both are. */
    private static double shared(Roof own, Roof other) {
        if (liesOutside(own.anticlockwise(), other.anticlockwise())
                || liesOutside(other.anticlockwise(), own.anticlockwise())) {
            return 0;
        }
        ConvexPolygon both = own.polygon().within(other.anticlockwise(), Vec3.Z);
        if (both.corners().size() < 3) {
            return 0;
        }
        both = both.where(point -> -other.heightAt(point));
        ToDoubleFunction<Vec3> excess = point -> point.z() - other.heightAt(point);
        return own.sign()
                * other.sign()
                * (integral(both, Vec3::z) - integral(both.where(point -> -excess.applyAsDouble(point)), excess));
    }

    /** Whether a side of one triangle has all of another beyond it, seen from above. Most pairs of slivers end here. */
    private static boolean liesOutside(Triangle triangle, Triangle anticlockwise) {
        for (int side = 0; side < 3; side++) {
            Vec3 from = anticlockwise.corner(side);
            Vec3 to = anticlockwise.corner(side == 2 ? 0 : side + 1);
            if (isRightOf(from, to, triangle.a())
                    && isRightOf(from, to, triangle.b())
                    && isRightOf(from, to, triangle.c())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRightOf(Vec3 from, Vec3 to, Vec3 point) {
        return (to.x() - from.x()) * (point.y() - from.y()) <= (to.y() - from.y()) * (point.x() - from.x());
    }

    /** That of a linear function over a polygon's shadow on the floor. */
    private static double integral(ConvexPolygon polygon, ToDoubleFunction<Vec3> function) {
        double sum = 0;
        for (Triangle triangle : polygon.triangles()) {
            sum += Math.abs(triangle.areaNormal().z()) / 2 * function.applyAsDouble(triangle.centroid());
        }
        return sum;
    }
}

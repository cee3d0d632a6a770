package io.github.unhinge.inspect.clash;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.mesh.search.Bvh;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Two triangles that pass through each other, and the segment in which they do. Two that only touch, or lie in one plane, do not. */
record TriangleCrossing(int first, int second, Vec3 from, Vec3 to) {
    /** The pairs of a surface's own triangles that cross, in the body's coordinates. */
    static List<TriangleCrossing> within(PlacedSurface surface, Progress progress) {
        Bvh bvh = surface.bvh();
        double slack = surface.body().rounding() + 2 * surface.chordError() / surface.scale();
        List<TriangleCrossing> found = Collections.synchronizedList(new ArrayList<>());
        bvh.ownPairs(progress, (a, b) -> {
            if (straddles(bvh, a, b, slack)) {
                add(a, bvh.triangle(a), b, bvh.triangle(b), slack, found);
            }
            return 0;
        });
        found.sort(Comparator.comparingInt(TriangleCrossing::first).thenComparingInt(TriangleCrossing::second));
        return found;
    }

    /** The pairs of two surfaces' triangles that cross, in the world. */
    static List<TriangleCrossing> between(PlacedSurface own, PlacedSurface other) {
        double slack = own.rounding() + other.rounding() + own.chordError() + other.chordError();
        List<TriangleCrossing> found = new ArrayList<>();
        own.pairs(other, 0, (a, b) -> {
            add(a, own.triangle(a), b, other.triangle(b), slack, found);
            return 0;
        });
        return found;
    }

    /** Each must reach further than the slack to both sides of the other's plane, and the segment must be longer than that. */
    private static void add(int a, Triangle first, int b, Triangle second, double slack, List<TriangleCrossing> found) {
        List<Vec3> own = cut(first, second.tangent(), slack);
        List<Vec3> other = own.isEmpty() ? own : cut(second, first.tangent(), slack);
        if (!other.isEmpty()) {
            Vec3 from = own.get(0);
            Vec3 direction = own.get(1).minus(from).unitOrZero();
            double one = other.get(0).minus(from).dot(direction);
            double two = other.get(1).minus(from).dot(direction);
            double start = Math.max(0, Math.min(one, two));
            double end = Math.min(from.distanceTo(own.get(1)), Math.max(one, two));
            if (end - start > slack) {
                found.add(new TriangleCrossing(a, b, from.plus(start, direction), from.plus(end, direction)));
            }
        }
    }

    /** The ends of the segment in which a plane cuts a triangle, or none. */
    private static List<Vec3> cut(Triangle triangle, TangentPlane plane, double slack) {
        if (plane.highestOf(triangle) <= slack || plane.lowestOf(triangle) >= -slack) {
            return List.of();
        }
        double[] heights = {plane.heightOf(triangle.a()), plane.heightOf(triangle.b()), plane.heightOf(triangle.c())};
        List<Vec3> ends = new ArrayList<>(2);
        for (int i = 0, before = 2; i < 3; before = i++) {
            if ((heights[i] > 0) != (heights[before] > 0)) {
                ends.add(triangle.corner(i)
                        .plus(
                                heights[i] / (heights[i] - heights[before]),
                                triangle.corner(before).minus(triangle.corner(i))));
            }
        }
        return ends;
    }

    /** Whether one triangle reaches to both sides of another's plane. Nearly every pair is told apart here, without an object. */
    private static boolean straddles(Bvh bvh, int base, int other, double slack) {
        double[] p = bvh.positions();
        int a = 3 * bvh.vertex(base, 0);
        int b = 3 * bvh.vertex(base, 1);
        int c = 3 * bvh.vertex(base, 2);
        double x = (p[b + 1] - p[a + 1]) * (p[c + 2] - p[a + 2]) - (p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1]);
        double y = (p[b + 2] - p[a + 2]) * (p[c] - p[a]) - (p[b] - p[a]) * (p[c + 2] - p[a + 2]);
        double z = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
        double least = slack * slack * (x * x + y * y + z * z);
        boolean above = false;
        boolean below = false;
        for (int corner = 0; corner < 3; corner++) {
            int at = 3 * bvh.vertex(other, corner);
            double height = (p[at] - p[a]) * x + (p[at + 1] - p[a + 1]) * y + (p[at + 2] - p[a + 2]) * z;
            double signedSquare = height * Math.abs(height);
            above |= signedSquare > least;
            below |= signedSquare < -least;
        }
        return above && below;
    }
}

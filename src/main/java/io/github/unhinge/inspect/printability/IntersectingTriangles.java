package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.surface.SurfaceIndex;
import io.github.unhinge.inspect.surface.TriangleSoup;
import io.github.unhinge.task.Blocks;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.List;

/** The pairs of a model's triangles that pass through each other. */
final class IntersectingTriangles {
    /** Two triangles, and the segment in which they cross. */
    record CrossedPair(int first, int second, Triangle.Gap segment) {}

    private IntersectingTriangles() {}

    static List<CrossedPair> in(SurfaceIndex index, Progress progress) {
        TriangleSoup soup = index.soup();
        double slack = soup.rounding();
        return Blocks.map(soup.size(), progress, (from, to) -> {
                    List<CrossedPair> found = new ArrayList<>();
                    int[] stack = SurfaceIndex.newStack();
                    for (int triangle = from; triangle < to; triangle++) {
                        int first = triangle;
                        Triangle own = soup.triangle(first);
                        Vec3 normal = TriangleCrossing.unitNormal(own);
                        index.forEachLaterNear(first, stack, second -> {
                            // Nearly every pair is told apart here, without an object.
                            if (TriangleCrossing.straddle(
                                    height(soup, second, 0, own.a(), normal),
                                    height(soup, second, 1, own.a(), normal),
                                    height(soup, second, 2, own.a(), normal),
                                    slack)) {
                                TriangleCrossing.of(own, soup.triangle(second), slack)
                                        .ifPresent(segment -> found.add(new CrossedPair(first, second, segment)));
                            }
                        });
                    }
                    return found;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static double height(TriangleSoup soup, int triangle, int corner, Vec3 point, Vec3 normal) {
        double[] p = soup.positions();
        int at = 3 * soup.corners()[3 * triangle + corner];
        return (p[at] - point.x()) * normal.x()
                + (p[at + 1] - point.y()) * normal.y()
                + (p[at + 2] - point.z()) * normal.z();
    }
}

package io.github.unhinge.render.vector;

import io.github.unhinge.render.pipeline.Projector;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The triangles that can hide lines in one view, indexed. Workers share it. */
final class Occluders {
    /** The sides at which a surface ends or folds back on the screen: its borders and its silhouettes. */
    record Contours(ScreenPrimitives lines, ScreenTree tree) {}

    /** A triangle's side, directed so that the triangle always lies on the same side of it. */
    private record Side(double x0, double y0, double nearness0, double x1, double y1, double nearness1) {}

    private final ScreenPrimitives triangles;
    private final Projector projector;
    private final ScreenTree tree;
    private @Nullable Contours contours;

    Occluders(ScreenPrimitives triangles, Projector projector) {
        this.triangles = triangles;
        this.projector = projector;
        tree = new ScreenTree(triangles, withArea(triangles), projector);
    }

    ScreenPrimitives triangles() {
        return triangles;
    }

    ScreenTree tree() {
        return tree;
    }

    /** Found on first use, since only a line that passes behind many triangles needs them. */
    synchronized Contours contours() {
        if (contours == null) {
            ScreenPrimitives lines = new ScreenPrimitives(2);
            for (Side side : unpairedSides()) {
                lines.add(side.x0(), side.y0(), side.nearness0(), 0, side.x1(), side.y1(), side.nearness1(), 0);
            }
            int[] all = IntStream.range(0, lines.size()).toArray();
            contours = new Contours(lines, new ScreenTree(lines, all, projector));
        }
        return contours;
    }

    /** Where a surface continues across a side, the adjacent triangle has the same side reversed. */
    private Set<Side> unpairedSides() {
        Set<Side> unpaired = new LinkedHashSet<>();
        for (int triangle : withArea(triangles)) {
            int step = triangles.doubleArea(triangle) > 0 ? 1 : 2;
            for (int a = 0; a < 3; a++) {
                int b = (a + step) % 3;
                if (!unpaired.remove(side(triangle, b, a))) {
                    unpaired.add(side(triangle, a, b));
                }
            }
        }
        return unpaired;
    }

    private Side side(int triangle, int a, int b) {
        return new Side(
                triangles.x(triangle, a),
                triangles.y(triangle, a),
                triangles.nearness(triangle, a),
                triangles.x(triangle, b),
                triangles.y(triangle, b),
                triangles.nearness(triangle, b));
    }

    private static int[] withArea(ScreenPrimitives triangles) {
        return IntStream.range(0, triangles.size())
                .filter(triangle -> !TriangleOverlap.isEdgeOn(triangles, triangle))
                .toArray();
    }
}

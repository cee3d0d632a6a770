package io.github.unhinge.render.vector;

/**
 * Where a line passes inside a triangle on the screen, and how far the triangle's plane is in front of it there. Not
 * thread-safe: one per worker.
 */
final class TriangleOverlap {
    /**
     * In pixels: triangles are grown by this, so that nothing shows between neighbours, and thinner ones are ignored.
     */
    static final double GROWTH = 1e-6;

    /** In pixels: no point of a grown triangle is this far from the triangle itself. */
    static final double REACH = 10 * GROWTH;

    private final ScreenPrimitives triangles;
    private final SegmentInterval segment;

    /** How much nearer than the line the plane is, at each end of the line, times twice the triangle's area. */
    private double lead0, lead1;

    TriangleOverlap(ScreenPrimitives triangles, SegmentInterval segment) {
        this.triangles = triangles;
        this.segment = segment;
    }

    /** Whether a triangle is too thin on the screen to hide anything. */
    static boolean isEdgeOn(ScreenPrimitives triangles, int triangle) {
        double longest = Math.max(
                sideLength(triangles, triangle, 0, 1),
                Math.max(sideLength(triangles, triangle, 1, 2), sideLength(triangles, triangle, 2, 0)));
        return !(Math.abs(triangles.doubleArea(triangle)) > GROWTH * longest);
    }

    /**
     * Narrows the segment to the inside of a triangle. Returns false if nothing is left that the triangle could hide.
     */
    boolean keepInside(int triangle) {
        if (segment.isClearOf(triangles, triangle, GROWTH)) {
            return false;
        }
        double sign = Math.signum(triangles.doubleArea(triangle));
        lead0 = 0;
        lead1 = 0;
        for (int a = 1, b = 2, opposite = 0; opposite < 3; a = b, b = opposite++) {
            double growth = GROWTH * sideLength(triangles, triangle, a, b);
            double at0 = sign * triangles.side(triangle, a, b, segment.x0, segment.y0);
            double at1 = sign * triangles.side(triangle, a, b, segment.x1, segment.y1);
            if (!segment.keepPositive(at0 + growth, at1 + growth)) {
                return false;
            }
            lead0 += at0 * (triangles.nearness(triangle, opposite) - segment.nearness0);
            lead1 += at1 * (triangles.nearness(triangle, opposite) - segment.nearness1);
        }
        // Growing a sliver's sides would extend its tip a long way, so the box limits it.
        return segment.keepInBox(triangles, triangle, GROWTH);
    }

    /** After {@link #keepInside}, narrows the segment to what is behind the triangle. */
    boolean keepBehind(int triangle) {
        double nearest = triangles.max(triangle, 2);
        return segment.keepPositive(lead0, lead1)
                && segment.keepPositive(nearest - segment.nearness0, nearest - segment.nearness1);
    }

    /** After {@link #keepInside}, whether the segment passes through the triangle's plane. */
    boolean isPierced() {
        return (leadAt(segment.start) > 0) != (leadAt(segment.end) > 0);
    }

    /**
     * After {@link #keepInside}, whether the triangle itself is in front of the line at a parameter. A steep triangle
     * may be in front only within the margin that it was grown by.
     */
    boolean isClearlyInFront(int triangle, double at) {
        double steepness = Math.abs(triangles.rise(triangle, 0)) + Math.abs(triangles.rise(triangle, 1));
        return leadAt(at) > REACH * steepness;
    }

    private double leadAt(double parameter) {
        return lead0 + parameter * (lead1 - lead0);
    }

    private static double sideLength(ScreenPrimitives triangles, int triangle, int a, int b) {
        return Math.abs(triangles.x(triangle, b) - triangles.x(triangle, a))
                + Math.abs(triangles.y(triangle, b) - triangles.y(triangle, a));
    }
}

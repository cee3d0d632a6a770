package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.ConvexPolygon;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;
import java.util.ArrayList;
import java.util.List;

/** Cuts a triangle along the faces of some solids, so that each piece is wholly inside or outside each of them, or on it. */
public final class TrianglePieces {
    /** A face whose normal is this near to the triangle's lies along it, and does not cut it. */
    private static final double PARALLEL = 1 - 1e-6;

    private TrianglePieces() {}

    /**
     * Cuts a triangle.
     *
     * @param reach faces that come this near to it count as touching it
     * @param most no piece is cut once there are this many
     */
    public static List<ConvexPolygon> of(Triangle triangle, List<Solid> solids, double reach, int most) {
        List<ConvexPolygon> pieces = new ArrayList<>(List.of(ConvexPolygon.of(triangle)));
        TangentPlane plane = triangle.tangent();
        for (Solid solid : solids) {
            double slack = reach + solid.rounding();
            Box around = triangle.box().grown(slack);
            solid.index().forEachNear(around, (surface, number) -> {
                Triangle cutter = surface.triangle(number);
                ConvexPolygon near = ConvexPolygon.of(cutter)
                        .where(point -> plane.heightOf(point) - slack)
                        .where(point -> -plane.heightOf(point) - slack);
                if (!near.isEmpty() && Math.abs(cutter.unitNormal().dot(plane.normal())) < PARALLEL) {
                    cut(pieces, cutter.tangent(), Box.of(near.corners()).grown(slack), solid.rounding(), most);
                }
            });
        }
        return pieces;
    }

    /** Cuts those pieces that a plane passes through within a box. */
    private static void cut(List<ConvexPolygon> pieces, TangentPlane plane, Box where, double rounding, int most) {
        for (int i = 0, count = pieces.size(); i < count && pieces.size() < most; i++) {
            ConvexPolygon piece = pieces.get(i);
            boolean above = false;
            boolean below = false;
            for (Vec3 corner : piece.corners()) {
                above |= plane.heightOf(corner) > rounding;
                below |= plane.heightOf(corner) < -rounding;
            }
            if (above && below && Box.of(piece.corners()).touches(where)) {
                pieces.set(i, piece.where(plane::heightOf));
                pieces.add(piece.where(point -> -plane.heightOf(point)));
            }
        }
    }
}

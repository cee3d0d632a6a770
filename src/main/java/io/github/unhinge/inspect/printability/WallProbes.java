package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.ConvexPolygon;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.printability.WallThickness.WallSample;
import io.github.unhinge.inspect.solid.PlacedSurface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the thin spots that fall between the samples of a large triangle. Between two flat facets the thickness is least at a
 * corner of the area in which they face each other, so that corner is measured.
 */
final class WallProbes {
    /** A corner is measured this fraction of the way toward the middle of its area, so that the ray meets the right facet. */
    private static final double INSET = 1e-5;

    /** The thinnest point between two facets, and the box of the area in which they are too close. */
    record WallProbe(WallSample sample, Box box) {}

    private WallProbes() {}

    /** Those under one triangle that are thinner than a bound, between the triangles. */
    static List<WallProbe> under(WallThickness gauge, PlacedSurface surface, int number, double bound) {
        Triangle triangle = surface.triangle(number);
        double rounding = surface.rounding();
        TangentPlane plane = new TangentPlane(triangle.a(), WallThickness.normalOf(triangle, rounding));
        Box swept = triangle.box().union(triangle.box().shifted(plane.normal().times(-bound)));
        List<WallProbe> found = new ArrayList<>();
        gauge.solid().index().forEachNear(swept, (other, candidate) -> {
            Triangle far = other.triangle(candidate);
            if (plane.highestOf(far) <= -bound || -far.unitNormal().dot(plane.normal()) < WallThickness.OPPOSED) {
                return;
            }
            ConvexPolygon facing = ConvexPolygon.of(far)
                    .within(triangle, plane.normal())
                    .where(point -> plane.heightOf(point) + 2 * rounding)
                    .where(point -> -plane.heightOf(point) - bound);
            if (facing.area() > rounding * far.longestSide()) {
                Vec3 corner = Collections.max(facing.corners(), Comparator.comparingDouble(plane::heightOf));
                Vec3 inset = corner.plus(INSET, facing.centre().minus(corner));
                Vec3 point = inset.plus(-plane.heightOf(inset), plane.normal());
                double thickness = gauge.meshed(surface, number, point);
                if (thickness < bound) {
                    // A wall that runs out to a sharp edge has no thickness there.
                    boolean runsOut = plane.heightOf(corner) > -3 * rounding;
                    found.add(new WallProbe(
                            new WallSample(
                                    surface, number, point, runsOut ? 0 : Math.min(thickness, -plane.heightOf(corner))),
                            Box.of(facing.corners())));
                }
            }
        });
        return found;
    }
}

package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.mesh.search.Bvh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The plane on which a model is printed, which touches it from one direction.
 *
 * @param plane its normal points from the model toward the bed
 */
record PrintBed(TangentPlane plane, double rounding) {
    /** A face on the bed whose normal is within a tenth of a degree of the direction was meant to lie flat on it. */
    private static final double FLAT = Math.cos(Math.toRadians(0.1));

    static PrintBed toward(Vec3 direction, Solids solids) {
        Vec3 given = direction.normalized();
        List<PlacedSurface> surfaces = solids.all().stream()
                .flatMap(solid -> solid.index().surfaces().stream())
                .toList();
        PrintBed bed = new PrintBed(touching(given, surfaces), 4 * solids.rounding());
        Box near = Box.of(bed.plane().point()).grown(bed.rounding());
        List<Triangle> resting = new ArrayList<>();
        surfaces.stream()
                .filter(surface -> surface.box().touches(near))
                .forEach(surface -> surface.forEachNear(near, number -> resting.add(surface.triangle(number))));
        return resting.stream()
                .filter(triangle -> triangle.unitNormal().dot(given) > FLAT
                        && triangle.corners().contains(bed.plane().point())
                        && !bed.holds(triangle))
                .max(Comparator.comparingDouble(Triangle::area))
                .map(triangle -> new PrintBed(
                        touching(triangle.unitNormal(), surfaces),
                        bed.rounding() * (1 + solids.box().diagonal() / Math.sqrt(triangle.area()))))
                .orElse(bed);
    }

    /** Whether a triangle lies on it. */
    boolean holds(Triangle triangle) {
        return plane.lowestOf(triangle) >= -rounding;
    }

    /** In degrees: 0 for an upright face, 90 for one that faces the bed, and less than 0 for one that faces away. */
    double leanOf(Vec3 normal) {
        return Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, normal.dot(plane.normal())))));
    }

    /** The plane through the vertex that is farthest in a direction. */
    private static TangentPlane touching(Vec3 direction, List<PlacedSurface> surfaces) {
        TangentPlane farthest = new TangentPlane(
                surfaces.get(0).triangle(surfaces.get(0).bvh().triangleAt(0)).a(), direction);
        for (PlacedSurface surface : surfaces) {
            Bvh bvh = surface.bvh();
            for (int at = 0,
                            end =
                                    surface.box().mostBeyond(new Plane(farthest.point(), direction)) > 0
                                            ? 3 * bvh.size()
                                            : 0;
                    at < end;
                    at++) {
                Vec3 vertex = surface.worldFromBody().apply(bvh.corner(bvh.triangleAt(at / 3), at % 3));
                if (farthest.heightOf(vertex) > 0) {
                    farthest = new TangentPlane(vertex, direction);
                }
            }
        }
        return farthest;
    }
}

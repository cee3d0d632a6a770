package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.topology.TriangleAdjacency;

/** How far the surface that a triangle stands for leans from the vertical, and how well the triangle tells that. */
record FacetLean(PlacedSurface surface, PrintBed bed) {
    /** The normal of the exact face if it is curved, and else the triangle's own. */
    Vec3 normalOf(int number, Triangle triangle) {
        return surface.isCurved(number)
                ? surface.tangent(number, triangle.centroid()).normal()
                : WallThickness.normalOf(triangle, surface.rounding());
    }

    /**
     * By how many degrees a mesh's facet may lean more than the round face that it stands for. Where a face turns about the
     * vertical, a level chord sags from it, which tilts a facet by the sag over its length along the slope. That makes neighbours
     * lean by different angles, so the error is no more than that difference.
     */
    double errorOf(int number) {
        Triangle facet = surface.triangle(number);
        Vec3 normal = facet.unitNormal();
        Vec3 level = levelIn(facet);
        double error = 0;
        for (int side = 3 * number; side < 3 * number + 3; side++) {
            int beyond = surface.body().adjacency().beyond(side);
            Triangle other = beyond == TriangleAdjacency.NONE ? facet : surface.triangle(beyond);
            if (other.unitNormal().dot(normal) > TriangleSurface.COS_SMOOTH) {
                // Neighbours in a strip are half a chord apart, and a chord sags by an eighth of its length times its
                // turn.
                double turn = 2 * level.distanceTo(levelIn(other));
                double sag = Math.max(extent(facet, level), extent(other, level)) * turn / 8;
                double tilt = Math.toDegrees(Math.atan2(sag, extent(facet, level.cross(normal))));
                error = Math.max(error, Math.min(tilt, bed.leanOf(normal) - bed.leanOf(other.unitNormal())));
            }
        }
        return error;
    }

    /** The direction in a triangle that is parallel to the bed. */
    private Vec3 levelIn(Triangle facet) {
        return facet.unitNormal().cross(bed.plane().normal()).unitOrZero();
    }

    private static double extent(Triangle facet, Vec3 direction) {
        double toB = facet.b().minus(facet.a()).dot(direction);
        double toC = facet.c().minus(facet.a()).dot(direction);
        return Math.max(Math.abs(toB - toC), Math.max(Math.abs(toB), Math.abs(toC)));
    }
}

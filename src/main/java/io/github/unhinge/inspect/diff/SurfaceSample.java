package io.github.unhinge.inspect.diff;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.SurfaceHit;
import java.util.List;

/**
 * A point of a triangle, in the world.
 *
 * @param isVertex whether it is one of the file's own vertices
 */
record SurfaceSample(PlacedSurface surface, int triangle, Vec3 point, boolean isVertex) {
    static SurfaceSample of(SurfaceHit hit) {
        return new SurfaceSample(hit.surface(), hit.triangle(), hit.point(), false);
    }

    /** The point of some surfaces' triangles that is nearest to another. */
    static SurfaceSample nearest(InstanceIndex surfaces, Vec3 point) {
        return of(surfaces.nearestFacet(point));
    }

    /** The centres of up to so many triangles from all over a surface. */
    static List<SurfaceSample> spreadOver(PlacedSurface surface, int most) {
        return surface.bvh()
                .evenSample(most)
                .mapToObj(triangle -> new SurfaceSample(
                        surface, triangle, surface.triangle(triangle).centroid(), false))
                .toList();
    }

    /** How far both files' digits may have moved it from a point of the other revision. */
    double roundingWith(SurfaceHit hit) {
        return surface.rounding() + hit.surface().rounding();
    }

    Vec3 normal() {
        return surface.triangle(triangle).unitNormal();
    }

    /** The point of the exact faces that it stands for, if there are some. */
    Vec3 lifted() {
        return surface.chordError() == 0
                ? point
                : surface.refine(point, new SurfaceHit(surface, triangle, new TangentPlane(point, normal()), 0))
                        .point();
    }
}

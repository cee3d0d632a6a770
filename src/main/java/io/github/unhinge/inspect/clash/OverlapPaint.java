package io.github.unhinge.inspect.clash;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.ConvexPolygon;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.SurfacePaint;
import io.github.unhinge.inspect.solid.Overlap;
import io.github.unhinge.inspect.solid.Overlaps;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.solid.TrianglePieces;
import io.github.unhinge.mesh.IntList;
import java.util.ArrayList;
import java.util.List;

/** The surface of an overlap: the parts of each solid's triangles that lie in the other. */
final class OverlapPaint {
    /** About how many pieces all the overlaps of a picture are cut into. */
    static final int BUDGET = 200_000;

    private final Overlap overlap;
    private final List<List<Triangle>> sides;

    OverlapPaint(Overlap overlap, int budget) {
        this.overlap = overlap;
        sides = List.of(
                inside(overlap.first(), overlap.second(), budget / 2),
                inside(overlap.second(), overlap.first(), budget / 2));
    }

    void addTo(SurfacePaint paint) {
        paint.add(overlap.first().owner(), sides.get(0), Finding.Kind.CLASH.colour());
        paint.add(overlap.second().owner(), sides.get(1), Finding.Kind.CLASH.colour());
    }

    private List<Triangle> inside(Solid own, Solid other, int budget) {
        Box region = overlap.box()
                .grown(own.index().chordError() + other.index().chordError() + Overlaps.toleranceOf(own, other));
        List<Triangle> found = new ArrayList<>();
        for (PlacedSurface surface : own.index().touching(region)) {
            IntList near = new IntList();
            surface.forEachNear(region, near::add);
            for (int number : near.toArray()) {
                Triangle triangle = surface.triangle(number);
                if (!triangle.box().touches(region)) {
                    continue;
                }
                for (ConvexPolygon piece :
                        TrianglePieces.of(triangle, List.of(other), 0, Math.max(4, 4 * budget / near.size()))) {
                    TangentPlane at = surface.tangent(number, piece.centre());
                    Vec3 under = at.raised(-Overlaps.toleranceOf(own, other)).point();
                    if (region.contains(piece.centre()) && other.depthOf(under).value() > 0) {
                        found.addAll(piece.triangles());
                    }
                }
            }
        }
        return found;
    }
}

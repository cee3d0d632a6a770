package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Triangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A hierarchy of boxes over triangles, which finds the least distance to another. It is split only as far as searches go. */
public final class TriangleTree {
    /** A pair that could be nearer by less than this share is not opened. Parallel faces have millions of those. */
    private static final double SLACK = 1e-7;

    private final List<Triangle> triangles;
    private final Box box;
    private List<TriangleTree> halves = List.of();

    /** Takes at least one triangle. */
    public TriangleTree(List<Triangle> triangles) {
        this.triangles = triangles;
        box = triangles.stream().map(Triangle::box).reduce(Box::union).orElseThrow();
    }

    public Triangle.Gap gapTo(Vec3 place) {
        return gapTo(new TriangleTree(List.of(new Triangle(place, place, place))));
    }

    public Triangle.Gap gapTo(TriangleTree other) {
        return search(other, triangles.get(0).gapTo(other.triangles.get(0)));
    }

    private Triangle.Gap search(TriangleTree other, Triangle.Gap best) {
        if (box.distanceTo(other.box) >= (1 - SLACK) * best.length()) {
            return best;
        }
        if (triangles.size() == 1 && other.triangles.size() == 1) {
            return best.orShorter(triangles.get(0).gapTo(other.triangles.get(0)));
        }
        boolean own = other.triangles.size() == 1 || (triangles.size() > 1 && box.diagonal() > other.box.diagonal());
        Triangle.Gap least = best;
        for (TriangleTree half : own ? halvesNearestTo(other.box) : other.halvesNearestTo(box)) {
            least = own ? half.search(other, least) : search(half, least);
        }
        return least;
    }

    private List<TriangleTree> halvesNearestTo(Box target) {
        if (halves.isEmpty()) {
            Vec3 spread =
                    Box.of(triangles.stream().map(Triangle::centroid).toList()).size();
            int axis = spread.x() == spread.maxAbs() ? 0 : spread.y() == spread.maxAbs() ? 1 : 2;
            List<Triangle> sorted = new ArrayList<>(triangles);
            sorted.sort(Comparator.comparingDouble(
                    each -> each.a().get(axis) + each.b().get(axis) + each.c().get(axis)));
            int half = sorted.size() / 2;
            halves = List.of(
                    new TriangleTree(sorted.subList(0, half)), new TriangleTree(sorted.subList(half, sorted.size())));
        }
        return halves.get(0).box.distanceTo(target) <= halves.get(1).box.distanceTo(target)
                ? halves
                : List.of(halves.get(1), halves.get(0));
    }
}

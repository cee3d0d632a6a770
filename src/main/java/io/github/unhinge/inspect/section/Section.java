package io.github.unhinge.inspect.section;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Bounds;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Plane;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where a plane cuts a mesh: the outline, and the solid that its closed loops bound. */
public final class Section {
    private final Plane plane;
    private final Frame frame;
    private final List<Contour> contours;
    private final List<Loop> loops = new ArrayList<>();
    private final double length;
    private double area;

    /** A closed contour in the plane's own coordinates. */
    private final class Loop {
        final Contour contour;
        final double[] xs;
        final double[] ys;
        final Bounds box;
        final double signedArea;

        /** Is 1 if the loop bounds solid, and −1 if it bounds a hole. */
        int sense = 1;

        Loop(Contour contour) {
            this.contour = contour;
            List<Vec3> flat =
                    contour.points().stream().map(Section.this::inPlane).toList();
            xs = flat.stream().mapToDouble(Vec3::x).toArray();
            ys = flat.stream().mapToDouble(Vec3::y).toArray();
            box = Bounds.of(flat);
            double twice = 0;
            for (int i = 2; i < xs.length; i++) {
                twice += (xs[i - 1] - xs[0]) * (ys[i] - ys[0]) - (ys[i - 1] - ys[0]) * (xs[i] - xs[0]);
            }
            signedArea = twice / 2;
        }

        boolean contains(Loop inner) {
            return box.min().x() <= inner.box.min().x()
                    && box.max().x() >= inner.box.max().x()
                    && box.min().y() <= inner.box.min().y()
                    && box.max().y() >= inner.box.max().y()
                    && contains(inner.xs[0], inner.ys[0]);
        }

        boolean contains(double x, double y) {
            boolean inside = false;
            for (int i = 0, j = xs.length - 1; i < xs.length; j = i++) {
                if ((ys[i] > y) != (ys[j] > y) && x < xs[i] + (y - ys[i]) / (ys[j] - ys[i]) * (xs[j] - xs[i])) {
                    inside = !inside;
                }
            }
            return inside;
        }
    }

    private Section(Mesh mesh, Plane plane) {
        this.plane = plane;
        this.frame = plane.frame();
        this.contours = List.copyOf(Slicer.contours(mesh, plane));
        this.length = contours.stream().mapToDouble(Contour::length).sum();
        contours.stream()
                .filter(Contour::closed)
                .map(Loop::new)
                .sorted(Comparator.comparingDouble(loop -> -Math.abs(loop.signedArea)))
                .forEachOrdered(this::nest);
    }

    /** Slices a mesh. The latest section of each mesh is cached. */
    public static Section of(Mesh mesh, Plane plane) {
        return mesh.derived().get(Section.class, plane, () -> new Section(mesh, plane));
    }

    public Plane plane() {
        return plane;
    }

    public List<Contour> contours() {
        return contours;
    }

    /** The closed contours, wound one way round solid and the other way round holes. */
    public List<Contour> loops() {
        return loops.stream()
                .map(loop -> loop.signedArea * loop.sense < 0 ? loop.contour.reversed() : loop.contour)
                .toList();
    }

    /** The length of the whole outline, open contours included. */
    public double length() {
        return length;
    }

    /** The area of the solid within the closed contours. */
    public double area() {
        return area;
    }

    /** Whether a point of the plane is in the solid. */
    public boolean covers(Vec3 point) {
        Vec3 flat = inPlane(point);
        return loops.stream()
                        .filter(loop -> loop.contains(flat.x(), flat.y()))
                        .mapToInt(loop -> loop.sense)
                        .sum()
                != 0;
    }

    private Vec3 inPlane(Vec3 point) {
        return frame.fromWorld(point.minus(plane.point()));
    }

    /**
     * Decides whether a loop bounds solid or a hole; loops must arrive from the largest down. An outermost loop bounds
     * solid, however it is wound. One within it is a hole if it runs the other way, and else another solid embedded in
     * the first. Where the winding is inconsistent, nested loops alternate.
     */
    private void nest(Loop loop) {
        Loop outermost = null;
        int depth = 0;
        for (Loop larger : loops) {
            if (larger.contains(loop)) {
                outermost = outermost == null ? larger : outermost;
                depth += larger.sense;
            }
        }
        if (outermost != null && depth > 0) {
            boolean wound = outermost.contour.directed() && loop.contour.directed();
            loop.sense = wound && outermost.signedArea * loop.signedArea > 0 ? 1 : -1;
        }
        if (depth == 0 || depth + loop.sense == 0) {
            area += loop.sense * Math.abs(loop.signedArea);
        }
        loops.add(loop);
    }
}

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
    private final List<Contour> traces;
    private final List<Loop> loops = new ArrayList<>();
    private final double length;
    private double area;

    /** A closed trace in the plane's own coordinates. */
    private final class Loop {
        final Contour trace;
        final double[] xs;
        final double[] ys;
        final Bounds box;
        final double signedArea;

        /** 1 round solid, −1 round a hole. */
        int sense = 1;

        Loop(Contour trace) {
            this.trace = trace;
            List<Vec3> flat = trace.points().stream().map(Section.this::inPlane).toList();
            xs = flat.stream().mapToDouble(Vec3::x).toArray();
            ys = flat.stream().mapToDouble(Vec3::y).toArray();
            box = Bounds.of(flat);
            double twice = 0;
            for (int i = 2; i < xs.length; i++) {
                twice += (xs[i - 1] - xs[0]) * (ys[i] - ys[0]) - (ys[i - 1] - ys[0]) * (xs[i] - xs[0]);
            }
            signedArea = twice / 2;
        }

        boolean holds(Loop inner) {
            return box.min().x() <= inner.box.min().x()
                    && box.max().x() >= inner.box.max().x()
                    && box.min().y() <= inner.box.min().y()
                    && box.max().y() >= inner.box.max().y()
                    && holds(inner.xs[0], inner.ys[0]);
        }

        boolean holds(double x, double y) {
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
        this.traces = List.copyOf(Slicer.traces(mesh, plane));
        this.length = traces.stream().mapToDouble(Contour::length).sum();
        traces.stream()
                .filter(Contour::closed)
                .map(Loop::new)
                .sorted(Comparator.comparingDouble(loop -> -Math.abs(loop.signedArea)))
                .forEachOrdered(this::nest);
    }

    /** The last one asked of a mesh is kept. */
    public static Section of(Mesh mesh, Plane plane) {
        return mesh.derived().get(Section.class, plane, () -> new Section(mesh, plane));
    }

    public Plane plane() {
        return plane;
    }

    public List<Contour> traces() {
        return traces;
    }

    /** The closed traces: those round solid turn one way, and those round holes the other. */
    public List<Contour> loops() {
        return loops.stream()
                .map(loop -> loop.signedArea * loop.sense < 0 ? loop.trace.reversed() : loop.trace)
                .toList();
    }

    /** Of the whole outline, open traces included. */
    public double length() {
        return length;
    }

    /** Of the solid within the closed loops. */
    public double area() {
        return area;
    }

    /** Whether a point of the plane is in the solid. */
    public boolean covers(Vec3 point) {
        Vec3 flat = inPlane(point);
        return loops.stream()
                        .filter(loop -> loop.holds(flat.x(), flat.y()))
                        .mapToInt(loop -> loop.sense)
                        .sum()
                != 0;
    }

    private Vec3 inPlane(Vec3 point) {
        return frame.fromWorld(point.minus(plane.point()));
    }

    /**
     * Takes the loops from the largest down. An outermost one bounds solid, however it is wound. One within it is a
     * hole if it runs the other way, and else another solid sunk in the first; where winding says nothing, loops
     * alternate.
     */
    private void nest(Loop loop) {
        Loop outermost = null;
        int depth = 0;
        for (Loop larger : loops) {
            if (larger.holds(loop)) {
                outermost = outermost == null ? larger : outermost;
                depth += larger.sense;
            }
        }
        if (outermost != null && depth > 0) {
            boolean wound = outermost.trace.directed() && loop.trace.directed();
            loop.sense = wound && outermost.signedArea * loop.signedArea > 0 ? 1 : -1;
        }
        if (depth == 0 || depth + loop.sense == 0) {
            area += loop.sense * Math.abs(loop.signedArea);
        }
        loops.add(loop);
    }
}

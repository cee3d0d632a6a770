package io.github.unhinge.format.step;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Estimates a body's box before it is meshed, from the vertices and circles of a sample of its faces. A surface that
 * bulges beyond its edges is missed, so the box is only fit for framing a preview.
 */
final class StepBoxEstimate {
    /** One face in this many is read, which keeps the cost near a hundredth of the meshing. */
    private static final int FACE_STRIDE = 8;

    /** A body with no more faces than this, such as a block, has them all read. */
    private static final int MIN_FACES = 8;

    /** Reading this many faces takes no noticeable time, so the bodies of a small assembly divide that number among them. */
    private static final int AFFORDABLE_FACES = 4000;

    private static final int EDGES_OF_A_LOOP = 4;

    /** A face's outer loop is mostly its first, and its holes add nothing to the box. */
    private static final int LOOPS_OF_A_FACE = 2;

    /** An arc whose chord is longer than this many radii is nearly half a circle, or more. */
    private static final double HALF_CIRCLE_CHORD = 1.9;

    private final StepUnits units;
    private final List<Vec3> points = new ArrayList<>();

    private StepBoxEstimate(StepUnits units) {
        this.units = units;
    }

    /** Empty for a body that has no exact faces, or is damaged. It is one of {@code bodies} that are estimated. */
    static Optional<Box> of(StepItem item, int bodies) {
        if (item.kind() != StepItem.Kind.EXACT) {
            return Optional.empty();
        }
        StepBoxEstimate estimate = new StepBoxEstimate(item.units());
        int least = Math.max(MIN_FACES, AFFORDABLE_FACES / bodies);
        try {
            for (StepEntity shell : shellsOf(item)) {
                StepEntity faces = shell.find(2).orElse(shell).list(1);
                sample(faces, Math.max(least, faces.size() / FACE_STRIDE)).forEach(estimate::addFace);
            }
        } catch (StepException | RefusedException reportedWhenMeshed) {
            // What was read before the fault still tells where the body is.
        }
        return estimate.points.isEmpty() ? Optional.empty() : Optional.of(Box.of(estimate.points));
    }

    private static List<StepEntity> shellsOf(StepItem item) {
        return item.entity().isAny(StepItem.SOLIDS)
                ? List.of(item.entity().own("MANIFOLD_SOLID_BREP", 1).entity(0))
                : item.members().map(StepEntity::entity).stream()
                        .filter(member -> member.isAny("OPEN_SHELL", "CLOSED_SHELL", "CONNECTED_FACE_SET"))
                        .toList();
    }

    /** Up to {@code count} entities, spread evenly over a list. */
    private static List<StepEntity> sample(StepEntity list, int count) {
        int taken = Math.min(count, list.size());
        return IntStream.range(0, taken)
                .mapToObj(i -> list.entity((int) ((long) i * list.size() / taken)))
                .toList();
    }

    private void addFace(StepEntity given) {
        StepEntity face = given.is("ORIENTED_FACE") ? given.entity(2) : given;
        for (StepEntity bound : sample(face.own("FACE", 1).list(0), LOOPS_OF_A_FACE)) {
            StepEntity loop = bound.entity(1);
            if (loop.is("POLY_LOOP")) {
                sample(loop.own("POLY_LOOP", 1).list(0), EDGES_OF_A_LOOP).forEach(at -> points.add(units.point(at)));
            } else if (!loop.is("VERTEX_LOOP")) {
                sample(loop.own("PATH", 1).list(0), EDGES_OF_A_LOOP)
                        .forEach(use -> addEdge(use.is("ORIENTED_EDGE") ? use.entity(3) : use));
            }
        }
    }

    /** A whole circle or a half counts in full. A shorter arc does not, since its circle may be far larger than the body. */
    private void addEdge(StepEntity edge) {
        Vec3 start = units.point(edge.entity(1).entity(1));
        Vec3 end = units.point(edge.entity(2).entity(1));
        points.add(start);
        points.add(end);
        edge.find(3)
                .map(curve -> curve.isAny("SURFACE_CURVE", "SEAM_CURVE") ? curve.entity(1) : curve)
                .filter(curve -> curve.is("CIRCLE"))
                .ifPresent(circle -> {
                    Axes axes = units.axes(circle.entity(1));
                    double radius = start.minus(axes.origin()).length();
                    if (start.equals(end) || start.minus(end).length() > HALF_CIRCLE_CHORD * radius) {
                        IntStream.range(0, 4).forEach(i -> points.add(axes.around(radius, i * Math.PI / 2, 0)));
                    }
                });
    }
}

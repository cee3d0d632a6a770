package io.github.unhinge.testing;

import io.github.unhinge.camera.AxisRotation;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Model;
import io.github.unhinge.geometry.Box;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded size from 1 mm to 10 m, and a pose that is near the origin or a hundred sizes from it, for parts whose answers are
 * known. It writes them as meshes in doubles, or as exact STEP solids.
 */
public final class Scatter {
    public final Randoms random;
    public final double size;

    private final AxisRotation turn;
    private final Vec3 shift;

    public Scatter(long seed) {
        random = new Randoms(seed);
        size = Math.pow(10, random.between(0, 4));
        turn = new AxisRotation(random.point(1), random.below(4) == 0 ? 0 : random.angle(), Vec3.ZERO);
        shift = random.point(random.coin() ? size : 100 * size);
    }

    public Vec3 place(Vec3 point) {
        return turn.turnPoint(point).plus(shift);
    }

    public Vec3 turn(Vec3 direction) {
        return turn.turnDirection(direction);
    }

    /** One solid of a text STL for each box. */
    public Model boxes(Box... boxes) {
        return Models.read(
                "boxes.stl",
                IntStream.range(0, boxes.length)
                        .mapToObj(i -> Models.stlText(
                                "box" + i,
                                Models.triangles(Models.boxFaces(boxes[i])).stream()
                                        .map(face ->
                                                face.stream().map(this::place).toList())
                                        .toList()))
                        .collect(Collectors.joining()));
    }

    /**
     * An exact solid at a point, spun about its own z by some degrees, so that its facets need not line up with another's.
     */
    public record ExactPart(Function<StepBuilder, String> solid, Vec3 at, double spin) {}

    public Model assembly(ExactPart... parts) {
        StepBuilder step = new StepBuilder();
        StepBuilder.Product whole = step.product("whole");
        for (int i = 0; i < parts.length; i++) {
            double spin = Math.toRadians(parts[i].spin());
            step.place(
                    step.product("part" + i, parts[i].solid().apply(step)),
                    whole,
                    step.add(
                            "AXIS2_PLACEMENT_3D('',%s,%s,%s)",
                            step.point(place(parts[i].at())),
                            step.direction(turn(Vec3.Z)),
                            step.direction(turn(new Vec3(Math.cos(spin), Math.sin(spin), 0)))));
        }
        return step.read();
    }

    public static Function<StepBuilder, String> bar(double radius, double height) {
        return step -> step.bar(radius, height);
    }

    /** A tube that stands on the origin, whose bore is off its axis along x. */
    public static Function<StepBuilder, String> tube(double inner, double outer, double height, double offset) {
        return step -> {
            Vec3 top = new Vec3(0, 0, height);
            Vec3 bore = new Vec3(offset, 0, 0);
            String lowOuter = step.circle(Vec3.ZERO, outer);
            String highOuter = step.circle(top, outer);
            String lowInner = step.circle(bore, inner);
            String highInner = step.circle(bore.plus(top), inner);
            return step.solid(List.of(
                    step.face(step.plane(Vec3.ZERO, Vec3.Z), false, step.loop("-" + lowOuter), step.loop(lowInner)),
                    step.face(step.plane(top, Vec3.Z), true, step.loop(highOuter), step.loop("-" + highInner)),
                    step.face(step.cylinder(Vec3.ZERO, outer), true, step.loop(lowOuter), step.loop("-" + highOuter)),
                    step.face(step.cylinder(bore, inner), false, step.loop("-" + lowInner), step.loop(highInner))));
        };
    }

    /** A ball about the origin. */
    public static Function<StepBuilder, String> ball(double radius) {
        return step -> step.solid(List.of(step.face(
                step.add("SPHERICAL_SURFACE('',%s,%s)", step.axes(Vec3.ZERO, Vec3.Z), radius), true)));
    }
}

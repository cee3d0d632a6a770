package io.github.unhinge.samples;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.testing.StepBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plate of 90 × 60 × 10 mm with corners of R10, and four holes of Ø6.6 counterbored to Ø11 × 4. Its boss of Ø40 rises to
 * 28 mm with a fillet of R3 and a chamfer of 1.5, round a bore of Ø22.
 */
public final class BearingFlange {
    private static final double THICKNESS = 10;
    private static final List<Vec3> CORNERS =
            List.of(new Vec3(35, 20, 0), new Vec3(-35, 20, 0), new Vec3(-35, -20, 0), new Vec3(35, -20, 0));

    private final StepBuilder step;
    private final List<String> faces = new ArrayList<>();
    private final List<String> bottomLoops = new ArrayList<>();
    private final List<String> topLoops = new ArrayList<>();

    private BearingFlange(StepBuilder step) {
        this.step = step;
    }

    public static String step() {
        StepBuilder step = new StepBuilder();
        step.product("Bearing flange", addTo(step));
        return step.text();
    }

    /** Returns the solid. */
    public static String addTo(StepBuilder step) {
        BearingFlange flange = new BearingFlange(step);
        flange.addSides();
        CORNERS.forEach(flange::addHole);
        flange.addBoss();
        flange.faces.add(step.face(step.plane(Vec3.ZERO, Vec3.Z), false, flange.bottomLoops.toArray(String[]::new)));
        flange.faces.add(
                step.face(step.plane(up(Vec3.ZERO, THICKNESS), Vec3.Z), true, flange.topLoops.toArray(String[]::new)));
        return step.solid(flange.faces);
    }

    private void addSides() {
        List<Vec3> ways = List.of(Vec3.X, Vec3.Y, Vec3.X.negated(), Vec3.Y.negated());
        List<Vec3> outline = IntStream.range(0, 8)
                .mapToObj(i -> CORNERS.get(i / 2).plus(10, ways.get((i + 1) / 2 % 4)))
                .toList();
        List<String> uprights = outline.stream()
                .map(foot -> step.line(foot, up(foot, THICKNESS)))
                .toList();
        List<String> lower = new ArrayList<>();
        List<String> upper = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            Vec3 from = outline.get(i);
            Vec3 to = outline.get((i + 1) % 8);
            Vec3 centre = CORNERS.get(i / 2);
            boolean round = i % 2 == 0;
            lower.add(round ? step.arc(centre, from, to) : step.line(from, to));
            upper.add(
                    round
                            ? step.arc(up(centre, THICKNESS), up(from, THICKNESS), up(to, THICKNESS))
                            : step.line(up(from, THICKNESS), up(to, THICKNESS)));
            faces.add(step.face(
                    round ? step.cylinder(centre, 10) : step.plane(from, ways.get((i + 1) / 2 % 4)),
                    true,
                    step.loop(lower.get(i), uprights.get((i + 1) % 8), "-" + upper.get(i), "-" + uprights.get(i))));
        }
        Collections.reverse(lower);
        bottomLoops.add(step.loop(lower.stream().map(edge -> "-" + edge).toArray(String[]::new)));
        topLoops.add(step.loop(upper.toArray(String[]::new)));
    }

    private void addHole(Vec3 centre) {
        String foot = step.circle(centre, 3.3);
        String neck = step.circle(up(centre, 6), 3.3);
        String seat = step.circle(up(centre, 6), 5.5);
        String mouth = step.circle(up(centre, THICKNESS), 5.5);
        bottomLoops.add(step.loop(foot));
        addBand(step.cylinder(centre, 3.3), false, neck, foot);
        addBand(step.plane(up(centre, 6), Vec3.Z), true, seat, neck);
        addBand(step.cylinder(centre, 5.5), false, mouth, seat);
        topLoops.add(step.loop("-" + mouth));
    }

    private void addBoss() {
        List<String> rings = Stream.of(
                        new Vec3(23, 0, 10),
                        new Vec3(20, 0, 13),
                        new Vec3(20, 0, 26.5),
                        new Vec3(18.5, 0, 28),
                        new Vec3(11, 0, 28),
                        new Vec3(11, 0, 0))
                .map(at -> step.circle(up(Vec3.ZERO, at.z()), at.x()))
                .toList();
        topLoops.add(step.loop("-" + rings.get(0)));
        addBand(
                step.add("TOROIDAL_SURFACE('',%s,23.,3.)", step.axes(up(Vec3.ZERO, 13), Vec3.Z)),
                false,
                rings.get(0),
                rings.get(1));
        addBand(step.cylinder(Vec3.ZERO, 20), true, rings.get(1), rings.get(2));
        addBand(
                step.add("CONICAL_SURFACE('',%s,18.5,%s)", step.axes(up(Vec3.ZERO, 28), Vec3.Z.negated()), Math.PI / 4),
                true,
                rings.get(2),
                rings.get(3));
        addBand(step.plane(up(Vec3.ZERO, 28), Vec3.Z), true, rings.get(3), rings.get(4));
        addBand(step.cylinder(Vec3.ZERO, 11), false, rings.get(4), rings.get(5));
        bottomLoops.add(step.loop(rings.get(5)));
    }

    /** A face between two circles, of which it runs along the first and against the second. */
    private void addBand(String surface, boolean sameSense, String first, String second) {
        faces.add(step.face(surface, sameSense, step.loop(first), step.loop("-" + second)));
    }

    private static Vec3 up(Vec3 point, double height) {
        return point.plus(height, Vec3.Z);
    }
}

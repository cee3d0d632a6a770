package io.github.unhinge.move.explain;

import static io.github.unhinge.move.explain.Explanation.frameTerm;
import static io.github.unhinge.move.explain.Explanation.number;

import io.github.unhinge.camera.AxisRotation;
import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Grab;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.explain.Explanation.CameraSketch;
import io.github.unhinge.move.explain.Explanation.ExplanationStep;
import java.util.List;

/** The steps of a grab in perspective: from pixels to the film, to the camera, to the world, and the turn that is solved. */
final class GrabSteps {
    private GrabSteps() {}

    static List<ExplanationStep> of(Grab grab, Camera camera, UpAxis up) {
        Frame frame = camera.frame();
        double focal = camera.lens().focalLength();
        Vec3 filmA =
                frame.fromWorld(camera.ray(grab.from(), grab.viewport()).step()).times(focal);
        Vec3 filmB =
                frame.fromWorld(camera.ray(grab.to(), grab.viewport()).step()).times(focal);
        Vec3 a = filmA.normalized();
        Vec3 b = filmB.normalized();
        Vec3 d = frame.toWorld(a);
        Frame turned = grab.applyTo(camera, up).frame();
        Vec3 grabbed = camera.eye().plus(camera.coi(), d);
        CameraSketch pressed = CameraSketch.of(camera, camera.eye(), grabbed);
        return List.of(
                new ExplanationStep(
                        "xf = (px/W − ½) · film width,  yf = (½ − py/H) · film height",
                        "Pixel to film. The picture is "
                                + number(grab.viewport().width()) + " × "
                                + number(grab.viewport().height())
                                + " pixels, and the film 24 mm high. Any shift is added.",
                        List.of(
                                Term.of("Press: px, py", grab.from()),
                                Term.of("xf, yf", new Pixel(filmA.x(), filmA.y())),
                                Term.of("Release: px, py", grab.to()),
                                Term.of("xf, yf", new Pixel(filmB.x(), filmB.y()))),
                        fraction -> pressed),
                new ExplanationStep(
                        "a, b = normalise(xf, yf, −focal length)",
                        "Film to camera. The film stands " + number(focal) + " mm in front of the eye. The ray a is"
                                + " under the pointer at the press, and b at the release.",
                        List.of(Term.of("a", a), Term.of("b", b)),
                        fraction -> CameraSketch.of(
                                camera,
                                camera.eye(),
                                camera.eye().plus(camera.coi(), frame.toWorld(a.plus(fraction, b.minus(a)))))),
                new ExplanationStep(
                        "d = ax·u + ay·v + az·w",
                        "Camera to world. d points at what was grabbed, which must come to lie along b.",
                        List.of(frameTerm("u, v, w", frame), Term.of("d", d)),
                        fraction -> pressed),
                new ExplanationStep(
                        formulaOf(grab.solver()),
                        solution(grab.solver(), frame, turned, b, d, up),
                        List.of(frameTerm("u′, v′, w′", turned), Term.of("b in the world", turned.toWorld(b))),
                        fraction -> CameraSketch.of(
                                camera.withFrame(frame.toward(turned, fraction)), camera.eye(), grabbed)));
    }

    private static String formulaOf(Grab.Solver solver) {
        return switch (solver) {
            case EXACT -> "tilt = asin(d·up / r) − α";
            case SHORTEST_ARC -> "turn about b × a";
            case SMALL_ANGLE -> "tilt += Δtilt,  heading += Δheading";
        };
    }

    private static String solution(Grab.Solver solver, Frame before, Frame after, Vec3 b, Vec3 d, UpAxis up) {
        Vec3 level = new AxisRotation(Vec3.Z, before.rollFromLevel(up), Vec3.ZERO).turnDirection(b);
        String method = switch (solver) {
            case EXACT ->
                "The heading does not change a ray's height, so the tilt is solved alone, with d·up = "
                        + number(d.dot(up.direction())) + ", r = hypot(by, bz) = "
                        + number(Math.hypot(level.y(), level.z()))
                        + " and α = atan2(by, −bz) = " + number(Math.toDegrees(Math.atan2(level.y(), -level.z())))
                        + "°. The heading then turns b onto d.";
            case SHORTEST_ARC ->
                "The turn is by the angle between the rays. It follows the pointer, and rolls the horizon.";
            case SMALL_ANGLE -> "Each small step solves two quadratics. The horizon stays level, and b slips from d.";
        };
        return method + " The tilt goes from " + number(tilt(before, up)) + "° to " + number(tilt(after, up)) + "°.";
    }

    private static double tilt(Frame frame, UpAxis up) {
        Vec3 w = frame.w();
        return Math.toDegrees(
                Math.atan2(-w.dot(up.direction()), w.cross(up.direction()).length()));
    }
}

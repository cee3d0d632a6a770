package io.github.unhinge.move.explain;

import io.github.unhinge.camera.AxisRotation;
import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Grab;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.StandardView;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The steps of a grab in perspective: from pixels to the film, to the camera, to the world, and the turn that is solved. */
final class GrabSteps {
    /** Below this, the horizontal part of a unit ray is rounding error. */
    private static final double AT_POLE = 1e-12;

    private final Grab grab;
    private final Camera camera;
    private final Camera end;
    private final UpAxis up;
    private final Vec3 a;
    private final Vec3 b;
    private final Vec3 d;

    GrabSteps(Grab grab, Camera camera, Camera end, UpAxis up) {
        this.grab = grab;
        this.camera = camera;
        this.end = end;
        this.up = up;
        a = onFilm(camera, grab, grab.from()).normalized();
        b = onFilm(camera, grab, grab.to()).normalized();
        d = camera.frame().toWorld(a);
    }

    List<ExplanationStep> all() {
        Frame frame = camera.frame();
        List<ExplanationStep> steps = new ArrayList<>();
        steps.add(toFilm("The press, on the film", "a", grab.from()));
        steps.add(toFilm("The release, on the film", "b", grab.to()));
        steps.add(new ExplanationStep(
                "Film to camera",
                "The film stands one focal length f in front of the eye. The ray a passes through the pointer"
                        + " at the press, and the ray b at the release.",
                List.of(
                        Formula.of("f", "", camera.lens().focalLength()).in(Formula.FormulaUnit.MILLIMETRES),
                        Formula.of("a", "normalise(x_a, y_a, −f)", a),
                        Formula.of("b", "normalise(x_b, y_b, −f)", b)),
                fraction -> rays(camera, "a", a.plus(fraction, b.minus(a)).normalized())));
        steps.add(new ExplanationStep(
                "Camera to world",
                "The world ray d points at what was grabbed. The camera must turn until b lies along it.",
                List.of(
                        Formula.ofColumns("[u v w]", "", frame.u(), frame.v(), frame.w()),
                        Formula.of("d", "a_x·u + a_y·v + a_z·w", d)),
                fraction -> rays(camera, "d", b)));
        steps.addAll(
                switch (grab.solver()) {
                    case EXACT -> exactly();
                    case SHORTEST_ARC -> List.of(byShortestArc());
                    case SMALL_ANGLE -> inSmallAngles();
                });
        return steps;
    }

    private ExplanationStep toFilm(String title, String name, Pixel pixel) {
        Vec3 film = onFilm(camera, grab, pixel);
        boolean shifted = !camera.lens().shift().equals(Shift.NONE);
        Vec3 point = camera.ray(pixel, grab.viewport()).at(Diagram.FILM_DEPTH * camera.coi());
        return new ExplanationStep(
                title,
                "The picture is W × H pixels, with y down. Film coordinates are measured from its centre, with y up."
                        + (shifted ? " The lens's shift is added." : ""),
                List.of(
                        Formula.of("", "p_x\np_y", pixel.x(), pixel.y()),
                        Formula.of(
                                "",
                                "W\nH",
                                grab.viewport().width(),
                                grab.viewport().height()),
                        Formula.of(
                                        "",
                                        "width\nheight",
                                        Lens.FILM_HEIGHT * grab.viewport().aspect(),
                                        Lens.FILM_HEIGHT)
                                .in(Formula.FormulaUnit.MILLIMETRES),
                        Formula.of("x_" + name, "(p_x/W − ½)·width" + (shifted ? " + s_x·height" : ""), film.x())
                                .in(Formula.FormulaUnit.MILLIMETRES),
                        Formula.of("y_" + name, "(½ − p_y/H)·height" + (shifted ? " + s_y·height" : ""), film.y())
                                .in(Formula.FormulaUnit.MILLIMETRES)),
                fraction -> Diagram.of(camera).point(name, point));
    }

    private List<ExplanationStep> exactly() {
        Vec3 level = turned(b, Vec3.Z, bank(camera));
        Vec3 world = withYUp(d);
        Vec3 ahead = turned(turned(a, Vec3.Z, bank(camera)), Vec3.X, tilt(camera));
        double r = Math.hypot(level.y(), level.z());
        double alpha = atan2(level.y(), -level.z());
        double rise = Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, world.y() / r))));
        boolean pastThePole = ahead.z() > AT_POLE;
        double tilt = (pastThePole ? Math.copySign(180, rise) - rise : rise) - alpha;
        Vec3 tilted = turned(level, Vec3.X, tilt);
        boolean atThePole = Math.hypot(world.x(), world.z()) < AT_POLE;
        double heading = atThePole
                ? heading(camera)
                : Math.IEEEremainder(atan2(world.x(), world.z()) - atan2(tilted.x(), tilted.z()), 360);
        boolean stopped = Math.abs(world.y()) > r
                || (Math.abs(tilt) > 90 && !camera.frame().isUpsideDown(up));
        String renamed = up == UpAxis.Y ? "" : " The axes are renamed so that y is up.";
        Vec3 right = turned(Vec3.X, up.direction(), heading(camera));
        double lift =
                Math.abs(tilt) > 90 && camera.frame().isUpsideDown(up) ? tilt - tilt(camera) : tilt(end) - tilt(camera);
        DoubleFunction<Camera> tilting =
                fraction -> camera.turned(new AxisRotation(right, fraction * lift, camera.eye()));
        return List.of(
                new ExplanationStep(
                        "The tilt",
                        "The heading does not change a ray's vertical component, so the tilt is solved first."
                                + (stopped
                                        ? " Near the pole a level camera cannot keep up: the sine is clamped to"
                                                + " ±1, and an upright tilt to ±90°."
                                        : renamed),
                        List.of(
                                Formula.angle("bank", "", bank(camera)),
                                Formula.of("d_y", "", world.y()),
                                Formula.of("b′", "R_z(bank) · b", level),
                                Formula.of("r", "hypot(b′_y, b′_z)", r),
                                Formula.angle("α", "atan2(b′_y, −b′_z)", alpha),
                                Formula.angle(
                                        "tilt",
                                        (pastThePole ? (rise < 0 ? "−180° − " : "180° − ") : "") + "asin(d_y / r) − α",
                                        tilt)),
                        fraction -> rays(tilting.apply(fraction), "d", b).axis("tilt", camera.eye(), right)),
                new ExplanationStep(
                        "The heading",
                        (atThePole
                                        ? "The ray d is vertical, so the heading does not change."
                                        : "A turn about the up axis now aligns b with d, and the horizon does"
                                                + " not roll. The heading is kept within ±180°.")
                                + renamed,
                        List.of(
                                Formula.of("d", "", world),
                                Formula.of("t", "R_x(tilt) · b′", tilted),
                                Formula.angle("φ_d", "atan2(d_x, d_z)", atan2(world.x(), world.z())),
                                Formula.angle("φ_t", "atan2(t_x, t_z)", atan2(tilted.x(), tilted.z())),
                                Formula.angle("heading", atThePole ? "" : "φ_d − φ_t (mod 360°)", heading),
                                slip()),
                        fraction -> rays(EyeSteps.between(tilting.apply(1), end, fraction), "d", b)
                                .axis("up", camera.eye(), up.direction())));
    }

    private ExplanationStep byShortestArc() {
        Vec3 normal = b.cross(a);
        Vec3 axis = camera.frame().toWorld(normal.unitOrZero());
        return new ExplanationStep(
                "The shortest arc",
                "The camera turns by the angle between the rays, about their normal. It follows the pointer, and rolls the horizon.",
                List.of(
                        Formula.angle("θ", "atan2(|b × a|, a·b)", atan2(normal.length(), a.dot(b))),
                        Formula.of("n", "normalise(b × a)", normal.unitOrZero()),
                        Formula.of("axis", "n_x·u + n_y·v + n_z·w", axis),
                        Formula.angle("roll", "", end.frame().rollFromLevel(up))),
                fraction ->
                        rays(EyeSteps.between(camera, end, fraction), "d", b).axis("axis", camera.eye(), axis));
    }

    /** The first of the drag's equal steps is worked through. */
    private List<ExplanationStep> inSmallAngles() {
        Pixel next = new Pixel(
                grab.from().x() + (grab.to().x() - grab.from().x()) / grab.steps(),
                grab.from().y() + (grab.to().y() - grab.from().y()) / grab.steps());
        Vec3 second = onFilm(camera, grab, next).normalized();
        Vec3 one = turned(a, Vec3.Z, bank(camera));
        Vec3 two = turned(second, Vec3.Z, bank(camera));
        Vec3 forTilt = new Vec3(-two.y() / 2, -two.z(), two.y() - one.y());
        double t = root(forTilt);
        double cosT = 1 - t * t / 2;
        Vec3 forHeading = new Vec3(-two.x() / 2, t * two.y() + two.z() * cosT, two.x() - one.x());
        double h = root(forHeading);
        double cosH = 1 - h * h / 2;
        DoubleFunction<Diagram> still = fraction -> rays(camera, "d", b);
        return List.of(
                new ExplanationStep(
                        "Small angles",
                        "Ray 2 is one step of the drag after ray 1. A small rotation R, of tilt Δt and heading"
                                + " Δh, maps ray 2 to ray 1. We approximate sin θ by θ."
                                + (Math.abs(bank(camera)) < 1e-9 ? "" : " Both rays are first turned by the bank."),
                        List.of(
                                Formula.of("c_t", "1 − Δt²/2"),
                                Formula.of("c_h", "1 − Δh²/2"),
                                Formula.ofColumns(
                                        "R",
                                        "c_h;Δh·Δt;Δh·c_t\n0;c_t;−Δt\n−Δh;c_h·Δt;c_h·c_t",
                                        new Vec3(cosH, 0, -h),
                                        new Vec3(h * t, cosT, cosH * t),
                                        new Vec3(h * cosT, -t, cosH * cosT)),
                                Formula.of("ray_1", "", one),
                                Formula.of("ray_2", "", two)),
                        still),
                quadratic("tilt", "second", "Δt", List.of("−y_2/2", "−z_2", "y_2 − y_1"), forTilt, still),
                quadratic(
                        "heading",
                        "first",
                        "Δh",
                        List.of("−x_2/2", "Δt·y_2 + z_2·(1 − Δt²/2)", "x_2 − x_1"),
                        forHeading,
                        still),
                new ExplanationStep(
                        "The sum of the steps",
                        "The horizon stays level, but b drifts away from d, and more so at a steep tilt. An"
                                + " upright camera's tilt is clamped to ±90°.",
                        List.of(
                                Formula.of("steps", "", grab.steps()),
                                Formula.angle("tilt′", "tilt + ΣΔt", tilt(end)),
                                Formula.angle("heading′", "heading + ΣΔh (mod 360°)", heading(end)),
                                slip()),
                        fraction -> rays(EyeSteps.between(camera, end, fraction), "d", b)));
    }

    private static ExplanationStep quadratic(
            String angle,
            String row,
            String unknown,
            List<String> symbols,
            Vec3 coefficients,
            DoubleFunction<Diagram> motion) {
        return new ExplanationStep(
                "The quadratic for the " + angle,
                "This is the " + row + " row of ray 1 = R · ray 2, in the first step. "
                        + (discriminant(coefficients) < 0
                                ? "For so long a step there is no real root, so the parabola's vertex is used."
                                : "The root nearer zero is taken."),
                List.of(
                        Formula.of("A·" + unknown + "² + B·" + unknown + " + C", "0"),
                        Formula.of("A", symbols.get(0), coefficients.x()),
                        Formula.of("B", symbols.get(1), coefficients.y()),
                        Formula.of("C", symbols.get(2), coefficients.z()),
                        Formula.of(unknown, "", root(coefficients)).in(Formula.FormulaUnit.RADIANS)),
                motion);
    }

    private static double discriminant(Vec3 abc) {
        return abc.y() * abc.y() - 4 * abc.x() * abc.z();
    }

    private static double root(Vec3 abc) {
        if (discriminant(abc) < 0) {
            return -abc.y() / (2 * abc.x());
        }
        double divisor = abc.y() + Math.copySign(Math.sqrt(discriminant(abc)), abc.y());
        return divisor == 0 ? 0 : -2 * abc.z() / divisor;
    }

    /** How far from the pointer the grabbed point ends, to a thousandth of a pixel. */
    private Formula slip() {
        return Camtrans.of(end, grab.viewport(), new Sphere(end.pivot(), end.coi()))
                .toPixelIfInFront(end.eye().plus(end.coi(), d))
                .map(pixel -> Formula.of("slip", "", Math.rint(1000 * pixel.distanceTo(grab.to())) / 1000)
                        .in(Formula.FormulaUnit.PIXELS))
                .orElse(Formula.of("slip", "behind the eye"));
    }

    /** The grabbed ray, which stays in the world, and the pointer's, which turns with the camera. */
    private Diagram rays(Camera now, String grabbed, Vec3 pointer) {
        Vec3 eye = now.eye();
        return Diagram.of(now)
                .arrow(grabbed, eye, eye.plus(now.coi(), d))
                .arrow("b", eye, eye.plus(0.75 * now.coi(), now.frame().toWorld(pointer)));
    }

    private static Vec3 onFilm(Camera camera, Grab grab, Pixel pixel) {
        return camera.frame()
                .fromWorld(camera.ray(pixel, grab.viewport()).step())
                .times(camera.lens().focalLength());
    }

    private double tilt(Camera of) {
        Vec3 w = withYUp(of.frame().w());
        return atan2(-w.y(), Math.hypot(w.x(), w.z()));
    }

    private double bank(Camera of) {
        return of.frame().w().cross(up.direction()).length() < AT_POLE
                ? 0
                : atan2(of.frame().u().dot(up.direction()), of.frame().v().dot(up.direction()));
    }

    private double heading(Camera of) {
        Vec3 right = withYUp(of.frame().roll(-bank(of)).u());
        return atan2(-right.z(), right.x());
    }

    private Vec3 withYUp(Vec3 world) {
        return StandardView.FRONT.frame(up).fromWorld(world);
    }

    private static Vec3 turned(Vec3 direction, Vec3 axis, double degrees) {
        return new AxisRotation(axis, degrees, Vec3.ZERO).turnDirection(direction);
    }

    private static double atan2(double y, double x) {
        return Math.toDegrees(Math.atan2(y, x));
    }
}

package io.github.unhinge.move.explain;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.orientation.Look;
import io.github.unhinge.move.orientation.LookAround;
import io.github.unhinge.move.orientation.Rotate;
import io.github.unhinge.move.orientation.Tumble;
import io.github.unhinge.move.orientation.Turn;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.ViewState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A move as a few steps, each with its formula, its numbers and its effect on the camera. */
public record Explanation(List<Explanation.ExplanationStep> steps) {
    /**
     * The camera's position and frame, with an axis or a ray to illustrate the step. {@code line} has two points, or
     * none.
     */
    public record CameraSketch(Vec3 eye, Frame frame, List<Vec3> line) {
        static CameraSketch of(Camera camera, Vec3... line) {
            return new CameraSketch(camera.eye(), camera.frame(), List.of(line));
        }

        CameraSketch moved(UnaryOperator<Vec3> rigidly, Frame turned) {
            return new CameraSketch(
                    rigidly.apply(eye), turned, line.stream().map(rigidly).toList());
        }
    }

    /** One step. Its {@code motion} gives the sketch at a fraction of the step, from 0 to 1. */
    public record ExplanationStep(String formula, String text, List<Term> terms, DoubleFunction<CameraSketch> motion) {}

    /** Whether a move changed the camera, and so has something to explain. */
    public static boolean exists(ViewState before, ViewState after) {
        return !before.camera().equals(after.camera());
    }

    public static Explanation of(Move move, ViewState before, ViewState after) {
        Camera camera = before.camera();
        List<ExplanationStep> steps;
        if (move instanceof Tumble tumble) {
            Vec3 pivot = Objects.requireNonNullElse(tumble.pivot(), camera.pivot());
            steps = TurnSteps.ofTumble(camera, tumble.azimuth(), tumble.elevation(), pivot, before.up());
        } else if (move instanceof Look look) {
            steps = TurnSteps.ofTumble(camera, -look.right(), -look.up(), camera.eye(), before.up());
        } else if (move instanceof Rotate rotate) {
            steps = TurnSteps.ofRotation(
                    camera, rotate.axis(), rotate.angle(), Objects.requireNonNullElse(rotate.about(), camera.pivot()));
        } else if (move instanceof Turn turn) {
            steps = TurnSteps.ofTurn(camera, turn);
        } else if (move instanceof LookAround look && camera.projection() == Projection.PERSPECTIVE) {
            steps = GrabSteps.of(look.grab(), camera, before.up());
        } else {
            steps = ofAny(before, after);
        }
        return new Explanation(steps);
    }

    /** The view matrix, from the world to the eye's coordinates. */
    static Matrix viewOf(Camera camera) {
        return pipelineOf(camera).openGlView();
    }

    static String number(double value) {
        return NumberText.rounded(value, 4).replace('-', '−');
    }

    private static Camtrans pipelineOf(Camera camera) {
        return Camtrans.of(camera, new Viewport(1, 1), new Sphere(camera.pivot(), camera.coi() / 2));
    }

    private static List<ExplanationStep> ofAny(ViewState before, ViewState after) {
        Camera a = before.camera();
        Camera b = after.camera();
        List<ExplanationStep> steps = new ArrayList<>();
        Vec3 offset = b.eye().minus(a.eye());
        if (!offset.equals(Vec3.ZERO)) {
            Vec3 own = a.frame().fromWorld(offset);
            steps.add(new ExplanationStep(
                    "E′ = E + a·u + b·v + c·w",
                    "The eye moves along its own axes: a to the right, b up, and c backwards, since it looks along −w.",
                    List.of(
                            Term.of("E", a.eye()),
                            Term.of("a, b, c", own),
                            frameTerm("u, v, w", a.frame()),
                            Term.of("E′", b.eye())),
                    fraction -> CameraSketch.of(a.shifted(offset.times(fraction)), a.eye(), b.eye())));
        }
        if (!a.frame().equals(b.frame())) {
            steps.add(new ExplanationStep(
                    "u′, v′, w′",
                    "The camera takes a new frame. Its axes are the rows of M3.",
                    List.of(frameTerm("u, v, w", a.frame()), frameTerm("u′, v′, w′", b.frame())),
                    fraction -> CameraSketch.of(b.withFrame(a.frame().toward(b.frame(), fraction)))));
        }
        if (!a.lens().equals(b.lens()) || a.projection() != b.projection() || steps.isEmpty()) {
            steps.add(new ExplanationStep(
                    "M1 · M2",
                    "The lens and the projection are in M2 and M1. These are for a square picture, with any automatic"
                            + " planes round the pivot. The height angle is now "
                            + number(b.lens().fov()) + "°.",
                    Stream.of(a, b)
                            .map(Explanation::pipelineOf)
                            .map(each -> Term.of(
                                    each.camera().equals(a) ? "before" : "after",
                                    each.m1().times(each.m2())))
                            .toList(),
                    fraction -> CameraSketch.of(b)));
        }
        steps.add(new ExplanationStep(
                "V = M3 · T(−E)",
                "The view matrix takes the world to the camera's coordinates.",
                List.of(Term.of("V", viewOf(a)), Term.of("V′", viewOf(b))),
                fraction -> CameraSketch.of(b)));
        return steps;
    }

    /** The three axes as rows. */
    static Term frameTerm(String name, Frame frame) {
        return new Term(
                name,
                Stream.of(frame.u(), frame.v(), frame.w())
                        .map(axis -> List.of(axis.x(), axis.y(), axis.z()))
                        .toList());
    }
}

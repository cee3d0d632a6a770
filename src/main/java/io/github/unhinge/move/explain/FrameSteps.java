package io.github.unhinge.move.explain;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import java.util.List;

/** The steps that build a camera's frame, and that read its view matrix and its Euler angles from it. */
final class FrameSteps {
    private FrameSteps() {}

    static List<ExplanationStep> ofLooking(Camera from, Camera camera, Vec3 up) {
        Vec3 eye = camera.eye();
        Vec3 look = camera.pivot().minus(eye);
        Frame frame = camera.frame();
        Vec3 upTip = eye.plus(camera.coi() / 2, up.normalized());
        return List.of(
                new ExplanationStep(
                        "w, from look",
                        "The eye E looks at a target. The camera's third axis, w, is a unit vector that points"
                                + " away from the target.",
                        List.of(
                                Formula.of("E", "", eye),
                                Formula.of("target", "", camera.pivot()),
                                Formula.of("look", "target − E", look),
                                Formula.of("w", "−look / |look|", frame.w())),
                        fraction -> Diagram.of(EyeSteps.between(from, camera, fraction))
                                .arrow("look", eye, camera.pivot())),
                new ExplanationStep(
                        "v, from up",
                        "The up vector need not be perpendicular to the look vector. Subtract its component"
                                + " along w, and normalise the rest to get v.",
                        List.of(
                                Formula.of("up", "", up),
                                Formula.of("w", "", frame.w()),
                                Formula.of("up·w", "", up.dot(frame.w())),
                                Formula.of("v", "normalise(up − (up·w) w)", frame.v())),
                        fraction -> Diagram.of(camera).arrow("up", eye, upTip)),
                new ExplanationStep(
                        "u, from v and w",
                        "The cross product points to the camera's right, and completes a right-handed frame.",
                        List.of(
                                Formula.of("v", "", frame.v()),
                                Formula.of("w", "", frame.w()),
                                Formula.of("u", "v × w", frame.u())),
                        fraction -> Diagram.of(camera)));
    }

    static ExplanationStep ofViewMatrix(Camera camera) {
        return new ExplanationStep(
                "The view matrix",
                "V maps world coordinates to camera coordinates. The first three entries of its rows are u, v and w.",
                List.of(Formula.of(
                        "V", "u_x;u_y;u_z;−u·E\nv_x;v_y;v_z;−v·E\nw_x;w_y;w_z;−w·E\n0;0;0;1", viewOf(camera))),
                fraction -> Diagram.of(camera));
    }

    static ExplanationStep ofEulerAngles(Camera camera) {
        Frame frame = camera.frame();
        Vec3 euler = frame.euler();
        boolean locked = Math.hypot(frame.u().x(), frame.u().y()) < 1e-12;
        return new ExplanationStep(
                "Euler angles",
                "The angles are read from the view-to-world rotation R, whose columns are u, v and w. The view"
                        + " matrix would give the wrong signs."
                        + (locked ? " At y = ±90°, z is taken as 0." : ""),
                List.of(
                        Formula.ofColumns("R", "R_z · R_y · R_x = [u v w]", frame.u(), frame.v(), frame.w()),
                        Formula.angle("x", locked ? "atan2(−w_y, v_y)" : "atan2(v_z, w_z)", euler.x()),
                        Formula.angle("y", "asin(−u_z)", euler.y()),
                        Formula.angle("z", locked ? "" : "atan2(u_y, u_x)", euler.z())),
                fraction -> Diagram.of(camera));
    }

    /** The view matrix, from the world to the eye's coordinates. */
    static Matrix viewOf(Camera camera) {
        return Camtrans.of(camera, new Viewport(1, 1), new Sphere(camera.pivot(), camera.coi() / 2))
                .openGlView();
    }
}

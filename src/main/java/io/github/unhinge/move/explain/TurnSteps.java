package io.github.unhinge.move.explain;

import io.github.unhinge.camera.AxisRotation;
import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.move.orientation.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** The steps of the moves that turn the camera about an axis. */
final class TurnSteps {
    private static final String ABOUT_X = "1;0;0;0\n0;cos θ;−sin θ;0\n0;sin θ;cos θ;0\n0;0;0;1";
    private static final String ABOUT_Y = "cos θ;0;sin θ;0\n0;1;0;0\n−sin θ;0;cos θ;0\n0;0;0;1";
    private static final String ABOUT_Z = "cos θ;−sin θ;0;0\nsin θ;cos θ;0;0\n0;0;1;0\n0;0;0;1";

    private TurnSteps() {}

    static List<ExplanationStep> ofTumble(Camera camera, double azimuth, double elevation, Vec3 pivot, UpAxis up) {
        Matrix view = FrameSteps.viewOf(camera);
        Vec4 seenPivot = view.times(pivot);
        Matrix a = new AxisRotation(up.direction(), -azimuth, pivot).matrix();
        Matrix b = new AxisRotation(Vec3.X, elevation, seenPivot.divided()).matrix();
        Vec3 right = camera.tumbled(azimuth, 0, pivot, up).frame().u();
        return List.of(
                new ExplanationStep(
                        "The pivot, as the camera sees it",
                        "The view matrix V maps world coordinates to camera coordinates. The camera turns about"
                                + " the point P, which V maps to P′.",
                        List.of(
                                Formula.of("V", "", view),
                                Formula.of("P", "", pivot.x(), pivot.y(), pivot.z(), 1),
                                Formula.of("P′", "V · P", seenPivot)),
                        fraction -> Diagram.of(camera).point("P", pivot)),
                new ExplanationStep(
                        "Azimuth",
                        "The azimuth turns about the world's up axis through P. That axis belongs to the world, so A is applied before V.",
                        List.of(
                                Formula.angle("θ", "−azimuth", -azimuth),
                                Formula.of("R_up(θ)", up == UpAxis.Y ? ABOUT_Y : ABOUT_Z),
                                Formula.of("A", "T(P) · R_up(θ) · T(−P)", a)),
                        fraction -> Diagram.of(camera.tumbled(fraction * azimuth, 0, pivot, up))
                                .axis("up", pivot, up.direction())
                                .point("P", pivot)),
                new ExplanationStep(
                        "Elevation",
                        "The elevation turns about the view's x axis through P′. That axis belongs to the camera, so B is applied after V.",
                        List.of(
                                Formula.angle("θ", "elevation", elevation),
                                Formula.of("R_x(θ)", ABOUT_X),
                                Formula.of("B", "T(P′) · R_x(θ) · T(−P′)", b)),
                        fraction -> Diagram.of(camera.tumbled(azimuth, fraction * elevation, pivot, up))
                                .axis("view's x", pivot, right)
                                .point("P", pivot)),
                new ExplanationStep(
                        "The new view matrix",
                        "The first three entries of its rows are the new u, v and w. The distance to the pivot"
                                + " has not changed.",
                        List.of(Formula.of("V′", "B · V · A", b.times(view).times(a))),
                        fraction -> Diagram.of(camera.tumbled(azimuth, elevation, pivot, up))
                                .point("P", pivot)));
    }

    static List<ExplanationStep> ofRotation(Camera camera, Vec3 axis, double angle, Vec3 through) {
        Vec3 unit = axis.normalized();
        double offX = Math.hypot(unit.y(), unit.z());
        double aboutX = offX == 0 ? 0 : Math.toDegrees(Math.atan2(unit.y(), unit.z()));
        double aboutY = Math.toDegrees(Math.atan2(-unit.x(), offX));
        MatrixChain chain = new MatrixChain(camera, through, unit);
        chain.translate(
                "T(−h)",
                "−",
                "The axis has the direction a, and passes through h. This moves h to the origin, and the camera with it.",
                through.negated());
        chain.rotate(
                "R_1",
                "Turns about x, until the axis lies in the xz plane.",
                Vec3.X,
                Formula.angle("θ", "atan2(a_y, a_z)", aboutX));
        chain.rotate(
                "R_2", "Turns about y, until the axis lies along z.", Vec3.Y, Formula.angle("θ", "asin(−a_x)", aboutY));
        chain.rotate(
                "R_3", "Turns about z. This is the turn that was asked for.", Vec3.Z, Formula.angle("θ", "", angle));
        chain.rotate("R_2⁻¹", "Undoes R2.", Vec3.Y, Formula.angle("θ", "−asin(−a_x)", -aboutY));
        chain.rotate(
                "R_1⁻¹",
                "Undoes R1. The axis has its own direction again.",
                Vec3.X,
                Formula.angle("θ", "−atan2(a_y, a_z)", -aboutX));
        chain.translate("T(h)", "", "Moves the axis back to where it was.", through);
        Vec3 r = camera.eye().minus(through);
        double cos = Math.cos(Math.toRadians(angle));
        Vec3 rodrigues = through.plus(cos, r)
                .plus(Math.sin(Math.toRadians(angle)), unit.cross(r))
                .plus(unit.dot(r) * (1 - cos), unit);
        DoubleFunction<Diagram> whole =
                fraction -> Diagram.of(camera.turned(new AxisRotation(unit, fraction * angle, through)))
                        .axis("a", through, unit)
                        .point("h", through);
        chain.steps.add(new ExplanationStep(
                "All seven at once",
                "The product transforms both the eye and the camera's axes.",
                List.of(
                        Formula.of("M", "T(h) · R_1⁻¹ · R_2⁻¹ · R_3 · R_2 · R_1 · T(−h)", chain.product),
                        Formula.of("E′", "M · E", chain.product.times(camera.eye()))),
                whole));
        chain.steps.add(new ExplanationStep(
                "Rodrigues' formula",
                "This formula gives the same eye position without a matrix.",
                List.of(
                        Formula.of("r", "E − h", r),
                        Formula.angle("θ", "", angle),
                        Formula.of("E′", "h + r cos θ + (a × r) sin θ + a (a·r)(1 − cos θ)", rodrigues)),
                fraction -> whole.apply(1)));
        return chain.steps;
    }

    static ExplanationStep ofTurn(Camera camera, Turn turn) {
        Frame frame = camera.frame();
        Vec3 axis = switch (turn.kind()) {
            case ROLL -> frame.w();
            case PITCH -> frame.u();
            case YAW -> frame.v().negated();
        };
        String first = turn.kind() == Turn.Kind.PITCH ? "v" : "u";
        String second = turn.kind() == Turn.Kind.ROLL ? "v" : "w";
        Vec3 a = turn.kind() == Turn.Kind.PITCH ? frame.v() : frame.u();
        Vec3 b = turn.kind() == Turn.Kind.ROLL ? frame.v() : frame.w();
        double cos = Math.cos(Math.toRadians(turn.angle()));
        double sin = Math.sin(Math.toRadians(turn.angle()));
        return new ExplanationStep(
                turn.name(),
                "The eye and one axis stay fixed. The other two, " + first + " and " + second
                        + ", turn by θ in their own plane.",
                List.of(
                        Formula.of(first, "", a),
                        Formula.of(second, "", b),
                        Formula.angle("θ", "", turn.angle()),
                        Formula.of(
                                first + "′",
                                first + " cos θ + " + second + " sin θ",
                                a.times(cos).plus(sin, b)),
                        Formula.of(
                                second + "′",
                                "−" + first + " sin θ + " + second + " cos θ",
                                a.times(-sin).plus(cos, b))),
                fraction -> Diagram.of(camera.turned(new AxisRotation(axis, fraction * turn.angle(), camera.eye())))
                        .axis("axis", camera.eye(), axis));
    }

    /** Transforms that are applied one after another to the camera and the axis. */
    private static final class MatrixChain {
        private final List<ExplanationStep> steps = new ArrayList<>();
        private final List<Formula> given;
        private Camera camera;
        private Vec3 through;
        private Vec3 direction;
        private Matrix product = Matrix.IDENTITY;

        MatrixChain(Camera camera, Vec3 through, Vec3 direction) {
            this.camera = camera;
            this.through = through;
            this.direction = direction;
            given = List.of(Formula.of("a", "", direction), Formula.of("h", "", through));
        }

        void translate(String name, String sign, String text, Vec3 by) {
            Camera from = camera;
            Vec3 point = through;
            Vec3 along = direction;
            Matrix matrix = Matrix.of(new Matrix4d().translation(by.toJoml()));
            Formula formula =
                    Formula.of(name, "1;0;0;±h_x\n0;1;0;±h_y\n0;0;1;±h_z\n0;0;0;1".replace("±", sign), matrix);
            steps.add(new ExplanationStep(
                    name,
                    text,
                    Stream.concat(given.stream(), Stream.of(formula)).toList(),
                    fraction -> Diagram.of(from.shifted(by.times(fraction)))
                            .axis("a", point.plus(fraction, by), along)
                            .point("h", point.plus(fraction, by))));
            product = matrix.times(product);
            camera = from.shifted(by);
            through = point.plus(by);
        }

        /** The axis passes through the origin by now. */
        void rotate(String name, String text, Vec3 axis, Formula angle) {
            Camera from = camera;
            Vec3 along = direction;
            double degrees = angle.numbers().get(0).get(0);
            AxisRotation whole = new AxisRotation(axis, degrees, Vec3.ZERO);
            String symbols = axis.equals(Vec3.X) ? ABOUT_X : axis.equals(Vec3.Y) ? ABOUT_Y : ABOUT_Z;
            String title = name.replace("_", "");
            steps.add(new ExplanationStep(
                    name.endsWith("⁻¹") ? "The inverse of " + title.replace("⁻¹", "") : title,
                    text,
                    List.of(angle, Formula.of(name, symbols, whole.matrix())),
                    fraction -> {
                        AxisRotation turn = new AxisRotation(axis, fraction * degrees, Vec3.ZERO);
                        return Diagram.of(from.turned(turn))
                                .axis("a", Vec3.ZERO, turn.turnDirection(along))
                                .point("h", Vec3.ZERO);
                    }));
            product = whole.matrix().times(product);
            camera = from.turned(whole);
            direction = whole.turnDirection(along);
        }
    }
}

package io.github.unhinge.move.explain;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Stage;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.text.Keywords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The steps from a camera's lens, through the pipeline, to the pixel of one point. */
final class ProjectionSteps {
    private final Camera camera;
    private final Camtrans camtrans;
    private final Sphere model;
    private final Vec3 point;

    ProjectionSteps(Camera camera, Viewport picture, Sphere model, Vec3 point) {
        this.camera = camera;
        this.camtrans = Camtrans.of(camera, picture, model);
        this.model = model;
        this.point = point;
    }

    /** The steps that a lens has a part in. */
    List<ExplanationStep> ofLens() {
        return List.of(lens(), planes(), matrix(PipelineStep.SCALE, 3), matrix(PipelineStep.UNHINGE, 4));
    }

    List<ExplanationStep> all() {
        return Stream.concat(Stream.of(lens(), planes()), toPixel().stream()).toList();
    }

    /** The steps from the world to the pixel. */
    List<ExplanationStep> toPixel() {
        return List.of(
                matrix(PipelineStep.TRANSLATE, 1),
                matrix(PipelineStep.ROTATE, 2),
                matrix(PipelineStep.SCALE, 3),
                matrix(PipelineStep.UNHINGE, 4),
                clip(),
                pixel());
    }

    ExplanationStep lens() {
        List<Formula> formulas = new ArrayList<>(List.of(
                Formula.angle("θ_h", "", camera.lens().fov()),
                Formula.of("aspect", "W / H", camtrans.viewport().aspect()),
                Formula.of("film", "", Lens.FILM_HEIGHT).in(Formula.FormulaUnit.MILLIMETRES),
                Formula.of("f", "", camera.lens().focalLength()).in(Formula.FormulaUnit.MILLIMETRES),
                Formula.of("tan(θ_h/2)", "film / (2·f)", camera.lens().tanHalfFov()),
                Formula.of(
                        "tan(θ_w/2)",
                        "aspect · tan(θ_h/2)",
                        camtrans.viewport().aspect() * camera.lens().tanHalfFov())));
        if (!isPerspective()) {
            formulas.add(Formula.of("height", "2·coi·tan(θ_h/2)", camera.height()));
            formulas.add(
                    Formula.of("width", "aspect · height", camtrans.viewport().aspect() * camera.height()));
        }
        formulas.addAll(PipelineStep.shearLegend(camtrans));
        return new ExplanationStep(
                "The lens",
                "The film's height and the focal length f give the height angle. The width angle follows from the picture's shape."
                        + (isPerspective() ? "" : EyeSteps.COI),
                List.copyOf(formulas),
                fraction -> Diagram.of(camera));
    }

    ExplanationStep planes() {
        DepthRange depth = camtrans.depth();
        DepthRange automatic =
                camera.withLens(camera.lens().withPlanes(null, null)).depthRange(model);
        boolean nearFollows = camera.lens().near() == null && depth.near() == automatic.near();
        boolean farFollows = camera.lens().far() == null && depth.far() == automatic.far();
        List<Formula> formulas = new ArrayList<>();
        if (nearFollows || farFollows) {
            formulas.add(Formula.of("d", "", camera.depthOf(model.centre())));
            formulas.add(Formula.of("R", "1.01 · radius", 1.01 * model.radius()));
            formulas.add(Formula.of("coi", "", camera.coi()));
        }
        formulas.add(Formula.of(
                "near", !nearFollows ? "" : isPerspective() ? "max(d − R, coi/10000)" : "d − R", depth.near()));
        formulas.add(Formula.of("far", farFollows ? "max(d + R, 2·coi)" : "", depth.far()));
        formulas.add(Formula.of("p", "", point.x(), point.y(), point.z(), 1));
        return new ExplanationStep(
                "Near and far",
                (nearFollows || farFollows
                                ? "Unless you set them, the near and far planes follow the model's bounding"
                                        + " sphere, whose centre is at depth d."
                                        + EyeSteps.COI
                                : "The camera sees only what lies between these two depths.")
                        + " We follow the point p from here on.",
                List.copyOf(formulas),
                fraction -> at(0));
    }

    private ExplanationStep matrix(PipelineStep step, int stage) {
        List<Formula> formulas = new ArrayList<>(List.of(step.formula(camtrans)));
        // The lens's step has shown most of what M2 is made of.
        formulas.addAll(step.legend(camtrans).stream().limit(2).toList());
        formulas.add(Formula.of(
                "p_" + stage,
                step.symbol() + " · p" + (stage == 1 ? "" : "_" + (stage - 1)),
                new Stage(camtrans, stage).matrix().times(point)));
        return new ExplanationStep(
                step.symbol() + ": " + Keywords.of(step),
                step.caption(camera),
                List.copyOf(formulas),
                fraction -> at(stage - 1 + fraction));
    }

    private ExplanationStep clip() {
        Vec4 clip = camtrans.toClip(point);
        return new ExplanationStep(
                "Clip",
                "Before the divide, edges inside the box are kept (blue). Any that cross it are cut (red), and any outside rejected (grey). The fourth coordinate is q, since w is an axis. The point p is "
                        + (Clipper.contains(clip) ? "inside." : "outside."),
                List.of(
                        Formula.of("M1·M2·M3·M4·p", "x\ny\nz\nq", clip),
                        Formula.of("−q ≤ x ≤ q", ""),
                        Formula.of("−q ≤ y ≤ q", ""),
                        Formula.of("−q ≤ z ≤ 0", "")),
                fraction -> at(Stage.UNHINGED).clipped());
    }

    private ExplanationStep pixel() {
        Vec4 clip = camtrans.toClip(point);
        Viewport size = camtrans.viewport();
        boolean inFront = clip.w() > 0;
        Vec3 divided = inFront ? clip.divided() : Vec3.ZERO;
        return new ExplanationStep(
                "Divide, and find the pixel",
                inFront
                        ? "Dividing by q gives a point in the canonical box. Its x and y are mapped to a"
                                + " picture of W × H pixels, from the top left corner."
                        : "The point is behind the eye, so it is clipped, and has no pixel.",
                Stream.of(
                                Formula.of("p′", "(x, y, z) / q", divided),
                                Formula.of("", "W\nH", size.width(), size.height()),
                                Formula.of("pixel_x", "(p′_x + 1)/2 · W", size.pixelX(divided.x())),
                                Formula.of("pixel_y", "(1 − p′_y)/2 · H", size.pixelY(divided.y())))
                        .map(formula -> inFront ? formula : formula.withoutNumbers())
                        .toList(),
                fraction -> at(Stage.UNHINGED));
    }

    private Diagram at(double stage) {
        return Diagram.of(camera).atStage(stage).point("p", point);
    }

    private boolean isPerspective() {
        return camera.projection() == Projection.PERSPECTIVE;
    }
}

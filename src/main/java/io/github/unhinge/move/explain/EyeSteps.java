package io.github.unhinge.move.explain;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Vec3;
import java.util.List;

/** The steps of the moves that keep the camera's frame. */
final class EyeSteps {
    /** Ends the text of each step whose formulas use coi. */
    static final String COI = " The pivot's depth is called coi, for centre of interest.";

    private EyeSteps() {}

    static ExplanationStep ofMove(Camera from, Camera to) {
        return new ExplanationStep(
                "The eye moves",
                "The eye moves by a to its right, b up and c backwards. It looks along −w." + COI,
                List.of(
                        Formula.of("E", "", from.eye()),
                        Formula.of(
                                "", "a\nb\nc", from.frame().fromWorld(to.eye().minus(from.eye()))),
                        Formula.of("E′", "E + a·u + b·v + c·w", to.eye()),
                        Formula.of("coi", "", to.coi()),
                        Formula.of("pivot", "E′ − coi·w", to.pivot())),
                fraction -> Diagram.of(between(from, to, fraction))
                        .arrow("", from.eye(), to.eye())
                        .point("E", from.eye()));
    }

    static ExplanationStep ofZoom(Camera camera, double factor, Vec3 at) {
        Camera zoomed = camera.zoomed(factor, at);
        return new ExplanationStep(
                "Zoom",
                "The eye's distance from the point P is divided by f, and P stays at the same pixel. The lens"
                        + " does not change." + COI,
                List.of(
                        Formula.of("E", "", camera.eye()),
                        Formula.of("P", "", at),
                        Formula.of("f", "", factor),
                        Formula.of("E′", "P + (E − P) / f", zoomed.eye()),
                        Formula.of("coi′", "coi / f", zoomed.coi())),
                fraction -> Diagram.of(between(camera, zoomed, fraction))
                        .point("P", at)
                        .point("E", camera.eye()));
    }

    static ExplanationStep ofPivot(Camera camera, Vec3 point) {
        Camera slid = camera.withPivot(point);
        Vec3 seen = camera.frame().fromWorld(point.minus(camera.eye()));
        return new ExplanationStep(
                "A new pivot",
                "The eye slides along u and v until P is on the view axis." + COI,
                List.of(
                        Formula.of("E", "", camera.eye()),
                        Formula.of("P", "", point),
                        Formula.of("", "a\nb", seen.x(), seen.y()),
                        Formula.of("a", "(P − E)·u"),
                        Formula.of("b", "(P − E)·v"),
                        Formula.of("E′", "E + a·u + b·v", slid.eye()),
                        Formula.of("coi′", "(E − P)·w", slid.coi())),
                fraction -> Diagram.of(between(camera, slid, fraction)).point("P", point));
    }

    /** The camera at a fraction of the straight path from one to another. It has the second one's lens. */
    static Camera between(Camera from, Camera to, double fraction) {
        return fraction >= 1
                ? to
                : to.placed(
                        from.eye().plus(fraction, to.eye().minus(from.eye())),
                        from.frame().toward(to.frame(), fraction),
                        from.coi() + fraction * (to.coi() - from.coi()));
    }
}

package io.github.unhinge.view;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Vec3;

/** The states that are shown on the way from one to another. They are only ever drawn, never recorded. */
public record ViewTransition(ViewState from, ViewState to) {
    /** The state a share of the way along, eased at both ends. */
    public ViewState at(double share) {
        if (share >= 1) {
            return to;
        }
        double t = share * share * (3 - 2 * share);
        Camera a = from.camera();
        Camera b = to.camera();
        Frame frame = a.frame().toward(b.frame(), t);
        double coi = scale(a.coi(), b.coi(), t);
        // A look-around turns about the eye, and anything else about the pivot.
        Camera camera = a.eye().equals(b.eye())
                ? b.placed(b.eye(), frame, coi)
                : b.aimedAt(slide(a.pivot(), b.pivot(), a.coi(), b.coi(), t), frame, coi);
        FlatView flatA = from.flat();
        FlatView flatB = to.flat();
        FlatView flat = flatA.equals(flatB)
                ? flatB
                : new FlatView(
                        slide(flatA.centre(), flatB.centre(), flatA.span(), flatB.span(), t),
                        scale(flatA.span(), flatB.span(), t));
        double fov = a.lens().fov() + t * (b.lens().fov() - a.lens().fov());
        double explode = from.inspection().explode()
                + t * (to.inspection().explode() - from.inspection().explode());
        return to.withCamera(camera.withLens(b.lens().withFov(fov)))
                .withFlat(flat)
                .withInspection(to.inspection().withExplode(explode));
    }

    private static double scale(double a, double b, double t) {
        return a * Math.pow(b / a, t);
    }

    /** Interpolates in step with the change of size, so that the centre of a zoom stays on its pixel. */
    private static Vec3 slide(Vec3 a, Vec3 b, double sizeA, double sizeB, double t) {
        boolean sameSize = Math.abs(sizeB / sizeA - 1) < 1e-6;
        return a.plus(sameSize ? t : (scale(sizeA, sizeB, t) - sizeA) / (sizeB - sizeA), b.minus(a));
    }
}

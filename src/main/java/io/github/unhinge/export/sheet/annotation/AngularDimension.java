package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.export.sheet.annotation.paper.AnnotationSpace;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Segment2;
import io.github.unhinge.export.sheet.annotation.paper.SheetPen;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import java.util.List;
import java.util.Optional;

/** An angle between two arms, in a view's coordinates. */
record AngularDimension(String id, AnnotationText text, Vec2 corner, AngleArm first, AngleArm second) {
    /** The least radius of the arc beyond where the nearer feature starts, in pixels, and the step by which that grows. */
    private static final double FIRST_RADIUS = 44;

    private static final double STEP = 8;
    private static final int RADII = 12;

    /**
     * One side of an angle.
     *
     * @param near with {@code far}, the distances from the corner between which its feature lies
     */
    record AngleArm(Vec2 direction, double near, double far) {}

    /** The text stands outside the middle of the arc, or if a few radii have no room there, toward an arm or beyond it. */
    MovableAnnotation place(AnnotationSpace space) {
        double least = space.scale() * Math.max(0, Math.min(first.near(), second.near())) + FIRST_RADIUS;
        for (double start = least; ; start += RADII * STEP) {
            double aside = Math.abs(sweep()) / 2 + (text.halfWidth() + SheetPen.ARROW) / start;
            for (double turn : new double[] {0, sweep() / 4, -sweep() / 4, aside, -aside}) {
                for (int i = 0; i < RADII; i++) {
                    Optional<MovableAnnotation> found = placeAt(start + i * STEP, turn, space);
                    if (found.isPresent()) {
                        return found.get();
                    }
                }
            }
        }
    }

    /** An arc that ran along one of the model's circles would be taken for it. */
    private Optional<MovableAnnotation> placeAt(double radius, double turn, AnnotationSpace space) {
        double scale = space.scale();
        Vec2 centre = corner.times(scale);
        Vec2 direction = Vec2.at(first.direction().angle() + sweep() / 2 + turn);
        Vec2 middle = centre.plus(radius + text.at(centre).reach(direction) + 2, direction);
        List<Segment2> arc = arc(centre, radius, middle);
        if (!space.fits(draw(scale, radius, middle))
                || arc.stream().anyMatch(space::crossesText)
                || (!isNarrow(radius)
                        && 2
                                        * arc.stream()
                                                .filter(chord -> space.isBlank(chord.at(0.5), STEP / 2))
                                                .count()
                                < arc.size())) {
            return Optional.empty();
        }
        return Optional.of(drag -> draw(
                scale,
                Math.max(STEP, radius + middle.plus(drag).distanceTo(centre) - middle.distanceTo(centre)),
                middle.plus(drag)));
    }

    /** From the first arm to the second, in radians. */
    private double sweep() {
        return Math.atan2(
                first.direction().cross(second.direction()), first.direction().dot(second.direction()));
    }

    private boolean isNarrow(double radius) {
        return radius * Math.abs(sweep()) < SheetPen.NARROW;
    }

    /** The arc is extended to a text that lies beyond an arm. */
    private List<Segment2> arc(Vec2 centre, double radius, Vec2 textAt) {
        double middle = first.direction().angle() + sweep() / 2;
        double half = Math.abs(sweep()) / 2 + (isNarrow(radius) ? (SheetPen.ARROW + 4) / radius : 0);
        double toText = Math.IEEEremainder(textAt.minus(centre).angle() - middle, 2 * Math.PI);
        double from = Math.min(-half, toText);
        return Segment2.arc(centre, radius, middle + from, Math.max(half, toText) - from);
    }

    private SheetPen draw(double scale, double radius, Vec2 textAt) {
        Vec2 centre = corner.times(scale);
        SheetPen pen = new SheetPen().lines(arc(centre, radius, textAt), SheetPen.LineType.THIN);
        double inward = (sweep() >= 0 ? 1 : -1) * (isNarrow(radius) ? -1 : 1) * SheetPen.ARROW / radius;
        for (AngleArm arm : List.of(first, second)) {
            Vec2 tip = centre.plus(radius, arm.direction());
            Vec2 base = centre.plus(radius, Vec2.at(arm.direction().angle() + inward));
            pen.line(
                            centre.plus(Math.min(scale * arm.near(), radius - SheetPen.OVERSHOOT), arm.direction()),
                            centre.plus(Math.max(scale * arm.far(), radius + SheetPen.OVERSHOOT), arm.direction()),
                            SheetPen.LineType.THIN)
                    .arrowhead(tip, tip.minus(base).unit());
            inward = -inward;
        }
        return pen.text(text, text.at(textAt));
    }
}

package io.github.unhinge.inspect.feature;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A hole as it would be made, with its counterbores and countersinks, and across grooves and other holes; or a slot.
 *
 * @param mouth where its axis meets the surface that it starts from
 * @param axis a unit vector, which points out of the mouth
 * @param diameter that of its narrowest bore, or a slot's width
 * @param depth from the mouth to the end of the full diameter; for a through hole, to the surface where it comes out
 * @param near what widens it at the mouth, from the outside in
 * @param far what widens a through hole at its other end, from the outside in
 * @param pointAngle the whole angle of a conical floor, in degrees; 0 if it has none
 * @param travel from the centre of one end of a slot to that of the other; zero for a hole
 * @param error how far its walls may be off; 0 unless they were fitted
 * @param caveats what its sizes leave out
 */
public record Drilling(
        Vec3 mouth,
        Vec3 axis,
        double diameter,
        double depth,
        boolean through,
        List<Recess> near,
        List<Recess> far,
        double pointAngle,
        BoreForm form,
        Vec3 travel,
        double error,
        List<Caveat> caveats) {
    /** Sizes are equal if they agree to this fraction of the diameter, which is what a spline's fit is held to. */
    private static final double EQUAL_FRACTION = 2e-4;

    /** Its cross-section. */
    public enum BoreForm {
        ROUND,
        /** Two tangents make a roof, so that it can be printed lying down. */
        TEARDROP,
        KEYED,
        FLATTED,
        /** It is slit, breaks out at a side, or has some other gap in its wall. */
        PARTIAL,
        /** It clears the corner of a pocket. */
        RELIEF,
        SLOT
    }

    /**
     * A counterbore or a countersink.
     *
     * @param diameter a countersink's greatest
     * @param depth from the surface to its inner end
     * @param angle a countersink's whole angle in degrees; 0 for a counterbore
     */
    public record Recess(double diameter, double depth, double angle) {
        public boolean isCountersink() {
            return angle > 0;
        }
    }

    /** Something at a hole that was not read as part of it. Its size is a diameter, unless its kind says otherwise. */
    public record Caveat(Kind kind, double size) {
        /** What it is. */
        public enum Kind {
            /** A wall stands round an end, but goes only half round or less, as the end of a milled pocket does. */
            OPEN_RECESS,
            /** A wall goes on beyond a cross bore, which may have removed a counterbore's whole floor. */
            IN_LINE,
            /** An {@link UnreadFace} lies along the axis. */
            UNREAD_FACE,
            /** On a mesh, shallow cones widen a mouth. They may be a coarse fillet, or countersinks. */
            UNREAD_CONES,
            /** No known surface says where a mouth is. The size is the range of its rim's heights. */
            UNEVEN_RIM
        }
    }

    /** The middle of its axis. */
    public Vec3 centre() {
        return mouth.plus(-depth / 2, axis);
    }

    public boolean isSlot() {
        return form == BoreForm.SLOT;
    }

    /** A slot's overall length. */
    public double length() {
        return travel.length() + diameter;
    }

    /** The outermost counterbore at the mouth. */
    public Optional<Recess> counterbore() {
        return near.stream().filter(recess -> !recess.isCountersink()).findFirst();
    }

    /** The innermost countersink at the mouth, which is a screw's seat; any other is a counterbore's chamfer. */
    public Optional<Recess> countersink() {
        return near.stream().filter(Recess::isCountersink).reduce((outer, inner) -> inner);
    }

    /** The diameter at the mouth. */
    public double mouthDiameter() {
        return near.isEmpty() ? diameter : near.get(0).diameter();
    }

    /** By how much two of its sizes may differ, and be equal. */
    public double margin() {
        return EQUAL_FRACTION * diameter + 4 * error;
    }

    /** Its cylinders: the counterbores of both ends, and last the narrowest. */
    public List<Hole> bores() {
        List<Hole> bores = new ArrayList<>();
        double from = addCounterbores(near, mouth, axis, bores);
        double to = depth - addCounterbores(far, mouth.plus(-depth, axis), axis.negated(), bores);
        bores.add(new Hole(mouth.plus(-(from + to) / 2, axis), axis, diameter, to - from, through, error));
        return bores;
    }

    /** Returns the depth of the deepest. */
    private double addCounterbores(List<Recess> recesses, Vec3 start, Vec3 outward, List<Hole> bores) {
        double from = 0;
        for (Recess recess : recesses) {
            if (!recess.isCountersink()) {
                Vec3 middle = start.plus(-(from + recess.depth()) / 2, outward);
                bores.add(new Hole(middle, outward, recess.diameter(), recess.depth() - from, false, error));
                from = recess.depth();
            }
        }
        return from;
    }

    public Drilling withError(double other) {
        return new Drilling(mouth, axis, diameter, depth, through, near, far, pointAngle, form, travel, other, caveats);
    }

    Drilling with(Caveat caveat) {
        List<Caveat> all = Stream.concat(caveats.stream(), Stream.of(caveat)).toList();
        return new Drilling(mouth, axis, diameter, depth, through, near, far, pointAngle, form, travel, error, all);
    }

    Drilling placed(Transform transform, double scale) {
        UnaryOperator<List<Recess>> scaled = recesses -> recesses.stream()
                .map(each -> new Recess(each.diameter() * scale, each.depth() * scale, each.angle()))
                .toList();
        return transform.isIdentity()
                ? this
                : new Drilling(
                        transform.apply(mouth),
                        transform.applyToDirection(axis).unitOrZero(),
                        diameter * scale,
                        depth * scale,
                        through,
                        scaled.apply(near),
                        scaled.apply(far),
                        pointAngle,
                        form,
                        transform.applyToDirection(travel),
                        error * scale,
                        caveats.stream()
                                .map(each -> new Caveat(each.kind(), each.size() * scale))
                                .toList());
    }
}

package io.github.unhinge.inspect.diff;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.AxisAngle4d;
import org.joml.Quaterniond;
import org.jspecify.annotations.Nullable;

/**
 * The document that is shown, and another revision of it, brought into its unit and, if asked, its place.
 *
 * @param other as it has been converted and moved
 * @param otherIsOld whether the other is the earlier of the two
 * @param oldFromNew the rigid motion that aligning found, in the shown document's unit
 */
public record Revisions(
        Inspector shown,
        Inspector other,
        boolean otherIsOld,
        @Nullable Transform oldFromNew,
        List<String> warnings) {
    private static final double MM_PER_INCH = 25.4;

    /** Sizes within this factor of 25.4 to 1 are taken for inches and millimetres. */
    private static final double UNIT_SLACK = 1.25;

    public static Revisions of(Inspector shown, Document stated, boolean otherIsOld, boolean align, Progress progress) {
        Unit unit = shown.document().unit();
        Unit otherUnit = stated.unit();
        Document other = unit == null || otherUnit == null || unit == otherUnit
                ? stated
                : stated.transformed(Transform.scaling(otherUnit.millimetres() / unit.millimetres()));
        Assembly old = (otherIsOld ? other : shown.document()).assembly();
        Assembly now = (otherIsOld ? shown.document() : other).assembly();
        List<String> warnings = new ArrayList<>();
        double ratio = now.bounds().sphere().radius() / old.bounds().sphere().radius();
        boolean both = !old.material().isEmpty() && !now.material().isEmpty();
        if (both && Math.abs(Math.abs(Math.log(ratio)) - Math.log(MM_PER_INCH)) < Math.log(UNIT_SLACK)) {
            warnings.add("the " + (ratio > 1 ? "new" : "old")
                    + " revision is about 25.4 times as large, so it may be in millimetres and the other in inches");
        }
        Inspector unmoved = new Inspector(other);
        Transform oldFromNew =
                align ? Alignment.of(otherIsOld ? unmoved : shown, otherIsOld ? shown : unmoved, progress) : null;
        if (oldFromNew != null) {
            other = other.transformed(
                    otherIsOld ? Transform.of(oldFromNew.toJoml().invertAffine()) : oldFromNew);
        }
        return new Revisions(shown, new Inspector(other), otherIsOld, oldFromNew, List.copyOf(warnings));
    }

    public Diff compare(@Nullable Double tolerance, Progress progress) {
        return new Diff(
                otherIsOld ? other : shown, otherIsOld ? shown : other, tolerance, oldFromNew != null, progress);
    }

    /** What aligning did, such as "turned 130° about 0.707, 0.707, 0, and shifted by 5 mm". */
    public Optional<String> motion(Units units) {
        return Optional.ofNullable(oldFromNew).map(motion -> {
            AxisAngle4d turn = new AxisAngle4d().set(motion.toJoml().getNormalizedRotation(new Quaterniond()));
            double sign = turn.angle > Math.PI ? -1 : 1;
            double degrees = Math.toDegrees(Math.abs(Math.IEEEremainder(turn.angle, 2 * Math.PI)));
            Vec3 shift = units.convert(motion.apply(Vec3.ZERO));
            double step =
                    units.convert(shown.document().assembly().bounds().sphere().radius()) / 1e4;
            return (degrees < 0.005
                            ? "not turned"
                            : "turned " + NumberText.toStep(degrees, 0.01) + "° about "
                                    + text(new Vec3(turn.x, turn.y, turn.z).times(sign), 0.001))
                    + ", then shifted by " + text(shift, step);
        });
    }

    private static String text(Vec3 vector, double step) {
        return "(" + NumberText.toStep(vector.x(), step) + ", " + NumberText.toStep(vector.y(), step) + ", "
                + NumberText.toStep(vector.z(), step) + ")";
    }
}

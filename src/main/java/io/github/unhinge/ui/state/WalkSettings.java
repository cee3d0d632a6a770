package io.github.unhinge.ui.state;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Document;
import io.github.unhinge.document.Unit;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;

/**
 * The speed and eye height of a walk, in the model's unit.
 *
 * @param pace the distance covered per second
 * @param suited whether the pace is the default for the model, and not the user's own
 * @param grounded whether a walk keeps to floors and stops at walls
 */
public record WalkSettings(double pace, double eyeHeight, boolean suited, boolean grounded) {
    private static final double PERSON_PACE_MM = 1400;
    private static final double PERSON_EYE_MM = 1700;

    /** A model whose radius is within this range of metres is taken for a building or a site. */
    private static final double MIN_BUILDING_RADIUS_M = 2;

    private static final double MAX_BUILDING_RADIUS_M = 150;

    public WalkSettings {
        if (!(pace > 0 && eyeHeight >= 0 && MeshBuilder.accepts(pace, eyeHeight, 0))) {
            throw new RefusedException("the speed must be above 0, and the eye height 0 or more");
        }
    }

    /**
     * The defaults for a model: a person's pace and height in a building. For anything else, or with no unit, crossing
     * the model takes about fifteen seconds.
     */
    static WalkSettings suiting(Document document) {
        double radius = document.assembly().bounds().sphere().radius();
        Unit unit = document.unit();
        double metres = unit == null ? 0 : radius * unit.millimetres() / 1000;
        if (unit != null && metres >= MIN_BUILDING_RADIUS_M && metres <= MAX_BUILDING_RADIUS_M) {
            return new WalkSettings(
                    PERSON_PACE_MM / unit.millimetres(), PERSON_EYE_MM / unit.millimetres(), true, true);
        }
        double round = Double.parseDouble(NumberText.rounded(radius / 8, 1));
        return new WalkSettings(round, round, true, true);
    }

    public WalkSettings withPace(double typed) {
        return new WalkSettings(typed, eyeHeight, false, grounded);
    }

    public WalkSettings withEyeHeight(double typed) {
        return new WalkSettings(pace, typed, suited, grounded);
    }

    public WalkSettings withGrounded(boolean on) {
        return new WalkSettings(pace, eyeHeight, suited, on);
    }

    /**
     * How far below the eye a floor may be, and still be walked on; higher up, the eye is hovering. With no unit the eye's
     * height is only a guess, so a floor further down counts too.
     */
    public double floorReach(Document document) {
        return Math.max(
                2 * eyeHeight,
                document.unit() == null ? document.assembly().bounds().sphere().radius() : 0);
    }

    /**
     * The pace at a position. The default pace increases far outside the model, where movement would otherwise be
     * imperceptible.
     */
    public double paceAt(Vec3 eye, Bounds model) {
        double gap = eye.distanceTo(eye.max(model.min()).min(model.max()));
        return suited ? pace * Math.max(1, Math.floor(3 * gap / model.sphere().radius())) : pace;
    }
}

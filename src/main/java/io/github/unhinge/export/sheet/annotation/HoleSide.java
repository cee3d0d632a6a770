package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.measure.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Adds to a hole's callout what the view does not show: that it is drilled from the far side, or that other material hides it. */
final class HoleSide {
    private static final String FAR_SIDE = "from the far side";

    /** Holes beyond this many are not looked at one by one, if a sample of as many is all in sight. */
    private static final int SAMPLES = 32;

    private HoleSide() {}

    /** The lines that end the callout of some equal holes. */
    static List<String> remarks(List<PlacedDrilling> holes, AnnotatedView view) {
        Drilling size = holes.get(0).drilling();
        List<String> lines = new ArrayList<>();
        if (isFarSide(size, view)) {
            lines.add(FAR_SIDE);
            if (!size.through()) {
                return lines;
            }
        }

        boolean inSight = IntStream.range(0, Math.min(SAMPLES, holes.size()))
                .noneMatch(i -> isHidden(holes.get(i * holes.size() / Math.min(SAMPLES, holes.size())), view));
        List<PlacedDrilling> hidden = inSight
                ? List.of()
                : holes.stream().filter(hole -> isHidden(hole, view)).toList();
        if (!hidden.isEmpty()) {
            Vec3 middle =
                    view.geometry().assembledBounds().orElse(Bounds.NONE).box().centre();
            boolean farWall = size.through()
                    && hidden.stream()
                            .allMatch(hole -> HoleRims.nearEnd(hole, view)
                                            .centre()
                                            .minus(middle)
                                            .dot(view.toEye(middle))
                                    < 0);
            lines.add((hidden.size() < holes.size() ? hidden.size() + " of them " : "")
                    + (farWall ? "in the far wall" : "hidden in this view"));
        }
        return lines;
    }

    /** The same for a counterbore by itself, whose axis points out of its mouth. */
    static List<String> remarks(Dimension.Radial mouth, AnnotatedView view) {
        if (new MeasuredCircle(mouth, null).visibility(view) > 0) {
            return List.of();
        }
        return List.of(mouth.axis().dot(view.toEye(mouth.centre())) < 0 ? FAR_SIDE : "hidden in this view");
    }

    /** Whether a hole is made from the side that a view does not show, and would look otherwise from there. */
    static boolean isFarSide(Drilling hole, AnnotatedView view) {
        return hole.axis().dot(view.toEye(hole.mouth())) < 0 && !HoleGroup.isReversible(hole);
    }

    /** One that is outside a detail, or that a section has removed, is not hidden by anything. */
    private static boolean isHidden(PlacedDrilling hole, AnnotatedView view) {
        Dimension.Radial rim = HoleRims.nearEnd(hole, view);
        return view.holds(rim.centre())
                && new MeasuredCircle(rim, null).rim(view, 7).stream().noneMatch(view.visibility()::sees);
    }
}

package io.github.unhinge.format.instancing;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.document.drafting.DashedPath;
import io.github.unhinge.document.drafting.Drafting;
import io.github.unhinge.document.drafting.EntityLineType;
import io.github.unhinge.document.drafting.InheritedDashes;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives the bodies of a drawing their dashes where they are placed. Uses of a body that inherit the same patterns at the
 * same scale still share it.
 */
final class DashedBodies {
    /** More dashes than this on one line could not be told apart, and more in one file would take too much memory. */
    private static final int MAX_ON_A_LINE = 10_000;

    private static final int MAX_IN_A_FILE = 2_000_000;

    /** The lengths are those of the body's axes in the world, rounded so that turning does not change them. */
    private record DashedUse(Body body, InheritedDashes inherited, float x, float y, float z) {}

    private final Map<Body, List<EntityLineType>> types = new HashMap<>();
    private final Map<DashedUse, Body> dashed = new HashMap<>();
    private double dashCount;
    private long leftSolid;

    Body of(Body body, InheritedDashes inherited, Transform worldFromBody) {
        Drafting drafting = body.drafting();
        if (drafting == null
                || types.computeIfAbsent(body, any -> drafting.runs().types()).stream()
                        .allMatch(type -> type.patternUnder(inherited).isSolid())) {
            return body;
        }
        return dashed.computeIfAbsent(
                new DashedUse(
                        body,
                        inherited,
                        (float) worldFromBody.applyToDirection(Vec3.X).length(),
                        (float) worldFromBody.applyToDirection(Vec3.Y).length(),
                        (float) worldFromBody.applyToDirection(Vec3.Z).length()),
                use -> new Body(
                        body.mesh(),
                        drafting.withDashes(
                                withinLimits(DashedPath.of(body.mesh(), drafting.runs(), inherited, worldFromBody)),
                                worldFromBody)));
    }

    Optional<String> warning() {
        return leftSolid == 0
                ? Optional.empty()
                : Optional.of(NumberText.count(leftSolid, "dashed line", "is")
                        + " drawn solid, since dashes are limited to " + NumberText.count(MAX_ON_A_LINE)
                        + " per line and " + NumberText.count(MAX_IN_A_FILE) + " per file");
    }

    private List<DashedPath> withinLimits(List<DashedPath> paths) {
        List<DashedPath> kept = new ArrayList<>();
        for (DashedPath path : paths) {
            if (path.dashCount() <= Math.min(MAX_ON_A_LINE, MAX_IN_A_FILE - dashCount)) {
                dashCount += path.dashCount();
                kept.add(path);
            } else {
                leftSolid++;
            }
        }
        return kept;
    }
}

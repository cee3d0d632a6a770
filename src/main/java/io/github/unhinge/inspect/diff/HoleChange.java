package io.github.unhinge.inspect.diff;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.feature.Hole;
import io.github.unhinge.inspect.feature.HoleGroup;
import io.github.unhinge.mesh.search.BoxIndex;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A hole whose diameter or place has changed. One that is new has no old diameter, and one that has gone no new one.
 *
 * @param moved how far its axis has gone, or 0
 */
public record HoleChange(
        Vec3 centre, @Nullable Double oldDiameter, @Nullable Double newDiameter, double moved) {
    /** Finding the holes of more faces than this would take longer than the rest of a comparison. */
    private static final long MAX_FACES = 200_000;

    /** The sine of the angle within which two axes are alike. */
    private static final double PARALLEL = 0.01;

    /** Holes are paired if they are parallel and overlap, those that are most alike first. */
    static List<HoleChange> between(
            Inspector before, Set<Instance> changedOld, Inspector after, Set<Instance> changedNew, double tolerance) {
        List<Instance> old = near(before, changedOld, changedNew);
        List<Instance> now = near(after, changedNew, changedOld);
        if (Math.max(Assembly.facesOf(old), Assembly.facesOf(now)) > MAX_FACES) {
            return List.of();
        }
        List<Hole> olds = holesOf(before, old);
        List<Hole> news = holesOf(after, now);
        record HolePair(Hole was, Hole now) {
            double growth() {
                return Math.abs(was.diameter() - now.diameter());
            }

            double shift() {
                return now.centre().minus(was.centre()).cross(was.axis()).length();
            }
        }
        List<HolePair> pairs = olds.stream()
                .flatMap(was -> news.stream()
                        .filter(each -> overlap(was, each, tolerance))
                        .map(each -> new HolePair(was, each)))
                .sorted(Comparator.comparingDouble(pair -> pair.growth() + pair.shift()))
                .toList();
        List<HoleChange> changes = new ArrayList<>();
        for (HolePair pair : pairs) {
            if (olds.contains(pair.was()) && news.remove(pair.now())) {
                olds.remove(pair.was());
                double moved = pair.shift() > tolerance ? pair.shift() : 0;
                if (pair.growth() > tolerance || moved > 0) {
                    changes.add(new HoleChange(pair.now().centre(), rounded(pair.was()), rounded(pair.now()), moved));
                }
            }
        }
        olds.forEach(gone -> changes.add(new HoleChange(gone.centre(), rounded(gone), null, 0)));
        news.forEach(made -> changes.add(new HoleChange(made.centre(), null, rounded(made), 0)));
        return List.copyOf(changes);
    }

    /** The changed instances of a revision, and those that the other's changed ones touch. */
    private static List<Instance> near(Inspector revision, Set<Instance> changed, Set<Instance> others) {
        BoxIndex tree = new BoxIndex(others.stream().map(Instance::box).toList());
        return revision.document().assembly().material().stream()
                .filter(each -> changed.contains(each) || tree.touching(each.box()).length > 0)
                .toList();
    }

    private static List<Hole> holesOf(Inspector revision, List<Instance> instances) {
        return revision.features().holes(instances).stream()
                .flatMap(group -> group.walls().stream())
                .map(HoleGroup::holeOf)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean overlap(Hole was, Hole now, double tolerance) {
        Vec3 between = now.centre().minus(was.centre());
        return was.axis().cross(now.axis()).length() < PARALLEL
                && between.cross(was.axis()).length() < (was.diameter() + now.diameter()) / 2
                && Math.abs(between.dot(was.axis())) < (was.depth() + now.depth()) / 2 - tolerance;
    }

    /** To no more digits than its fit supports. */
    private static double rounded(Hole hole) {
        return Double.parseDouble(
                NumberText.toStep(hole.diameter(), Math.max(10 * hole.error(), 1e-9 * hole.diameter())));
    }
}

package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Progress;
import java.util.List;
import java.util.stream.IntStream;

/** Which closed solids overlap. Each pair is searched once, whoever asks, so health, sections and clashes agree. */
public final class Overlaps {
    /** A search for the first overlap takes this many solids at a time. */
    private static final int BATCH = 64;

    private static final int HEAVY = 100_000;

    private final Solids solids;

    /** For each solid, the later ones that it overlaps. */
    private final List<Lazy<List<Solid>>> partners;

    Overlaps(Solids solids) {
        this.solids = solids;
        partners = IntStream.range(0, solids.all().size())
                .mapToObj(index -> new Lazy<>(() -> findPartners(index)))
                .toList();
    }

    /** The depth of overlap up to which two solids count as touching: what their files' digits cannot resolve. */
    public static double toleranceOf(Solid first, Solid second) {
        return first.rounding() + second.rounding();
    }

    /** Whether a closed solid of one instance overlaps one of another at any of some points. */
    public static boolean overlapAt(Instance one, Instance other, List<Vec3> points) {
        List<Solid> own = new Solids(List.of(one)).all();
        return new Solids(List.of(other))
                .all().stream()
                        .anyMatch(second -> own.stream()
                                .filter(first -> first.isClosed()
                                        && second.isClosed()
                                        && first.box().touches(second.box()))
                                .anyMatch(first -> points.stream()
                                        .anyMatch(point -> new DepthSum(first, second)
                                                        .at(point)
                                                        .value()
                                                > toleranceOf(first, second))));
    }

    /** Whether two closed solids overlap. */
    public boolean overlap(Solid one, Solid other) {
        int first = Math.min(solids.all().indexOf(one), solids.all().indexOf(other));
        return partners.get(first).get().contains(solids.all().get(first).equals(one) ? other : one);
    }

    /** The first two solids that overlap, or none. */
    public List<Solid> firstPair() {
        for (int from = 0; from < partners.size(); from += BATCH) {
            Progress.stopIfCancelled();
            List<List<Solid>> found =
                    Parallel.map(partners.subList(from, Math.min(partners.size(), from + BATCH)), HEAVY, Lazy::get);
            for (int i = 0; i < found.size(); i++) {
                if (!found.get(i).isEmpty()) {
                    return List.of(solids.all().get(from + i), found.get(i).get(0));
                }
            }
        }
        return List.of();
    }

    /** Every overlap, with its depth and its box. */
    public List<Overlap> measure(Progress progress) {
        Progress finding = progress.between(0, 0.6).inSteps(partners.size());
        List<List<Solid>> found = Parallel.map(partners, HEAVY, each -> {
            finding.step();
            return each.get();
        });
        List<List<Solid>> pairs = IntStream.range(0, found.size())
                .boxed()
                .flatMap(index -> found.get(index).stream()
                        .map(other -> List.of(solids.all().get(index), other)))
                .toList();
        Progress measuring = progress.between(0.6, 1).inSteps(pairs.size());
        return Parallel.map(pairs, HEAVY, pair -> {
            measuring.step();
            return new OverlapSearch(pair.get(0), pair.get(1)).measure();
        });
    }

    private List<Solid> findPartners(int index) {
        Solid own = solids.all().get(index);
        List<Solid> near = !own.isClosed()
                ? List.of()
                : solids.laterNeighbours(index).stream().filter(Solid::isClosed).toList();
        List<Boolean> overlapping = Parallel.map(near, HEAVY, other -> new OverlapSearch(own, other).findsAny());
        return IntStream.range(0, near.size())
                .filter(overlapping::get)
                .mapToObj(near::get)
                .toList();
    }
}

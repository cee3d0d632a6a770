package io.github.unhinge.inspect.diff;

import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.surface.SampleCells;
import io.github.unhinge.inspect.surface.SurfaceIndex;
import io.github.unhinge.inspect.surface.TriangleSoup;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What became of a part of an assembly.
 *
 * @param part in the new revision, unless it was removed
 * @param distance how far a moved part's middle has gone
 */
public record PartChange(
        Finding.Kind kind, Instance part, @Nullable Double distance) {
    /** A part is tried for a rigid motion only so often, since each try is a search. Later ones count as changed. */
    private static final int MAX_ALIGNED = 100;

    /** A part that was only meshed again has the same area, within this share. */
    private static final double AREA_SLACK = 0.02;

    /** Parts are paired by name, and those of one name by place. Assemblies with no name in common have none. */
    static List<PartChange> between(
            List<Instance> old,
            Set<Instance> changedOld,
            List<Instance> now,
            Set<Instance> changedNew,
            double tolerance) {
        Map<String, List<Instance>> oldByName = byName(old);
        Map<String, List<Instance>> newByName = byName(now);
        if (old.size() + now.size() == 2 || Collections.disjoint(oldByName.keySet(), newByName.keySet())) {
            return List.of();
        }
        List<PartChange> changes = new ArrayList<>();
        for (String name : Stream.concat(oldByName.keySet().stream(), newByName.keySet().stream())
                .distinct()
                .toList()) {
            List<Instance> olds = oldByName.getOrDefault(name, List.of());
            List<Instance> news = newByName.getOrDefault(name, List.of());
            List<Instance> left =
                    new ArrayList<>(olds.stream().filter(changedOld::contains).toList());
            int surplus = news.size() - olds.size();
            List<Instance> candidates =
                    news.stream().filter(changedNew::contains).toList();
            for (Instance part : surplus > 0 ? nearestFirst(candidates, left) : candidates) {
                if (left.isEmpty()) {
                    changes.add(new PartChange(surplus-- > 0 ? Finding.Kind.ADDED : Finding.Kind.CHANGED, part, null));
                    continue;
                }
                Instance was = Collections.min(left, Comparator.comparingDouble(each -> distance(each, part)));
                left.remove(was);
                boolean moved =
                        hasSameBody(was, part) || (changes.size() < MAX_ALIGNED && isCongruent(was, part, tolerance));
                changes.add(new PartChange(
                        moved ? Finding.Kind.MOVED : Finding.Kind.CHANGED, part, moved ? distance(was, part) : null));
            }
            for (Instance was : left) {
                changes.add(new PartChange(surplus++ < 0 ? Finding.Kind.REMOVED : Finding.Kind.CHANGED, was, null));
            }
        }
        changes.sort(Comparator.comparing(PartChange::kind));
        return List.copyOf(changes);
    }

    private static Map<String, List<Instance>> byName(List<Instance> instances) {
        return instances.stream()
                .collect(Collectors.groupingBy(Instance::partName, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<Instance> nearestFirst(List<Instance> parts, List<Instance> others) {
        Map<Instance, Double> gaps = parts.stream()
                .collect(Collectors.toMap(
                        part -> part,
                        part -> others.stream()
                                .mapToDouble(other -> distance(part, other))
                                .min()
                                .orElse(0)));
        return parts.stream()
                .sorted(Comparator.comparingDouble(part -> gaps.getOrDefault(part, 0.0)))
                .toList();
    }

    private static double distance(Instance first, Instance second) {
        return first.box().centre().distanceTo(second.box().centre());
    }

    /** Whether two are one mesh, placed at one size and handedness. */
    private static boolean hasSameBody(Instance was, Instance now) {
        return Arrays.equals(was.mesh().positions(), now.mesh().positions())
                && Arrays.equals(was.mesh().corners(), now.mesh().corners())
                && was.worldFromBody().uniformScale().isPresent()
                && now.worldFromBody().uniformScale().isPresent()
                && Math.abs(was.worldFromBody().determinant()
                                        / now.worldFromBody().determinant()
                                - 1)
                        < 1e-5;
    }

    private static boolean isCongruent(Instance was, Instance now, double tolerance) {
        SurfaceIndex before = SurfaceIndex.of(List.of(was));
        SurfaceIndex after = SurfaceIndex.of(List.of(now));
        if (Math.abs(areaOf(before.soup()) / areaOf(after.soup()) - 1) > AREA_SLACK) {
            return false;
        }
        Transform placed = Alignment.of(before, after, Progress.UNWATCHED).times(now.worldFromBody());
        SurfaceIndex aligned = SurfaceIndex.of(List.of(
                new Instance(0, now.part(), now.body(), placed, now.mesh().boxAfter(placed))));
        double step = Math.max(SampleCells.stepFor(before.soup()), was.box().diagonal() / 40);
        return new ShapeDiff(before, aligned, step, tolerance, false, Progress.UNWATCHED).maximum() <= tolerance;
    }

    private static double areaOf(TriangleSoup soup) {
        return IntStream.range(0, soup.size())
                .mapToDouble(triangle -> soup.areaNormal(triangle).length())
                .sum();
    }
}

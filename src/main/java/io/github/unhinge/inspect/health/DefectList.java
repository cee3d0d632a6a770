package io.github.unhinge.inspect.health;

import io.github.unhinge.inspect.solid.Solid;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * The defects of some surfaces as one list, the gravest first: faces that were not meshed, shells that are inside out, then edges, then faces. Each is
 * made when it is asked for.
 */
final class DefectList extends AbstractList<Defect> {
    /** Each range of defects by the index of its first, as a function of the index within it. */
    private final NavigableMap<Integer, IntFunction<Defect>> ranges = new TreeMap<>();

    private int size;

    DefectList(List<Defect> unmeshed, List<Solid> inverted, List<CheckedSurface> surfaces) {
        addRange(unmeshed.size(), unmeshed::get);
        addRange(
                inverted.size(),
                i -> new Defect(
                        Defect.Kind.INVERTED,
                        inverted.get(i).box().edgeEnds(),
                        inverted.get(i).owner()));
        for (CheckedSurface surface : surfaces) {
            addRange(edgeDefects(surface.check()), i -> surface.check().defects.get(i, surface));
        }
        for (CheckedSurface surface : surfaces) {
            int first = edgeDefects(surface.check());
            addRange(
                    surface.check().defects.size() - first,
                    i -> surface.check().defects.get(first + i, surface));
        }
    }

    @Override
    public Defect get(int index) {
        Map.Entry<Integer, IntFunction<Defect>> range =
                Objects.requireNonNull(ranges.floorEntry(Objects.checkIndex(index, size)));
        return range.getValue().apply(index - range.getKey());
    }

    @Override
    public int size() {
        return size;
    }

    private void addRange(int count, IntFunction<Defect> defect) {
        if (count > 0 && count <= Integer.MAX_VALUE - size) {
            ranges.put(size, defect);
            size += count;
        }
    }

    /** A mesh lists these before its faces. */
    private static int edgeDefects(MeshCheck check) {
        return (int) (check.defects.size() - check.counts.degenerateFaces() - check.counts.duplicateFaces());
    }
}

package io.github.unhinge.inspect.health;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The defects of some surfaces as one list, after the shells that are inside out. Each is made when it is asked for. */
final class DefectList extends AbstractList<Defect> {
    private final List<PlacedShell> inverted;

    /** Each surface that has defects, by the index of its first. */
    private final NavigableMap<Integer, Surface> surfaces = new TreeMap<>();

    private final int size;

    DefectList(List<PlacedShell> inverted, List<Surface> all) {
        this.inverted = inverted;
        int count = inverted.size();
        for (Surface surface : all) {
            int own = surface.check().defects.size();
            if (own > 0 && own <= Integer.MAX_VALUE - count) {
                surfaces.put(count, surface);
                count += own;
            }
        }
        size = count;
    }

    @Override
    public Defect get(int index) {
        Map.Entry<Integer, Surface> entry = surfaces.floorEntry(Objects.checkIndex(index, size));
        if (entry == null) {
            PlacedShell shell = inverted.get(index);
            return new Defect(
                    Defect.Kind.INVERTED,
                    shell.box().edgeEnds(),
                    shell.surface().instance());
        }
        return entry.getValue()
                .check()
                .defects
                .get(index - entry.getKey(), entry.getValue().instance());
    }

    @Override
    public int size() {
        return size;
    }
}

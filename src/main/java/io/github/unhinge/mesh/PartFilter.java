package io.github.unhinge.mesh;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Which parts are shown. It lists either the shown or the hidden ones, so isolating one part of ten thousand stores one
 * name.
 *
 * @param isolating whether the names are those of the parts that are shown, and not of those that are hidden
 */
public record PartFilter(Set<String> names, boolean isolating) {
    public static final PartFilter ALL = new PartFilter(Set.of(), false);

    public PartFilter {
        names = Set.copyOf(names);
    }

    public boolean showsAll() {
        return !isolating && names.isEmpty();
    }

    public boolean shows(String part) {
        return names.contains(part) == isolating;
    }

    public PartFilter with(Collection<String> parts, boolean shown) {
        Set<String> changed = new HashSet<>(names);
        parts.forEach(shown == isolating ? changed::add : changed::remove);
        return new PartFilter(changed, isolating);
    }
}

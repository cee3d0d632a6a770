package io.github.unhinge.document;

import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Some parts of an assembly that the user has chosen, with all below them. It never changes. */
public final class Selection {
    public static final Selection NONE = new Selection(List.of());

    private final List<Part> parts;
    private final BitSet instances = new BitSet();

    public Selection(List<Part> parts) {
        this.parts = List.copyOf(parts);
        parts.forEach(part -> instances.set(part.firstInstance(), part.endInstance()));
    }

    public List<Part> parts() {
        return parts;
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    public boolean contains(Instance instance) {
        return instances.get(instance.number());
    }

    public List<Instance> instancesIn(Assembly assembly) {
        return assembly.instances(instances);
    }

    public List<String> paths() {
        return parts.stream().map(Part::path).toList();
    }

    /** With a part added, or taken out if it is one of them. */
    public Selection toggled(Part part) {
        List<Part> changed = new ArrayList<>(parts);
        if (!changed.remove(part)) {
            changed.add(part);
        }
        return new Selection(changed);
    }

    /** The parts at the same paths in another version of the assembly. */
    public Selection in(Assembly other) {
        return new Selection(paths().stream()
                .flatMap(path -> other.index().atPath(path).stream())
                .toList());
    }

    /** One part's name, or a count. */
    public String label() {
        return parts.size() == 1 ? Quote.printable(parts.get(0).name()) : NumberText.count(parts.size(), "part");
    }
}

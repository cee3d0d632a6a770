package io.github.unhinge.document;

import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A node's purpose in its model. All but {@link #MATERIAL} are hidden at first, and are left out of all figures. */
public enum NodeRole {
    MATERIAL,

    /** A slicer's modifier or blocker, or a layer that is frozen or switched off. */
    AUXILIARY,

    /** A slicer's negative volume, which is not subtracted from the material. */
    CUTTER;

    /** A warning about the nodes that have this role, if there are any and the role needs one. */
    public Optional<String> warning(Stream<Node> nodes) {
        List<String> names = this == MATERIAL
                ? List.of()
                : nodes.filter(node -> node.role() == this)
                        .map(Node::partName)
                        .distinct()
                        .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String listed = Quote.of(names.get(0))
                + (names.size() > 1 ? " and " + NumberText.count(names.size() - 1) + " more" : "");
        return Optional.of(
                this == CUTTER
                        ? "the cut by " + listed + " is not applied, so its material still counts"
                        : "hidden at first, and not counted: " + listed);
    }
}

package io.github.unhinge.document;

import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A node's purpose in its model. All but {@link #MATERIAL} are hidden at first, and are left out of all figures. */
public enum NodeRole {
    MATERIAL,

    /** A slicer's modifier or blocker, or a layer that is frozen or switched off. */
    AUXILIARY,

    /** A slicer's negative volume, which is not subtracted from the material. */
    CUTTER;

    /** A node, with the one that the tree shows it under. */
    private record NamedNode(Node node, Node parent) {}

    /** A warning about the cutters among some nodes, if there are any. */
    public static Optional<String> cutterWarning(Stream<Node> nodes) {
        return listed(nodes.filter(node -> node.role() == CUTTER).map(node -> Quote.of(node.name())))
                .map(listed ->
                        "the negative part " + listed + " is not subtracted, so the material there" + " still counts");
    }

    /** A warning that names the highest nodes that are wholly auxiliary, with the parent where a namesake is not. */
    public static Optional<String> auxiliaryWarning(Node root) {
        List<NamedNode> hidden = new ArrayList<>();
        Set<String> shownNames = new HashSet<>();
        for (Node top : root.children().isEmpty() ? List.of(root) : root.children()) {
            findAuxiliary(new NamedNode(top, root), hidden, shownNames);
        }
        return listed(hidden.stream()
                        .map(each -> Quote.of(each.node().name())
                                + (shownNames.contains(each.node().name())
                                                && !each.node()
                                                        .name()
                                                        .equals(each.parent().name())
                                        ? " in " + Quote.of(each.parent().name())
                                        : "")))
                .map(listed -> "hidden at first, and not counted: " + listed);
    }

    /** Returns whether every body in the branch is auxiliary. */
    private static boolean findAuxiliary(NamedNode branch, List<NamedNode> hidden, Set<String> shownNames) {
        Node node = branch.node();
        int before = hidden.size();
        boolean whole = node.body() == null ? !node.children().isEmpty() : node.role() == AUXILIARY;
        for (Node child : node.children()) {
            whole &= findAuxiliary(new NamedNode(child, node), hidden, shownNames);
        }
        if (whole) {
            hidden.subList(before, hidden.size()).clear();
        } else {
            shownNames.add(node.name());
        }
        if (whole || (node.body() != null && node.role() == AUXILIARY)) {
            hidden.add(branch);
        }
        return whole;
    }

    private static Optional<String> listed(Stream<String> names) {
        List<String> all = names.distinct().toList();
        return all.stream().findFirst().map(first -> first + NumberText.andMore(all.size() - 1));
    }
}

package io.github.unhinge.document;

import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.Rgb;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a file's tree.
 *
 * @param partName the name that its body is listed under: its own, or that of an enclosing node or layer
 * @param colour the {@link Rgb} for its body's primitives that have no colour of their own
 */
public record Node(
        String name,
        String partName,
        Transform parentFromNode,
        int colour,
        NodeRole role,
        @Nullable Body body,
        List<Node> children) {
    /** The name of geometry that its file does not name. */
    public static final String UNNAMED = "default";

    public Node {
        children = List.copyOf(children);
    }

    public static Node of(String name, Body body) {
        return new Node(name, name, Transform.IDENTITY, Rgb.NONE, NodeRole.MATERIAL, body, List.of());
    }

    public static Node group(String name, List<Node> children) {
        return new Node(name, name, Transform.IDENTITY, Rgb.NONE, NodeRole.MATERIAL, null, children);
    }

    /** The nodes in and below this one that have a body. */
    public List<Node> leaves() {
        List<Node> leaves = new ArrayList<>();
        addLeaves(leaves);
        return leaves;
    }

    private void addLeaves(List<Node> leaves) {
        if (body != null) {
            leaves.add(this);
        }
        for (Node child : children) {
            child.addLeaves(leaves);
        }
    }

    public Node named(String other) {
        return new Node(other, partName, parentFromNode, colour, role, body, children);
    }

    /** This node with a transform applied after its own. */
    public Node transformed(Transform outer) {
        return new Node(name, partName, outer.times(parentFromNode), colour, role, body, children);
    }
}

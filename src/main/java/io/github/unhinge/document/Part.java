package io.github.unhinge.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node's occurrence in an {@link Assembly}. The instances in and below it have consecutive numbers. */
public final class Part {
    private final Node node;
    private final @Nullable Part parent;
    private final String step;
    private final int firstInstance;
    private List<Part> children = List.of();
    private int endInstance;

    /** {@code step} is the last step of its path. */
    Part(Node node, @Nullable Part parent, String step, int firstInstance) {
        this.node = node;
        this.parent = parent;
        this.step = step;
        this.firstInstance = firstInstance;
    }

    void finish(List<Part> below, int end) {
        children = List.copyOf(below);
        endInstance = end;
    }

    public Node node() {
        return node;
    }

    public String name() {
        return node.name();
    }

    /** Null for the top node of a file. */
    public @Nullable Part parent() {
        return parent;
    }

    public List<Part> children() {
        return children;
    }

    public int firstInstance() {
        return firstInstance;
    }

    /** One more than the number of its last instance. */
    public int endInstance() {
        return endInstance;
    }

    /** The text that names this part and no other, such as {@code /engine.glb/Crank/Piston[2]}. */
    public String path() {
        return (parent == null ? "" : parent.path()) + "/" + step;
    }

    /** The last component of the path: the name, with an index if an earlier sibling has the same name. */
    String step() {
        return step;
    }

    /** The parts from the file's top node down to this one. */
    public List<Part> lineage() {
        Deque<Part> line = new ArrayDeque<>();
        for (Part at = this; at != null; at = at.parent) {
            line.push(at);
        }
        return List.copyOf(line);
    }

    @Override
    public String toString() {
        return path();
    }
}

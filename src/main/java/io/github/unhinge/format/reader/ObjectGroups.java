package io.github.unhinge.format.reader;

import io.github.unhinge.document.Body;
import io.github.unhinge.document.Node;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.build.MeshBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The objects of a file that has no instances, and the groups in each. It sets the builder's current part. */
public final class ObjectGroups {
    private record FileObject(String name, Map<String, Integer> groups) {}

    private final MeshBuilder mesh;
    private final List<FileObject> objects = new ArrayList<>();
    private int count;
    private int current;

    ObjectGroups(MeshBuilder mesh) {
        this.mesh = mesh;
        startObject("");
    }

    /** Starts a new object, even if an earlier one has that name. */
    public void startObject(String name) {
        objects.add(new FileObject(name.isBlank() ? Node.UNNAMED : name, new LinkedHashMap<>(2)));
        startGroup("");
    }

    /** Starts or resumes a group of the current object. An unnamed group stands for the object itself. */
    public void startGroup(String name) {
        FileObject object = objects.get(objects.size() - 1);
        current = object.groups().computeIfAbsent(name.isBlank() ? object.name() : name, first -> count++);
        mesh.setPart(current);
    }

    /** The builder's number for the present part. */
    public int current() {
        return current;
    }

    /** Builds a node for each non-empty object. The groups of an unnamed object become top-level nodes. */
    List<Node> build() {
        Map<Integer, Mesh> meshes = mesh.buildParts();
        List<Node> nodes = new ArrayList<>();
        for (FileObject object : objects) {
            List<Node> groups = new ArrayList<>();
            object.groups()
                    .forEach((name, part) -> Optional.ofNullable(meshes.get(part))
                            .ifPresent(own -> groups.add(Node.of(name, new Body(own)))));
            if (object.name().equals(Node.UNNAMED)
                    || groups.stream().allMatch(group -> group.name().equals(object.name()))) {
                nodes.addAll(groups);
            } else {
                nodes.add(Node.group(object.name(), groups));
            }
        }
        return nodes;
    }
}

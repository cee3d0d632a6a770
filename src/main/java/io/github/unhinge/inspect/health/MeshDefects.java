package io.github.unhinge.inspect.health;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.UnionFind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A mesh's defects. A triangle soup has millions, so each is kept as vertex numbers until it is asked for. */
final class MeshDefects {
    private final Mesh mesh;
    private final List<Defect.Kind> kinds = new ArrayList<>();
    private final IntList starts = new IntList();
    private final IntList ends = new IntList();

    MeshDefects(Mesh mesh) {
        this.mesh = mesh;
    }

    int size() {
        return kinds.size();
    }

    int count(Defect.Kind kind) {
        return Collections.frequency(kinds, kind);
    }

    Defect get(int index, CheckedSurface surface) {
        int end = index + 1 < size() ? starts.get(index + 1) : ends.size();
        List<Vec3> points = IntStream.range(starts.get(index), end)
                .mapToObj(i -> surface.worldFromMesh().apply(mesh.position(ends.get(i))))
                .toList();
        return new Defect(kinds.get(index), points, surface.ownerOf(ends.get(starts.get(index))));
    }

    void addFace(Defect.Kind kind, int face) {
        begin(kind);
        int end = mesh.faceStart(face + 1);
        for (int i = mesh.faceStart(face), before = end - 1; i < end; before = i++) {
            ends.add(mesh.corners()[before]);
            ends.add(mesh.corners()[i]);
        }
    }

    /** Adds a defect for each group of some edges that touch. {@code edges} has two vertices for each. */
    void addTouching(Defect.Kind kind, int[] edges) {
        forEachTouching(edges, group -> add(kind, group));
    }

    /** Adds a hole for each simple loop of some open edges, and an open border for the rest of each group that touches. */
    void addHoles(int[] edges) {
        forEachTouching(edges, this::addLoops);
    }

    private void forEachTouching(int[] edges, Consumer<int[]> action) {
        UnionFind touching = new UnionFind(edges.length == 0 ? 0 : mesh.vertexCount());
        for (int at = 0; at < edges.length; at += 2) {
            touching.join(edges[at], edges[at + 1]);
        }
        long[] byGroup = IntStream.range(0, edges.length / 2)
                .mapToLong(edge -> (long) touching.root(edges[2 * edge]) << 32 | edge)
                .sorted()
                .toArray();
        IntList group = new IntList();
        for (int i = 0; i < byGroup.length; i++) {
            group.addAll(edges, 2 * (int) byGroup[i], 2 * (int) byGroup[i] + 2);
            if (i + 1 == byGroup.length || byGroup[i] >> 32 != byGroup[i + 1] >> 32) {
                action.accept(group.toArray());
                group.clear();
            }
        }
    }

    /** Walks along unused edges, cuts off a loop whenever it comes back to its own path, and backs out of dead ends. */
    private void addLoops(int[] edges) {
        Map<Integer, Deque<Integer>> atVertex = new LinkedHashMap<>();
        for (int at = 0; at < edges.length; at++) {
            atVertex.computeIfAbsent(edges[at], first -> new ArrayDeque<>(2)).add(at);
        }
        BitSet used = new BitSet();
        IntList border = new IntList();
        Set<Integer> onPath = new HashSet<>();
        Deque<Integer> path = new ArrayDeque<>();
        for (int start : atVertex.keySet()) {
            path.push(start);
            onPath.add(start);
            while (!path.isEmpty()) {
                Integer end =
                        Objects.requireNonNull(atVertex.get(path.element())).poll();
                if (end == null) {
                    int deadEnd = path.pop();
                    onPath.remove(deadEnd);
                    if (!path.isEmpty()) {
                        border.add(deadEnd);
                        border.add(path.element());
                    }
                } else if (!used.get(end / 2)) {
                    used.set(end / 2);
                    step(edges[end ^ 1], path, onPath);
                }
            }
        }
        if (border.size() > 0) {
            add(Defect.Kind.OPEN_BORDER, border.toArray());
        }
    }

    private void step(int to, Deque<Integer> path, Set<Integer> onPath) {
        if (onPath.add(to)) {
            path.push(to);
            return;
        }
        begin(Defect.Kind.HOLE);
        ends.add(to);
        while (path.element() != to) {
            ends.add(path.element());
            ends.add(path.element());
            onPath.remove(path.pop());
        }
        ends.add(to);
    }

    private void add(Defect.Kind kind, int[] edges) {
        begin(kind);
        ends.addAll(edges, 0, edges.length);
    }

    private void begin(Defect.Kind kind) {
        kinds.add(kind);
        starts.add(ends.size());
    }
}

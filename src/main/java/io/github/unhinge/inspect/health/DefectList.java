package io.github.unhinge.inspect.health;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A mesh's defects. A triangle soup has millions, so each is kept as vertex numbers until it is asked for. */
final class DefectList extends AbstractList<Defect> {
    private final Mesh mesh;
    private final List<Defect.Kind> kinds = new ArrayList<>();
    private final IntList starts = new IntList();
    private final IntList ends = new IntList();

    DefectList(Mesh mesh) {
        this.mesh = mesh;
    }

    void addFace(Defect.Kind kind, int face) {
        begin(kind);
        int end = mesh.faceStart(face + 1);
        for (int i = mesh.faceStart(face), before = end - 1; i < end; before = i++) {
            ends.add(mesh.corners()[before]);
            ends.add(mesh.corners()[i]);
        }
    }

    /** Adds a defect for each group of these edges that touch. Returns how many loops the edges close. */
    int addEdges(Defect.Kind kind, int[] edges) {
        int[] vertices = mesh.edges();
        UnionFind touching = new UnionFind(edges.length == 0 ? 0 : mesh.vertexCount());
        IntList closing = new IntList();
        for (int edge : edges) {
            if (!touching.join(vertices[2 * edge], vertices[2 * edge + 1])) {
                closing.add(vertices[2 * edge]);
            }
        }
        BitSet looped = new BitSet();
        Arrays.stream(closing.toArray()).map(touching::root).forEach(looped::set);
        long[] byGroup = Arrays.stream(edges)
                .mapToLong(edge -> (long) touching.root(vertices[2 * edge]) << 32 | edge)
                .sorted()
                .toArray();
        int current = -1;
        for (long entry : byGroup) {
            int group = (int) (entry >> 32);
            int edge = (int) entry;
            if (group != current) {
                begin(kind == Defect.Kind.HOLE && !looped.get(group) ? Defect.Kind.OPEN_BORDER : kind);
                current = group;
            }
            ends.add(vertices[2 * edge]);
            ends.add(vertices[2 * edge + 1]);
        }
        return closing.size();
    }

    @Override
    public Defect get(int index) {
        int end = index + 1 < size() ? starts.get(index + 1) : ends.size();
        return new Defect(
                kinds.get(index),
                IntStream.range(starts.get(index), end)
                        .mapToObj(i -> mesh.position(ends.get(i)))
                        .toList());
    }

    @Override
    public int size() {
        return kinds.size();
    }

    private void begin(Defect.Kind kind) {
        kinds.add(kind);
        starts.add(ends.size());
    }
}

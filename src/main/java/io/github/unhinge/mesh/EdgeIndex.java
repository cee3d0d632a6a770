package io.github.unhinge.mesh;

/** Finds an edge's number from its vertices. */
public final class EdgeIndex {
    private final int[] edges;
    private final int[] firsts;

    public EdgeIndex(Mesh mesh) {
        edges = mesh.edges();
        firsts = new int[mesh.vertexCount() + 1];
        for (int at = 0; at < edges.length; at += 2) {
            firsts[edges[at] + 1]++;
        }
        IntList.accumulate(firsts);
    }

    /** The edge between two vertices, or −1 if there is none. */
    public int between(int a, int b) {
        int high = Math.max(a, b);
        int from = firsts[Math.min(a, b)];
        int to = firsts[Math.min(a, b) + 1];
        while (to - from > DistinctEdges.SHORT_RUN) {
            int middle = (from + to) >>> 1;
            if (edges[2 * middle + 1] <= high) {
                from = middle;
            } else {
                to = middle;
            }
        }
        for (int edge = from; edge < to; edge++) {
            if (edges[2 * edge + 1] == high) {
                return edge;
            }
        }
        return -1;
    }
}

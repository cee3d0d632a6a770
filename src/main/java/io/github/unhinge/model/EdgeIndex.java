package io.github.unhinge.model;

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
        while (from < to) {
            int middle = (from + to) >>> 1;
            int found = edges[2 * middle + 1];
            if (found == high) {
                return middle;
            }
            from = found < high ? middle + 1 : from;
            to = found < high ? to : middle;
        }
        return -1;
    }
}

package io.github.unhinge.mesh;

/**
 * Triangulates polygons, concave or not, by ear clipping. JTS's clipper will not do: it drops repeated corners and
 * refuses self-intersecting polygons, whereas n corners must always give n − 2 triangles here. Not thread-safe: one per
 * worker.
 */
final class EarClipper {
    /** In {@link #queueIndices}, a corner that has been cut off. */
    private static final int GONE = -1;

    private final double[] positions;
    private final int[] corners;
    private final boolean writesCorners;
    private final CornerRing ring = new CornerRing();

    /** The corners to try. Cutting one off changes only its neighbours' triangles, so only they are tried again. */
    private final IntList queue = new IntList();

    /** Each corner's latest index in the queue. Its earlier entries are stale. */
    private int[] queueIndices = new int[0];

    private int head;
    private int start;
    private int[] triangles = new int[0];
    private int written;
    private long tests;

    /** With {@code writesCorners}, triangles are given as indices into the mesh's corners, and not as vertices. */
    EarClipper(Mesh mesh, boolean writesCorners) {
        this.writesCorners = writesCorners;
        positions = mesh.positions();
        corners = mesh.corners();
    }

    /** Writes the n − 2 triangles of the n corners from {@code start}, wound as the polygon is. */
    void triangulate(int start, int n, int[] triangles, int firstAt) {
        if (n == 3) {
            for (int i = 0; i < 3; i++) {
                triangles[firstAt + i] = output(start + i);
            }
            return;
        }
        this.start = start;
        this.triangles = triangles;
        written = firstAt;
        ring.load(positions, corners, start, n);
        if (isConvex()) {
            clipAlternately();
        } else {
            clipEars();
        }
    }

    /** The number of ear tests so far: a measure of work that does not depend on the machine. */
    long tests() {
        return tests;
    }

    private boolean isConvex() {
        for (int corner = 0; corner < ring.size(); corner++) {
            if (!ring.isConvex(corner)) {
                return false;
            }
        }
        return true;
    }

    /** Skipping every other corner keeps a large polygon's triangles small; a fan's would all be long. */
    private void clipAlternately() {
        for (int ear = 1; ring.size() >= 3; ear = ring.next(ring.next(ear))) {
            cutOff(ear);
        }
    }

    private void clipEars() {
        ConcaveCorners concave = new ConcaveCorners(ring);
        queueIndices = queueIndices.length < ring.size() ? new int[ring.size()] : queueIndices;
        int corner = 1;
        int sizeAtLastLap = ring.size();
        queueAll(corner);
        while (ring.size() > 3) {
            if (head < queue.size()) {
                int tried = queue.get(head);
                if (queueIndices[tried] == head++ && isEar(tried, concave)) {
                    corner = clip(tried, concave);
                }
            } else if (ring.size() < sizeAtLastLap - sizeAtLastLap / 8) {
                // Where a polygon touches itself, a cut can make a distant corner an ear. Full passes are limited, to
                // keep the time linear.
                sizeAtLastLap = ring.size();
                queueAll(corner);
            } else {
                // A self-intersecting polygon may have no ear; then any corner is clipped.
                corner = clip(corner, concave);
            }
        }
        cutOff(corner);
        tests += concave.tests();
    }

    private boolean isEar(int corner, ConcaveCorners concave) {
        tests++;
        return ring.isRedundant(corner)
                || (ring.isConvex(corner) && !concave.anyIn(ring.previous(corner), corner, ring.next(corner)));
    }

    /**
     * Cuts off a corner and sends its neighbours to the back of the queue, which keeps triangles small. Returns a
     * remaining corner.
     */
    private int clip(int corner, ConcaveCorners concave) {
        int before = ring.previous(corner);
        int after = ring.next(corner);
        cutOff(corner);
        queueIndices[corner] = GONE;
        concave.set(corner, false);
        concave.set(before, !ring.isConvex(before));
        concave.set(after, !ring.isConvex(after));
        enqueue(before);
        enqueue(after);
        return ring.next(after);
    }

    private void queueAll(int first) {
        queue.clear();
        head = 0;
        for (int corner = first; queue.size() < ring.size(); corner = ring.next(corner)) {
            enqueue(corner);
        }
    }

    private void enqueue(int corner) {
        queueIndices[corner] = queue.size();
        queue.add(corner);
    }

    private void cutOff(int corner) {
        triangles[written++] = output(start + ring.previous(corner));
        triangles[written++] = output(start + corner);
        triangles[written++] = output(start + ring.next(corner));
        ring.remove(corner);
    }

    private int output(int corner) {
        return writesCorners ? corner : corners[corner];
    }
}

package io.github.unhinge.model;

/** A stretch of a file's triangles, welded among themselves. Many can be made at once, and then added in order. */
public final class Patch {
    private final Welder welder;
    private final IntList corners = new IntList();

    /** Takes about how many triangles will come. */
    public Patch(int triangles) {
        welder = new Welder(triangles);
        corners.reserve(3 * triangles);
    }

    /** Adds a corner that {@link MeshBuilder#accepts}; each three are a triangle. */
    public void corner(double x, double y, double z) {
        corners.add(welder.vertex(x, y, z));
    }

    /** Empties the patch for another stretch. */
    public void clear() {
        welder.clear();
        corners.clear();
    }

    IntList corners() {
        return corners;
    }

    /** The whole mesh's number for each of this patch's vertices. */
    int[] weldInto(Welder whole) {
        double[] positions = welder.positions();
        int[] welded = new int[welder.count()];
        for (int i = 0; i < welded.length; i++) {
            welded[i] = whole.vertex(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]);
        }
        return welded;
    }
}

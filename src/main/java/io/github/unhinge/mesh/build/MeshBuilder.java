package io.github.unhinge.mesh.build;

import io.github.unhinge.mesh.Elements;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.MortonOrder;
import io.github.unhinge.mesh.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects what a reader finds, welding equal positions as they come. */
public final class MeshBuilder {
    /** No coordinate is larger, so that squares of lengths are finite. */
    public static final double LARGEST_COORDINATE = 1e100;

    private static final String UNNAMED = "default";

    private final VertexWelder welder = new VertexWelder(0);
    private final FloatWelder patched = new FloatWelder();
    private final Elements.Builder found = new Elements.Builder();
    private final Map<String, Tally> parts = new LinkedHashMap<>();
    private String partName = UNNAMED;
    private @Nullable Tally part;
    private long elements;

    private static final class Tally {
        final int number;
        int faces;

        Tally(int number) {
            this.number = number;
        }
    }

    /** Whether a position can be a vertex: finite, and within {@link #LARGEST_COORDINATE}. */
    public static boolean accepts(double x, double y, double z) {
        return Math.abs(x) <= LARGEST_COORDINATE
                && Math.abs(y) <= LARGEST_COORDINATE
                && Math.abs(z) <= LARGEST_COORDINATE;
    }

    /** The number of the vertex at a position that this {@link #accepts}. A vertex that nothing uses is left out. */
    public int vertex(double x, double y, double z) {
        return welder.vertex(x, y, z);
    }

    /** Names the part that what follows belongs to. Parts of one name are one part; an empty part is left out. */
    public void part(String name) {
        partName = name.isBlank() ? UNNAMED : name;
        part = null;
    }

    /** Adds a polygon of three or more vertices. */
    public void face(IntList vertices) {
        expectFaces();
        countElements(1).faces++;
        for (int i = 0; i < vertices.size(); i++) {
            found.corners.add(vertices.get(i));
        }
        found.endFace();
    }

    public void triangle(int a, int b, int c) {
        expectFaces();
        countElements(1).faces++;
        found.corners.add(a);
        found.corners.add(b);
        found.corners.add(c);
        found.endFace();
    }

    /** Makes room for triangles that are known to come in patches. */
    public void expectTriangles(int count) {
        patched.reserve(count / 2);
        found.corners.reserve((int) Math.min(Integer.MAX_VALUE, 3L * count));
    }

    /** Adds triangles that may have been prepared on another thread. A mesh that has these has nothing else. */
    public void add(TriangleBatch patch) {
        int triangles = patch.triangles();
        if (triangles > 0) {
            patch.weldInto(patched, found.corners);
            countElements(triangles).faces += triangles;
            found.endTriangles(triangles);
        }
    }

    public void line(int from, int to) {
        countElements(1);
        found.lines.add(from);
        found.lines.add(to);
    }

    public void point(int vertex) {
        countElements(1);
        found.points.add(vertex);
    }

    /** How many faces, line segments and points have been added. */
    public long elementCount() {
        return elements;
    }

    /** Ends the builder's use. */
    public Mesh build() {
        List<Part> named = new ArrayList<>();
        parts.forEach((name, tally) -> named.add(new Part(name, tally.faces)));
        
        Elements all = found.build();
        if (patched.count() > 0) {
            patched.finish(); return Mesh.inAnyOrder(patched, all, named);
        }
        int count = welder.count();
        return Mesh.inAnyOrder(
                MortonOrder.Positions.of(all.dropUnused(welder.drain(), count)),
                all,
                named);
    }

    /** Where a file lists its vertices first, they tell how many corners will come: about six each, on a surface. */
    private void expectFaces() {
        if (found.corners.size() == 0) {
            found.corners.reserve((int) Math.min(Integer.MAX_VALUE, 6L * welder.count() + welder.count() / 8));
        }
    }

    /** Returns the tally of the part that the elements join. */
    private Tally countElements(int count) {
        elements += count;
        if (part == null) {
            part = parts.computeIfAbsent(partName, name -> new Tally(parts.size()));
            found.startRun(part.number);
        }
        return part;
    }
}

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

    private final VertexWelder welder = new VertexWelder();
    private final FloatWelder floatWelder = new FloatWelder();
    private final Elements.Builder collected = new Elements.Builder();
    private final Map<String, PartCounter> parts = new LinkedHashMap<>();
    private String partName = UNNAMED;
    private @Nullable PartCounter part;
    private long elementCount;

    private static final class PartCounter {
        final int number;
        int faces;

        PartCounter(int number) {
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
        collected.face(vertices);
    }

    public void triangle(int a, int b, int c) {
        expectFaces();
        countElements(1).faces++;
        collected.corners.add(a);
        collected.corners.add(b);
        collected.corners.add(c);
        collected.endFace();
    }

    /** Makes room for triangles that will come in {@link TriangleBatch}es. */
    public void expectTriangles(int count) {
        floatWelder.reserve(count / 2);
        collected.corners.reserve((int) Math.min(Integer.MAX_VALUE, 3L * count));
    }

    /** Adds triangles that may have been prepared on another thread. A mesh that has these has nothing else. */
    public void add(TriangleBatch batch) {
        int triangles = batch.triangles();
        if (triangles > 0) {
            batch.weldInto(floatWelder, collected.corners);
            countElements(triangles).faces += triangles;
            collected.endTriangles(triangles);
        }
    }

    public void line(int from, int to) {
        countElements(1);
        collected.lines.add(from);
        collected.lines.add(to);
    }

    public void point(int vertex) {
        countElements(1);
        collected.points.add(vertex);
    }

    /** How many faces, line segments and points have been added. */
    public long elementCount() {
        return elementCount;
    }

    /** Builds the mesh. The builder cannot be used afterwards. */
    public Mesh build() {
        List<Part> named = new ArrayList<>();
        parts.forEach((name, counter) -> named.add(new Part(name, counter.faces)));

        Elements all = collected.build();
        if (floatWelder.count() > 0) {
            floatWelder.finish();
            return Mesh.inSpatialOrder(floatWelder, all, named);
        }
        int count = welder.count();
        return Mesh.inSpatialOrder(MortonOrder.Positions.of(all.dropUnused(welder.drain(), count)), all, named);
    }

    /** Where a file lists its vertices first, they tell how many corners will come: about six each, on a surface. */
    private void expectFaces() {
        if (collected.corners.size() == 0) {
            collected.corners.reserve((int) Math.min(Integer.MAX_VALUE, 6L * welder.count() + welder.count() / 8));
        }
    }

    /** Counts new elements, and returns the counter of the part that they join. */
    private PartCounter countElements(int count) {
        elementCount += count;
        if (part == null) {
            part = parts.computeIfAbsent(partName, name -> new PartCounter(parts.size()));
            collected.startRun(part.number);
        }
        return part;
    }
}

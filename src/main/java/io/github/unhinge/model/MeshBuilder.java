package io.github.unhinge.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects what a reader finds, welding equal positions as they come. */
public final class MeshBuilder {
    /** No coordinate is larger, so that squares of lengths are finite. */
    public static final double LARGEST_COORDINATE = 1e100;

    private static final String UNNAMED = "default";

    private final Welder welder = new Welder();
    private final IntList faceStarts = new IntList();
    private final IntList corners = new IntList();
    private final IntList lines = new IntList();
    private final BitSet points = new BitSet();
    private final Map<String, Tally> parts = new LinkedHashMap<>();
    private String partName = UNNAMED;
    private @Nullable Tally part;
    private long elements;

    private static final class Tally {
        int faces;
    }

    public MeshBuilder() {
        faceStarts.add(0);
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
        for (int i = 0; i < vertices.size(); i++) {
            corners.add(vertices.get(i));
        }
        endFace();
    }

    public void triangle(int a, int b, int c) {
        corners.add(a);
        corners.add(b);
        corners.add(c);
        endFace();
    }

    public void line(int from, int to) {
        lines.add(from);
        lines.add(to);
        countElement();
    }

    public void point(int vertex) {
        points.set(vertex);
        countElement();
    }

    /** How many faces, line segments and points have been added. */
    public long elementCount() {
        return elements;
    }

    public Mesh build() {
        int[] faceCorners = corners.toArray();
        int[] lineEnds = lines.toArray();
        int[] dots = points.stream().toArray();
        double[] positions = dropUnusedVertices(faceCorners, lineEnds, dots);
        int[] starts = faceStarts.toArray();
        int[] edges = DistinctEdges.of(positions.length / 3, starts, faceCorners, lineEnds);
        List<Part> named = new ArrayList<>();
        parts.forEach((name, tally) -> named.add(new Part(name, tally.faces)));
        return new Mesh(positions, starts, faceCorners, edges, dots, named);
    }

    private void endFace() {
        faceStarts.add(corners.size());
        countElement().faces++;
    }

    /** Returns the tally of the part that the element joins. */
    private Tally countElement() {
        elements++;
        if (part == null) {
            part = parts.computeIfAbsent(partName, name -> new Tally());
        }
        return part;
    }

    /** Renumbers the vertices in each list, and returns the positions of those that are left. */
    private double[] dropUnusedVertices(int[]... users) {
        BitSet used = new BitSet(welder.count());
        for (int[] vertices : users) {
            for (int vertex : vertices) {
                used.set(vertex);
            }
        }
        double[] positions = new double[3 * used.cardinality()];
        int[] renumbered = new int[welder.count()];
        for (int old = used.nextSetBit(0), next = 0; old >= 0; old = used.nextSetBit(old + 1), next++) {
            renumbered[old] = next;
            System.arraycopy(welder.positions(), 3 * old, positions, 3 * next, 3);
        }
        for (int[] vertices : users) {
            for (int i = 0; i < vertices.length; i++) {
                vertices[i] = renumbered[vertices[i]];
            }
        }
        return positions;
    }
}

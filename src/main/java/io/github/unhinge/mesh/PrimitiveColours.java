package io.github.unhinge.mesh;

import java.util.Arrays;

/**
 * The {@link Rgb} of each edge and each point of a mesh. An edge takes the colour of its line, or else of its last
 * face.
 */
public final class PrimitiveColours {
    private final ColourList edges = new ColourList();
    private final ColourList dots = new ColourList();

    PrimitiveColours(Mesh mesh) {
        MeshPrimitives elements = mesh.elements();
        if (elements.lines.length == 0 && elements.faceColours.isUniform()) {
            edges.add(elements.faceColours.get(0));
        } else {
            Arrays.stream(ofEdges(mesh)).forEach(edges::add);
        }
        if (elements.pointColours.isUniform()) {
            dots.add(elements.pointColours.get(0));
        } else {
            int[] byVertex = new int[mesh.vertexCount()];
            for (int i = 0; i < elements.points.length; i++) {
                byVertex[elements.points[i]] = elements.pointColours.get(i);
            }
            Arrays.stream(mesh.points()).forEach(vertex -> dots.add(byVertex[vertex]));
        }
    }

    /** In the order of {@link Mesh#edges}. */
    public ColourList edges() {
        return edges;
    }

    /** In the order of {@link Mesh#points}. */
    public ColourList dots() {
        return dots;
    }

    private static int[] ofEdges(Mesh mesh) {
        MeshPrimitives elements = mesh.elements();
        EdgeIndex index = new EdgeIndex(mesh);
        // Entry 0 absorbs degenerate sides, whose edge index is −1.
        int[] colours = new int[mesh.edgeCount() + 1];
        for (int face = 0; face < elements.faces; face++) {
            int end = elements.faceStart(face + 1);
            for (int i = elements.faceStart(face), before = end - 1; i < end; before = i++) {
                colours[1 + index.between(elements.corners[before], elements.corners[i])] =
                        elements.faceColours.get(face);
            }
        }
        for (int i = 0; i < elements.lines.length; i += 2) {
            colours[1 + index.between(elements.lines[i], elements.lines[i + 1])] = elements.lineColours.get(i / 2);
        }
        return Arrays.copyOfRange(colours, 1, colours.length);
    }
}

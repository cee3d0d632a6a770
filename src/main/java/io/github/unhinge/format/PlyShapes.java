package io.github.unhinge.format;

import io.github.unhinge.mesh.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Turns the rows of a PLY file into faces, lines and points. Rows that come before the vertices wait for them. */
final class PlyShapes {
    /** Among a strip's vertex numbers, begins a new strip. */
    static final int RESTART = -1;

    private final ImportResult findings;

    /** The mesh's vertex for each of the file's. */
    private final IntList vertices = new IntList();

    /** For each waiting row: its length and its vertex numbers. */
    private final IntList waiting = new IntList();

    private final List<PlyTable.Kind> waitingKinds = new ArrayList<>();
    private final IntList corners = new IntList();

    PlyShapes(ImportResult findings) {
        this.findings = findings;
    }

    /** Takes the mesh's vertex for the file's next one, or {@link ImportResult#DAMAGED}. */
    void addVertex(int vertex) {
        vertices.add(vertex);
    }

    void add(PlyTable.Kind kind, IntList indices) {
        if (vertices.size() > 0) {
            build(kind, indices);
            return;
        }
        waitingKinds.add(kind);
        waiting.add(indices.size());
        for (int i = 0; i < indices.size(); i++) {
            waiting.add(indices.get(i));
        }
    }

    void finish() throws IOException {
        IntList indices = new IntList();
        int at = 0;
        for (PlyTable.Kind kind : waitingKinds) {
            Source.stopIfCancelled();
            indices.clear();
            for (int left = waiting.get(at++); left > 0; left--) {
                indices.add(waiting.get(at++));
            }
            build(kind, indices);
        }
    }

    /** Exporters write a line or a point as a face of two vertices or one. */
    private void build(PlyTable.Kind kind, IntList indices) {
        if (indices.size() == 0) {
            findings.skip("empty element");
        } else if (kind == PlyTable.Kind.STRIP) {
            buildStrips(indices);
        } else if (indices.size() == 1) {
            findings.addPoint(vertex(indices.get(0)));
        } else if (kind == PlyTable.Kind.EDGE || indices.size() == 2) {
            for (int i = 1; i < indices.size(); i++) {
                findings.addLine(vertex(indices.get(i - 1)), vertex(indices.get(i)));
            }
        } else {
            corners.clear();
            for (int i = 0; i < indices.size(); i++) {
                corners.add(vertex(indices.get(i)));
            }
            findings.addFace(corners);
        }
    }

    private void buildStrips(IntList indices) {
        int run = 0;
        for (int i = 0; i < indices.size(); i++) {
            int c = indices.get(i);
            run = c == RESTART ? 0 : run + 1;
            if (run < 3) {
                continue;
            }
            // Every second triangle is turned over, so that all face one way.
            int a = indices.get(run % 2 == 1 ? i - 2 : i - 1);
            int b = indices.get(run % 2 == 1 ? i - 1 : i - 2);
            // A repeated vertex only joins one strip to the next.
            if (a != b && b != c && c != a) {
                corners.clear();
                corners.add(vertex(a));
                corners.add(vertex(b));
                corners.add(vertex(c));
                findings.addFace(corners);
            }
        }
    }

    private int vertex(int index) {
        return index < vertices.size() ? vertices.get(index) : ImportResult.DAMAGED;
    }
}

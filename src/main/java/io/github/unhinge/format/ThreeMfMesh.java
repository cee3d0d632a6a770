package io.github.unhinge.format;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.Arrays;
import java.util.NavigableMap;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** The mesh of one 3MF object while it is read. A lattice's beams are lines. */
final class ThreeMfMesh {
    private final ImportResult findings;
    private final IntList triangles = new IntList();
    private final IntList beams = new IntList();
    private double[] positions = new double[0];
    private int vertexCount;

    ThreeMfMesh(ImportResult findings) {
        this.findings = findings;
    }

    void readVertex(ThreeMfXml xml) {
        int at = 3 * vertexCount++;
        if (at + 3 > positions.length) {
            positions = Arrays.copyOf(positions, IntList.grown(at + 8));
        }
        double x = coordinate(xml, "x");
        double y = Double.isNaN(x) ? x : coordinate(xml, "y");
        positions[at] = x;
        positions[at + 1] = y;
        positions[at + 2] = Double.isNaN(y) ? y : coordinate(xml, "z");
    }

    void readTriangle(ThreeMfXml xml) {
        int a = index(xml, "v1");
        int b = a == ImportResult.DAMAGED ? a : index(xml, "v2");
        triangles.add(a);
        triangles.add(b);
        triangles.add(b == ImportResult.DAMAGED ? b : index(xml, "v3"));
    }

    void readBeam(ThreeMfXml xml) {
        beams.add(index(xml, "v1"));
        beams.add(index(xml, "v2"));
    }

    /** Fills a piece. Where a slicer names several {@code volumes}, by their first triangles, each is a part. */
    void addTo(Piece whole, NavigableMap<Integer, String> volumes, String place) {
        Copier copier = new Copier(whole);
        for (int i = 0; i < beams.size(); i += 2) {
            if (beams.get(i) == ImportResult.DAMAGED || beams.get(i + 1) == ImportResult.DAMAGED) {
                findings.lose(1, "line");
            } else {
                whole.line(copier.copy(beams.get(i)), copier.copy(beams.get(i + 1)));
            }
        }
        for (int i = 0; i < triangles.size(); i += 3) {
            String volume = volumes.size() > 1 ? volumes.get(i / 3) : null;
            if (volume != null) {
                copier.piece = new Piece();
                whole.place(copier.piece, new Matrix4d(), volume.isEmpty() ? null : volume, place);
            }
            int a = triangles.get(i);
            int b = triangles.get(i + 1);
            int c = triangles.get(i + 2);
            if (a == ImportResult.DAMAGED || b == ImportResult.DAMAGED || c == ImportResult.DAMAGED) {
                findings.lose(1, "face");
            } else {
                copier.piece.triangle(copier.copy(a), copier.copy(b), copier.copy(c));
            }
        }
    }

    /** NaN if it is damaged. */
    private double coordinate(ThreeMfXml xml, String axis) {
        double value = xml.number(axis);
        if (MeshBuilder.accepts(value, 0, 0)) {
            return value;
        }

        findings.fault(xml.place(), BadNumber.coordinate(axis + "=" + Quote.of(xml.attribute(axis)), value));
        return Double.NaN;
    }

    private int index(ThreeMfXml xml, String corner) {
        double index = xml.number(corner);
        if (index != Math.rint(index)) {
            findings.fault(xml.place(), corner + "=" + Quote.of(xml.attribute(corner)) + " is not a vertex number");
        } else if (index < 0 || index >= vertexCount) {
            findings.fault(
                    xml.place(),
                    "vertex " + (long) index + " is out of range; the mesh has "
                            + NumberText.count(vertexCount, "vertex") + ", numbered from 0");
        } else if (!Double.isNaN(positions[3 * (int) index + 2])) {
            return (int) index;
        }
        return ImportResult.DAMAGED;
    }

    /** Gives a piece only the vertices that it uses, each once. */
    private final class Copier {
        private final @Nullable Piece[] owners = new Piece[vertexCount];
        private final int[] numbers = new int[vertexCount];
        private Piece piece;

        Copier(Piece piece) {
            this.piece = piece;
        }

        int copy(int vertex) {
            if (!piece.equals(owners[vertex])) {
                owners[vertex] = piece;
                numbers[vertex] =
                        piece.vertex(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
            }
            return numbers[vertex];
        }
    }
}

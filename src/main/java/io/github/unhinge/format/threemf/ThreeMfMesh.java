package io.github.unhinge.format.threemf;

import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.reader.BadNumber;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.NavigableMap;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** The mesh of one 3MF object while it is read. A lattice's beams are lines. */
final class ThreeMfMesh {
    private final ImportResult result;
    private final IntList triangles = new IntList();
    private final IntList beams = new IntList();
    private final PointList positions = new PointList();

    ThreeMfMesh(ImportResult result) {
        this.result = result;
    }

    void readVertex(ThreeMfXml xml) {

        double x = coordinate(xml, "x");
        double y = Double.isNaN(x) ? x : coordinate(xml, "y");
        positions.add(x, y, Double.isNaN(y) ? y : coordinate(xml, "z"));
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

    /**
     * Fills a prototype. Where a slicer names several {@code volumes}, keyed by first triangle, each becomes a part.
     */
    void addTo(Prototype whole, NavigableMap<Integer, String> volumes, String place) {
        VertexCopier copier = new VertexCopier(whole);
        for (int i = 0; i < beams.size(); i += 2) {
            if (beams.get(i) == ImportResult.DAMAGED || beams.get(i + 1) == ImportResult.DAMAGED) {
                result.lose(1, "line");
            } else {
                whole.line(copier.copy(beams.get(i)), copier.copy(beams.get(i + 1)));
            }
        }
        for (int i = 0; i < triangles.size(); i += 3) {
            String volume = volumes.size() > 1 ? volumes.get(i / 3) : null;
            if (volume != null) {
                copier.prototype = new Prototype();
                whole.addInstance(copier.prototype, new Matrix4d(), volume.isEmpty() ? null : volume, place);
            }
            int a = triangles.get(i);
            int b = triangles.get(i + 1);
            int c = triangles.get(i + 2);
            if (a == ImportResult.DAMAGED || b == ImportResult.DAMAGED || c == ImportResult.DAMAGED) {
                result.lose(1, "face");
            } else {
                copier.prototype.triangle(copier.copy(a), copier.copy(b), copier.copy(c));
            }
        }
    }

    /** Records a fault and returns NaN if the coordinate is bad. */
    private double coordinate(ThreeMfXml xml, String axis) {
        double value = xml.number(axis);
        if (MeshBuilder.accepts(value, 0, 0)) {
            return value;
        }

        result.fault(xml.place(), BadNumber.coordinate(axis + "=" + Quote.of(xml.attribute(axis)), value));
        return Double.NaN;
    }

    private int index(ThreeMfXml xml, String corner) {
        double index = xml.number(corner);
        if (index != Math.rint(index)) {
            result.fault(xml.place(), corner + "=" + Quote.of(xml.attribute(corner)) + " is not a vertex number");
        } else if (index < 0 || index >= positions.size()) {
            result.fault(
                    xml.place(),
                    "vertex " + (long) index + " is out of range; the mesh has "
                            + NumberText.count(positions.size(), "vertex") + ", numbered from 0");
        } else if (!positions.isDamaged((int) index)) {
            return (int) index;
        }
        return ImportResult.DAMAGED;
    }

    /** Gives a prototype only the vertices that it uses, each once. */
    private final class VertexCopier {
        private final @Nullable Prototype[] owners = new Prototype[positions.size()];
        private final int[] numbers = new int[positions.size()];
        private Prototype prototype;

        VertexCopier(Prototype prototype) {
            this.prototype = prototype;
        }

        int copy(int vertex) {
            if (!prototype.equals(owners[vertex])) {
                owners[vertex] = prototype;
                numbers[vertex] =
                        prototype.vertex(positions.get(vertex, 0), positions.get(vertex, 1), positions.get(vertex, 2));
            }
            return numbers[vertex];
        }
    }
}

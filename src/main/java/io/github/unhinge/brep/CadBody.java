package io.github.unhinge.brep;

import java.util.List;
import java.util.stream.Stream;

/**
 * A solid, some open shells or some wires.
 *
 * @param shells in a solid, the outer one and then its voids
 * @param wires edges that bound no face
 */
public record CadBody(boolean solid, List<List<CadFace>> shells, List<CadEdge> wires) {
    public List<CadFace> faces() {
        return shells.stream().flatMap(List::stream).toList();
    }

    /** The distinct edges of the faces and the wires. */
    public List<CadEdge> edges() {
        return Stream.concat(faces().stream().flatMap(face -> face.edges().stream()), wires.stream())
                .distinct()
                .toList();
    }
}

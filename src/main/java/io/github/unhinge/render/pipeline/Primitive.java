package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Mesh;
import java.util.List;

/** The kinds of thing that are drawn. */
public enum Primitive {
    POINT(1),
    EDGE(2),
    TRIANGLE(3);

    public final int corners;

    Primitive(int corners) {
        this.corners = corners;
    }

    public List<Chunk> chunksOf(Mesh mesh) {
        return switch (this) {
            case POINT -> mesh.pointChunks();
            case EDGE -> mesh.edgeChunks();
            case TRIANGLE -> mesh.triangles().chunks();
        };
    }
}

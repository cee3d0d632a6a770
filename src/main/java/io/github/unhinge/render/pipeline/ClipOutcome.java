package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.Clipper;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.view.PaneView;
import java.util.List;
import java.util.function.IntFunction;

/** What the clipper does with an edge. */
public enum ClipOutcome {
    KEPT,
    CUT,
    REJECTED;

    /** The outcome for each of a placed mesh's edges, by index. The function is thread-safe. */
    public static IntFunction<ClipOutcome> in(PlacedMesh placed, PaneView camera) {
        Projector projector = new Projector(new PaneProjection(camera, List.of(), 1)).of(placed);
        Mesh mesh = placed.mesh();
        return edge -> {
            double[] ends = new double[8];
            boolean inside = true;
            for (int end = 0; end < 2; end++) {
                System.arraycopy(mesh.positions(), 3 * mesh.edges()[2 * edge + end], ends, 4 * end, 3);
                projector.toClip(ends, 4 * end);
                for (int plane = 0; plane < Clipper.PLANES; plane++) {
                    inside &= Clipper.distance(plane, ends, 4 * end) >= 0;
                }
            }
            return inside ? KEPT : Clipper.clip(ends, 0, 1, new double[8]) ? CUT : REJECTED;
        };
    }
}

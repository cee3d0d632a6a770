package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Plane;
import org.jspecify.annotations.Nullable;

/**
 * Takes a chunk's vertices to the screen. One thread's.
 *
 * <p>This is a tuned inner loop, which does for all of them in one pass what {@link Projector#toClip} and {@link
 * Projector#divide} do for one.
 */
final class VertexTransformer {

    private final Projector projector;
    private final double[] positions;

    VertexTransformer(Projector projector, double[] positions) {
        this.projector = projector;
        this.positions = positions;
    }

    /** If they are wanted, also gives each vertex a bit for every plane that it is beyond. */
    void toScreen(Chunk chunk, ScreenVertices out, int @Nullable [] beyond) { int count = chunk.slots();
gather(chunk, projector.origin(), out.x, out.y, out.depth, count);
if (beyond != null) { classify(out.x, out.y, out.depth, beyond, count); }
if (projector.isPerspective()) { inPerspective(out.x, out.y, out.depth, out.nearness, count); } else { inParallel(out.x, out.y, out.depth, out.nearness, count); } }

    private void gather(Chunk chunk, Vec3 origin, double[] xs, double[] ys, double[] zs, int count) {
        double ox = origin.x();
        double oy = origin.y();
        double oz = origin.z();
        double[] p = positions;
        for (int i = 0; i < count; i++) {
            int at = 3 * chunk.vertexIn(i);
            xs[i] = p[at] - ox;
            ys[i] = p[at + 1] - oy;
            zs[i] = p[at + 2] - oz;
        }
    }

    private void classify(double[] xs, double[] ys, double[] zs, int[] beyond, int count) {
        Row rowX = projector.row(0);
        Row rowY = projector.row(1);
        Row rowZ = projector.row(2);
        Row rowW = projector.row(3);
        for (int i = 0; i < count; i++) {
            double x = rowX.times(xs[i], ys[i], zs[i]);
            double y = rowY.times(xs[i], ys[i], zs[i]);
            double z = rowZ.times(xs[i], ys[i], zs[i]);
            double w = rowW.times(xs[i], ys[i], zs[i]);
            beyond[i] = (x >= -w ? 0 : 1)
                    | (x <= w ? 0 : 2)
                    | (y >= -w ? 0 : 4)
                    | (y <= w ? 0 : 8)
                    | (z >= -w ? 0 : 16)
                    | (z <= 0 && w > 0 ? 0 : 32);
        }
    }

    private void inPerspective(double[] xs, double[] ys, double[] zs, double[] nearness, int count) {
        Row rowX = projector.row(0);
        Row rowY = projector.row(1);
        Row rowW = projector.row(3);
        double halfWidth = projector.halfWidth();
        double halfHeight = projector.halfHeight();
        double far = projector.range().far();
        for (int i = 0; i < count; i++) {
            double x = xs[i];
            double y = ys[i];
            double z = zs[i];
            double w = rowW.times(x, y, z);
            double inverse = 1 / w;
            xs[i] = rowX.times(x, y, z) * inverse * halfWidth + halfWidth;
            ys[i] = halfHeight - rowY.times(x, y, z) * inverse * halfHeight;
            zs[i] = w * far;
            nearness[i] = inverse - 1;
        }
    }

    private void inParallel(double[] xs, double[] ys, double[] zs, double[] nearness, int count) {
        Row rowX = projector.row(0);
        Row rowY = projector.row(1);
        Row rowZ = projector.row(2);
        Row rowW = projector.row(3);
        double halfWidth = projector.halfWidth();
        double halfHeight = projector.halfHeight();
        double far = projector.range().far();
        double near = projector.range().near();
        for (int i = 0; i < count; i++) {
            double x = xs[i];
            double y = ys[i];
            double z = zs[i];
            double clipZ = rowZ.times(x, y, z);
            double inverse = 1 / rowW.times(x, y, z);
            xs[i] = rowX.times(x, y, z) * inverse * halfWidth + halfWidth;
            ys[i] = halfHeight - rowY.times(x, y, z) * inverse * halfHeight;
            zs[i] = clipZ * (near - far) + near;
            nearness[i] = clipZ * inverse + 1;
        }
    }

    /** Adds a bit for each of the sight's own planes. */
    void classifyByCuts(Chunk chunk, int[] beyond) {
        for (int k = 0; k < projector.cuts().size(); k++) {
            Plane cut = projector.cuts().get(k);
            for (int i = 0, slots = chunk.slots(); i < slots; i++) {
                int at = 3 * chunk.vertexIn(i);
                beyond[i] |= cut.beyond(positions[at], positions[at + 1], positions[at + 2]) > 0 ? 64 << k : 0;
            }
        }
    }
}

package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.mesh.Chunk;

/**
 * Transforms and divides all the vertices of a chunk. Not thread-safe: one per worker.
 *
 * <p>These are tuned inner loops, which do what {@link Projector#toClip} and {@link Projector#divide} do for one
 * vertex. They are unrolled, with an array for each coordinate, so that the processor can work on several vertices at
 * once.
 */
final class VertexTransformer {

    private double[] clipX = new double[0];
    private double[] clipY = new double[0];
    private double[] clipZ = new double[0];
    private double[] clipW = new double[0];
    private int[] outcodes = new int[0];
    private int count;

    /** Takes a chunk's vertices to clip coordinates, which the other methods then read. */
    void transform(Chunk chunk, double[] positions, Projector projector) {
        count = chunk.slots();
        if (count > outcodes.length) {
            clipX = new double[2 * count];
            clipY = new double[2 * count];
            clipZ = new double[2 * count];
            clipW = new double[2 * count];
            outcodes = new int[2 * count];
        }
        gather(chunk, positions, projector.origin);
        multiply(projector.row(0), projector.row(1), projector.row(2), projector.row(3));
    }

    /**
     * For each vertex, a bit for every plane that it is outside: the six of the view volume, then the cutting planes.
     */
    int[] outcodes(Chunk chunk, double[] positions, Projector projector) {
        for (int i = 0; i < count; i++) {
            double w = clipW[i];
            outcodes[i] = (clipX[i] >= -w ? 0 : 1)
                    | (clipX[i] <= w ? 0 : 2)
                    | (clipY[i] >= -w ? 0 : 4)
                    | (clipY[i] <= w ? 0 : 8)
                    | (clipZ[i] >= -w ? 0 : 16)
                    | (clipZ[i] <= 0 && w > 0 ? 0 : 32);
        }
        for (int k = 0; k < projector.cuts.size(); k++) {
            addOutcodeBit(chunk, positions, projector.cuts.get(k), 1 << (Clipper.PLANES + k));
        }
        return outcodes;
    }

    /**
     * Divides by w and maps to pixels. A parallel view divides too, because w is not 1 where it shows a stage of the pipeline. The results mean nothing for a vertex outside the view volume.
     */
    void divide(Projector projector, ScreenVertices out) {
        double halfWidth = projector.halfWidth;
        double halfHeight = projector.halfHeight;
        double near = projector.range.near();
        double far = projector.range.far();
        boolean perspective = projector.perspective;
        for (int i = 0; i < count; i++) {
            double inverse = 1 / clipW[i];
            out.x[i] = clipX[i] * inverse * halfWidth + halfWidth;
            out.y[i] = halfHeight - clipY[i] * inverse * halfHeight;
            out.nearness[i] = perspective ? inverse - 1 : clipZ[i] * inverse + 1;
            out.depth[i] = perspective ? clipW[i] * far : clipZ[i] * (near - far) + near;
        }
    }

    private void gather(Chunk chunk, double[] positions, Vec3 origin) {
        double ox = origin.x();
        double oy = origin.y();
        double oz = origin.z();
        for (int i = 0; i < count; i++) {
            int at = 3 * chunk.vertexIn(i);
            clipX[i] = positions[at] - ox;
            clipY[i] = positions[at + 1] - oy;
            clipZ[i] = positions[at + 2] - oz;
        }
    }

    private void multiply(MatrixRow rowX, MatrixRow rowY, MatrixRow rowZ, MatrixRow rowW) {
        for (int i = 0; i < count; i++) {
            double x = clipX[i];
            double y = clipY[i];
            double z = clipZ[i];
            clipX[i] = rowX.times(x, y, z);
            clipY[i] = rowY.times(x, y, z);
            clipZ[i] = rowZ.times(x, y, z);
            clipW[i] = rowW.times(x, y, z);
        }
    }

    private void addOutcodeBit(Chunk chunk, double[] positions, Plane cut, int bit) {
        for (int i = 0; i < count; i++) {
            int at = 3 * chunk.vertexIn(i);
            outcodes[i] |= cut.beyond(positions[at], positions[at + 1], positions[at + 2]) > 0 ? bit : 0;
        }
    }
}

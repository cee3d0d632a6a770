package io.github.unhinge.render.pipeline;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.view.StageTransform;
import java.util.List;

/**
 * A sight's Camtrans matrices, unpacked for millions of vertices. The eye is subtracted first and on its own, so a model
 * far from the origin keeps its digits.
 *
 */
public final class Projector {

    /** Where a chunk lies. */
    enum Place {
        INSIDE,
        CROSSING,
        OUTSIDE
    }

    private final Vec3 origin;

    /** The rows of clip x, y, z and w, each for (p − origin, 1). */
    private final double[][] rows;

    /** The clipper's six planes in the same form, positive inside. */
    private final double[][] walls = new double[6][4];

    private final List<Plane> cuts;
    private final double halfWidth;
    private final double halfHeight;
    private final boolean perspective;
    private final DepthRange range;
    private final double nearnessPerPixel;

    public Projector(PaneProjection sight) {
        Camtrans camtrans = sight.view().camtrans();
        StageTransform warp = sight.view().warp();
        Camera camera = camtrans.camera();
        perspective = camera.projection() == Projection.PERSPECTIVE;
        range = camtrans.depth();
        double near = range.near();
        double far = range.far();
        double[][] fromEye =
                camtrans.m1().times(camtrans.m2()).times(camtrans.m3()).rows();
        // A parallel camera's M4 starts from the near plane, which only shifts z.
        fromEye[2][3] += perspective ? 0 : near / (far - near);
        origin = warp == null ? camera.eye() : Vec3.ZERO;
        rows = warp == null ? fromEye : warped(fromEye, camera.eye(), warp.shownFromWorld());
        cuts = warp == null ? sight.cuts() : sight.cutBy(warp.cuts()).cuts();
        for (int i = 0; i < 4; i++) {
            walls[0][i] = rows[3][i] + rows[0][i];
            walls[1][i] = rows[3][i] - rows[0][i];
            walls[2][i] = rows[3][i] + rows[1][i];
            walls[3][i] = rows[3][i] - rows[1][i];
            walls[4][i] = rows[3][i] + rows[2][i];
            walls[5][i] = -rows[2][i];
        }
        halfWidth = camtrans.viewport().width() * sight.scale() / 2;
        halfHeight = camtrans.viewport().height() * sight.scale() / 2;
        nearnessPerPixel = perspective
                ? camera.lens().tanHalfFov() / halfHeight
                : camera.height() / (2 * halfHeight) / (far - near);
    }

    private static double[][] warped(double[][] fromEye, Vec3 eye, Matrix shownFromWorld) {
        double[][] product = new double[4][4];
        for (int row = 0; row < 4; row++) {
            double[] r = fromEye[row];
            r[3] -= r[0] * eye.x() + r[1] * eye.y() + r[2] * eye.z();
            for (int i = 0; i < 16; i++) {
                product[row][i % 4] += r[i / 4] * shownFromWorld.get(i / 4, i % 4);
            }
        }
        return product;
    }

    /** How much nearer a point becomes by moving one pixel's length toward the eye. */
    public double nearnessPerPixel(double nearness) {
        return perspective ? nearnessPerPixel * (nearness + 1) : nearnessPerPixel;
    }

    List<Plane> cuts() {
        return cuts;
    }

    Place place(Chunk chunk) {
        double[] box = chunk.box();
        boolean crossing = false;
        for (double[] wall : walls) {
            double least = wall[3];
            double most = wall[3];
            for (int axis = 0; axis < 3; axis++) {
                double low = wall[axis] * (box[axis] - origin.get(axis));
                double high = wall[axis] * (box[3 + axis] - origin.get(axis));
                least += low < high ? low : high;
                most += low < high ? high : low;
            }
            if (most < 0) {
                return Place.OUTSIDE;
            }
            crossing |= !(least > 0);
        }
        for (Plane cut : cuts) {
            if (chunk.leastBeyond(cut) > 0) {
                return Place.OUTSIDE;
            }
            crossing |= chunk.mostBeyond(cut) > 0;
        }
        return crossing ? Place.CROSSING : Place.INSIDE;
    }

    Vec3 origin() {
        return origin;
    }

    Row row(int row) {
        double[] r = rows[row];
        return new Row(r[0], r[1], r[2], r[3]);
    }

    double halfWidth() {
        return halfWidth;
    }

    double halfHeight() {
        return halfHeight;
    }

    boolean isPerspective() {
        return perspective;
    }

    DepthRange range() {
        return range;
    }

    /** Replaces the world x, y and z at a place by four clip coordinates. */
    void toClip(double[] points, int at) {
        double x = points[at] - origin.x();
        double y = points[at + 1] - origin.y();
        double z = points[at + 2] - origin.z();
        for (int row = 0; row < 4; row++) {
            points[at + row] = rows[row][0] * x + rows[row][1] * y + rows[row][2] * z + rows[row][3];
        }
    }

    /** Divides a point that has been clipped. At extreme zoom, rounding can leave it outside the box. */
    void divide(double[] clip, int from, ScreenVertices out, int vertex) {
        double z = clip[from + 2];
        double w = clip[from + 3];
        double inverse = 1 / w;
        out.x[vertex] = Math.max(-1, Math.min(1, clip[from] * inverse)) * halfWidth + halfWidth;
        out.y[vertex] = Math.max(-1, Math.min(1, clip[from + 1] * inverse)) * -halfHeight + halfHeight;
        // In perspective z ÷ w would serve too, but a tiny near leaves it few digits.
        out.nearness[vertex] = perspective ? inverse - 1 : z * inverse + 1;
        out.depth[vertex] = perspective ? w * range.far() : z * (range.near() - range.far()) + range.near();
    }
}

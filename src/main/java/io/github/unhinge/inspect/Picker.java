package io.github.unhinge.inspect;

import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.model.Mesh;
import java.util.Optional;

/** Finds what a pane shows at a pixel. What the near or far plane cuts away cannot be picked. */
public final class Picker {
    private final Mesh mesh;
    private final Camtrans camtrans;
    private final Pixel pixel;
    /** Clip coordinates, sheared so that the pixel's ray is the line x = y = 0. */
    private final double[] sheared;

    public Picker(Mesh mesh, Camtrans camtrans, Pixel pixel) {
        this.mesh = mesh;
        this.camtrans = camtrans;
        this.pixel = pixel;
        double x = 2 * pixel.x() / camtrans.viewport().width() - 1;
        double y = 1 - 2 * pixel.y() / camtrans.viewport().height();
        sheared = camtrans.toClip(mesh.positions());
        for (int i = 0; i < sheared.length; i += 4) {
            sheared[i] -= x * sheared[i + 3];
            sheared[i + 1] -= y * sheared[i + 3];
        }
    }

    /** The nearest point of a face on the pixel's ray, between the wires too. */
    public Optional<Vec3> surface() {
        int[] starts = mesh.faceStarts();
        double nearest = Double.POSITIVE_INFINITY;
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (surroundsRay(starts[face], starts[face + 1])) {
                double depth = depthOfFace(starts[face], starts[face + 1]);
                if (depth >= camtrans.depth().near()
                        && depth <= camtrans.depth().far()) {
                    nearest = Math.min(nearest, depth);
                }
            }
        }
        Ray ray = camtrans.camera().ray(pixel, camtrans.viewport());
        return Double.isFinite(nearest) ? Optional.of(ray.at(nearest)) : Optional.empty();
    }

    /** The visible vertex nearest to the pixel, within a distance in pixels. */
    public Optional<Vec3> vertexWithin(double pixels) {
        int best = -1;
        double bestDistance = pixels;
        for (int at = 0; at < sheared.length; at += 4) {
            double w = sheared[at + 3];
            double dx = sheared[at] / w * camtrans.viewport().width() / 2;
            double dy = sheared[at + 1] / w * camtrans.viewport().height() / 2;
            if (dx * dx + dy * dy < bestDistance * bestDistance
                    && Clipper.contains(new Vec4(0, 0, sheared[at + 2], w))) {
                best = at / 4;
                bestDistance = Math.hypot(dx, dy);
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(mesh.position(best));
    }

    /** The even-odd rule, which holds for concave polygons and lets no ray slip between two neighbours. */
    private boolean surroundsRay(int from, int to) {
        int[] corners = mesh.corners();
        boolean inside = false;
        for (int i = from, before = to - 1; i < to; before = i++) {
            int a = 4 * corners[before];
            int b = 4 * corners[i];
            boolean rises = sheared[b + 1] > 0;
            if ((sheared[a + 1] > 0) != rises && (rises ? cross(a, b) : cross(b, a)) > 0) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** From the triangle of the polygon's fan that the ray is deepest inside, so a warped quad is met on its surface. */
    private double depthOfFace(int from, int to) {
        int[] corners = mesh.corners();
        int a = 4 * corners[from];
        double bestWeight = Double.NEGATIVE_INFINITY;
        double depth = Double.NaN;
        for (int i = from + 2; i < to; i++) {
            int b = 4 * corners[i - 1];
            int c = 4 * corners[i];
            double area = cross(b, c) + cross(c, a) + cross(a, b);
            double wa = cross(b, c) / area;
            double wb = cross(c, a) / area;
            double wc = cross(a, b) / area;
            double least = Math.min(wa, Math.min(wb, wc));
            if (least > bestWeight) {
                bestWeight = least;
                depth = wa * depthAt(a) + wb * depthAt(b) + wc * depthAt(c);
            }
        }
        return depth;
    }

    private double depthAt(int at) {
        return camtrans.depthOf(sheared[at + 2], sheared[at + 3]);
    }

    private double cross(int a, int b) {
        return sheared[a] * sheared[b + 1] - sheared[a + 1] * sheared[b];
    }
}

package io.github.unhinge.cli;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code camera} prints, as JSON or as rows with the same keys. */
record CameraReport(
        Vec3 eye,
        Vec3 u,
        Vec3 v,
        Vec3 w,
        Vec3 pivot,
        Vec3 euler,
        double coi,
        double fov,
        double near,
        double far,
        String projection,
        Matrix m1,
        Matrix m2,
        Matrix m3,
        Matrix m4,
        Matrix matrix,
        List<ProjectedPoint> points) {
    private static final int COLUMN_WIDTH = 16;

    /** A point on its way to its pixel. One that is not in front of a perspective eye stops before the divide. */
    record ProjectedPoint(
            Vec3 world,
            Vec4 clip,
            @Nullable Vec3 ndc,
            @Nullable Pixel pixel,
            boolean inside) {
        static ProjectedPoint of(Vec3 world, Camtrans camtrans) {
            Vec4 clip = camtrans.toClip(world);
            return new ProjectedPoint(
                    world,
                    // Adding zero turns -0.0 into 0.0.
                    new Vec4(clip.x() + 0.0, clip.y() + 0.0, clip.z() + 0.0, clip.w() + 0.0),
                    clip.w() > 0 ? clip.divided() : null,
                    clip.w() > 0 ? camtrans.toPixel(world) : null,
                    Clipper.contains(clip));
        }

        void printRows(Terminal terminal) {
            terminal.out().println();
            terminal.printRow("world", columns(world));
            terminal.printRow("clip", columns(clip.x(), clip.y(), clip.z(), clip.w()));
            terminal.printRow("ndc", ndc == null ? padded("none") : columns(ndc));
            terminal.printRow("pixel", pixel == null ? padded("none") : columns(pixel.x(), pixel.y()));
            terminal.printRow("inside", padded(inside ? "yes" : "no"));
        }
    }

    static CameraReport of(Camtrans camtrans, List<Vec3> points) {
        Camera camera = camtrans.camera();
        return new CameraReport(
                camera.eye(),
                camera.frame().u(),
                camera.frame().v(),
                camera.frame().w(),
                camera.pivot(),
                camera.frame().euler(),
                camera.coi(),
                camera.lens().fov(),
                camtrans.depth().near(),
                camtrans.depth().far(),
                Keywords.of(camera.projection()),
                camtrans.m1(),
                camtrans.m2(),
                camtrans.m3(),
                camtrans.m4(),
                camtrans.clipFromWorld(),
                points.stream().map(point -> ProjectedPoint.of(point, camtrans)).toList());
    }

    void printRows(Terminal terminal) {
        terminal.printRow("projection", padded(projection));
        terminal.printRow("eye", columns(eye));
        terminal.printRow("u", columns(u));
        terminal.printRow("v", columns(v));
        terminal.printRow("w", columns(w));
        terminal.printRow("pivot", columns(pivot));
        terminal.printRow("euler", columns(euler));
        terminal.printRow("coi", columns(coi));
        terminal.printRow("fov", columns(fov));
        terminal.printRow("near", columns(near));
        terminal.printRow("far", columns(far));
        printMatrix(terminal, "m1", m1);
        printMatrix(terminal, "m2", m2);
        printMatrix(terminal, "m3", m3);
        printMatrix(terminal, "m4", m4);
        printMatrix(terminal, "matrix", matrix);
        points.forEach(point -> point.printRows(terminal));
    }

    private static void printMatrix(Terminal terminal, String key, Matrix matrix) {
        terminal.out().println();
        for (int row = 0; row < 4; row++) {
            terminal.printRow(row == 0 ? key : "", columns(matrix.rows()[row]));
        }
    }

    private static String columns(Vec3 vector) {
        return columns(vector.x(), vector.y(), vector.z());
    }

    /** Prints nine digits, and 0 for what is only rounding error beside the row's largest number. */
    private static String columns(double... values) {
        double negligible = 1e-14 * Arrays.stream(values).map(Math::abs).max().orElse(0);
        return Arrays.stream(values)
                .mapToObj(value -> padded(NumberText.rounded(Math.abs(value) < negligible ? 0 : value, 9)))
                .collect(Collectors.joining());
    }

    private static String padded(String text) {
        return " ".repeat(Math.max(1, COLUMN_WIDTH - text.length())) + text;
    }
}

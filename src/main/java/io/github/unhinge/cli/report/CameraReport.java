package io.github.unhinge.cli.report;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Oblique;
import io.github.unhinge.camera.OpenCvCamera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Shift;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.inspect.match.CameraMatch;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code camera} prints, as JSON or as rows with the same keys. */
public final class CameraReport {
    private static final int COLUMN_WIDTH = 16;

    /**
     * A point at each stage of its projection. One that is not in front of a perspective eye has no values after the
     * divide.
     */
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

    record OpenCvReport(List<Vec3> k, List<Vec3> r, Vec3 t) {}

    record OpenGlReport(Matrix view, Matrix projection) {}

    record MatchReport(List<Double> errors, List<String> warnings) {}

    private final Camtrans camtrans;
    private final @Nullable CameraMatch match;
    private final Map<String, Vec3> vectors = new LinkedHashMap<>();
    private final Map<String, Double> numbers = new LinkedHashMap<>();
    private final Map<String, Matrix> matrices = new LinkedHashMap<>();
    private final String projection;
    private final List<ProjectedPoint> points;

    /** {@code match} is the solution of the last move, if that was one. */
    public CameraReport(Camtrans camtrans, List<Vec3> worldPoints, @Nullable CameraMatch match) {
        this.camtrans = camtrans;
        this.match = match;
        Camera camera = camtrans.camera();
        vectors.put("eye", camera.eye());
        vectors.put("u", camera.frame().u());
        vectors.put("v", camera.frame().v());
        vectors.put("w", camera.frame().w());
        vectors.put("pivot", camera.pivot());
        vectors.put("euler", camera.frame().euler());
        numbers.put("coi", camera.coi());
        numbers.put("fov", camera.lens().fov());
        numbers.put("near", camtrans.depth().near());
        numbers.put("far", camtrans.depth().far());
        matrices.put("m1", camtrans.m1());
        matrices.put("m2", camtrans.m2());
        matrices.put("m3", camtrans.m3());
        matrices.put("m4", camtrans.m4());
        matrices.put("matrix", camtrans.clipFromWorld());
        projection = Keywords.of(camera.projection());
        points = worldPoints.stream()
                .map(point -> ProjectedPoint.of(point, camtrans))
                .toList();
    }

    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>(vectors);
        json.putAll(numbers);
        json.put("projection", projection);
        json.putAll(matrices);
        json.put("points", points);
        Lens lens = camtrans.camera().lens();
        json.put("shift", List.of(lens.shift().x(), lens.shift().y()));
        json.put("oblique", lens.oblique().equals(Oblique.NONE) ? null : lens.oblique());
        json.put(
                "opencv",
                OpenCvCamera.of(camtrans.camera(), camtrans.viewport())
                        .map(stated -> new OpenCvReport(stated.k(), stated.r(), stated.t()))
                        .orElse(null));
        json.put("opengl", new OpenGlReport(camtrans.openGlView(), camtrans.openGlProjection()));
        if (match != null) {
            json.put("match", new MatchReport(match.errors(), match.doubts()));
        }
        return json;
    }

    public void printRows(Terminal terminal) {
        terminal.printRow("projection", padded(projection));
        vectors.forEach((key, vector) -> terminal.printRow(key, columns(vector)));
        numbers.forEach((key, number) -> terminal.printRow(key, columns(number)));
        Lens lens = camtrans.camera().lens();
        if (!lens.shift().equals(Shift.NONE)) {
            terminal.printRow("shift", columns(lens.shift().x(), lens.shift().y()));
        }
        if (!lens.oblique().equals(Oblique.NONE)) {
            terminal.printRow(
                    "oblique", columns(lens.oblique().scale(), lens.oblique().angle()));
        }
        for (int i = 0; match != null && i < match.errors().size(); i++) {
            terminal.printRow(
                    "pair " + (i + 1), padded(NumberText.toStep(match.errors().get(i), 0.01)) + " px off");
        }
        matrices.forEach((key, matrix) -> printMatrix(terminal, key, matrix));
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

package io.github.unhinge.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code camera} prints, as JSON or as rows with the same keys. */
final class CameraReport {
    private static final int COLUMN = 16;

    private final Camtrans camtrans;
    private final List<Vec3> points;
    private final String projection;
    private final Map<String, Vec3> vectors = new LinkedHashMap<>();
    private final Map<String, Double> numbers = new LinkedHashMap<>();
    private final Map<String, Matrix> matrices = new LinkedHashMap<>();

    CameraReport(Camtrans camtrans, List<Vec3> points) {
        this.camtrans = camtrans;
        this.points = points;
        Camera camera = camtrans.camera();
        projection = Keywords.of(camera.projection());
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
    }

    void writeJson(JsonGenerator json) throws IOException {
        for (Map.Entry<String, Vec3> vector : vectors.entrySet()) {
            Json.vector(json, vector.getKey(), vector.getValue());
        }
        for (Map.Entry<String, Double> number : numbers.entrySet()) {
            json.writeNumberField(number.getKey(), number.getValue());
        }
        json.writeStringField("projection", projection);
        for (Map.Entry<String, Matrix> matrix : matrices.entrySet()) {
            json.writeArrayFieldStart(matrix.getKey());
            for (double[] row : matrix.getValue().rows()) {
                json.writeArray(row, 0, row.length);
            }
            json.writeEndArray();
        }
        json.writeArrayFieldStart("points");
        for (Vec3 point : points) {
            json.writeStartObject();
            for (Map.Entry<String, double @Nullable []> stage : stages(point).entrySet()) {
                Json.numbers(json, stage.getKey(), stage.getValue());
            }
            json.writeBooleanField("inside", Clipper.contains(camtrans.toClip(point)));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    void writeRows(Terminal terminal) {
        terminal.row("projection", padded(projection));
        vectors.forEach((key, vector) -> terminal.row(key, columns(Json.array(vector))));
        numbers.forEach((key, number) -> terminal.row(key, columns(number)));
        matrices.forEach((key, matrix) -> {
            terminal.out().println();
            for (int row = 0; row < 4; row++) {
                terminal.row(row == 0 ? key : "", columns(matrix.rows()[row]));
            }
        });
        for (Vec3 point : points) {
            terminal.out().println();
            stages(point).forEach((key, stage) -> terminal.row(key, stage == null ? padded("none") : columns(stage)));
            terminal.row("inside", padded(Clipper.contains(camtrans.toClip(point)) ? "yes" : "no"));
        }
    }

    /** A point on its way to its pixel. One that is not in front of a perspective eye stops before the divide. */
    private Map<String, double @Nullable []> stages(Vec3 point) {
        Vec4 clip = camtrans.toClip(point);
        Pixel pixel = camtrans.toPixel(point);
        Map<String, double @Nullable []> stages = new LinkedHashMap<>();
        stages.put("world", Json.array(point));
        stages.put("clip", new double[] {clip.x() + 0.0, clip.y() + 0.0, clip.z() + 0.0, clip.w() + 0.0});
        stages.put("ndc", clip.w() > 0 ? Json.array(clip.divided()) : null);
        stages.put("pixel", clip.w() > 0 ? new double[] {pixel.x(), pixel.y()} : null);
        return stages;
    }

    /** Nine digits, and 0 for what is only rounding beside the row's largest number. */
    private static String columns(double... values) {
        double dust = 1e-14 * Arrays.stream(values).map(Math::abs).max().orElse(0);
        return Arrays.stream(values)
                .mapToObj(value -> padded(NumberText.rounded(Math.abs(value) < dust ? 0 : value, 9)))
                .collect(Collectors.joining());
    }

    private static String padded(String text) {
        return " ".repeat(Math.max(1, COLUMN - text.length())) + text;
    }
}

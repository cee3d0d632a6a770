package io.github.unhinge.move.explain;

import io.github.unhinge.camera.Matrix;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A named matrix, or a vector as one row. */
public record Term(String name, List<List<Double>> rows) {
    public static Term of(String name, Matrix matrix) {
        return new Term(
                name,
                Stream.of(matrix.rows())
                        .map(row -> DoubleStream.of(row).boxed().toList())
                        .toList());
    }

    static Term of(String name, Vec3 vector) {
        return new Term(name, List.of(List.of(vector.x(), vector.y(), vector.z())));
    }

    static Term of(String name, Pixel pixel) {
        return new Term(name, List.of(List.of(pixel.x(), pixel.y())));
    }
}

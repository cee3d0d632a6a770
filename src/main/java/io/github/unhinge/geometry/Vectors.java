package io.github.unhinge.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Operations on {@link Vec3} that are no part of the public API. */
public final class Vectors {
    private Vectors() {}

    /** One of the vectors that an array holds as consecutive x, y and z. */
    public static Vec3 get(double[] xyz, int index) {
        return new Vec3(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
    }

    /** All the vectors that an array holds as consecutive x, y and z. */
    public static Stream<Vec3> stream(double[] xyz) {
        return IntStream.range(0, xyz.length / 3).mapToObj(index -> get(xyz, index));
    }

    /** The vectors as consecutive x, y and z. */
    public static double[] flatten(Stream<Vec3> vectors) {
        return vectors.flatMapToDouble(each -> DoubleStream.of(each.x(), each.y(), each.z()))
                .toArray();
    }

    /** In radians, from 0 to π. Unlike an arc cosine, it is accurate for nearly parallel vectors. */
    public static double angleBetween(Vec3 one, Vec3 other) {
        return Math.atan2(one.cross(other).length(), one.dot(other));
    }
}

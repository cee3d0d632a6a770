package io.github.unhinge.format;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import java.util.Arrays;

/** A growing list of points. One that a fault has cost has NaN in it. */
final class DxfPoints {
    private double[] coordinates = new double[12];
    private int size;

    void add(double x, double y, double z) {
        if (3 * size + 3 > coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, IntList.grown(coordinates.length));
        }
        coordinates[3 * size] = x;
        coordinates[3 * size + 1] = y;
        coordinates[3 * size + 2] = z;
        size++;
    }

    void add(Vec3 point) {
        add(point.x(), point.y(), point.z());
    }

    void set(int index, Vec3 point) {
        for (int axis = 0; axis < 3; axis++) {
            coordinates[3 * index + axis] = point.get(axis);
        }
    }

    int size() {
        return size;
    }

    double get(int index, int axis) {
        return coordinates[3 * index + axis];
    }

    Vec3 get(int index) {
        return new Vec3(get(index, 0), get(index, 1), get(index, 2));
    }

    boolean isDamaged(int index) {
        return Double.isNaN(get(index, 0) + get(index, 1) + get(index, 2));
    }

    void clear() {
        size = 0;
    }
}

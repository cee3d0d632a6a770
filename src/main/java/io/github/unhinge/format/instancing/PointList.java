package io.github.unhinge.format.instancing;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import java.util.Arrays;

/** A growing list of points. A point that could not be read has a NaN coordinate. */
public final class PointList {
    private double[] coordinates = new double[12];
    private int size;

    public void add(double x, double y, double z) {
        if (3 * size + 3 > coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, IntList.grown(coordinates.length));
        }
        coordinates[3 * size] = x;
        coordinates[3 * size + 1] = y;
        coordinates[3 * size + 2] = z;
        size++;
    }

    public void add(Vec3 point) {
        add(point.x(), point.y(), point.z());
    }

    public void set(int index, Vec3 point) {
        for (int axis = 0; axis < 3; axis++) {
            coordinates[3 * index + axis] = point.get(axis);
        }
    }

    public int size() {
        return size;
    }

    public double get(int index, int axis) {
        return coordinates[3 * index + axis];
    }

    public Vec3 get(int index) {
        return new Vec3(get(index, 0), get(index, 1), get(index, 2));
    }

    public boolean isDamaged(int index) {
        return Double.isNaN(get(index, 0) + get(index, 1) + get(index, 2));
    }
}

package io.github.unhinge.camera;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** An immutable 4 × 4 matrix that acts on column vectors. */
public final class Matrix {
    public static final Matrix IDENTITY = new Matrix(new Matrix4d());

    private final Matrix4dc cells;

    /** Takes ownership of a matrix, which the caller must not change afterwards. */
    Matrix(Matrix4d cells) {
        // JOML picks shortcuts by these flags, and a caller's may be out of date.
        this.cells = cells.determineProperties();
    }

    /** A copy of a JOML matrix. */
    public static Matrix of(Matrix4dc matrix) {
        return new Matrix(new Matrix4d(matrix));
    }

    /** The matrix that stretches each axis by a factor. */
    public static Matrix scaling(double x, double y, double z) {
        return new Matrix(new Matrix4d().scaling(x, y, z));
    }

    static Matrix translation(Vec3 by) {
        return new Matrix(new Matrix4d().translation(by.toJoml()));
    }

    static Matrix linear(Matrix3dc map) {
        return new Matrix(new Matrix4d(map));
    }

    /** A copy as a JOML matrix, which the caller may change. */
    public Matrix4d toJoml() {
        return new Matrix4d(cells);
    }

    /** The cell in a row and a column, each counted from 0. It is never negative zero. */
    public double get(int row, int column) {
        return cells.getRowColumn(Objects.checkIndex(row, 4), Objects.checkIndex(column, 4)) + 0.0;
    }

    /** A fresh copy of the four rows. */
    public double[][] rows() {
        double[][] rows = new double[4][];
        Arrays.setAll(rows, row -> new double[] {get(row, 0), get(row, 1), get(row, 2), get(row, 3)});
        return rows;
    }

    /** The product {@code this · right}, which applies {@code right} first. */
    public Matrix times(Matrix right) {
        return new Matrix(toJoml().mul(right.cells));
    }

    /** This matrix times the column {@code (x, y, z, 1)}. */
    public Vec4 times(Vec3 point) {
        return Vec4.of(cells.transform(new Vector4d(point.toJoml(), 1)));
    }

    /** Solves {@code this · x = result} for x, which is not finite if the matrix is singular. */
    public Vec4 solve(Vec4 result) {
        return Vec4.of(toJoml().invert().transform(result.toJoml()));
    }

    /** Interpolates cell by cell, from this matrix at 0 to the other at 1. */
    Matrix lerp(Matrix other, double share) {
        return new Matrix(toJoml().lerp(other.cells, share));
    }

    /** Compares the rows, because JOML's own comparison tells zero from negative zero. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && Arrays.deepEquals(rows(), matrix.rows());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows());
    }

    @Override
    public String toString() {
        return Arrays.deepToString(rows());
    }
}

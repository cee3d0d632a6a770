package io.github.unhinge.camera;

import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** An immutable 4 × 4 matrix that acts on column vectors. */
public final class Matrix {
    public static final Matrix IDENTITY = new Matrix(new Matrix4d());

    private final Matrix4d cells;

    private Matrix(Matrix4d cells) {
        this.cells = cells;
    }

    static Matrix ofRows(double[] r0, double[] r1, double[] r2, double[] r3) {
        // JOML takes its arguments column by column.
        return new Matrix(new Matrix4d(
                r0[0], r1[0], r2[0], r3[0], r0[1], r1[1], r2[1], r3[1], r0[2], r1[2], r2[2], r3[2], r0[3], r1[3], r2[3],
                r3[3]));
    }

    /** The linear map with these rows. */
    static Matrix ofRows(Vec3 r0, Vec3 r1, Vec3 r2) {
        return ofRows(row(r0), row(r1), row(r2), new double[] {0, 0, 0, 1});
    }

    private static double[] row(Vec3 r) {
        return new double[] {r.x(), r.y(), r.z(), 0};
    }

    static Matrix translation(Vec3 by) {
        return new Matrix(new Matrix4d().translation(by.x(), by.y(), by.z()));
    }

    /** The matrix that stretches each axis by a factor. */
    public static Matrix scaling(double x, double y, double z) {
        return ofRows(Vec3.X.times(x), Vec3.Y.times(y), Vec3.Z.times(z));
    }

    /** The cell in a row and a column, each counted from 0. */
    public double get(int row, int column) {
        return cells.get(column, row) + 0.0;
    }

    /** A fresh copy of the four rows. */
    public double[][] rows() {
        double[][] rows = new double[4][4];
        for (int i = 0; i < 16; i++) {
            rows[i / 4][i % 4] = get(i / 4, i % 4);
        }
        return rows;
    }

    /** The product {@code this · right}, which applies {@code right} first. */
    public Matrix times(Matrix right) {
        // Not mul(), whose short cuts assume OpenGL's form of a perspective matrix.
        return new Matrix(cells.mul0(right.cells, new Matrix4d()));
    }

    /** This matrix times the column {@code (x, y, z, 1)}. */
    public Vec4 times(Vec3 point) {
        Vector4d p = cells.transform(new Vector4d(point.x(), point.y(), point.z(), 1));
        return new Vec4(p.x, p.y, p.z, p.w);
    }

    /** The column that this matrix takes to the given one. It is not finite if the matrix has no inverse. */
    public Vec4 solve(Vec4 result) {
        Vector4d p =
                cells.invert(new Matrix4d()).transform(new Vector4d(result.x(), result.y(), result.z(), result.w()));
        return new Vec4(p.x, p.y, p.z, p.w);
    }

    /** A share of the way to another, cell by cell. */
    Matrix toward(Matrix other, double share) {
        return new Matrix(cells.lerp(other.cells, share, new Matrix4d()));
    }

    Matrix transposed() {
        return new Matrix(cells.transpose(new Matrix4d()));
    }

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

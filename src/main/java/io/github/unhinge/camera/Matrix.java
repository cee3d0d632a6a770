package io.github.unhinge.camera;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** An immutable 4 × 4 matrix that acts on column vectors. */
public final class Matrix {
    public static final Matrix IDENTITY = scaling(1, 1, 1);

    /** Row by row. JOML's matrix is a class so large that loading it would slow every start. */
    private final double[] cells;

    private Matrix(double[] cells) {
        this.cells = cells;
    }

    static Matrix ofRows(double[] r0, double[] r1, double[] r2, double[] r3) {
        double[][] rows = {r0, r1, r2, r3};
        double[] cells = new double[16];
        for (int row = 0; row < 4; row++) {
            System.arraycopy(rows[row], 0, cells, 4 * row, 4);
        }
        return new Matrix(cells);
    }

    /** The linear map with these rows. */
    static Matrix ofRows(Vec3 r0, Vec3 r1, Vec3 r2) {
        return ofRows(row(r0), row(r1), row(r2), new double[] {0, 0, 0, 1});
    }

    private static double[] row(Vec3 r) {
        return new double[] {r.x(), r.y(), r.z(), 0};
    }

    static Matrix translation(Vec3 by) {
        return new Matrix(new double[] {1, 0, 0, by.x(), 0, 1, 0, by.y(), 0, 0, 1, by.z(), 0, 0, 0, 1});
    }

    /** The matrix that stretches each axis by a factor. */
    public static Matrix scaling(double x, double y, double z) {
        return ofRows(Vec3.X.times(x), Vec3.Y.times(y), Vec3.Z.times(z));
    }

    /** The cell in a row and a column, each counted from 0. */
    public double get(int row, int column) {
        return cells[4 * Objects.checkIndex(row, 4) + Objects.checkIndex(column, 4)] + 0.0;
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
        double[] r = right.cells;
        double[] product = new double[16];
        for (int i = 0; i < 16; i++) {
            int column = i % 4;
            product[i] = rowTimes(i / 4, r[column], r[4 + column], r[8 + column], r[12 + column]);
        }
        return new Matrix(product);
    }

    /** This matrix times the column {@code (x, y, z, 1)}. */
    public Vec4 times(Vec3 point) {
        double x = point.x();
        double y = point.y();
        double z = point.z();
        return new Vec4(
                rowTimes(0, x, y, z, 1), rowTimes(1, x, y, z, 1), rowTimes(2, x, y, z, 1), rowTimes(3, x, y, z, 1));
    }

    /** The column that this matrix takes to the given one. It is not finite if the matrix has no inverse. */
    public Vec4 solve(Vec4 result) {
        // JOML takes the cells column by column.
        Vector4d p = new Matrix4d()
                .set(transposed().cells)
                .invert()
                .transform(new Vector4d(result.x(), result.y(), result.z(), result.w()));
        return new Vec4(p.x, p.y, p.z, p.w);
    }

    /** A share of the way to another, cell by cell. */
    Matrix toward(Matrix other, double share) {
        double[] between = new double[16];
        for (int i = 0; i < 16; i++) {
            between[i] = (other.cells[i] - cells[i]) * share + cells[i];
        }
        return new Matrix(between);
    }

    Matrix transposed() {
        double[] turned = new double[16];
        for (int i = 0; i < 16; i++) {
            turned[i] = cells[4 * (i % 4) + i / 4];
        }
        return new Matrix(turned);
    }

    private double rowTimes(int row, double x, double y, double z, double w) {
        return cells[4 * row] * x + (cells[4 * row + 1] * y + (cells[4 * row + 2] * z + cells[4 * row + 3] * w));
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
